import ast

print(ast.literal_eval("{'a': [1, -2.5, (3+4j,)], b'b': {None, }, 'c': 'x' \"y\", 'd': 0x_ff}"))
SOURCE = '''
import a.b as c
from .. import d as e
@wrap  # a comment
async def f(a, /, b: int = 1, *c, d, e=2, **g) -> None:
    async with x as (y, z), w:
        del y[1:2], z.t
    return [i async for i in j if "é" < i is not k] or {**l, 1: 2} or (m or n)
class K(B, metaclass=M):
    x: int = f"a{b!r:>{c}}"
    try:
        y += lambda: (yield)
    except E as e:
        raise
    else:
        pass
if a:
    pass
elif b:
    match c:
        case [1, *r] | {"k": None, **r} | P(r, x=-1) as s if s:
            pass

'''
tree = ast.parse(SOURCE)
print(ast.dump(tree))
print([(node.lineno, node.col_offset, node.end_lineno, node.end_col_offset) for node in tree.body])
print([node.col_offset for node in ast.walk(tree) if isinstance(node, ast.Name) and node.id == "k"])


class Double(ast.NodeTransformer):
    def visit_Constant(self, node):
        return ast.Constant(node.value * 2)


doubled = ast.fix_missing_locations(Double().visit(ast.parse("1 + 2", mode="eval")))
print(eval(compile(doubled, "<tree>", "eval")))
for text in "f()", "1 +":
    try:
        ast.literal_eval(text)
    except (ValueError, SyntaxError) as error:
        print(type(error).__name__)
