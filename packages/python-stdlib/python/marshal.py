"""CPython's internal format for plain data. Code objects have no bytecode here, so they cannot be stored."""

import struct
from io import BytesIO

version = 4

_CONSTANTS = {"N": None, "F": False, "T": True, "S": StopIteration, ".": ...}
_COLLECTIONS = {"(": tuple, "[": list, "<": set, ">": frozenset}
_COLLECTION_CODES = {kind: code for code, kind in _COLLECTIONS.items()}
_DIGIT_BITS = 15
_REFERENCED = 0x80
_END = object()


def _counted(code, count):
    return code.encode() + struct.pack("<i", count)


def _encode(value, depth):
    if depth > 500:
        raise ValueError("object too deeply nested to marshal")
    kind = type(value)
    for code, constant in _CONSTANTS.items():
        if value is constant:
            return code.encode()
    if kind is int:
        if -(2**31) <= value < 2**31:
            return _counted("i", value)
        size = abs(value)
        digits = [size >> shift & 2**_DIGIT_BITS - 1 for shift in range(0, size.bit_length(), _DIGIT_BITS)]
        return _counted("l", len(digits) if value > 0 else -len(digits)) + struct.pack(f"<{len(digits)}H", *digits)
    if kind is float:
        return b"g" + struct.pack("<d", value)
    if kind is complex:
        return b"y" + struct.pack("<dd", value.real, value.imag)
    if kind in (str, bytes, bytearray, memoryview):
        data = value.encode("utf-8", "surrogatepass") if kind is str else bytes(value)
        return _counted("u" if kind is str else "s", len(data)) + data
    if kind is dict:
        return b"{" + b"".join([_encode(part, depth + 1) for item in value.items() for part in item]) + b"0"
    if kind in _COLLECTION_CODES:
        return _counted(_COLLECTION_CODES[kind], len(value)) + b"".join([_encode(item, depth + 1) for item in value])
    raise ValueError("unmarshallable object")


class _Reader:
    def __init__(self, file):
        self.file = file
        self.referenced = []

    def take(self, size):
        if size < 0:
            raise ValueError("bad marshal data (size out of range)")
        data = self.file.read(size)
        if len(data) < size:
            raise EOFError("marshal data too short")
        return data

    def numbers(self, layout):
        return struct.unpack(layout, self.take(struct.calcsize(layout)))

    def value(self):
        first = self.file.read(1)
        if not first:
            raise EOFError("EOF read where object expected")
        if not first[0] & _REFERENCED:
            return self.decode(chr(first[0]))
        index = len(self.referenced)
        self.referenced.append(_END)
        value = self.referenced[index] = self.decode(chr(first[0] ^ _REFERENCED))
        return value

    def decode(self, code):
        if code in _CONSTANTS:
            return _CONSTANTS[code]
        if code == "0":
            return _END
        if code == "{":
            return {key: self.value() for key in iter(self.value, _END)}
        if code in "gy":
            return self.numbers("<d")[0] if code == "g" else complex(*self.numbers("<dd"))
        if code not in "ilrsutaAzZ([<>)":
            raise ValueError("bad marshal data (unknown type code)")
        (count,) = self.numbers("<B" if code in "zZ)" else "<i")
        if code == "i":
            return count
        if code == "l":
            size = sum(digit << _DIGIT_BITS * place for place, digit in enumerate(self.numbers(f"<{abs(count)}H")))
            return size if count > 0 else -size
        if code == "r":
            if not 0 <= count < len(self.referenced) or self.referenced[count] is _END:
                raise ValueError("bad marshal data (invalid reference)")
            return self.referenced[count]
        if code in "([<>)":
            return _COLLECTIONS.get(code, tuple)([self.value() for _ in range(count)])
        return self.take(count) if code == "s" else self.take(count).decode("utf-8", "surrogatepass")


def dumps(value, version=version, /):
    return _encode(value, 0)


def dump(value, file, version=version, /):
    return file.write(dumps(value))


def load(file, /):
    value = _Reader(file).value()
    if value is _END:
        raise TypeError("NULL object in marshal data for object")
    return value


def loads(data, /):
    return load(BytesIO(data))
