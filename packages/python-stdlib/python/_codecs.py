"""The codec registry, and the functions that the modules of `encodings` are made from."""

import _transcoding

_search_functions = []
_found = {}
_handlers = {}


def register(search_function, /):
    if not callable(search_function):
        raise TypeError("argument must be callable")
    if getattr(search_function, "__module__", None) != "encodings":
        # The standard encodings register themselves on import, and must come first.
        import encodings
    _search_functions.append(search_function)


def unregister(search_function, /):
    if search_function in _search_functions:
        _search_functions.remove(search_function)
        _found.clear()


def _check_name(name, caller):
    if not isinstance(name, str):
        raise TypeError(f"{caller}() argument must be str, not {type(name).__name__}")
    if "\0" in name:
        raise ValueError("embedded null character")


def lookup(encoding, /):
    _check_name(encoding, "lookup")
    if encoding in _found:
        return _found[encoding]
    import encodings

    name = encodings.normalize_encoding(encoding).lower()
    for search in _search_functions:
        codec = search(name)
        if codec is not None:
            if not isinstance(codec, tuple) or len(codec) != 4:
                raise TypeError("codec search functions must return 4-tuples")
            _found[encoding] = codec
            return codec
    raise LookupError(f"unknown encoding: {encoding}")


def _constructs(kind):
    return kind.__module__ != "builtins" and ("__init__" in vars(kind) or "__new__" in vars(kind))


def _run(action, function, value, encoding, errors):
    try:
        result = function(value) if errors is None else function(value, errors)
    except Exception as error:
        # An error that holds no more than a message is raised again with the codec's name.
        kind = type(error)
        is_plain = not isinstance(error, OSError) and not any(_constructs(base) for base in kind.__mro__)
        if not is_plain or vars(error) or len(error.args) > 1 or any(type(arg) is not str for arg in error.args):
            raise
        raise kind(f"{action} with '{encoding}' codec failed ({kind.__name__}: {error})") from error
    if not isinstance(result, tuple) or len(result) != 2:
        raise TypeError(f"{action[:-3]}er must return a tuple (object, integer)")
    return result[0]


def encode(obj, encoding="utf-8", errors=None):
    return _run("encoding", lookup(encoding)[0], obj, encoding, errors)


def decode(obj, encoding="utf-8", errors=None):
    return _run("decoding", lookup(encoding)[1], obj, encoding, errors)


def _convert_text(convert, value, encoding, errors, wanted):
    verb = convert.__name__
    if not getattr(lookup(encoding), "_is_text_encoding", True):
        raise LookupError(f"'{encoding}' is not a text encoding; use codecs.{verb}() to handle arbitrary codecs")
    result = convert(value, encoding, errors)
    if not isinstance(result, wanted):
        raise TypeError(
            f"'{encoding}' {verb}r returned '{type(result).__name__}' instead of '{wanted.__name__}'; "
            f"use codecs.{verb}() to {verb} to arbitrary types"
        )
    return result


def _encode_text(text, encoding, errors):
    """`str.encode` calls this for an encoding that is not built in."""
    return _convert_text(encode, text, encoding, errors, bytes)


def _decode_text(data, encoding, errors):
    """`bytes.decode` calls this for an encoding that is not built in."""
    return _convert_text(decode, data, encoding, errors, str)


def register_error(name, handler, /):
    _check_name(name, "register_error")
    if not callable(handler):
        raise TypeError("handler must be callable")
    _handlers[name] = handler


def lookup_error(name, /):
    _check_name(name, "lookup_error")
    if name in _handlers:
        return _handlers[name]
    from _codec_errors import STANDARD

    if name not in STANDARD:
        raise LookupError(f"unknown error handler name '{name}'")
    return STANDARD[name]


def _encoder(encoding):
    def encode(text, errors=None, /):
        return _transcoding.encode(encoding, text, errors)

    return encode


def _decoder(encoding, final_by_default=False):
    def decode(data, errors=None, final=final_by_default, /):
        return _transcoding.decode(encoding, data, errors, final)[:2]

    return decode


def _escape_decoder(encoding):
    def decode(data, errors=None, final=True, /):
        return _transcoding.decode(encoding, _as_bytes(data), errors, final)[:2]

    return decode


def _ordered(encoding, byteorder):
    return encoding + ("" if byteorder == 0 else "le" if byteorder < 0 else "be")


def _ordered_encoder(encoding):
    def encode(text, errors=None, byteorder=0, /):
        return _transcoding.encode(_ordered(encoding, byteorder), text, errors)

    return encode


def _ordered_decoder(encoding):
    def decode(data, errors=None, byteorder=0, final=False, /):
        text, consumed, announced = _transcoding.decode(_ordered(encoding, byteorder), data, errors, final)
        return text, consumed, byteorder or announced

    return decode


