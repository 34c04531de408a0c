import pyparsing as pp

number = pp.common.number
call = pp.Group(pp.common.identifier("name") + pp.nested_expr()("arguments"))
sum_ = pp.infix_notation(number | call, [("-", 1, pp.opAssoc.RIGHT), (pp.one_of("* /"), 2, pp.opAssoc.LEFT), ("+", 2, pp.opAssoc.LEFT)])
print(sum_.parse_string("1 + 2.5 * -f(a (b))", parse_all=True).dump())
print(pp.Word(pp.alphas).set_parse_action(lambda tokens: tokens[0].upper()).transform_string("fig, 2 pears"))
try:
    sum_.parse_string("1 + * 2", parse_all=True)
except pp.ParseException as error:
    print(error)
