"""Between our parser's trees and `ast`'s, for `compile`. `_runtime.syntax_tree` describes the nodes that come in."""

import _ast as a
from _runtime import syntax_tree

_LOAD, _STORE, _DEL = a.Load(), a.Store(), a.Del()


def _operators(symbols, names):
    return {symbol.replace("_", " "): getattr(a, name)() for symbol, name in zip(symbols.split(), names.split())}


_BINARY = _operators(
    "+ - * @ / % ** << >> | ^ & // and or",
    "Add Sub Mult MatMult Div Mod Pow LShift RShift BitOr BitXor BitAnd FloorDiv And Or",
)
_UNARY = _operators("~ not + -", "Invert Not UAdd USub")
_COMPARISONS = _operators("== != < <= > >= is is_not in not_in", "Eq NotEq Lt LtE Gt GtE Is IsNot In NotIn")


def _placed(made, place):
    made.lineno, made.col_offset, made.end_lineno, made.end_col_offset = place
    return made


def _build(node):
    if node is None:
        return None
    if type(node) is list:
        return [_build(each) for each in node]
    made = _BUILDERS[node.kind](node)
    return _placed(made, node.place) if type(made) is not list and made._attributes else made


def _in_context(made, context):
    if type(made) is list:
        return [_in_context(each, context) for each in made]
    if made is not None:
        made.ctx = context
        if type(made) is a.Starred:
            _in_context(made.value, context)
        elif type(made) in (a.Tuple, a.List):
            _in_context(made.elts, context)
    return made


def _target(node):
    return _in_context(_build(node), _STORE)


def _text(token):
    return None if token is None else token.value


def _dotted(node):
    return None if node is None else ".".join(map(_text, node.parts))


def _capture(token):
    return None if token.value == "_" else token.value


def _block(node):
    if node is None:
        return []
    return _build(node) if node.kind == "block" else [_build(node)]


def _arguments(parameters):
    made = a.arguments([], [], None, [], [], None, [])
    starred = False
    for each in parameters:
        if each.kind == "slash":
            made.posonlyargs, made.args = made.args, []
            continue
        arg = None
        if each.name is not None:
            place = each.name.place[:2] + (each.annotation or each.name).place[2:]
            arg = _placed(a.arg(each.name.value, _build(each.annotation)), place)
        if each.kind == "star_parameter":
            made.vararg, starred = arg, True
        elif each.kind == "double_star_parameter":
            made.kwarg = arg
        elif starred:
            made.kwonlyargs.append(arg)
            made.kw_defaults.append(_build(each.default))
        else:
            made.args.append(arg)
            if each.default is not None:
                made.defaults.append(_build(each.default))
    return made


def _split(arguments):
    built = _build(arguments)
    return [each for each in built if type(each) is not a.keyword], [each for each in built if type(each) is a.keyword]


def _logical(n):
    left = _build(n.left)
    # Brackets leave no node, but the chain that they hold starts later than this node does.
    continues = n.left.kind == "logical" and n.left.operator.value == n.operator.value and n.left.place[:2] == n.place[:2]
    return a.BoolOp(_BINARY[n.operator.value], (left.values if continues else [left]) + [_build(n.right)])


def _comparator(n):
    symbol = n.operator.value
    return _COMPARISONS[symbol if n.negated is None else "is not" if symbol == "is" else "not in"]


def _joined(parts, place):
    values = []
    for part in parts:
        if type(part) is str:
            values.append(_placed(a.Constant(part), place))
        else:
            value, conversion, spec = part
            spec = None if spec is None else _placed(_joined(spec, place), place)
            values.append(_placed(a.FormattedValue(_build(value), ord(conversion) if conversion else -1, spec), place))
    return a.JoinedStr(values)


def _string(n):
    if n.formatted:
        return _joined(n.parts, n.place)
    text = "".join(n.parts)
    return a.Constant(text.encode("latin-1")) if n.bytes else a.Constant(text, "u" if n.prefix == "u" else None)


