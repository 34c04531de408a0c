"""The tokens of XML 1.0. Line endings are already "\\n" when these patterns see the text."""

import re

_LETTER = (
    "A-Za-z_:\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f"
    "\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
NAME_CHAR = f"[-.0-9\xb7\u0300-\u036f\u203f\u2040{_LETTER}]"
NAME = f"[{_LETTER}]{NAME_CHAR}*"
S = "[ \t\n]"
LITERAL = "(?:\"[^\"]*\"|'[^']*')"
_VALUE = "(?:\"[^<\"]*\"|'[^<']*')"
_ATTRIBUTES = f"(?:{S}+{NAME}{S}*={S}*{_VALUE})*"

FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
SPACE = re.compile(f"{S}+")
TEXT = re.compile("[^<&]+")
START_TAG = re.compile(f"<({NAME})({_ATTRIBUTES}){S}*(/?)>")
ATTRIBUTE = re.compile(f"({NAME}){S}*={S}*({_VALUE})")
END_TAG = re.compile(f"</({NAME}){S}*>")
REFERENCE = re.compile(f"&(#[0-9]+|#x[0-9a-fA-F]+|{NAME});")

# The rest are rarely needed, and so are compiled on demand.
INSTRUCTION = rf"(?s)<\?({NAME})(?:{S}+(.*?))?\?>"
XML_DECLARATION = (
    rf"<\?xml{S}+version{S}*={S}*({LITERAL})(?:{S}+encoding{S}*={S}*({LITERAL}))?"
    rf"(?:{S}+standalone{S}*={S}*(\"yes\"|'yes'|\"no\"|'no'))?{S}*\?>"
)
# As much as could be the start of a token. A token is incomplete if this reaches the end, and otherwise malformed.
BEGINNING = (
    rf"(?s)&(?:#x[0-9a-fA-F]*|#[0-9]*|{NAME})?|%(?:{NAME})?|\]{S}*|</(?:{NAME}{S}*)?|<\?(?:{NAME}(?:{S}.*|\?)?)?"
    r"|<!--(?:[^-]+|-(?!-))*(?:--)?|<!-|<!\[(?:C(?:D(?:A(?:T(?:A)?)?)?)?)?|<![A-Z]*"
    f"|<(?:{NAME}{_ATTRIBUTES}(?:{S}+{NAME}{S}*(?:={S}*(?:\"[^<\"]*|'[^<']*)?)?|{S}*/?))?|"
)


def match(pattern, text, at=0):
    return re.compile(pattern).match(text, at)


def unquote(literal):
    return literal and literal[1:-1]
