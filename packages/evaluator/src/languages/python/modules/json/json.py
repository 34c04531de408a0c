
import _json

__all__ = ["dump", "dumps", "load", "loads", "JSONDecoder", "JSONDecodeError", "JSONEncoder"]


class JSONDecodeError(ValueError):
    __module__ = "json.decoder"

    def __init__(self, msg, doc, pos):
        self.msg, self.doc, self.pos = msg, doc, pos
        self.lineno = doc.count("\n", 0, pos) + 1
        self.colno = pos - doc.rfind("\n", 0, pos)
        super().__init__(f"{msg}: line {self.lineno} column {self.colno} (char {pos})")


class JSONEncoder:
    __module__ = "json.encoder"
    item_separator = ", "
    key_separator = ": "

    def __init__(self, *, skipkeys=False, ensure_ascii=True, check_circular=True, allow_nan=True,
                 sort_keys=False, indent=None, separators=None, default=None):
        self.skipkeys = skipkeys
        self.ensure_ascii = ensure_ascii
        self.check_circular = check_circular
        self.allow_nan = allow_nan
        self.sort_keys = sort_keys
        self.indent = indent
        if separators is not None:
            self.item_separator, self.key_separator = separators
        elif indent is not None:
            self.item_separator = ","
        if default is not None:
            self.default = default

    def default(self, o):
        raise TypeError(f"Object of type {type(o).__name__} is not JSON serializable")

    def encode(self, o):
        return "".join(self.iterencode(o, True))

    def iterencode(self, o, _one_shot=False):
        return iter([_json.encode(o, self)])


class JSONDecoder:
    __module__ = "json.decoder"

    def __init__(self, *, object_hook=None, parse_float=None, parse_int=None, parse_constant=None,
                 strict=True, object_pairs_hook=None):
        self.object_hook = object_hook
        self.object_pairs_hook = object_pairs_hook
        self.parse_float = parse_float
        self.parse_int = parse_int
        self.parse_constant = parse_constant
        self.strict = strict

    def decode(self, s):
        value, end = self.raw_decode(s, len(s) - len(s.lstrip(" \t\n\r")))
        extra = s[end:].lstrip(" \t\n\r")
        if extra:
            raise JSONDecodeError("Extra data", s, len(s) - len(extra))
        return value

    def raw_decode(self, s, idx=0):
        return _json.decode(s, idx, self, JSONDecodeError)


_plain_encoder = JSONEncoder()
_ENCODER_DEFAULTS = dict(skipkeys=False, ensure_ascii=True, check_circular=True, allow_nan=True,
                         sort_keys=False, indent=None, separators=None, default=None)


def _encoder(cls, options):
    return JSONEncoder(**options) if cls is None else cls(**{**_ENCODER_DEFAULTS, **options})


def dumps(obj, *, cls=None, **options):
    if cls is None and not options:
        return _json.encode(obj, _plain_encoder, True)
    if cls is None:
        return _json.encode(obj, JSONEncoder(**options))
    return _encoder(cls, options).encode(obj)


def dump(obj, fp, *, cls=None, **options):
    for chunk in _encoder(cls, options).iterencode(obj):
        fp.write(chunk)


def loads(s, *, cls=None, **options):
    if not isinstance(s, str):
        if not isinstance(s, (bytes, bytearray)):
            raise TypeError(f"the JSON object must be str, bytes or bytearray, not {type(s).__name__}")
        s = s.decode().removeprefix("\ufeff")
    if cls is None and not options:
        return _json.loads(s, JSONDecodeError)
    if s.startswith("\ufeff"):
        raise JSONDecodeError("Unexpected UTF-8 BOM (decode using utf-8-sig)", s, 0)
    return (cls or JSONDecoder)(**options).decode(s)


def load(fp, **options):
    return loads(fp.read(), **options)


import json.decoder as decoder
import json.encoder as encoder
