// Parsers of every kind, each with valid texts, and a generator of those texts with mistakes in them.

import fc from "fast-check";
import { createParser } from "../../src/index.js";
import { parser as python } from "../../src/languages/python/index.js";
import { createLarkParser } from "../../src/lark.js";
import { parser as released } from "../fixtures/lists-v1.generated.js";

export const script = createParser(String.raw`
  start: _statement*
  _statement: function | let
  function: "fn" name=NAME "(" (params=NAME ("," params=NAME)*)? ")" "{" body=_statement* "}"
  let: "let" name=NAME "=" value=expr ";"
  ?expr: left=expr op="+" right=expr -> add | callee=NAME "(" (args=expr ("," args=expr)*)? ")" -> call | "(" expr ")" | NAME | INT
  NAME: /[a-z]+/
  INT: /\d+/
  LINE: /\/\/[^\n]*/
  BLOCK: /\/\*[^*]*\*\//
  SPACE: /\s+/
  %left "+"
  %ignore LINE BLOCK SPACE
`);

export const modes = createParser(`
  start: _value*
  _value: W | string
  string: _OPEN (TEXT | _BEGIN _value _END)* _CLOSE
  #code
  W: /[a-z]+/
  _OPEN: "'" -> +text
  _END: "}" -> -
  %ignore /\\s+/ /#.*/
  #text
  TEXT: /[^'{]+/
  _BEGIN: "{" -> +code
  _CLOSE: "'" -> -
`);

export const fakes = createParser(`
  start: (W | GROUP_)+
  GROUP_: "(" (W | GROUP_)* ")"
  NOTE_: "{" (/[^{}]+/ | NOTE_)* "}"
  W: /[a-z]+/
  %ignore " " NOTE_
`);

export const outline = createParser(String.raw`
  start: item+
  item: head=W ("(" W* ")")? _NEWLINE (_INDENT items=item+ _DEDENT)?
  W: /[a-z]+/
  %indent "(" ")"
  %ignore " " /#[^\n]*/
`);

export const lark = createLarkParser(String.raw`
start: _NL* item*
item: NAME ["=" NAME] ["(" NAME* ")"] _NL+ [_INDENT item+ _DEDENT]
NAME: /[a-z]+/
COMMENT: /#[^\n]*/
_NL: /\r?\n[\t ]*/
%declare _INDENT _DEDENT
%ignore " "
%ignore COMMENT
`);

export const samples = [
  [
    "our notation",
    script,
    ["// a\nfn f(a, /* b */ b) { // c\n let x = (a + 1) + g(b, h()); // d\n /* e */ }\n// f", ""],
  ],
  ["modes", modes, ["a # b\n'c # d { e # f\n } {'g'}' # h"]],
  ["fake terminals", fakes, ["{a} b {c {d} e} (f {g} (h)) i {j}"]],
  ["%indent", outline, ["\uFEFF# a\nb # c\r\n  d (e # f\ng)\n\n # h\n  i\n    j\nk"]],
  ["Lark", lark, ["# a\nb = c # d\n  e (f # g\n h)\n  # i\n  j\n    k\nl\n"]],
  ["Python", python, ['# a\nif x: # b\n  y = f"{a!r:>{w}} # c" \\\n + [1, # d\n 2]\nelse:\n  match = "😀" # e\n']],
  ["a released module", released, [" a (b (c) ()) d "]],
] as const;

/** One of `texts`, with a few pieces cut out of it or copied into it. */
export function damaged(texts) {
  const change = fc.tuple(fc.nat(), fc.nat(4), fc.nat(), fc.nat(6), fc.constantFrom("", "", "$", "😀"));
  return fc.tuple(fc.constantFrom(...texts), fc.array(change, { maxLength: 3 })).map(([original, changes]) =>
    changes.reduce((text, [place, cut, from, copied, stray]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + stray + text.slice(from % (text.length + 1)).slice(0, copied) + text.slice(at + cut);
    }, original),
  );
}

/** A node and those below it, in preorder. */
export function nodesOf(node) {
  return [node, ...(node.children ?? []).flatMap(nodesOf)];
}
