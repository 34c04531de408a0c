import { createParser, type Parser } from "@patois/parser";

const GRAMMAR = String.raw`
?start: program
program: _statement*
_statement: assignment | declaration | effect | result | loop | branch
assignment: target=NAME "=" value=comparison ";"
declaration: "int" target=NAME "=" value=comparison ";"
effect: call ";"
result: "return" value=comparison ";"
loop: "while" "(" test=comparison ")" body=block
branch: "if" "(" test=comparison ")" body=block ("else" otherwise=block)?
block: "{" _statement* "}"

?comparison: sum | left=comparison operator=COMPARE right=sum -> binary
?sum: product | left=sum operator=ADD right=product -> binary
?product: _operand | left=product operator=MULTIPLY right=_operand -> binary
_operand: NAME | NUMBER | STRING | call | group
call: callee=NAME "(" (comparison ("," comparison)*)? ")"
group: "(" comparison ")"

NAME: /[A-Za-z_][A-Za-z0-9_]*/
NUMBER: /[0-9]+/
STRING: /"(?:[^"\\\n]|\\[^\n])*"/
COMPARE: /[<>]=?|[=!]=/
ADD: /[+-]/
MULTIPLY: /[*\/%]/
%ignore /[ \t\r\n]+/
%ignore /\/\/[^\n]*/
`;

export function patoisStatements(parser?: "lr" | "general"): Parser {
  return createParser(GRAMMAR, { parser });
}
