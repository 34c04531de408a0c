"""The standard error handlers as functions, for codecs written in Python. Built-in codecs have their own."""


def _span(error, *kinds):
    """The start and end of an error of one of these classes, kept within its object."""
    if not isinstance(error, kinds):
        raise TypeError(f"don't know how to handle {type(error).__name__} in error callback")
    wanted = bytes if isinstance(error, UnicodeDecodeError) else str
    if not isinstance(error.object, wanted):
        raise TypeError(f"object attribute must be {wanted.__name__}")
    size = len(error.object)
    return max(min(error.start, size - 1), 0), min(max(error.end, 1), size)


def _escape(point):
    return f"\\x{point:02x}" if point < 0x100 else f"\\u{point:04x}" if point < 0x10000 else f"\\U{point:08x}"


def strict_errors(error, /):
    if not isinstance(error, BaseException):
        raise TypeError("codec must pass exception instance")
    raise error


def ignore_errors(error, /):
    return "", _span(error, UnicodeEncodeError, UnicodeDecodeError, UnicodeTranslateError)[1]


def replace_errors(error, /):
    start, end = _span(error, UnicodeEncodeError, UnicodeDecodeError, UnicodeTranslateError)
    if isinstance(error, UnicodeDecodeError):
        return "\ufffd", end
    return ("?" if isinstance(error, UnicodeEncodeError) else "\ufffd") * (end - start), end


def xmlcharrefreplace_errors(error, /):
    start, end = _span(error, UnicodeEncodeError)
    return "".join(f"&#{ord(character)};" for character in error.object[start:end]), end


def backslashreplace_errors(error, /):
    start, end = _span(error, UnicodeEncodeError, UnicodeDecodeError, UnicodeTranslateError)
    part = error.object[start:end]
    return "".join(map(_escape, part if isinstance(part, bytes) else map(ord, part))), end


def namereplace_errors(error, /):
    from unicodedata import name

    start, end = _span(error, UnicodeEncodeError)
    return "".join(f"\\N{{{name(c)}}}" if name(c, "") else _escape(ord(c)) for c in error.object[start:end]), end


def surrogateescape(error, /):
    start, end = _span(error, UnicodeEncodeError, UnicodeDecodeError)
    part = error.object[start:end]
    if isinstance(part, str) and all("\udc80" <= character <= "\udcff" for character in part):
        return part.encode("ascii", "surrogateescape"), end
    if isinstance(part, bytes) and part[:1] >= b"\x80":
        return chr(0xDC00 + part[0]), start + 1
    raise error


def surrogatepass(error, /):
    start, end = _span(error, UnicodeEncodeError, UnicodeDecodeError)
    encoding = error.encoding.lower().replace("-", "").replace("_", "")
    encoding = {"utf16": "utf16le", "utf32": "utf32le", "cp65001": "utf8"}.get(encoding, encoding)
    size = {"utf8": 3, "utf16le": 2, "utf16be": 2, "utf32le": 4, "utf32be": 4}.get(encoding)
    if size is None:
        raise error
    if isinstance(error, UnicodeEncodeError):
        text = error.object[start:end]
        result = text.encode(encoding, "surrogatepass"), end
    else:
        try:
            text = error.object[start : start + size].decode(encoding, "surrogatepass")
        except UnicodeDecodeError:
            raise error from None
        result = text, start + size
    if not all("\ud800" <= character <= "\udfff" for character in text):
        raise error
    return result


STANDARD = {
    "strict": strict_errors,
    "ignore": ignore_errors,
    "replace": replace_errors,
    "xmlcharrefreplace": xmlcharrefreplace_errors,
    "backslashreplace": backslashreplace_errors,
    "namereplace": namereplace_errors,
    "surrogateescape": surrogateescape,
    "surrogatepass": surrogatepass,
}


def recover(errors, error):
    """What the handler named `errors` puts for ill-formed bytes, and the position to go on from."""
    from _codecs import lookup_error

    match lookup_error(errors or "strict")(error):
        case tuple((str(text), int(position))):
            if position < 0:
                position += len(error.object)
            if not 0 <= position <= len(error.object):
                raise IndexError(f"position {position} from error handler out of bounds")
            return text, position
    raise TypeError("decoding error handler must return (str, int) tuple")
