# A tree-walking interpreter with a visitor and chained scopes.
ROUNDS = 160


class Node:
    def __init__(self, *parts):
        self.parts = parts

    def accept(self, visitor, scope):
        return getattr(visitor, "visit_" + type(self).__name__)(scope, *self.parts)


class Num(Node): pass
class Var(Node): pass
class Op(Node): pass
class If(Node): pass
class Call(Node): pass


class Scope:
    def __init__(self, names, parent=None):
        self.names = names
        self.parent = parent

    def __getitem__(self, name):
        if name in self.names:
            return self.names[name]
        return self.parent[name]


class Evaluator:
    OPERATORS = {"+": lambda a, b: a + b, "-": lambda a, b: a - b, "<": lambda a, b: a < b}

    def visit_Num(self, scope, value):
        return value

    def visit_Var(self, scope, name):
        return scope[name]

    def visit_Op(self, scope, op, left, right):
        return self.OPERATORS[op](left.accept(self, scope), right.accept(self, scope))

    def visit_If(self, scope, test, yes, no):
        return (yes if test.accept(self, scope) else no).accept(self, scope)

    def visit_Call(self, scope, name, argument):
        parameter, body = scope[name]
        return body.accept(self, Scope({parameter: argument.accept(self, scope)}, parent=TOP))


def back(k):
    return Call("f", Op("-", Var("n"), Num(k)))


TOP = Scope({"f": ("n", If(Op("<", Var("n"), Num(3)), Num(1), Op("+", back(1), back(3))))})
print(sum(Call("f", Num(18 + i % 3)).accept(Evaluator(), TOP) for i in range(ROUNDS)))
