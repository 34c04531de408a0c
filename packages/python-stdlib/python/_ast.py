"""The classes of Python's abstract syntax. `_ast_builder` makes their instances from our parser's trees."""

PyCF_ONLY_AST = 0x400
PyCF_TYPE_COMMENTS = 0x1000
PyCF_ALLOW_TOP_LEVEL_AWAIT = 0x2000


class AST:
    __module__ = "ast"
    _fields = __match_args__ = _attributes = ()

    def __new__(cls, /, *args, **kwargs):
        return object.__new__(cls)

    def __init__(self, /, *args, **kwargs):
        name, fields = type(self).__name__, self._fields
        if len(args) > len(fields):
            plural = "" if len(fields) == 1 else "s"
            raise TypeError(f"{name} constructor takes at most {len(fields)} positional argument{plural}")
        for field, value in zip(fields, args):
            if field in kwargs:
                raise TypeError(f"{name} got multiple values for argument '{field}'")
            setattr(self, field, value)
        for field, value in kwargs.items():
            setattr(self, field, value)

    def __reduce__(self):
        return type(self), (), self.__dict__


def _declare(name, base, fields="", attributes=None):
    """Makes a class. A field that is marked with `?` is None unless it is given."""
    names = tuple(fields.replace("?", "").split())
    members = {"__module__": "ast", "_fields": names, "__match_args__": names}
    if attributes is not None:
        members["_attributes"] = tuple(attributes.replace("?", "").split())
    for each in f"{fields} {attributes or ''}".split():
        if each.endswith("?"):
            members[each[:-1]] = None
    made = globals()[name] = type(name, (base,), members)
    return made


def _declare_kinds(name, attributes, kinds):
    base = _declare(name, AST, "", attributes)
    for kind in kinds.split(","):
        kind, _, fields = kind.strip().partition(" ")
        _declare(kind, base, fields)


_PLACE = "lineno col_offset end_lineno? end_col_offset?"
_FUNCTION = "name args body decorator_list returns? type_comment?"

_declare_kinds("mod", "", "Module body type_ignores, Interactive body, Expression body, FunctionType argtypes returns")
_declare_kinds("stmt", _PLACE, f"""
    FunctionDef {_FUNCTION}, AsyncFunctionDef {_FUNCTION}, ClassDef name bases keywords body decorator_list,
    Return value?, Delete targets, Assign targets value type_comment?, AugAssign target op value,
    AnnAssign target annotation value? simple, For target iter body orelse type_comment?,
    AsyncFor target iter body orelse type_comment?, While test body orelse, If test body orelse,
    With items body type_comment?, AsyncWith items body type_comment?, Match subject cases, Raise exc? cause?,
    Try body handlers orelse finalbody, TryStar body handlers orelse finalbody, Assert test msg?, Import names,
    ImportFrom module? names level?, Global names, Nonlocal names, Expr value, Pass, Break, Continue""")
_declare_kinds("expr", _PLACE, """
    BoolOp op values, NamedExpr target value, BinOp left op right, UnaryOp op operand, Lambda args body,
    IfExp test body orelse, Dict keys values, Set elts, ListComp elt generators, SetComp elt generators,
    DictComp key value generators, GeneratorExp elt generators, Await value, Yield value?, YieldFrom value,
    Compare left ops comparators, Call func args keywords, FormattedValue value conversion format_spec?,
    JoinedStr values, Constant value kind?, Attribute value attr ctx, Subscript value slice ctx, Starred value ctx,
    Name id ctx, List elts ctx, Tuple elts ctx, Slice lower? upper? step?""")
_declare_kinds("expr_context", "", "Load, Store, Del")
_declare_kinds("boolop", "", "And, Or")
_declare_kinds("operator", "", "Add, Sub, Mult, MatMult, Div, Mod, Pow, LShift, RShift, BitOr, BitXor, BitAnd, FloorDiv")
_declare_kinds("unaryop", "", "Invert, Not, UAdd, USub")
_declare_kinds("cmpop", "", "Eq, NotEq, Lt, LtE, Gt, GtE, Is, IsNot, In, NotIn")
_declare_kinds("excepthandler", _PLACE, "ExceptHandler type? name? body")
_declare_kinds("pattern", _PLACE.replace("?", ""), """
    MatchValue value, MatchSingleton value, MatchSequence patterns, MatchMapping keys patterns rest?,
    MatchClass cls patterns kwd_attrs kwd_patterns, MatchStar name?, MatchAs pattern? name?, MatchOr patterns""")
_declare_kinds("type_ignore", "", "TypeIgnore lineno tag")
_declare("comprehension", AST, "target iter ifs is_async", "")
_declare("arguments", AST, "posonlyargs args vararg? kwonlyargs kw_defaults kwarg? defaults", "")
_declare("arg", AST, "arg annotation? type_comment?", _PLACE)
_declare("keyword", AST, "arg? value", _PLACE)
_declare("alias", AST, "name asname?", _PLACE)
_declare("withitem", AST, "context_expr optional_vars?", "")
_declare("match_case", AST, "pattern guard? body", "")
