"""The Unicode Character Database."""

import _ucd

_CATEGORY, _BIDIRECTIONAL, _COMBINING, _MIRRORED, _WIDTH, _DECOMPOSITION, _DECIMAL, _DIGIT, _NUMERIC, _IN_3_2 = range(10)
_UNASSIGNED = ["Cn", "", "0", "0", "F", "", "", "", "", "1"]
_MOST_CACHED = 4096
_REQUIRED = object()


def _point(character):
    if not isinstance(character, str) or len(character) != 1:
        raise TypeError(f"argument must be a unicode character, not {type(character).__name__}")
    return ord(character)


def _absent(default, message):
    if default is _REQUIRED:
        raise ValueError(message)
    return default


class UCD:
    """One version of the database. That of Unicode 3.2, which IDNA needs, is today's without the later characters."""

    def __init__(self, version):
        self.unidata_version = version
        self._is_old = version == "3.2.0"
        self._records = {}

    def __reduce__(self):
        raise TypeError("cannot pickle 'unicodedata.UCD' object")

    def _record(self, character):
        record = self._records.get(character)
        if record is None:
            text = _ucd.record(_point(character))
            record = text.split(";") if text else _UNASSIGNED
            if self._is_old and record[_IN_3_2] == "0":
                record = _UNASSIGNED
            if len(self._records) < _MOST_CACHED:
                self._records[character] = record
        return record

    def category(self, character, /):
        return self._record(character)[_CATEGORY]

    def bidirectional(self, character, /):
        return self._record(character)[_BIDIRECTIONAL]

    def combining(self, character, /):
        return int(self._record(character)[_COMBINING])

    def mirrored(self, character, /):
        return int(self._record(character)[_MIRRORED])

    def east_asian_width(self, character, /):
        return self._record(character)[_WIDTH]

    def decomposition(self, character, /):
        return self._record(character)[_DECOMPOSITION]

    def decimal(self, character, default=_REQUIRED, /):
        value = self._record(character)[_DECIMAL]
        return int(value) if value else _absent(default, "not a decimal")

    def digit(self, character, default=_REQUIRED, /):
        value = self._record(character)[_DIGIT]
        return int(value) if value else _absent(default, "not a digit")

    def numeric(self, character, default=_REQUIRED, /):
        numerator, _, denominator = self._record(character)[_NUMERIC].partition("/")
        return int(numerator) / int(denominator or 1) if numerator else _absent(default, "not a numeric character")

    def name(self, character, default=_REQUIRED, /):
        is_hidden = self._is_old and self._record(character) is _UNASSIGNED
        return not is_hidden and _ucd.name(_point(character)) or _absent(default, "no such name")

    def lookup(self, name, /):
        if not isinstance(name, (str, bytes)):
            raise TypeError(f"a bytes-like object is required, not '{type(name).__name__}'")
        name = name if isinstance(name, str) else name.decode()
        found = _ucd.lookup(name)
        if found is None or self._is_old and self.name(found[0], "") != name.upper():
            raise KeyError(f"undefined character name '{name}'")
        return found

    def normalize(self, form, text, /):
        for place, argument in enumerate((form, text), 1):
            if not isinstance(argument, str):
                raise TypeError(f"normalize() argument {place} must be str, not {type(argument).__name__}")
        if text and form not in ("NFC", "NFD", "NFKC", "NFKD"):
            raise ValueError("invalid normalization form")
        return text if text.isascii() else _ucd.normalize(form, text)

    def is_normalized(self, form, text, /):
        return self.normalize(form, text) == text


unidata_version = "14.0.0"
ucd_3_2_0 = UCD("3.2.0")

_current = UCD(unidata_version)
category = _current.category
bidirectional = _current.bidirectional
combining = _current.combining
mirrored = _current.mirrored
east_asian_width = _current.east_asian_width
decomposition = _current.decomposition
decimal = _current.decimal
digit = _current.digit
numeric = _current.numeric
name = _current.name
lookup = _current.lookup
normalize = _current.normalize
is_normalized = _current.is_normalized
