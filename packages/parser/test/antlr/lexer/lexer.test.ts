import { describe, expect, it } from "vitest";
import { type AntlrOptions, createAntlrParser } from "../../../src/antlr.js";
import { loadParser, type Parser, type Tree } from "../../../src/index.js";
import { tokensOf } from "../../../src/tools/tree/index.js";
import { print } from "../../../src/tools/tree/print/index.js";
import { BROKEN, oracleOf } from "./oracle.js";
import { randomLexer } from "./random.js";

/** A parser that takes any tokens of a lexer grammar. */
function parserOver(source: string, options: AntlrOptions = {}, rule = "s : .* EOF ;") {
  const resolve = () => ({ file: "L.g4", text: source });
  return createAntlrParser(`parser grammar P; options { tokenVocab = L; } ${rule}`, { ...options, resolve });
}

const parserOf = (rules: string, options?: AntlrOptions, rule?: string) =>
  parserOver(`lexer grammar L; ${rules}`, options, rule);
const show = (tokens: readonly { name: string; value: string }[]) => tokens.map((t) => `${t.name} ${t.value}`);
const parsed = (parser: Parser, text: string) => show((parser.parse(text) as Tree).children as never);

function orError(read: () => string[]) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Error && "diagnostics" in error)) throw error;
    return "error";
  }
}

describe("random lexer grammars", () => {
  it.each(Array.from({ length: 30 }, (_, seed) => seed))("give ANTLR's tokens, seed %i", (seed) => {
    const { source, texts } = randomLexer(seed);
    const oracle = oracleOf(source)!;
    const predicates: AntlrOptions["predicates"] = {
      even: ({ text, offset }) => [...text.slice(0, offset)].length % 2 === 0,
    };
    const parser = parserOver(source, { predicates });
    const stored = loadParser(JSON.stringify(parser.tables));
    for (const text of texts) {
      const context = `${source}\n${JSON.stringify(text)}`;
      const wanted = oracle(text);
      const got = [
        orError(() => parsed(parser, text)),
        orError(() => show(stored.parse(text, { predicates }).children as never)),
        orError(() => show(parser.tokenize(text))),
        orError(() => show(parser.lexer.tokenize(text))),
      ];
      for (const each of got) expect(each, context).toEqual(wanted === BROKEN ? got[0] : wanted);
      const { tree, diagnostics } = parser.recover(text);
      expect(diagnostics.length > 0, context).toBe(got[0] === "error");
      const pieces = tokensOf(tree!);
      expect(pieces.map(({ value }) => value).join(""), context).toBe(text);
      if (got[0] !== "error") expect(show(pieces.filter(({ ignored }) => !ignored)), context).toEqual(got[0]);
    }
  });
});

describe("a lexer rule", () => {
  it.each([
    ["ends a non-greedy loop at the first way out", "C : '<' .*? '>' ; X : . ;", "<a>b>", ["C <a>", "X b", "X >"]],
    ["may be recursive", "C : '(' (C | ~[()])* ')' ; X : . ;", "(a(b))(", ["C (a(b))", "X ("]],
    ["may end in EOF", "C : '#' ~[;]* (';' | EOF) ;", "#a;#b", ["C #a;", "C #b"]],
    ["may match an empty text", "E : EOF ; A : 'a' ;", "", ["E "]],
    [
      "may be empty if it changes the mode",
      "A : 'a' -> pushMode(M) ; mode M ; E : -> popMode ;",
      "aa",
      ["A a", "E ", "A a"],
    ],
    [
      "has commands for each alternative",
      "A : 'a' -> skip | 'b' | 'c' -> type(B) ; B : 'd' ;",
      "abcd",
      ["A b", "B c", "B d"],
    ],
    ["keeps its channel through 'more'", "A : 'a' -> more, channel(HIDDEN) ; B : 'b' ;", "abb", ["B b"]],
    ["ignores the commands of rules that it calls", "A : B B ; B : 'b' -> skip ;", "bbb", ["A bb"]],
    ["reads code points", "A : [\\u{1F600}-\\u{1F64F}] ; B : . ;", "😀𐐀", ["A 😀", "B 𐐀"]],
    [
      "knows ANTLR's names for properties",
      "G : [\\p{greek}]+ ; D : [\\p{Digit}] ; N : [\\P{alnum}] ;",
      "αβ1-",
      ["G αβ", "D 1", "N -"],
    ],
  ])("%s", (_, rules, text, tokens) => {
    expect(parsed(parserOf(rules), text)).toEqual(tokens);
  });

  it.each([
    ["A : B 'a' ; fragment B : 'b'? A ;", "can call itself before it has read a character"],
    ["A : ~'ab' ;", "single character"],
    ["A : [\\p{Nonsense}] ;", "unknown Unicode property 'Nonsense'"],
  ])("is refused in %s", (rules, message) => {
    expect(() => parserOf(rules)).toThrow(message);
  });
});

