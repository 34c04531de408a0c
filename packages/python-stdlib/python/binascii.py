"""Conversions between binary data and ASCII. The common ones are native, and the old mail formats are here."""

from _binascii import Error, a2b_base64, a2b_hex, b2a_base64, b2a_hex, crc32, crc_hqx

hexlify, unhexlify = b2a_hex, a2b_hex

_BASE64 = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
_UU = bytes(range(32, 96))
_LONGEST_LINE = 76


class Incomplete(Exception):
    pass


def _ascii(data):
    if not isinstance(data, str):
        return memoryview(data).tobytes()
    if not data.isascii():
        raise ValueError("string argument should contain only ASCII characters")
    return data.encode()


def b2a_uu(data, /, *, backtick=False):
    data = memoryview(data).tobytes()
    if len(data) > 45:
        raise Error("At most 45 bytes at once")
    digits = b2a_base64(data + bytes(-len(data) % 3), newline=False).translate(bytes.maketrans(_BASE64, _UU))
    line = bytes([32 + len(data)]) + digits + b"\n"
    return line.replace(b" ", b"`") if backtick else line


def a2b_uu(string, /):
    line = _ascii(string)
    size = ((line[0] if line else 0) - 32) % 64
    end = 1 + (4 * size + 2) // 3
    # Mail may have stripped trailing spaces, which stand for zeros.
    digits = line[1:end].translate(bytes.maketrans(b"`\r\n", b"   ")).ljust(end - 1)
    if digits.translate(None, _UU):
        raise Error("Illegal char")
    if line[end:].strip(b" `\r\n"):
        raise Error("Trailing garbage")
    return a2b_base64(digits.translate(bytes.maketrans(_UU, _BASE64)) + b"==")


def a2b_qp(data, header=False):
    import re

    def unquote(match):
        return bytes([int(match[1], 16)]) if match[1] else b"=" if match[0] == b"==" else b""

    data = _ascii(data)
    return re.sub(rb"=(?:([0-9A-Fa-f]{2})|=|\n|\r[^\n]*\n?|\Z)", unquote, data.replace(b"_", b" ") if header else data)


def b2a_qp(data, quotetabs=False, istext=True, header=False):
    """Quoted-printable (RFC 1521). Lines end as the first line of `data` does."""
    data = memoryview(data).tobytes()
    first_break = data.find(b"\n")
    newline = b"\r\n" if first_break > 0 and data[first_break - 1] == 13 else b"\n"
    output, column, at = bytearray(), 0, 0
    while at < len(data):
        byte, following = data[at : at + 1], data[at + 1 : at + 2]
        at += 1
        if byte in b"\r\n":
            must_quote = not istext
        elif byte in b" \t":
            must_quote = quotetabs or not following
        elif byte == b".":
            must_quote = column == 0 and following in b"\r\n\0"
        else:
            must_quote = not b" " < byte <= b"~" or byte == b"=" or header and byte == b"_"
        if not must_quote and (byte == b"\n" or byte + following == b"\r\n"):
            # White space may not end a line.
            if output.endswith((b" ", b"\t")):
                output += b"=%02X" % output.pop()
            output += newline
            at += byte == b"\r"
            column = 0
            continue
        piece = b"=%02X" % byte[0] if must_quote else b"_" if header and byte == b" " else byte
        if column + len(piece) >= _LONGEST_LINE and (must_quote or following not in b"\n"):
            output += b"=" + newline
            column = 0
        output += piece
        column += len(piece)
    return bytes(output)
