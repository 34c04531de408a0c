"""The parser's dealings with its user: the handlers, the buffer of text, the position and the errors."""

from . import errors

_HANDLERS = """
    AttlistDecl CharacterData Comment Default ElementDecl EndCdataSection EndDoctypeDecl EndElement EndNamespaceDecl
    EntityDecl ExternalEntityRef NotStandalone NotationDecl ProcessingInstruction SkippedEntity StartCdataSection
    StartDoctypeDecl StartElement StartNamespaceDecl UnparsedEntityDecl XmlDecl
"""


class ExpatError(Exception):
    """A document is not well formed. The error has a `code`, a `lineno` and an `offset`."""

    __module__ = "xml.parsers.expat"


def _switch(name):
    def change(self, value):
        self._flush()
        setattr(self, name, bool(value))

    return property(lambda self: getattr(self, name), change)


class Events:
    DefaultHandlerExpand = None
    buffer_text = _switch("_buffers")
    ordered_attributes = _switch("_orders")
    specified_attributes = _switch("_omits_defaults")
    namespace_prefixes = _switch("_keeps_prefixes")

    def __init__(self):
        self.ErrorCode = self.buffer_used = 0
        self._buffers = self._orders = self._omits_defaults = self._keeps_prefixes = False
        self._buffer_size = 8192
        self._buffer = []
        # The text that has not been consumed, and where in it the current token starts.
        self._text, self._at = "", 0
        # The last place whose line, column and byte index were worked out.
        self._known, self._line, self._column, self._byte = 0, 1, 0, 0

    @property
    def buffer_size(self):
        return self._buffer_size

    @buffer_size.setter
    def buffer_size(self, size):
        if not isinstance(size, int):
            raise TypeError("buffer_size must be an integer")
        if not 0 < size < 2**31:
            raise ValueError("buffer_size must be greater than zero, and less than 2**31")
        if size != self._buffer_size:
            self._flush()
        self._buffer_size = size

    def _position(self):
        passed = self._text[self._known : self._at]
        lines = passed.count("\n")
        self._column = len(passed) - passed.rindex("\n") - 1 if lines else self._column + len(passed)
        self._known, self._line, self._byte = self._at, self._line + lines, self._byte + len(passed.encode())
        return self._line, self._column, self._byte

    CurrentLineNumber = ErrorLineNumber = property(lambda self: self._position()[0])
    CurrentColumnNumber = ErrorColumnNumber = property(lambda self: self._position()[1])
    CurrentByteIndex = ErrorByteIndex = property(lambda self: self._position()[2])

    def _fail(self, name, at=None):
        """Raises an error at the current token, or at an offset in the unconsumed text."""
        if at is not None:
            self._at = at
        message = getattr(errors, f"XML_ERROR_{name}")
        line, column, _ = self._position()
        error = ExpatError(f"{message}: line {line}, column {column}")
        self.ErrorCode = error.code = errors.codes[message]
        error.lineno, error.offset = line, column
        raise error

    def _flush(self):
        if self._buffer:
            text = "".join(self._buffer)
            self._buffer, self.buffer_used = [], 0
            if self.CharacterDataHandler:
                self.CharacterDataHandler(text)

    def _emit(self, handler, source, *arguments):
        """Calls a handler. Without one, the default handler is given the token's source, if it has any."""
        if handler is None:
            handler, arguments = source and (self.DefaultHandlerExpand or self.DefaultHandler), (source,)
            if not handler:
                return None
        if self._buffer:
            self._flush()
        return handler(*arguments)

    def _characters(self, text, source):
        if self.CharacterDataHandler is None:
            self._emit(None, source)
        elif self._buffers:
            if self.buffer_used + len(text) > self._buffer_size:
                self._flush()
            self._buffer.append(text)
            self.buffer_used += len(text)
            if self.buffer_used > self._buffer_size:
                self._flush()
        else:
            # Expat reports each line break apart.
            for index, line in enumerate(text.split("\n")):
                if index:
                    self._emit(self.CharacterDataHandler, "\n", "\n")
                if line:
                    self._emit(self.CharacterDataHandler, line, line)


for _name in _HANDLERS.split():
    setattr(Events, f"{_name}Handler", None)