def _dict(n):
    keys = [_build(each.key) if each.kind == "pair" else None for each in n.entries]
    return a.Dict(keys, [_build(each.value) for each in n.entries])


def _value_pattern(n):
    value = _build(n.value)
    return a.MatchSingleton(value.value) if n.value.kind in ("none", "true", "false") else a.MatchValue(value)


def _class_pattern(n):
    named = [each for each in n.arguments if each.kind == "keyword_pattern"]
    positional = _build([each for each in n.arguments if each.kind != "keyword_pattern"])
    names, patterns = [each.name.value for each in named], [_build(each.pattern) for each in named]
    return a.MatchClass(_build(getattr(n, "class")), positional, names, patterns)


def _is_async(n):
    return getattr(n, "async") is not None


def _function(n):
    kind = a.AsyncFunctionDef if _is_async(n) else a.FunctionDef
    return kind(n.name.value, _arguments(n.parameters), _block(n.body), _build(n.decorators), _build(n.returns))


def _try(n):
    kind = a.TryStar if any(each.star for each in n.handlers) else a.Try
    return kind(_block(n.body), _build(n.handlers), _block(n.orelse), _block(n.finalbody))


def _with(n):
    items = [a.withitem(_build(context), _target(target)) for context, target in n.items]
    return (a.AsyncWith if _is_async(n) else a.With)(items, _block(n.body))


def _annotated(n):
    is_simple = n.target.kind == "NAME" and n.target.place[:2] == n.place[:2]
    return a.AnnAssign(_target(n.target), _build(n.annotation), _build(n.value), int(is_simple))


def _import_from(n):
    names = _build(n.names) if n.star is None else [_placed(a.alias("*"), n.star.place)]
    return a.ImportFrom(_dotted(n.module), names, len(n.dots))


def _copying(kind, fields=""):
    """The builder for a node whose fields are those of the `ast` class, in order."""
    names = fields.split()
    return lambda n: kind(*[_build(getattr(n, name)) for name in names])


