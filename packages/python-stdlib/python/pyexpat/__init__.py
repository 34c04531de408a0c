"""A streaming, non-validating XML 1.0 parser with the interface of Expat. It never loads an external entity."""

from . import errors, model
from .events import ExpatError
from .parser import XMLParserType

error = ExpatError
# The version of Expat whose interface this package follows.
version_info = (2, 5, 0)
EXPAT_VERSION = "expat_2.5.0"
native_encoding = "UTF-8"
features = [("XML_DTD", 0), ("XML_NS", 0)]
XML_PARAM_ENTITY_PARSING_NEVER, XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE, XML_PARAM_ENTITY_PARSING_ALWAYS = range(3)


def ErrorString(code):
    """The message for an error's code."""
    return errors.messages.get(code)


def ParserCreate(encoding=None, namespace_separator=None, intern=...):
    """A parser for one document. With a separator, each name is its namespace, the separator and its local part."""
    for name, value in (("encoding", encoding), ("namespace_separator", namespace_separator)):
        if value is not None and not isinstance(value, str):
            raise TypeError(f"ParserCreate() argument '{name}' must be str or None, not {type(value).__name__}")
    if len(namespace_separator or "") > 1:
        raise ValueError("namespace_separator must be at most one character, omitted, or None")
    if intern is not ... and intern is not None and not isinstance(intern, dict):
        raise TypeError("intern must be a dictionary")
    return XMLParserType(encoding, namespace_separator, {} if intern is ... else intern)
