"""Digests, HMAC and key derivation, as `hashlib` and `hmac` expect them from OpenSSL."""

from operator import index as _index

import _digests

openssl_md_meth_names = frozenset(_digests.sizes)

# A short message is kept until its digest is asked for, since one call is much quicker than making a stream.
_LONGEST_KEPT = 1024
_LARGEST_INT = 2**31 - 1
_INNER_PAD = bytes(byte ^ 0x36 for byte in range(256))
_OUTER_PAD = bytes(byte ^ 0x5C for byte in range(256))
_NAMES = {name.replace("_", ""): name for name in _digests.sizes}


class UnsupportedDigestmodError(ValueError):
    pass


def _bytes(data):
    if type(data) is bytes:
        return data
    if isinstance(data, str):
        raise TypeError("Strings must be encoded before hashing")
    try:
        return memoryview(data).tobytes()
    except TypeError:
        raise TypeError("object supporting the buffer API required") from None


def _name_of(digest):
    """The name of an algorithm that is given by any of its spellings, or by its constructor."""
    if isinstance(digest, str):
        name = _NAMES.get(digest.lower().replace("-", "").replace("_", ""))
    else:
        name = next((name for name, constructor in _CONSTRUCTORS.items() if constructor is digest), None)
    if name is None:
        raise UnsupportedDigestmodError(f"unsupported hash type {digest}")
    return name


class HASH:
    __slots__ = ("_name", "_parameters", "_kept", "_stream")

    def __init__(self, name, data, parameters=None):
        self._name = name
        self._parameters = parameters
        self._kept = b""
        self._stream = None
        self.update(data)

    @property
    def name(self):
        return self._name

    @property
    def digest_size(self):
        return _digests.sizes[self._name][0] if self._parameters is None else self._parameters[0]

    @property
    def block_size(self):
        return _digests.sizes[self._name][1]

    def update(self, data, /):
        self._kept += _bytes(data)
        if len(self._kept) > _LONGEST_KEPT:
            self._flush()

    def _flush(self):
        if self._stream is None:
            self._stream = _digests.stream(self._name, self._parameters)
        self._stream[0](self._kept)
        self._kept = b""

    def _finish(self, length):
        if self._stream is None:
            return _digests.digest(self._name, self._kept, self._parameters, length)
        self._flush()
        return self._stream[1](length)

    def digest(self):
        return self._finish(None)

    def hexdigest(self):
        return self._finish(None).hex()

    def copy(self):
        twin = object.__new__(type(self))
        twin._name, twin._parameters, twin._kept = self._name, self._parameters, self._kept
        twin._stream = self._stream and self._stream[2]()
        return twin

    def __repr__(self):
        return f"<{self._name} {type(self).__module__}.{type(self).__name__} object @ {id(self):#x}>"

    def __reduce__(self):
        raise TypeError(f"cannot pickle '{type(self).__module__}.{type(self).__name__}' object")


class HASHXOF(HASH):
    __slots__ = ()
    digest_size = 0

    def digest(self, length):
        if not 0 <= _index(length) < 1 << 29:
            raise ValueError("length is too large" if length > 0 else "value must be positive")
        return self._finish(_index(length))

    def hexdigest(self, length):
        return self.digest(length).hex()


def new(name, string=b"", *, usedforsecurity=True):
    if not isinstance(name, str):
        raise TypeError("name must be a string")
    return _CONSTRUCTORS[_name_of(name)](string)


def _constructor(name):
    kind = HASHXOF if name.startswith("shake") else HASH

    def construct(string=b"", *, usedforsecurity=True):
        return kind(name, string)

    construct.__name__ = construct.__qualname__ = f"openssl_{name}"
    # Classes keep constructors as attributes, where they must not become methods.
    return staticmethod(construct)


_CONSTRUCTORS = {name: _constructor(name) for name in _digests.sizes}
globals().update((f"openssl_{name}", constructor) for name, constructor in _CONSTRUCTORS.items())


def get_fips_mode():
    return 0


