"""`random.SystemRandom`."""

from random import Random, _urandom as urandom


class SystemRandom(Random):
    """Draws from the host's cryptographic generator, so it has no seed and no state."""

    __module__ = "random"

    def randbytes(self, n):
        return urandom(n)

    def getrandbits(self, k):
        if k < 0:
            raise ValueError("number of bits must be non-negative")
        return int.from_bytes(urandom((k + 7) // 8)) >> -k % 8

    def random(self):
        return self.getrandbits(53) / 2**53

    def _randbelow(self, n):
        return self.randrange(n)

    def seed(self, *args, **kwargs):
        pass

    def getstate(self, *args, **kwargs):
        raise NotImplementedError("System entropy source does not have state.")

    setstate = getstate
