"""Reading and writing numerals."""

from _decimal_arithmetic import drop_digits, from_digits, to_digits

# A number's kind. The special ones are spelled as `as_tuple` gives them.
FINITE, INFINITE, QUIET, SIGNALLING = "", "F", "n", "N"

_NAMES = {INFINITE: "Infinity", QUIET: "NaN", SIGNALLING: "sNaN"}
_SPEC = r"(?s)(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?([1-9][0-9]*)?(,)?(?:\.([0-9]+))?([eEfFgGn%])?"


def _unsigned(text):
    return (int(text[0] == "-"), text[1:]) if text.startswith(("+", "-")) else (0, text)


def parse(text):
    """A numeral's sign, coefficient, exponent and kind, or None if the text is not one."""
    if not text.isascii():
        text = "".join([str(int(char)) if char.isdecimal() else char if char.isascii() else "?" for char in text])
    sign, text = _unsigned(text.lower())
    mantissa, marker, power = text.partition("e")
    whole, _, fraction = mantissa.partition(".")
    if (whole + fraction).isdigit():
        exponent = 0
        if marker:
            below, power = _unsigned(power)
            if not power.isdigit():
                return None
            exponent = -from_digits(power) if below else from_digits(power)
        return sign, from_digits(whole + fraction), exponent - len(fraction), FINITE
    if text in ("inf", "infinity"):
        return sign, 0, 0, INFINITE
    name = text.rstrip("0123456789")
    if name in ("nan", "snan"):
        return sign, from_digits("0" + text[len(name) :]), 0, QUIET if name == "nan" else SIGNALLING
    return None


def _special(number):
    return _NAMES[number._kind] + (to_digits(number._coefficient) if number._coefficient else "")


def _split(digits, point):
    """The digits before and after a point that follows `point` of them, with zeros where they run out."""
    if point <= 0:
        return "0", "0" * -point + digits
    return digits[:point].ljust(point, "0"), digits[point:]


def show(number, get_context, engineering=False):
    """A number in the specification's scientific or engineering notation."""
    sign = "-" if number._sign else ""
    if number._kind:
        return sign + _special(number)
    digits = to_digits(number._coefficient)
    top = point = number._exponent + len(digits)
    if number._exponent > 0 or top <= -6:
        point = 1 if not engineering else (top - 1) % 3 + 1 if number._coefficient else (top + 1) % 3 - 1
    whole, fraction = _split(digits, point)
    text = f"{sign}{whole}.{fraction}" if fraction else sign + whole
    return text if top == point else f"{text}{'E' if get_context().capitals else 'e'}{top - point:+d}"


def _round_for(style, precision, sign, coefficient, exponent, rounding):
    """The digits and exponent that a presentation type shows."""
    digits = to_digits(coefficient)
    fixed = style in "f%"
    if precision is None:
        return digits, min(exponent, 0) if fixed and not coefficient else exponent
    if fixed:
        wanted = -precision
    elif not coefficient:
        return digits, exponent
    elif style == "e":
        wanted = exponent + len(digits) - precision - 1
    else:
        wanted = max(exponent + len(digits) - max(precision, 1), exponent)
    if wanted <= exponent:
        return digits + "0" * (exponent - wanted) if coefficient else digits, wanted
    kept = to_digits(drop_digits(sign, coefficient, wanted - exponent, rounding)[0])
    carried = not fixed and len(kept) > len(digits) - (wanted - exponent)
    return (kept[:-1], wanted + 1) if carried else (kept, wanted)


def _group(digits, separator, sizes, width):
    """Separates digits into groups, as `localeconv` describes them, with leading zeros up to a width."""
    groups, end, size, sizes = [], len(digits), 0, list(sizes)
    while True:
        size = sizes.pop(0) or size if sizes else size
        wanted = max(end, width, 1)
        length = min(size, wanted) if 0 < size < 127 else wanted
        groups.append(digits[max(end - length, 0) : max(end, 0)].rjust(length, "0"))
        end, width = end - length, width - length
        if end <= 0 and width <= 0:
            return separator.join(reversed(groups))
        width -= len(separator)


def format_number(number, spec, context, conventions):
    """What `format` gives. `conventions` stands in for the locale's."""
    import re

    if not isinstance(spec, str):
        raise TypeError(f"__format__() argument 1 must be str, not {type(spec).__name__}")
    match = re.fullmatch(_SPEC, spec)
    if match is None or (match[6] and match[2]) or (match[8] and match[10] == "n"):
        raise ValueError("invalid format string")
    fill, align, plus, unsigned_zero, alternate, zeros, width, comma, precision, style = match.groups()
    width, precision = int(width or 0), precision and int(precision)
    mark, separator, sizes = ".", comma or "", [3, 0] if comma else []
    if style == "n":
        if conventions is None:
            import locale

            conventions = locale.localeconv()
        mark, separator, sizes = conventions["decimal_point"], conventions["thousands_sep"], conventions["grouping"]
    style = "g" if style == "n" else style or "gG"[context.capitals]
    letter, style = "E" if style.isupper() else "e", style.lower()
    negative, suffix = number._sign, "%" if style == "%" else ""
    if not number._kind:
        exponent = number._exponent + 2 * len(suffix)
        digits, exponent = _round_for(style, precision, negative, number._coefficient, exponent, context.rounding)
        negative = negative and not (unsigned_zero and digits == "0")
    sign = "-" if negative else plus if plus in ("+", " ") else ""
    if number._kind:
        body = _special(number) + suffix
    else:
        top = point = exponent + len(digits)
        if style == "e":
            point = 1 - precision if digits == "0" and precision is not None else 1
        elif style == "g" and (exponent > 0 or top <= -6):
            point = 1
        whole, fraction = _split(digits, point)
        if style == "e" or top != point:
            suffix = f"{letter}{top - point:+d}"
        rest = (mark + fraction if fraction or alternate else "") + suffix
        body = _group(whole, separator, sizes, width - len(sign) - len(rest) if zeros else 0) + rest
    padding = (fill or " ") * (width - len(sign) - len(body))
    if align == "=":
        return sign + padding + body
    before = 0 if align == "<" else len(padding) // 2 if align == "^" else len(padding)
    return padding[:before] + sign + body + padding[before:]
