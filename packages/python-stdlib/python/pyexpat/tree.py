"""The quick way for `xml.etree` to parse a whole document: the prolog here, and the root element natively."""

import _xml_tree

from .parser import XMLParserType


class _RootFound(Exception):
    pass


def _stop(name, attributes):
    raise _RootFound


def _parts(data):
    parser = XMLParserType(None, "}", None)
    parser.StartElementHandler = _stop
    try:
        parser.Parse(data, True)
    except _RootFound:
        if not parser._decoder.is_broken:
            return _xml_tree.read(parser._text[parser._at :], parser._attributes)
    except Exception:
        # The usual way raises this again, as `xml.etree` words it.
        return None


def read_tree(data, element_class):
    """The root element of a document, or None if that needs the parser's handlers or has an error."""
    parts = _parts(data) if type(data) in (str, bytes) else None
    if parts is None:
        return None
    for tag, attrib, text, tail, children, siblings in parts:
        element = object.__new__(element_class)
        element.tag, element.attrib, element._children, element.text, element.tail = tag, attrib, children, text, tail
        siblings.append(element)
    return parts[0][-1][0]
