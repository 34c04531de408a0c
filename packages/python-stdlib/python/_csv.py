"""The reader, the writer and the dialects under `csv`."""

from _csv_lines import join as _join, split as _split

__version__ = "1.0"

QUOTE_MINIMAL, QUOTE_ALL, QUOTE_NONNUMERIC, QUOTE_NONE = range(4)

_DEFAULTS = {
    "delimiter": ",",
    "doublequote": True,
    "escapechar": None,
    "lineterminator": "\r\n",
    "quotechar": '"',
    "quoting": QUOTE_MINIMAL,
    "skipinitialspace": False,
    "strict": False,
}
_dialects = {}
_field_limit = 131072


class Error(Exception):
    """Malformed CSV, or a row that the dialect cannot write."""


def _check_character(name, value, optional):
    if value is None and optional:
        return
    if not isinstance(value, str):
        raise TypeError(f'"{name}" must be string{" or None" if optional else ""}, not {type(value).__name__}')
    if len(value) != 1:
        raise TypeError(f'"{name}" must be a 1-character string')


class Dialect:
    """The checked and unchangeable settings of a reader or a writer."""

    __slots__ = tuple(_DEFAULTS)

    def __new__(cls, dialect=None, **given):
        if isinstance(dialect, str):
            dialect = get_dialect(dialect)
        if isinstance(dialect, Dialect) and not given:
            return dialect
        for name in given:
            if name not in _DEFAULTS:
                raise TypeError(f"'{name}' is an invalid keyword argument for this function")
        given = {name: getattr(dialect, name) for name in _DEFAULTS if hasattr(dialect, name)} | given
        settings = _DEFAULTS | given
        _check_character("delimiter", settings["delimiter"], False)
        _check_character("escapechar", settings["escapechar"], True)
        if not isinstance(settings["lineterminator"], str):
            raise TypeError('"lineterminator" must be a string')
        _check_character("quotechar", settings["quotechar"], True)
        if type(settings["quoting"]) is not int:
            raise TypeError('"quoting" must be an integer')
        if settings["quoting"] not in range(4):
            raise TypeError('bad "quoting" value')
        if settings["quotechar"] is None:
            if given.get("quoting", QUOTE_NONE) != QUOTE_NONE:
                raise TypeError("quotechar must be set if quoting enabled")
            settings["quoting"] = QUOTE_NONE
        self = object.__new__(cls)
        for name, value in settings.items():
            object.__setattr__(self, name, bool(value) if type(_DEFAULTS[name]) is bool else value)
        return self

    def __setattr__(self, name, value=None):
        raise AttributeError(f"attribute '{name}' of '_csv.Dialect' objects is not writable")

    __delattr__ = __setattr__

    def __reduce_ex__(self, protocol=None):
        raise TypeError("cannot pickle 'Dialect' instances")

    __reduce__ = __reduce_ex__


def register_dialect(name, dialect=None, /, **settings):
    """Gives a dialect a name."""
    if not isinstance(name, str):
        raise TypeError("dialect name must be a string")
    _dialects[name] = Dialect(dialect, **settings)


def get_dialect(name):
    """The dialect with a name."""
    if name not in _dialects:
        raise Error("unknown dialect")
    return _dialects[name]


def unregister_dialect(name):
    """Forgets a dialect's name."""
    get_dialect(name)
    del _dialects[name]


def list_dialects():
    """The names of the dialects."""
    return list(_dialects)


def field_size_limit(new_limit=...):
    """The most characters that a field may have. An argument sets a new limit."""
    global _field_limit
    old = _field_limit
    if new_limit is not ...:
        if type(new_limit) is not int:
            raise TypeError("limit must be an integer")
        _field_limit = new_limit
    return old


def _check_size(size):
    if size > _field_limit:
        raise Error(f"field larger than field limit ({_field_limit})")


# Where the reader is: before a field, in a bare one, in quotes, just after a quote in quotes, or in the line's ending.
_START, _BARE, _QUOTED, _AFTER_QUOTE, _ENDING = range(5)


