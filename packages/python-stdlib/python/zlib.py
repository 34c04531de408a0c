"""Compression in the formats of zlib, gzip and raw deflate."""

from operator import index as _index

import _deflate
from _binascii import adler32, crc32

__version__ = "1.0"
ZLIB_VERSION = ZLIB_RUNTIME_VERSION = "1.3.1"
DEFLATED, MAX_WBITS, DEF_MEM_LEVEL, DEF_BUF_SIZE = 8, 15, 8, 16384
Z_DEFAULT_COMPRESSION, Z_NO_COMPRESSION, Z_BEST_SPEED, Z_BEST_COMPRESSION = -1, 0, 1, 9
Z_DEFAULT_STRATEGY, Z_FILTERED, Z_HUFFMAN_ONLY, Z_RLE, Z_FIXED = range(5)
Z_NO_FLUSH, Z_PARTIAL_FLUSH, Z_SYNC_FLUSH, Z_FULL_FLUSH, Z_FINISH, Z_BLOCK, Z_TREES = range(7)

_OK, _END, _STREAM_ERROR, _DATA_ERROR, _STARVED = 0, 1, -2, -3, -5
_REASONS = {
    _STREAM_ERROR: "inconsistent stream state",
    _DATA_ERROR: "invalid input data",
    _STARVED: "incomplete or truncated stream",
}


class error(Exception):
    pass


def _failure(status, doing, message=""):
    reason = message or _REASONS.get(status)
    return error(f"Error {status} while {doing}" + (f": {reason}" if reason else ""))


def _bytes(data):
    if type(data) is bytes:
        return data
    try:
        return memoryview(data).tobytes()
    except TypeError:
        raise TypeError(f"a bytes-like object is required, not '{type(data).__name__}'") from None


def _integer(value, bits=31):
    value = _index(value)
    if not -(1 << bits) <= value < 1 << bits:
        raise OverflowError("Python int too large to convert to C integer")
    return value


class _Stream:
    def __reduce__(self):
        raise TypeError(f"cannot pickle 'zlib.{type(self).__name__}' object")

    def copy(self):
        if self._copy is None:
            raise ValueError("Inconsistent stream state")
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        twin._run, twin._copy = self._copy()
        return twin

    __copy__ = copy

    def __deepcopy__(self, memo, /):
        return self.copy()


class Compress(_Stream):
    def __init__(self, stream):
        self._run, self._copy = stream

    def _feed(self, data, mode, doing):
        if self._copy is None:
            raise _failure(_STREAM_ERROR, doing)
        status, message, output, _ = self._run(data, mode)
        if status == _END:
            self._run = self._copy = None
        elif status == _STREAM_ERROR:
            raise _failure(status, doing)
        return output

    def compress(self, data, /):
        return self._feed(_bytes(data), Z_NO_FLUSH, "compressing data")

    def flush(self, mode=Z_FINISH, /):
        mode = _integer(mode)
        return b"" if mode == Z_NO_FLUSH else self._feed(b"", mode, "flushing")


class Decompress(_Stream):
    eof = False
    unused_data = unconsumed_tail = b""

    def __init__(self, stream):
        self._run, self._copy = stream

    def _feed(self, data, limit):
        status, message, output, left = (_END, "", b"", len(data)) if self.eof else self._run(data, limit)
        rest = data[len(data) - left :]
        if status == _END:
            self.eof = True
            self.unused_data += rest
            rest = b""
        self.unconsumed_tail = rest
        return status, message, output

    def decompress(self, data, /, max_length=0):
        data, limit = _bytes(data), _integer(max_length, 63)
        if limit < 0:
            raise ValueError("max_length must be non-negative")
        status, message, output = self._feed(data, min(limit, 1 << 48))
        if status not in (_OK, _END, _STARVED):
            raise _failure(status, "decompressing data", message)
        return output

    def flush(self, length=DEF_BUF_SIZE, /):
        if _integer(length, 63) <= 0:
            raise ValueError("length must be greater than zero")
        output = self._feed(self.unconsumed_tail, 0)[2]
        if self.eof:
            self._run = self._copy = None
        return output


def compressobj(level=-1, method=DEFLATED, wbits=MAX_WBITS, memLevel=DEF_MEM_LEVEL, strategy=0, zdict=None):
    settings = [_integer(setting) for setting in (method, wbits, memLevel, strategy)]
    stream = _deflate.deflater(_integer(level), settings, None if zdict is None else _bytes(zdict))
    if stream is None:
        raise ValueError("Invalid initialization option")
    return Compress(stream)


def decompressobj(wbits=MAX_WBITS, zdict=None):
    stream = _deflate.inflater(_integer(wbits), None if zdict is None else _bytes(zdict))
    if stream is None:
        raise ValueError("Invalid initialization option")
    return Decompress(stream)


def compress(data, /, level=-1, wbits=MAX_WBITS):
    data = _bytes(data)
    stream = _deflate.deflater(_integer(level), [DEFLATED, _integer(wbits), DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY], None)
    if stream is None:
        raise error("Bad compression level")
    return stream[0](data, Z_FINISH)[2]


def decompress(data, /, wbits=MAX_WBITS, bufsize=DEF_BUF_SIZE):
    data = _bytes(data)
    if _integer(bufsize, 63) < 0:
        raise ValueError("bufsize must be non-negative")
    stream = _deflate.inflater(_integer(wbits), None)
    if stream is None:
        raise _failure(_STREAM_ERROR, "preparing to decompress data")
    status, message, output, _ = stream[0](data, 0)
    if status != _END:
        raise _failure(status or _STARVED, "decompressing data", message)
    return output
