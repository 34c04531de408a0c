"""The document type declaration, and the entities and default attributes that it defines."""

import re

from . import model
from .events import Events
from .tokens import FORBIDDEN, LITERAL, NAME, NAME_CHAR, REFERENCE, S, match, unquote

PREDEFINED = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}

# Entities may expand to this many characters, or to this many times the document's length if that is more.
_FREE_EXPANSION = 8 * 2**20
_MOST_AMPLIFICATION = 100
_DEEPEST_NESTING = 64

_EXTERNAL = f"(?:SYSTEM|PUBLIC{S}+({LITERAL})){S}+({LITERAL})"
_DOCTYPE = rf"<!DOCTYPE{S}+({NAME})(?:{S}+{_EXTERNAL})?{S}*([\[>])"
_ENTITY = f"<!ENTITY{S}+(%{S}+)?({NAME}){S}+(?:({LITERAL})|{_EXTERNAL}(?:{S}+NDATA{S}+({NAME}))?){S}*>"
_NOTATION = f"<!NOTATION{S}+({NAME}){S}+(?:{_EXTERNAL}|PUBLIC{S}+({LITERAL})){S}*>"
_ELEMENT = rf"<!ELEMENT{S}+({NAME}){S}+(EMPTY|ANY|\([^>]*?){S}*>"
_DEFINITION = (
    rf"{S}+({NAME}){S}+(CDATA|ID(?:REFS?)?|ENTITY|ENTITIES|NMTOKENS?|(?:NOTATION{S}+)?\((?:{NAME_CHAR}|{S}|\|)+\))"
    f"{S}+(?:(#REQUIRED|#IMPLIED)|(#FIXED{S}+)?({LITERAL}))"
)
_ATTLIST = f"<!ATTLIST{S}+({NAME})((?:{_DEFINITION})*){S}*>"
_QUANTIFIERS = ("", "?", "*", "+")