_BUILDERS = {
    "module": lambda n: a.Module(_build(n.statements), []),
    "eval": _copying(a.Expression, "value"),
    "block": lambda n: _build(n.statements),
    "expression_statement": _copying(a.Expr, "value"),
    "assign": lambda n: a.Assign(_target(n.targets), _build(n.value)),
    "augmented_assign": lambda n: a.AugAssign(_target(n.target), _BINARY[n.operator.value[:-1]], _build(n.value)),
    "annotated_assign": _annotated,
    "return": _copying(a.Return, "value"),
    "raise": _copying(a.Raise, "exception cause"),
    "assert": _copying(a.Assert, "test message"),
    "delete": lambda n: a.Delete(_in_context(_build(n.targets), _DEL)),
    "global": lambda n: a.Global(list(map(_text, n.names))),
    "nonlocal": lambda n: a.Nonlocal(list(map(_text, n.names))),
    "import": _copying(a.Import, "names"),
    "import_from": _import_from,
    "module_alias": lambda n: a.alias(_dotted(n.module), _text(n.asname)),
    "alias": lambda n: a.alias(n.name.value, _text(n.asname)),
    "pass": _copying(a.Pass),
    "break": _copying(a.Break),
    "continue": _copying(a.Continue),
    "if": lambda n: a.If(_build(n.test), _block(n.body), _block(n.orelse)),
    "while": lambda n: a.While(_build(n.test), _block(n.body), _block(n.orelse)),
    "for": lambda n: (a.AsyncFor if _is_async(n) else a.For)(
        _target(n.target), _build(n.iterable), _block(n.body), _block(n.orelse)
    ),
    "try": _try,
    "handler": lambda n: a.ExceptHandler(_build(n.type), _text(n.name), _block(n.body)),
    "with": _with,
    "function_def": _function,
    "class_def": lambda n: a.ClassDef(n.name.value, *_split(n.arguments), _block(n.body), _build(n.decorators)),
    "match": _copying(a.Match, "subject cases"),
    "case": _copying(a.match_case, "pattern guard body"),
    "sequence_pattern": _copying(a.MatchSequence, "patterns"),
    "or_pattern": _copying(a.MatchOr, "patterns"),
    "star_pattern": lambda n: a.MatchStar(_capture(n.name)),
    "as_pattern": lambda n: a.MatchAs(_build(n.pattern), n.name.value),
    "capture_pattern": lambda n: a.MatchAs(None, _capture(n.name)),
    "value_pattern": _value_pattern,
    "mapping_pattern": lambda n: a.MatchMapping(
        [_build(each.key) for each in n.entries], [_build(each.pattern) for each in n.entries], _text(n.rest)
    ),
    "class_pattern": _class_pattern,
    "yield": _copying(a.Yield, "value"),
    "yield_from": _copying(a.YieldFrom, "value"),
    "await": _copying(a.Await, "value"),
    "starred": lambda n: a.Starred(_build(n.value), _LOAD),
    "named_expression": lambda n: a.NamedExpr(_target(n.target), _build(n.value)),
    "conditional": _copying(a.IfExp, "test body orelse"),
    "lambda": lambda n: a.Lambda(_arguments(n.parameters), _build(n.body)),
    "logical": _logical,
    "unary": lambda n: a.UnaryOp(_UNARY[n.operator.value], _build(n.operand)),
    "binary": lambda n: a.BinOp(_build(n.left), _BINARY[n.operator.value], _build(n.right)),
    "compare": _copying(a.Compare, "left operators comparators"),
    "comparator": _comparator,
    "attribute": lambda n: a.Attribute(_build(n.value), n.name.value, _LOAD),
    "subscript": lambda n: a.Subscript(_build(n.value), _build(n.index), _LOAD),
    "slice": _copying(a.Slice, "lower upper step"),
    "call": lambda n: a.Call(_build(n.callee), *_split(n.arguments)),
    "keyword": lambda n: a.keyword(n.name.value, _build(n.value)),
    "double_starred": lambda n: a.keyword(None, _build(n.value)),
    "tuple": lambda n: a.Tuple(_build(n.items), _LOAD),
    "list": lambda n: a.List(_build(n.items), _LOAD),
    "set": _copying(a.Set, "items"),
    "dict": _dict,
    "list_comprehension": _copying(a.ListComp, "element clauses"),
    "set_comprehension": _copying(a.SetComp, "element clauses"),
    "dict_comprehension": _copying(a.DictComp, "key value clauses"),
    "generator": _copying(a.GeneratorExp, "element clauses"),
    "comprehension": lambda n: a.comprehension(
        _target(n.target), _build(n.iterable), _build(n.conditions), int(_is_async(n))
    ),
    "string": _string,
    "none": lambda n: a.Constant(None),
    "true": lambda n: a.Constant(True),
    "false": lambda n: a.Constant(False),
    "ellipsis": lambda n: a.Constant(...),
    "NAME": lambda n: a.Name(n.value, _LOAD),
    "INTEGER": lambda n: a.Constant(int(n.value, 0)),
    "FLOAT": lambda n: a.Constant(float(n.value)),
    "IMAGINARY": lambda n: a.Constant(complex(n.value)),
}


def parse(code, mode):
    """The `ast` tree of a code object that `compile` has parsed."""
    tree = _build(syntax_tree(code))
    return a.Interactive(tree.body) if mode == "single" else tree


def unparse(tree, mode):
    """Source text for a tree, since that is all that the compiler takes."""
    import ast
    from _ast_validator import validate

    wanted = {"exec": a.Module, "eval": a.Expression, "single": a.Interactive}.get(mode, a.mod)
    if not isinstance(tree, wanted):
        raise TypeError(f"expected {wanted.__name__} node, got {type(tree).__name__}")
    validate(tree)
    return ast.unparse(a.Module(tree.body, []) if mode == "single" else tree)
