"""Checks a tree that a program has built, before `compile` unparses it. The errors are CPython's."""

import _ast as a

_CONSTANTS = (type(None), type(...), bool, int, float, complex, str, bytes)
_ABSTRACT = (a.mod, a.stmt, a.expr, a.pattern, a.excepthandler)
_TARGETS = (a.Name, a.Attribute, a.Subscript, a.Starred, a.List, a.Tuple)
_STORED = ("target", "targets", "optional_vars")
_IDENTIFIERS = ("id", "attr", "name", "arg", "asname", "module", "rest")
# None stands for `**` among a dictionary's keys, and for a missing default.
_MAY_HOLD_NONE = ((a.Dict, "keys"), (a.arguments, "kw_defaults"))


def _require(condition, message):
    if not condition:
        raise ValueError(message)


def _check_constant(value):
    if type(value) in (tuple, frozenset):
        for item in value:
            _check_constant(item)
    elif type(value) not in _CONSTANTS:
        raise TypeError(f"got an invalid type in Constant: {type(value).__name__}")


def _check_name(name):
    _require(name not in ("None", "True", "False"), f"identifier field can't represent '{name}' constant")


def _check_capture(name):
    _require(name != "_", "can't capture name '_' in patterns")
    _check_name(name)


def _check_place(node):
    line, column = getattr(node, "lineno", None), getattr(node, "col_offset", None)
    last_line, last_column = node.end_lineno, node.end_col_offset
    if None in (line, column, last_line, last_column):
        return
    lines, columns = f"({line}, {last_line})", f"({column}, {last_column})"
    _require(line <= last_line and (line >= 0 or line == last_line), f"AST node line range {lines} is not valid")
    _require(
        column >= 0 or column == last_column, f"AST node column range {columns} for line range {lines} is not valid"
    )
    _require(line != last_line or column <= last_column, f"line {line}, column {column}-{last_column} is not a valid range")


def _check_pattern_value(value):
    if isinstance(value, a.Constant):
        _require(type(value.value) in (int, float, complex, str, bytes), "unexpected constant inside of a literal pattern")
    else:
        is_allowed = isinstance(value, (a.Attribute, a.UnaryOp, a.BinOp, a.JoinedStr))
        _require(is_allowed, "patterns may only match literals and attribute lookups")


def _check_pattern(node, parent):
    match node:
        case a.MatchValue():
            _check_pattern_value(node.value)
        case a.MatchSingleton():
            _require(type(node.value) in (type(None), bool), "MatchSingleton can only contain True, False and None")
        case a.MatchMapping():
            _require(len(node.keys) == len(node.patterns), "MatchMapping doesn't have the same number of keys as patterns")
            _check_capture(node.rest)
            for key in node.keys:
                if not (isinstance(key, a.Constant) and type(key.value) in (type(None), bool)):
                    _check_pattern_value(key)
        case a.MatchClass():
            _require(
                len(node.kwd_attrs) == len(node.kwd_patterns),
                "MatchClass doesn't have the same number of keyword attributes as patterns",
            )
            root = node.cls
            while isinstance(root, a.Attribute):
                root = root.value
            _require(isinstance(root, a.Name), "MatchClass cls field can only contain Name or Attribute nodes.")
            for name in node.kwd_attrs:
                _check_name(name)
        case a.MatchStar():
            _require(isinstance(parent, a.MatchSequence), "can't use MatchStar here")
            _check_capture(node.name)
        case a.MatchAs():
            _check_capture(node.name)
            _require(node.pattern is None or node.name, "MatchAs must specify a target name if a pattern is given")
        case a.MatchOr():
            _require(len(node.patterns) >= 2, "MatchOr requires at least 2 patterns")


def _check_expression(node, context):
    if isinstance(node, _TARGETS):
        found = type(node.ctx).__name__
        _require(found == context, f"expression must have {context} context but has {found} instead")
    else:
        _require(context == "Load", f"expression which can't be assigned to in {context} context")
    match node:
        case a.Name():
            _check_name(node.id)
        case a.Constant():
            _check_constant(node.value)
        case a.BoolOp():
            _require(len(node.values) >= 2, "BoolOp with less than 2 values")
        case a.Dict():
            _require(len(node.keys) == len(node.values), "Dict doesn't have the same number of keys as values")
        case a.Compare():
            _require(node.comparators, "Compare with no comparators")
            _require(len(node.comparators) == len(node.ops), "Compare has a different number of comparators and operands")
        case a.ListComp() | a.SetComp() | a.DictComp() | a.GeneratorExp():
            _require(node.generators, "comprehension with no generators")


def _check_statement(node):
    kind = type(node).__name__
    if isinstance(node, a.ImportFrom):
        _require((node.level or 0) >= 0, "Negative ImportFrom level")
    for field in "targets", "items", "names", "cases", "body":
        if field in node._fields:
            _require(getattr(node, field), f"empty {field} on {kind}")
    if isinstance(node, a.Raise):
        _require(node.exc is not None or node.cause is None, "Raise with cause but no exception")


def _check_handlers(node):
    kind = type(node).__name__
    _require(node.handlers or node.finalbody, f"{kind} has neither except handlers nor finalbody")
    _require(node.handlers or not node.orelse, f"{kind} has orelse but no except handlers")


def _check_arguments(node):
    count = len(node.posonlyargs) + len(node.args)
    _require(len(node.defaults) <= count, "more positional defaults than args on arguments")
    _require(
        len(node.kw_defaults) == len(node.kwonlyargs), "length of kwonlyargs is not the same as kw_defaults on arguments"
    )


def _check_fields(node):
    kind = type(node)
    if kind in _ABSTRACT:
        raise TypeError(f"expected some sort of {kind.__name__}, but got {node!r}")
    for field in node._fields:
        if not hasattr(node, field):
            raise TypeError(f'required field "{field}" missing from {kind.__name__}')
        value = getattr(node, field)
        if value is None:
            is_optional = hasattr(kind, field) or isinstance(node, (a.Constant, a.MatchSingleton))
            _require(is_optional, f"field '{field}' is required for {kind.__name__}")
        elif field in _IDENTIFIERS and type(value) is not str:
            raise TypeError("AST identifier must be of type str")


def _context_of(node, field, context):
    if field in _STORED:
        return "Del" if isinstance(node, a.Delete) else "Store"
    return context if isinstance(node, (a.Starred, a.List, a.Tuple)) else "Load"


def validate(node, context="Load", parent=None):
    """Raises `ValueError` or `TypeError` unless some source text has this tree."""
    _check_fields(node)
    if node._attributes and not isinstance(node, a.pattern):
        _check_place(node)
    if isinstance(node, a.expr):
        _check_expression(node, context)
    elif isinstance(node, (a.stmt, a.ExceptHandler, a.match_case)):
        _check_statement(node)
    elif isinstance(node, a.pattern):
        _check_pattern(node, parent)
    # A comprehension's clauses come before its element, as they do when it runs.
    for field in reversed(node._fields) if "generators" in node._fields else node._fields:
        value = getattr(node, field)
        if isinstance(value, list) and None in value and (type(node), field) not in _MAY_HOLD_NONE:
            kind = "statement" if field in ("body", "orelse", "finalbody") else "expression"
            raise ValueError(f"None disallowed in {kind} list")
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, a.AST) and (child._fields or type(child) in _ABSTRACT):
                validate(child, _context_of(node, field, context), node)
    if isinstance(node, (a.Try, a.TryStar)):
        _check_handlers(node)
    elif isinstance(node, a.arguments):
        _check_arguments(node)
