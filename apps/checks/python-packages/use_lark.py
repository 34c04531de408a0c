from lark import Lark

GRAMMAR = '?sum: NUMBER | sum "+" NUMBER -> add\n%import common.NUMBER\n%ignore " "'
for algorithm in "lalr", "earley":
    print(Lark(GRAMMAR, start="sum", parser=algorithm).parse("1 + 2.5 + 3").pretty())
