"""BLAKE2 (RFC 7693), with keys, salts and personalization."""

from operator import index as _index

from _hashlib import HASH, _bytes


class _Blake2(HASH):
    __slots__ = ()

    def __init__(
        self, data=b"", /, *, digest_size=None, key=b"", salt=b"", person=b"", fanout=1, depth=1, leaf_size=0,
        node_offset=0, node_depth=0, inner_size=0, last_node=False, usedforsecurity=True,
    ):
        size = self.MAX_DIGEST_SIZE if digest_size is None else _index(digest_size)
        if not 1 <= size <= self.MAX_DIGEST_SIZE:
            raise ValueError(f"digest_size must be between 1 and {self.MAX_DIGEST_SIZE} bytes")
        key, salt, person = _bytes(key), _bytes(salt), _bytes(person)
        limits = ("key", key, self.MAX_KEY_SIZE), ("salt", salt, self.SALT_SIZE), ("person", person, self.PERSON_SIZE)
        for what, value, most in limits:
            if len(value) > most:
                raise ValueError(f"maximum {what} length is {most} bytes")
        if (fanout, depth, leaf_size, node_offset, node_depth, inner_size, last_node) != (1, 1, 0, 0, 0, 0, False):
            raise NotImplementedError("BLAKE2's tree hashing is not supported")
        parameters = [size, key, salt.ljust(self.SALT_SIZE, b"\0"), person.ljust(self.PERSON_SIZE, b"\0")]
        super().__init__(self._ALGORITHM, data, parameters)


class blake2b(_Blake2):
    __slots__ = ()
    _ALGORITHM = "blake2b"
    MAX_DIGEST_SIZE = MAX_KEY_SIZE = 64
    SALT_SIZE = PERSON_SIZE = 16


class blake2s(_Blake2):
    __slots__ = ()
    _ALGORITHM = "blake2s"
    MAX_DIGEST_SIZE = MAX_KEY_SIZE = 32
    SALT_SIZE = PERSON_SIZE = 8