class HMAC:
    """RFC 2104."""

    def __init__(self, inner, outer):
        self._inner, self._outer = inner, outer
        self.name = f"hmac-{inner.name}"
        self.digest_size, self.block_size = inner.digest_size, inner.block_size

    def update(self, msg):
        self._inner.update(msg)

    def digest(self):
        outer = self._outer.copy()
        outer.update(self._inner.digest())
        return outer.digest()

    def hexdigest(self):
        return self.digest().hex()

    def copy(self):
        return HMAC(self._inner.copy(), self._outer)

    def __repr__(self):
        return f"<{self._inner.name} HMAC object @ {id(self):#x}>"


def _fixed_size(digest):
    name = _name_of(digest)
    if name.startswith("shake"):
        raise ValueError(f"{name} has no fixed size")
    return name


def hmac_new(key, msg=b"", digestmod=None):
    if digestmod is None:
        raise TypeError("Missing required parameter 'digestmod'.")
    name, key = _fixed_size(digestmod), _bytes(key)
    block_size = _digests.sizes[name][1]
    key = (HASH(name, key).digest() if len(key) > block_size else key).ljust(block_size, b"\0")
    mac = HMAC(HASH(name, key.translate(_INNER_PAD)), HASH(name, key.translate(_OUTER_PAD)))
    if msg is not None:
        mac.update(msg)
    return mac


def hmac_digest(key, msg, digest):
    return hmac_new(key, msg, digest).digest()


@staticmethod
def compare_digest(a, b, /):
    """Whether `a == b`, looking at every byte wherever they first differ."""
    if isinstance(a, str) and isinstance(b, str):
        if not (a.isascii() and b.isascii()):
            raise TypeError("comparing strings with non-ASCII characters is not supported")
        a, b = str.encode(a), str.encode(b)
    try:
        a, b = _bytes(a), _bytes(b)
    except TypeError:
        kinds = f"'{type(a).__name__}' and '{type(b).__name__}'"
        raise TypeError(f"unsupported operand types(s) or combination of types: {kinds}") from None
    difference = len(a) ^ len(b)
    for left, right in zip(b if difference else a, b):
        difference |= left ^ right
    return difference == 0


def _count(value, what):
    value = _index(value)
    if value < 1:
        raise ValueError(f"{what} must be greater than 0.")
    if value > _LARGEST_INT:
        raise OverflowError(f"{what} is too great.")
    return value


@staticmethod
def pbkdf2_hmac(hash_name, password, salt, iterations, dklen=None):
    if not isinstance(hash_name, str):
        raise TypeError(f"pbkdf2_hmac() argument 'hash_name' must be str, not {type(hash_name).__name__}")
    name, password, salt = _fixed_size(hash_name), _bytes(password), _bytes(salt)
    size = _digests.sizes[name][0] if dklen is None else _count(dklen, "key length")
    return _digests.pbkdf2(name, password, salt, _count(iterations, "iteration value"), size)


@staticmethod
def scrypt(password, *, salt=None, n=None, r=None, p=None, maxmem=0, dklen=64):
    if salt is None:
        raise TypeError("salt is required")
    password, salt = _bytes(password), _bytes(salt)
    n, r, p, maxmem, dklen = map(_index, (n, r, p, maxmem, dklen))
    if min(n, r, p) < 0:
        raise TypeError("n, r and p must be unsigned ints")
    if n < 2 or n & (n - 1):
        raise ValueError("n must be a power of 2.")
    if not 0 <= maxmem <= _LARGEST_INT:
        raise ValueError(f"maxmem must be positive and smaller than {_LARGEST_INT}")
    if not 0 < dklen <= _LARGEST_INT:
        raise ValueError(f"dklen must be greater than 0 and smaller than {_LARGEST_INT}")
    if r == 0 or p == 0 or 128 * r * (n + p + 2) > (maxmem or 32 << 20):
        raise ValueError("Invalid parameter combination for n, r, p, maxmem.")
    return _digests.scrypt(password, salt, [n, r, p], dklen)