class Doctype(Events):
    def __init__(self):
        super().__init__()
        self._base = None
        # For each entity: its text, system identifier, public identifier and notation.
        self._entities = {}
        # For each element and attribute: whether its value is free text, and its default.
        self._attributes = {}
        self._expanding = []
        self._sizes = {}
        self._read = self._expanded = 0
        self._is_standalone = self._has_unread_part = self._ignores_declarations = False

    def _character(self, reference):
        """The character for a reference such as "#38"."""
        digits, base = (reference[2:], 16) if reference[1] == "x" else (reference[1:], 10)
        code = int(digits.lstrip("0")[:8] or "0", base)
        if code > 0x10FFFF or FORBIDDEN.match(chr(code)):
            self._fail("BAD_CHAR_REF")
        return chr(code)

    def _entity(self, name):
        """An entity's definition, or None if it may be defined in a part that was not read."""
        if name not in self._entities and not self._has_unread_part:
            self._fail("UNDEFINED_ENTITY")
        return self._entities.get(name)

    def _size(self, name, depth):
        """How many characters would be read in expanding an entity."""
        if name not in self._sizes:
            if depth > _DEEPEST_NESTING:
                self._fail("AMPLIFICATION_LIMIT_BREACH")
            text = self._entities.get(name, (None,))[0] or ""
            # An entity that refers to itself counts as empty here, and `_expand` reports it.
            self._sizes[name] = 0
            self._sizes[name] = len(text) + sum([self._size(inner, depth + 1) for inner in REFERENCE.findall(text)])
        return self._sizes[name]

    def _expand(self, name, read):
        """Calls `read` with an internal entity's text."""
        if name in self._expanding:
            self._fail("RECURSIVE_ENTITY_REF")
        text = self._entities[name][0]
        if not self._expanding:
            self._expanded += self._size(name, 0)
        too_long = self._expanded > max(_FREE_EXPANSION, _MOST_AMPLIFICATION * self._read)
        if too_long or len(self._expanding) >= _DEEPEST_NESTING:
            self._fail("AMPLIFICATION_LIMIT_BREACH")
        self._expanding.append(name)
        result = read(text)
        self._expanding.pop()
        return result

    def _substitute(self, text, replace):
        pieces = REFERENCE.split(text)
        if any("&" in piece for piece in pieces[::2]):
            self._fail("INVALID_TOKEN")
        pieces[1::2] = [self._character(name) if name[0] == "#" else replace(name) for name in pieces[1::2]]
        return "".join(pieces)

    def _attribute_entity(self, name):
        if name in PREDEFINED or self._entity(name) is None:
            return PREDEFINED.get(name, "")
        if self._entities[name][0] is None:
            self._fail("BINARY_ENTITY_REF" if self._entities[name][3] else "ATTRIBUTE_EXTERNAL_ENTITY_REF")
        return self._expand(name, self._attribute_value)

    def _attribute_value(self, text, is_free_text=True):
        if "<" in text:
            self._fail("INVALID_TOKEN")
        text = text.replace("\n", " ").replace("\t", " ").replace("\r", " ")
        if "&" in text:
            text = self._substitute(text, self._attribute_entity)
        return text if is_free_text else " ".join(filter(None, text.split(" ")))

    def _skip_external_part(self):
        if not self._is_standalone:
            self._has_unread_part = True
            if self.NotStandaloneHandler and not self.NotStandaloneHandler():
                self._fail("NOT_STANDALONE")

    def _start_doctype(self, source):
        """Reads the declaration up to its internal subset, and tells whether it has one."""
        name, public, system, end = (match(_DOCTYPE, source) or self._fail("SYNTAX")).groups()
        if system:
            self._skip_external_part()
        if self.StartDoctypeDeclHandler:
            self.StartDoctypeDeclHandler(name, unquote(system), unquote(public), int(end == "["))
        else:
            for token in re.findall(rf"{LITERAL}|{S}+|[^ \t\n\[>]+|\[", source):
                self._emit(None, token)
        return end == "["

    def _declare(self, source):
        for pattern, declare in (
            (_ENTITY, self._declare_entity),
            (_ATTLIST, self._declare_attributes),
            (_ELEMENT, self._declare_element),
            (_NOTATION, self._declare_notation),
        ):
            found = source[:4] == pattern[:4] and match(pattern, source)
            if found:
                return declare(source, *found.groups())
        self._fail("SYNTAX")

    def _declare_entity(self, source, percent, name, value, public, system, notation):
        if value and "%" in value:
            self._fail("PARAM_ENTITY_REF")
        value = value and self._substitute(unquote(value), lambda inner: f"&{inner};")
        key, entity = "%" + name if percent else name, (value, unquote(system), unquote(public), notation)
        if self._ignores_declarations or key in self._entities or key in PREDEFINED:
            return self._emit(None, source)
        self._entities[key] = entity
        self._sizes.clear()
        if notation and self.UnparsedEntityDeclHandler:
            self.UnparsedEntityDeclHandler(name, self._base, *entity[1:])
        else:
            self._emit(self.EntityDeclHandler, source, name, int(bool(percent)), value, self._base, *entity[1:])

    def _declare_notation(self, source, name, public, system, only_public):
        self._emit(self.NotationDeclHandler, source, name, self._base, unquote(system), unquote(public or only_public))

    def _declare_attributes(self, source, element, definitions, *_):
        if self._ignores_declarations or not self.AttlistDeclHandler:
            self._emit(None, source)
        if self._ignores_declarations:
            return
        for name, kind, keyword, fixed, literal in re.findall(_DEFINITION, definitions):
            default = self._attribute_value(unquote(literal), kind == "CDATA") if literal else None
            self._attributes.setdefault(element, {}).setdefault(name, (kind == "CDATA", default))
            required = int(keyword == "#REQUIRED" or bool(fixed))
            self._emit(self.AttlistDeclHandler, "", element, name, "".join(kind.split()), default, required)

    def _declare_element(self, source, name, content):
        if content in ("EMPTY", "ANY"):
            tree = (model.XML_CTYPE_EMPTY if content == "EMPTY" else model.XML_CTYPE_ANY, 0, None, ())
        else:
            tokens = ["$", *reversed(re.findall(rf"#PCDATA|{NAME}|\S", content))]
            tree = self._particle(tokens, 0)
            if tokens != ["$"]:
                self._fail("SYNTAX")
        self._emit(self.ElementDeclHandler, source, name, tree)

    def _particle(self, tokens, depth):
        """Takes a name or a group from the end of `tokens`, as a kind, a quantifier, a name and children."""
        name, kind, children, separators = tokens.pop(), model.XML_CTYPE_NAME, [], set()
        if name == "(" and depth < _DEEPEST_NESTING:
            name, is_mixed = None, depth == 0 and tokens[-1] == "#PCDATA"
            if is_mixed:
                tokens.pop()
            else:
                children.append(self._particle(tokens, depth + 1))
            while tokens[-1] in ("|", ","):
                separators.add(tokens.pop())
                children.append(self._particle(tokens, depth + 1))
            if tokens.pop() != ")" or len(separators) > 1:
                self._fail("SYNTAX")
            kind = model.XML_CTYPE_MIXED if is_mixed else model.XML_CTYPE_CHOICE if "|" in separators else model.XML_CTYPE_SEQ
        elif not match(NAME, name):
            self._fail("SYNTAX")
        return kind, _QUANTIFIERS.index(tokens.pop()) if tokens[-1] in _QUANTIFIERS else 0, name, tuple(children)