def _as_bytes(data):
    return data.encode() if isinstance(data, str) else memoryview(data).tobytes()


# Classes keep these functions as attributes, where they must not become methods.
ascii_encode = staticmethod(_encoder("ascii"))
ascii_decode = staticmethod(_decoder("ascii"))
latin_1_encode = staticmethod(_encoder("latin-1"))
latin_1_decode = staticmethod(_decoder("latin-1"))
utf_8_encode = staticmethod(_encoder("utf-8"))
utf_8_decode = staticmethod(_decoder("utf-8"))
utf_16_encode = staticmethod(_ordered_encoder("utf-16"))
utf_16_decode = staticmethod(_decoder("utf-16"))
utf_16_ex_decode = staticmethod(_ordered_decoder("utf-16"))
utf_16_le_encode = staticmethod(_encoder("utf-16-le"))
utf_16_le_decode = staticmethod(_decoder("utf-16-le"))
utf_16_be_encode = staticmethod(_encoder("utf-16-be"))
utf_16_be_decode = staticmethod(_decoder("utf-16-be"))
utf_32_encode = staticmethod(_ordered_encoder("utf-32"))
utf_32_decode = staticmethod(_decoder("utf-32"))
utf_32_ex_decode = staticmethod(_ordered_decoder("utf-32"))
utf_32_le_encode = staticmethod(_encoder("utf-32-le"))
utf_32_le_decode = staticmethod(_decoder("utf-32-le"))
utf_32_be_encode = staticmethod(_encoder("utf-32-be"))
utf_32_be_decode = staticmethod(_decoder("utf-32-be"))
unicode_escape_encode = staticmethod(_encoder("unicode-escape"))
unicode_escape_decode = staticmethod(_escape_decoder("unicode-escape"))
raw_unicode_escape_encode = staticmethod(_encoder("raw-unicode-escape"))
raw_unicode_escape_decode = staticmethod(_escape_decoder("raw-unicode-escape"))


@staticmethod
def utf_7_encode(text, errors=None, /):
    import _utf7

    return _utf7.encode(text), len(text)


@staticmethod
def utf_7_decode(data, errors=None, final=False, /):
    import _utf7

    return _utf7.decode(memoryview(data).tobytes(), errors, final)


@staticmethod
def readbuffer_encode(data, errors=None, /):
    data = _as_bytes(data)
    return data, len(data)


@staticmethod
def escape_encode(data, errors=None, /):
    if not isinstance(data, bytes):
        raise TypeError(f"escape_encode() argument 1 must be bytes, not {type(data).__name__}")
    return data.decode("latin-1").encode("unicode-escape").replace(b"'", b"\\'"), len(data)


@staticmethod
def escape_decode(data, errors=None, /):
    import re

    def unescape(match):
        escape = match[0]
        if escape == b"\\":
            raise ValueError("Trailing \\ in string")
        if escape[1:2] == b"x" and len(escape) < 4:
            if errors in ("ignore", "replace"):
                return b"?" * (errors == "replace")
            raise ValueError(f"invalid \\x escape at position {match.start()}")
        return bytes(ord(character) & 0xFF for character in escape.decode("unicode-escape"))

    data = _as_bytes(data)
    return re.sub(rb"\\(?:[0-7]{1,3}|x[0-9a-fA-F]{0,2}|[\n\\'\"abfnrtv]|\Z)", unescape, data), len(data)


def charmap_build(table, /):
    return {ord(character): byte for byte, character in enumerate(table) if character != "\ufffe"}


@staticmethod
def charmap_encode(text, errors=None, mapping=None, /):
    return latin_1_encode(text, errors) if mapping is None else _transcoding.encode_by_table(mapping, text, errors)


@staticmethod
def charmap_decode(data, errors=None, mapping=None, /):
    if mapping is None:
        return latin_1_decode(data, errors)
    if isinstance(mapping, str):
        return _transcoding.decode_by_table(mapping, data, errors)[:2]
    from _codec_errors import recover

    data = memoryview(data).tobytes()
    pieces, at = [], 0
    while at < len(data):
        piece = _mapped(mapping, data[at])
        if piece is None or piece == "\ufffe":
            piece, at = recover(errors, UnicodeDecodeError("charmap", data, at, at + 1, "character maps to <undefined>"))
        else:
            at += 1
        pieces.append(piece)
    return "".join(pieces), len(data)


def _mapped(mapping, byte):
    try:
        entry = mapping[byte]
    except LookupError:
        return None
    if isinstance(entry, int):
        if not 0 <= entry <= 0x10FFFF:
            raise TypeError("character mapping must be in range(0x110000)")
        return chr(entry)
    if entry is None or isinstance(entry, str):
        return entry
    raise TypeError("character mapping must return integer, None or str")
