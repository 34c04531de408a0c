"""Elements: their attributes, their namespaces and their nesting."""

from .doctype import Doctype
from .tokens import ATTRIBUTE

_XML = "http://www.w3.org/XML/1998/namespace"
_XMLNS = "http://www.w3.org/2000/xmlns/"


class Elements(Doctype):
    def __init__(self, separator, intern):
        super().__init__()
        self.intern = intern
        self._separator = separator
        self._namespaces = {"xml": _XML}
        # For each open element: its name as written and as reported, and the namespaces that it hides.
        self._open = []

    def _bind(self, prefix, uri):
        if prefix == "xmlns":
            self._fail("RESERVED_PREFIX_XMLNS")
        if prefix and not uri:
            self._fail("UNDECLARING_PREFIX")
        if (prefix == "xml") != (uri == _XML) or uri == _XMLNS:
            self._fail("RESERVED_PREFIX_XML" if prefix == "xml" else "RESERVED_NAMESPACE_URI")
        if self._separator and self._separator in uri and self._separator in ' "<>\\^`{|}':
            self._fail("SYNTAX")
        hidden = self._namespaces.get(prefix)
        self._namespaces[prefix] = uri
        self._emit(self.StartNamespaceDeclHandler, "", prefix, uri or None)
        return prefix, hidden

    def _qualify(self, name, default):
        if ":" not in name:
            return default + self._separator + name if default else name
        prefix, _, local = name.partition(":")
        if not prefix or not local or ":" in local:
            self._fail("INVALID_TOKEN")
        name = (self._namespaces.get(prefix) or self._fail("UNBOUND_PREFIX")) + self._separator + local
        return name + self._separator + prefix if self._keeps_prefixes else name

    def _read_attributes(self, tag):
        attributes, declared = {}, self._attributes.get(tag[1])
        for found in ATTRIBUTE.finditer(tag[2]):
            name, value = found.groups()
            if name in attributes:
                self._fail("DUPLICATE_ATTRIBUTE", None if self._expanding else tag.start(2) + found.start())
            attributes[name] = self._attribute_value(value[1:-1], not declared or declared.get(name, (True,))[0])
        for name, (_, default) in declared.items() if declared else ():
            if default is not None and (not self._omits_defaults or name.startswith("xmlns")):
                attributes.setdefault(name, default)
        return attributes

    def _start_element(self, tag):
        source, written, rest, is_empty = tag.group(0, 1, 2, 3)
        attributes = self._read_attributes(tag) if rest or self._attributes else {}
        name, hidden = written, ()
        if self._separator is not None:
            if attributes:
                bindings = [key for key in attributes if key == "xmlns" or key.startswith("xmlns:")]
                hidden = [self._bind(key[6:] or None, attributes.pop(key)) for key in bindings]
                count = len(attributes)
                attributes = {self._qualify(key, None): value for key, value in attributes.items()}
                if len(attributes) < count:
                    self._fail("DUPLICATE_ATTRIBUTE")
            name = self._qualify(written, self._namespaces.get(None))
        if self.intern is not None:
            name = self.intern.setdefault(name, name)
        self._open.append((written, name, hidden))
        if self._orders:
            attributes = [part for pair in attributes.items() for part in pair] if attributes else []
        self._emit(self.StartElementHandler, "" if is_empty and self.EndElementHandler else source, name, attributes)
        if is_empty:
            if not self._expanding:
                self._at = tag.end()
            self._end_element("")

    def _end_element(self, source):
        _, name, hidden = self._open.pop()
        self._emit(self.EndElementHandler, source, name)
        while hidden:
            prefix, self._namespaces[prefix] = hidden.pop()
            self._emit(self.EndNamespaceDeclHandler, "", prefix)
