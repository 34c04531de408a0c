import ast
from ast import *


def show(node, mode="exec"):
    tree = fix_missing_locations(Module([Expr(node) if isinstance(node, expr) else node], []))
    try:
        compile(tree, "built", mode)
        print("compiles")
    except (TypeError, ValueError) as error:
        print(type(error).__name__, error)


read, written, one = Name("n", Load()), Name("n", Store()), Constant(1)
for node in [
    Assign([Tuple([written, Starred(written, Store())], Store())], read),
    Assign([read], one),
    Assign([one], one),
    Delete([written]),
    While(read, [], []),
    If(read, [None], []),
    Try([Pass()], [], [], []),
    Raise(None, read),
    ImportFrom("m", [alias("a")], -1),
    BoolOp(Or(), [one]),
    Dict([None], [read]),
    Dict([one], []),
    Compare(read, [Lt(), Lt()], [one]),
    ListComp(read, []),
    Lambda(arguments([], [], None, [], [], None, [one]), one),
    Constant((1, [2])),
    Name("True", Load()),
    Name(3, Load()),
    Attribute(None, "a", Load()),
    BinOp(one, Add()),
    Name("n", Load(), lineno=4, end_lineno=2, col_offset=0, end_col_offset=1),
]:
    show(node)
for pattern in [MatchOr([MatchValue(one)]), MatchStar("a"), MatchAs(None, "_"), MatchValue(read), MatchSingleton(2)]:
    show(Match(read, [match_case(pattern, None, [Pass()])]))


class Tagged(ast.Num):
    def __init__(self, value, tag):
        super().__init__(value)
        self.tag = tag


print(Tagged(4, tag="t").tag)
