"""UTF-7 (RFC 2152): ASCII, with other text as base64 of UTF-16 between "+" and "-"."""

import re
from binascii import a2b_base64, b2a_base64

from _codec_errors import recover

_INDIRECT = re.compile(r"\+|[^\t\n\r -\[\]-}][^\t\n\r -*,-\[\]-}]*")
_NEEDS_DASH = re.compile(r"[A-Za-z0-9+/-]|\Z")
_PIECE = re.compile(rb"([^+\x80-\xff]+)|\+([A-Za-z0-9+/]*)(-?)|.", re.DOTALL)


def encode(text):
    def shift(match):
        if match[0] == "+":
            return "+-"
        digits = b2a_base64(match[0].encode("utf-16-be", "surrogatepass")).decode().rstrip("=\n")
        return f"+{digits}{'-' if _NEEDS_DASH.match(text, match.end()) else ''}"

    return _INDIRECT.sub(shift, text).encode("ascii")


def _unshift(digits, dash, is_last):
    """The text of one shift sequence, and what is wrong with the sequence, if anything."""
    if not digits:
        return "+" if dash else "", None if dash or is_last else "ill-formed sequence"
    units, spare = divmod(6 * len(digits), 16)
    data = a2b_base64(digits + b"A" * (-len(digits) % 4))
    text = data[: 2 * units].decode("utf-16-be", "surrogatepass")
    is_ragged = spare >= 6 or any(data[2 * units :])
    ends_in_half = "\ud800" <= text[-1:] <= "\udbff"
    if is_last and (is_ragged or ends_in_half):
        reason = "unterminated shift sequence"
    elif is_ragged:
        reason = "partial character in shift sequence" if spare >= 6 else "non-zero padding bits in shift sequence"
    else:
        return text, None
    return text[:-1] if ends_in_half else text, reason


def decode(data, errors, final):
    pieces, at = [], 0
    while at < len(data):
        match = _PIECE.match(data, at)
        plain, digits, dash = match.groups()
        end = match.end()
        if plain:
            text, reason = plain.decode("ascii"), None
        elif digits is None:
            text, reason = "", "unexpected special character"
        else:
            is_last = end == len(data) and not dash
            if is_last and not final:
                break
            text, reason = _unshift(digits, dash, is_last)
            if not dash and data[end : end + 1] >= b"\x80" and "\ud800" <= text[-1:] <= "\udbff":
                text = text[:-1]
            if reason and not dash and not is_last:
                end += 1
        pieces.append(text)
        if reason:
            text, end = recover(errors, UnicodeDecodeError("utf7", data, at, end, reason))
            pieces.append(text)
        at = end
    return "".join(pieces), at
