"""The parser. Each method that reads a token returns where the token ends, or None if more text must come first."""

from .decoding import Decoder
from .doctype import PREDEFINED
from .elements import Elements
from .tokens import *

# An unfinished token longer than this is not read again until the text has doubled, which keeps the work linear.
_SHORT_TOKEN = 4096
_DECLARATION = f"<![A-Z]+(?:[^\"'>\\[]+|{LITERAL})*"

_PROLOG, _SUBSET, _AFTER_DOCTYPE, _ROOT = range(4)


class XMLParserType(Elements):
    """A parser for one document, which calls its handlers as it reads."""

    __module__ = "pyexpat"

    def __init__(self, encoding, separator, intern):
        super().__init__(separator, intern)
        self._decoder = Decoder(encoding)
        self._stage = _PROLOG
        self._is_final = False
        self._needed = 0
        # The depth of the element in which the entity that is being expanded began.
        self._floor = 0

    def Parse(self, data, isfinal=False, /):
        """Reads the next piece of the document."""
        if self._is_final or self.ErrorCode:
            self._fail("FINISHED")
        self._is_final = bool(isfinal)
        more = self._decoder.feed(data, isfinal)
        self._position()
        self._read += len(more)
        text = self._text = self._text[self._at :] + more
        self._at = self._known = at = 0
        if len(text) < self._needed and not isfinal and not self._decoder.is_broken:
            return 1
        while at is not None and at < len(text):
            self._at = at
            at = self._content(text, at) if self._open else self._outside(text, at)
        if at is not None:
            self._at = at
        left = len(text) - self._at
        self._needed = 2 * left if left > _SHORT_TOKEN else 0
        if self._decoder.is_broken:
            self._fail("INVALID_TOKEN", len(text))
        if isfinal and text.startswith("<![CDATA[", self._at):
            self._fail("UNCLOSED_CDATA_SECTION", len(text))
        if isfinal and (left or self._open or self._stage != _ROOT):
            self._fail("UNCLOSED_TOKEN" if left else "NO_ELEMENTS")
        self._flush()
        return 1

    def ParseFile(self, file, /):
        """Reads a whole document from a binary file."""
        if not hasattr(file, "read"):
            raise TypeError("argument must have 'read' attribute")
        while True:
            data = file.read(65536)
            if not isinstance(data, (bytes, bytearray)):
                raise TypeError(f"read() did not return a bytes object (type={type(data).__name__})")
            self.Parse(data, not data)
            if not data:
                return 1

    def SetBase(self, base, /):
        self._base = base

    def GetBase(self):
        return self._base

    def GetInputContext(self):
        return self._text[self._at :].encode()

    def SetParamEntityParsing(self, flag, /):
        """Parameter entities are never expanded, so this succeeds only in turning that off."""
        return int(not flag)

    def UseForeignDTD(self, flag=True, /):
        self._has_unread_part = bool(flag)

    def ExternalEntityParserCreate(self, context, encoding=None, /):
        raise NotImplementedError("external entities are not supported")

    def _fail_at(self, name, at):
        """An error inside an entity is placed at the reference to it."""
        self._fail(name, None if self._expanding else at)

    def _unfinished(self, text, at):
        end = match(BEGINNING, text, at).end()
        if end < len(text):
            self._fail_at("INVALID_TOKEN", end)

    def _content(self, text, at):
        first = text[at]
        if first == "&":
            return self._reference(text, at)
        if first != "<":
            return self._character_data(text, at)
        second = text[at + 1 : at + 2]
        if second == "!" or second == "?":
            return self._section(text, at) if text.startswith("<![CDATA[", at) else self._aside(text, at)
        tag = (END_TAG if second == "/" else START_TAG).match(text, at)
        if tag is None:
            return self._unfinished(text, at)
        if second != "/":
            self._start_element(tag)
        elif len(self._open) == self._floor:
            self._fail("ASYNC_ENTITY")
        elif tag[1] != self._open[-1][0]:
            self._fail_at("TAG_MISMATCH", at + 2)
        else:
            self._end_element(tag[0])
        return tag.end()

    def _character_data(self, text, at):
        data = TEXT.match(text, at)[0]
        if "]" in data:
            if "]]>" in data:
                self._fail_at("INVALID_TOKEN", at + data.index("]]>") + 2)
            if at + len(data) == len(text) and not (self._is_final or self._expanding):
                # The last brackets may yet begin "]]>".
                data = data.removesuffix("]").removesuffix("]")
                if not data:
                    return None
        self._characters(data, data)
        return at + len(data)

    def _section(self, text, at):
        end = text.find("]]>", at)
        if end < 0:
            return None
        data = text[at + len("<![CDATA[") : end]
        self._emit(self.StartCdataSectionHandler, "<![CDATA[")
        if data:
            self._characters(data, data)
        self._emit(self.EndCdataSectionHandler, "]]>")
        return end + 3

    def _reference(self, text, at):
        found = REFERENCE.match(text, at)
        if found is None:
            return self._unfinished(text, at)
        source, name = found.group(0, 1)
        if name[0] == "#" or name in PREDEFINED:
            self._characters(PREDEFINED.get(name) or self._character(name), source)
            return found.end()
        value, system, public, notation = self._entity(name) or (None,) * 4
        if notation:
            self._fail("BINARY_ENTITY_REF")
        if system is not None:
            handler = self.ExternalEntityRefHandler
            if not self._emit(handler, source, name, self._base, system, public) and handler:
                self._fail("EXTERNAL_ENTITY_HANDLING")
        elif value is None or (self.DefaultHandler and not self.DefaultHandlerExpand):
            self._emit(self.SkippedEntityHandler, source, name, 0)
        else:
            self._expand(name, self._entity_content)
        return found.end()

    def _entity_content(self, text):
        outer, self._floor, at = self._floor, len(self._open), 0
        while at < len(text):
            at = self._content(text, at) or self._fail("UNCLOSED_TOKEN")
        if len(self._open) != self._floor:
            self._fail("ASYNC_ENTITY")
        self._floor = outer

    def _aside(self, text, at):
        """A comment or a processing instruction."""
        if text.startswith("<!--", at):
            end = text.find("--", at + 4)
            if end >= 0 and text.startswith("-->", end):
                self._emit(self.CommentHandler, text[at : end + 3], text[at + 4 : end])
                return end + 3
        found = match(INSTRUCTION, text, at)
        if found is None:
            return self._unfinished(text, at)
        if found[1] == "xml":
            self._xml_declaration(found[0])
        elif found[1].lower() == "xml":
            self._fail_at("INVALID_TOKEN", found.end(1))
        else:
            self._emit(self.ProcessingInstructionHandler, found[0], found[1], found[2] or "")
        return found.end()

    def _xml_declaration(self, source):
        if self.CurrentByteIndex:
            self._fail("JUNK_AFTER_DOC_ELEMENT" if self._stage == _ROOT and not self._open else "MISPLACED_XML_PI")
        version, encoding, standalone = map(unquote, (match(XML_DECLARATION, source) or self._fail("XML_DECL")).groups())
        self._is_standalone = standalone == "yes"
        self._emit(self.XmlDeclHandler, source, version, encoding, int(self._is_standalone) if standalone else -1)

    def _outside(self, text, at):
        """A token before or after the root element."""
        space = SPACE.match(text, at)
        if space:
            self._emit(None, space[0])
            return space.end()
        head = text[at : at + 4]
        if head.startswith("<?") or "<!--".startswith(head):
            return self._aside(text, at)
        if self._stage == _SUBSET and head[0] in "%]":
            return self._subset_token(text, at)
        if head.startswith("</"):
            self._fail("INVALID_TOKEN", at + 1)
        if head[0] != "<":
            word = match(f"{NAME_CHAR}*", text, at).end()
            if word == at or text[word : word + 1] not in " \t\n>),[|%":
                self._fail("INVALID_TOKEN", word)
        if self._stage == _ROOT:
            self._fail("JUNK_AFTER_DOC_ELEMENT")
        if head.startswith("<!"):
            return self._declaration(text, at)
        if head[0] != "<" or self._stage == _SUBSET:
            self._fail("SYNTAX")
        end = self._content(text, at)
        if end is not None:
            self._stage = _ROOT
        return end

    def _declaration(self, text, at):
        found = match(_DECLARATION, text, at)
        if found is None:
            return self._unfinished(text, at)
        end = found.end() + 1
        if not text.startswith((">", "["), end - 1):
            return None
        if self._stage == _SUBSET:
            self._declare(text[at:end])
        elif self._stage != _PROLOG:
            self._fail("SYNTAX")
        elif self._start_doctype(text[at:end]):
            self._stage = _SUBSET
        else:
            self._end_doctype(() if self.StartDoctypeDeclHandler else (">",))
        return end

    def _subset_token(self, text, at):
        """A reference to a parameter entity, or the end of the internal subset."""
        found = match(rf"%{NAME};|\]({S}*)>", text, at)
        if found is None:
            return self._unfinished(text, at)
        if text[at] == "]":
            self._end_doctype(("]", found[1], ">"))
        else:
            self._skip_external_part()
            # The entity might have made declarations, which would take precedence over later ones.
            self._ignores_declarations = not self._is_standalone
            self._emit(None, found[0])
        return found.end()

    def _end_doctype(self, tokens):
        self._stage = _AFTER_DOCTYPE
        if self.EndDoctypeDeclHandler:
            self.EndDoctypeDeclHandler()
        else:
            for token in tokens:
                self._emit(None, token)
