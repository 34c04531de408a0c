// The tools where the general parser reads tokens in ways of its own: with forks, or with ANTLR's lexer.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createAntlrParser } from "../../src/antlr.js";
import { createParser } from "../../src/index.js";
import { createLarkParser } from "../../src/lark.js";
import { complete, folds, highlight } from "../../src/tools/editor/index.js";
import { commentsOf, print, tokensOf } from "../../src/tools/tree/index.js";
import { damaged, nodesOf } from "../tree/samples.js";

const joined = (tokens) => tokens.map(({ value }) => value).join("");
const shape = (node) => (node.kind === "token" ? node.value : [node.name, ...node.children.map(shape)]);

function errorOf(parser, text) {
  try {
    parser.parse(text);
  } catch (error) {
    if (error.name === "ParseError") return error;
    throw error;
  }
}

// The longest match takes `1.` for a number, and only a later token shows that it was not one.
const RANGES = String.raw`
start: (item ";")*
item: FLOAT | INT ".." INT | "(" item ")"
FLOAT: /\d+\.\d*/
INT: /\d+/
%ignore " "
`;
const ranges = createParser(RANGES, { parser: "general" });
const larkRanges = createLarkParser(RANGES, { parser: "general" });

const queries = createAntlrParser(String.raw`
grammar Queries;
options { caseInsensitive = true; }
script : (query ';')* EOF ;
query : 'select' e (',' e)* (K_FROM ID)? | ID '=' e | ID '=' '?' ;
e : e '*' e | e '+' e | '(' e ')' | ID | NUM ;
K_FROM : 'fr' 'om' ;
ID : [a-z]+ ;
NUM : [0-9]+ ;
NOTE : '/*' .*? '*/' -> channel(HIDDEN) ;
WS : [ \n]+ -> skip ;
`);

const LEXER = `
lexer grammar TagLexer;
OPEN : '<' -> pushMode(INSIDE) ;
TEXT : ~[<]+ ;
mode INSIDE;
NAME : [a-z]+ ;
MARK : '/' ;
CLOSE : '>' -> type(MARK), popMode ;
SPACE : ' ' -> skip ;
`;
const tags = createAntlrParser(
  "parser grammar TagParser; options { tokenVocab = TagLexer; } page : (TEXT | tag)* EOF ; tag : OPEN NAME+ MARK+ ;",
  { resolve: (file) => ({ file, text: LEXER }) },
);

describe.each([
  ["forks on tokens", ranges, ["1..2; 3.5; (4..5); 6.;"]],
  ["Lark's dynamic lexer", larkRanges, ["1..2; 3.5; (4..5); 6.;"]],
  ["an ANTLR grammar", queries, ["/* a */ SELECT a + 1 * (b),\n c from t; x = ?; y = 2; /* d */"]],
  ["ANTLR's modes", tags, ["a <b c/> d <e f> g"]],
])("with %s", (_, parser, samples) => {
  test("recovery agrees with parse, and the tokens join to the text", () => {
    fc.assert(
      fc.property(damaged(samples), (text) => {
        const { tree, diagnostics } = parser.recover(text);
        const error = errorOf(parser, text);
        expect(diagnostics[0]?.message).toBe(error?.diagnostics[0].message);
        if (!error) expect(shape(tree)).toEqual(shape(parser.parse(text)));
        if (!error) expect(tokensOf(tree).map(({ name }) => name)).not.toContain("<skipped>");
        expect(joined(tokensOf(tree))).toBe(text);
        for (const node of nodesOf(tree).slice(1)) expect(joined(tokensOf(node))).toBe(node.text);
        for (const { start, end } of highlight(parser, text)) expect(start).toBeLessThan(end);
      }),
      { seed: 18, numRuns: 100 },
    );
  });

  test("print gives a text with the same tree", () => {
    const tree = parser.parse(samples[0]);
    expect(shape(parser.parse(print(parser, tree)))).toEqual(shape(tree));
  });
});

test.each([ranges, larkRanges])("an error is at the furthest place that any tokens reach", (parser) => {
  expect(errorOf(parser, "1..2; (3..4;")).toMatchObject({ offset: 11, expected: ['")"'], incomplete: false });
  expect(errorOf(parser, "1..2; 3..")).toMatchObject({ expected: ["INT"], incomplete: true });
  expect(parser.recover("(1..2; 3..4; (5..6; 7..8;").diagnostics.map(({ span }) => span.start)).toEqual([5, 18]);
  expect(parser.expected("(1..2")).toEqual(['")"']);
});

describe("with an ANTLR grammar", () => {
  const labels = (text) => complete(queries, text, text.length).items.map(({ label }) => label);

  test("completion knows keywords in any case, and those that are spelled in parts", () => {
    expect(labels("SEL")).toEqual(["select"]);
    expect(labels("select a f")).toEqual(["FROM"]);
  });

  test("comments and folds are found", () => {
    const text = "/* a */\nselect a,\n b;";
    expect(commentsOf(queries.parse(text).children[0]).leading.map(({ value }) => value)).toEqual(["/* a */"]);
    expect(
      highlight(queries, text)
        .slice(0, 2)
        .map(({ kind }) => kind),
    ).toEqual(["comment", "keyword"]);
    expect(folds(queries, text)).toEqual([{ start: 8, end: 20 }]);
  });

  test("the tools ask the predicates that the parse asked", () => {
    const parser = createAntlrParser(`grammar P;
      top : (pair | {single}? one)* EOF ; pair : {pair}? W W ; one : W ; W : [a-z] ; S : ' ' -> skip ;`);
    const predicates = { pair: ({ token }) => token(1).text === "p", single: ({ token }) => token(1).text !== "z" };
    for (const text of ["a b p c d", "a b p c d $"]) {
      const { tree } = parser.recover(text, { predicates });
      parser.parse("a");
      expect(tree.children.map((node) => joined(tokensOf(node)))).toEqual(["a", "b", "p c", "d"]);
    }
    expect(parser.recover("a z", { predicates }).diagnostics.map(({ code }) => code)).toEqual(["failed-predicate"]);
  });
});