it("refuses a very long chain of lexer rules", () => {
  const chain = Array.from({ length: 5000 }, (_, n) => `fragment F${n} : F${n + 1} ;`).join(" ");
  expect(() => parserOf(`A : F0 ; ${chain} fragment F5000 : 'ab' ;`)).toThrow("begin with a call of the next");
});

describe("a predicate in a lexer rule", () => {
  const rules = "R : {regex}? '/' [a-z]+ '/' ; D : '/' ; K : [a-z]+ {keyword}? ; N : [a-z]+ ; W : ' ' -> skip ;";
  const predicates: AntlrOptions["predicates"] = {
    regex: ({ token }) => token(-1)?.name !== "N",
    keyword: ({ token }) => token(1)!.text === "if",
  };
  const tokens = ["K if", "R /a/", "N b", "D /", "N c", "D /"];

  it("is true without a function", () => {
    expect(parsed(parserOf(rules), "b /c/")).toEqual(["K b", "R /c/"]);
  });

  it("sees the earlier tokens and the text so far", () => {
    const parser = parserOf(rules, { predicates });
    expect(parsed(parser, "if /a/ b /c/")).toEqual(tokens);
    expect(show(parser.lexer.tokenize("if /a/ b /c/"))).toEqual(tokens);
    expect(show(parser.recover("if /a/ b /c/").tree!.children as never)).toEqual(tokens);
  });

  it("sees the same tokens when ignored ones are listed", () => {
    const parser = parserOf("R : {regex}? '/' [a-z]+ '/' -> skip ; D : '/' -> skip ; N : [a-z]+ ;", { predicates });
    expect(show(tokensOf(parser.parse("/a/b/c/")))).toEqual(["R /a/", "N b", "D /", "N c", "D /"]);
  });

  it("can be given to each parse of stored tables", () => {
    const parser = loadParser(parserOf(rules).tables);
    expect(show(parser.parse("if /a/ b /c/", { predicates }).children as never)).toEqual(tokens);
    expect(parsed(parser, "b /c/")).toEqual(["K b", "R /c/"]);
  });
});

describe("the lexer", () => {
  it("takes no context from the parser", () => {
    expect(() => parserOf("K : 'if' ; N : [a-z]+ ;", {}, "s : N EOF ;").parse("if")).toThrow(
      "N matches this too, but the lexer takes K, which comes first",
    );
  });

  it("reports a token that breaks off", () => {
    expect(() => parserOf("S : '<' [a-z]* '>' ;").parse("<ab")).toThrow("unfinished S: unexpected end of input");
  });

  it("shows other channels as ignored tokens", () => {
    const tree = parserOf("A : 'a' ; C : '#' -> channel(HIDDEN) ; W : ' ' -> skip ;").parse("a #");
    expect(show(tokensOf(tree).filter(({ ignored }) => ignored))).toEqual(["W  ", "C #"]);
  });

  it("lets a tree be printed with gaps between its tokens", () => {
    const parser = parserOf("N : [a-z]+ ; P : '+' ; W : [ \\n]+ -> skip ;", {}, "s : N N P N EOF ;");
    expect(parsed(parser, print(parser, parser.parse("a  b + c")))).toEqual(["N a", "N b", "P +", "N c"]);
  });

  it("does not read the rest of the text for each token", () => {
    const parser = parserOf("C : '/*' .*? '*/' ; X : . ;");
    expect(parser.parse("/* ".repeat(50_000)).children).toHaveLength(150_000);
  });

  it("stops at empty tokens that would go on for ever", () => {
    const parser = parserOf("A : 'a' ; E : -> pushMode(DEFAULT_MODE) ;");
    expect(() => parser.parse("ab")).toThrow("unexpected character");
  });

  it("reads deep nesting, and refuses it past the limit", () => {
    const parser = parserOf("C : '(' C* ')' ;");
    const nested = (depth: number) => "(".repeat(depth) + ")".repeat(depth);
    expect(parser.parse(nested(10_000)).children).toHaveLength(1);
    expect(() => parser.parse(nested(1_000_000))).toThrow("too deeply nested");
    expect(parsed(parser, "(())()")).toEqual(["C (())", "C ()"]);
  });
});
