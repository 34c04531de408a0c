
import _string

__all__ = [
    "ascii_letters", "ascii_lowercase", "ascii_uppercase", "capwords", "digits", "hexdigits", "octdigits",
    "printable", "punctuation", "whitespace", "Formatter", "Template",
]

ascii_lowercase = "abcdefghijklmnopqrstuvwxyz"
ascii_uppercase = ascii_lowercase.upper()
ascii_letters = ascii_lowercase + ascii_uppercase
digits = "0123456789"
octdigits = digits[:8]
hexdigits = digits + "abcdefABCDEF"
punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_\x60{|}~"
whitespace = " \t\n\r\v\f"
printable = digits + ascii_letters + punctuation + whitespace


def capwords(s, sep=None):
    return (sep or " ").join([word.capitalize() for word in s.split(sep)])


class _Placeholders:
    """The pattern of a Template class. It is compiled on first use, so that importing this module needs no re."""

    def __init__(self, source=None):
        self.source = source
        self.compiled = None

    def __get__(self, instance, cls):
        if self.compiled is None:
            import re

            mark = re.escape(cls.delimiter)
            source = self.source or "%s(?:(?P<escaped>%s)|(?P<named>%s)|{(?P<braced>%s)}|(?P<invalid>))" % (
                mark, mark, cls.idpattern, cls.braceidpattern or cls.idpattern,
            )
            self.compiled = re.compile(source, cls.flags | re.VERBOSE)
        return self.compiled


class Template:
    delimiter = "$"
    idpattern = "(?a:[_a-z][_a-z0-9]*)"
    braceidpattern = None
    flags = 2  # re.IGNORECASE
    pattern = _Placeholders()

    def __init_subclass__(cls):
        super().__init_subclass__()
        cls.pattern = _Placeholders(cls.__dict__.get("pattern"))

    def __init__(self, template):
        self.template = template

    def _name_in(self, match):
        """The name in a placeholder, or None if it is an escape or ill-formed."""
        name = match["named"] or match["braced"]
        if name is None and match["escaped"] is None and match["invalid"] is None:
            raise ValueError("Unrecognized named group in pattern", self.pattern)
        return name

    def _reject(self, position):
        lines = self.template[:position].splitlines(True)
        line, column = (len(lines), len(lines[-1])) if lines else (1, 1)
        raise ValueError(f"Invalid placeholder in string: line {line}, col {column}")

    def _fill(self, mapping, keywords, strict):
        def replacement(match):
            name = self._name_in(match)
            if name is not None:
                try:
                    return str(keywords[name] if name in keywords else mapping[name])
                except KeyError:
                    if strict:
                        raise
            elif match["escaped"] is not None:
                return self.delimiter
            elif strict:
                self._reject(match.start("invalid"))
            return match[0]

        return self.pattern.sub(replacement, self.template)

    def substitute(self, mapping={}, /, **keywords):
        return self._fill(mapping, keywords, True)

    def safe_substitute(self, mapping={}, /, **keywords):
        return self._fill(mapping, keywords, False)

    def is_valid(self):
        matches = self.pattern.finditer(self.template)
        return all(self._name_in(match) is not None or match["invalid"] is None for match in matches)

    def get_identifiers(self):
        names = dict.fromkeys(map(self._name_in, self.pattern.finditer(self.template)))
        return [name for name in names if name is not None]


class Formatter:
    def format(self, format_string, /, *args, **kwargs):
        return self.vformat(format_string, args, kwargs)

    def vformat(self, format_string, args, kwargs):
        used = set()
        automatic = 0
        manual = False

        def expand(template, depth):
            nonlocal automatic, manual
            if depth > 2:
                raise ValueError("Max string recursion exceeded")
            pieces = []
            for literal, name, spec, conversion in self.parse(template):
                pieces.append(literal or "")
                if name is None:
                    continue
                manual = manual or name.isdigit()
                if name == "":
                    name = str(automatic)
                    automatic += 1
                if manual and automatic:
                    raise ValueError("cannot switch from manual field specification to automatic field numbering")
                value, key = self.get_field(name, args, kwargs)
                used.add(key)
                value = self.convert_field(value, conversion)
                pieces.append(self.format_field(value, expand(spec, depth + 1)))
            return "".join(pieces)

        text = expand(format_string, 0)
        self.check_unused_args(used, args, kwargs)
        return text

    def parse(self, format_string):
        return _string.formatter_parser(format_string)

    def get_field(self, field_name, args, kwargs):
        key, steps = _string.formatter_field_name_split(field_name)
        value = self.get_value(key, args, kwargs)
        for is_attribute, step in steps:
            value = getattr(value, step) if is_attribute else value[step]
        return value, key

    def get_value(self, key, args, kwargs):
        return (args if isinstance(key, int) else kwargs)[key]

    def convert_field(self, value, conversion):
        if conversion is None:
            return value
        convert = {"s": str, "r": repr, "a": ascii}.get(conversion)
        if convert is None:
            raise ValueError(f"Unknown conversion specifier {conversion}")
        return convert(value)

    def format_field(self, value, format_spec):
        return format(value, format_spec)

    def check_unused_args(self, used_args, args, kwargs):
        """A hook for subclasses: unused arguments are no error here."""