class Reader:
    """An iterator over the rows in some lines of text."""

    def __init__(self, lines, dialect):
        self._lines = lines
        self._quote = None if dialect.quoting == QUOTE_NONE else dialect.quotechar
        self._delimiter, self._skips_spaces = dialect.delimiter, dialect.skipinitialspace
        self._is_plain = dialect.doublequote and not dialect.escapechar and dialect.quoting != QUOTE_NONNUMERIC
        self.dialect = dialect
        self.line_num = 0

    def __iter__(self):
        return self

    def _count(self, line):
        if not isinstance(line, str):
            kind = type(line).__name__
            raise Error(f"iterator should return strings, not {kind} (the file should be opened in text mode)")
        self.line_num += 1

    def __next__(self):
        line = next(self._lines)
        if self._is_plain:
            row = _split(line, self._delimiter, self._quote, self._skips_spaces, _field_limit)
            if row is not None:
                self.line_num += 1
                return row
        self._count(line)
        return self._scan(line) if line.rstrip("\r\n") else []

    def _scan(self, line):
        """The row that starts on `line`, read a character at a time."""
        dialect, quote = self.dialect, self._quote
        delimiter, escape = dialect.delimiter, dialect.escapechar
        row, field, state, escaped, numeric = [], [], _START, False, False

        def save():
            _check_size(len(field))
            row.append(float("".join(field)) if numeric else "".join(field))
            field.clear()

        while True:
            continues = False
            for char in line:
                if escaped:
                    field.append(char)
                    escaped, continues = False, state == _BARE and char in "\r\n"
                elif state == _QUOTED:
                    if char == escape:
                        escaped = True
                    elif char == quote:
                        state = _AFTER_QUOTE if dialect.doublequote else _BARE
                    else:
                        field.append(char)
                elif char in "\r\n":
                    if state != _ENDING and (row or state != _START or line[0] not in "\r\n"):
                        save()
                    state = _ENDING
                elif state == _ENDING:
                    raise Error(
                        "new-line character seen in unquoted field - "
                        "do you need to open the file in universal-newline mode?"
                    )
                elif char == quote and state != _BARE:
                    if state == _AFTER_QUOTE:
                        field.append(char)
                    state = _QUOTED
                elif char == escape and state != _AFTER_QUOTE:
                    escaped, state = True, _BARE
                elif char == " " and state == _START and dialect.skipinitialspace:
                    pass
                elif char == delimiter:
                    save()
                    state, numeric, continues = _START, False, False
                elif state == _AFTER_QUOTE and dialect.strict:
                    raise Error(f"'{delimiter}' expected after '{quote}'")
                else:
                    if state == _START:
                        numeric = dialect.quoting == QUOTE_NONNUMERIC
                    field.append(char)
                    state = _BARE
            if state == _ENDING:
                return row
            if escaped:
                field.append("\n")
            elif state != _QUOTED and not continues:
                break
            _check_size(len(field))
            escaped, line = False, next(self._lines, ...)
            if line is ...:
                if dialect.strict:
                    raise Error("unexpected end of data")
                break
            self._count(line)
        save()
        return row


def _is_number(value):
    kind = type(value)
    return hasattr(kind, "__float__") or hasattr(kind, "__int__") or hasattr(kind, "__index__") or kind is complex


class Writer:
    """Writes rows as lines of text."""

    def __init__(self, write, dialect):
        self._write = write
        self._settings = (
            str.__str__(dialect.delimiter), str.__str__(dialect.lineterminator),
            dialect.quotechar and str.__str__(dialect.quotechar), dialect.escapechar and str.__str__(dialect.escapechar),
            dialect.quoting, dialect.doublequote,
        )
        self.dialect = dialect

    def _line_of(self, row):
        """The line for a row that takes Python code to read, or to turn into text."""
        try:
            values = iter(row)
        except TypeError:
            raise Error(f"iterable expected, not {type(row).__name__}") from None
        values = [value for value in values]
        line = _join(values, self._settings)
        if line is not None:
            return line
        texts = [None if value is None else str.__str__(value if isinstance(value, str) else str(value)) for value in values]
        numeric = self.dialect.quoting == QUOTE_NONNUMERIC and [_is_number(value) for value in values]
        return _join(texts, self._settings, numeric)

    def writerow(self, row, /):
        """Writes one row, and returns what the file's `write` does."""
        line = _join(row, self._settings)
        if line is None:
            line = self._line_of(row)
        if type(line) is tuple:
            raise Error(*line)
        return self._write(line)

    def writerows(self, rows, /):
        """Writes each row."""
        for row in rows:
            self.writerow(row)


def reader(lines, dialect=None, /, **settings):
    """An iterator over the rows in a file, or in any iterable of lines."""
    return Reader(iter(lines), Dialect(settings.pop("dialect", dialect), **settings))


def writer(file, dialect=None, /, **settings):
    """An object that writes rows to a file."""
    write = getattr(file, "write", None)
    if not callable(write):
        raise TypeError('argument 1 must have a "write" method')
    return Writer(write, Dialect(settings.pop("dialect", dialect), **settings))
