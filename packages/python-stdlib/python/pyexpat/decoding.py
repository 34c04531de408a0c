"""Turning the pieces of a document, as bytes or as text, into text that holds only XML's characters."""

import re

from .tokens import FORBIDDEN

_MARKS = {b"\xff\xfe": "utf-16-le", b"<\0": "utf-16-le", b"\xfe\xff": "utf-16-be", b"\0<": "utf-16-be"}
_DECLARED = r"<\?xml\s[^>]*?encoding\s*=\s*[\"']([A-Za-z][-\w.]*)[\"']"
# The most bytes that an unfinished character, or the XML declaration, is waited for.
_LONGEST_CHARACTER = 4
_LONGEST_DECLARATION = 1024


class Decoder:
    def __init__(self, encoding):
        self.encoding = encoding
        # Whether the text stops short at something that is not a character.
        self.is_broken = False
        self._bytes = b""
        self._return = ""
        self._is_first = True

    def _detect(self, data, final):
        if data[:2] in _MARKS:
            return _MARKS[data[:2]]
        head = data[:_LONGEST_DECLARATION].decode("latin-1")
        may_declare = "<?xml".startswith(head[:5]) and ">" not in head and len(head) < _LONGEST_DECLARATION
        if not final and (len(head) < 2 or may_declare):
            return None
        declared = re.match(_DECLARED, head)
        return self.encoding or (declared[1] if declared else "utf-8")

    def _decode(self, data, final):
        data, self._bytes = self._bytes + data, b""
        if self._is_first or self.encoding is None:
            encoding = self._detect(data, final)
            if encoding is None:
                self._bytes = data
                return ""
            self.encoding = encoding
        try:
            return data.decode(self.encoding)
        except UnicodeDecodeError as error:
            if not final and error.end == len(data) and len(data) - error.start < _LONGEST_CHARACTER:
                self._bytes = data[error.start :]
            else:
                self.is_broken = True
            return data[: error.start].decode(self.encoding)

    def feed(self, data, final):
        text = data if isinstance(data, str) else self._decode(b"" + data, final)
        if self._is_first and text:
            text, self._is_first = text.removeprefix("\ufeff"), False
        text, self._return = self._return + text, ""
        if text.endswith("\r") and not final:
            text, self._return = text[:-1], "\r"
        forbidden = FORBIDDEN.search(text)
        if forbidden:
            text, self.is_broken = text[: forbidden.start()], True
        return text.replace("\r\n", "\n").replace("\r", "\n")
