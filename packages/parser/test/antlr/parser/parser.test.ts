import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createAntlrParser, describeAntlrTables, drawAntlrDiagram, generateAntlrParser } from "../../../src/antlr.js";
import { GrammarError, loadParser } from "../../../src/index.js";
import { oracleOf, outcome } from "./oracle.js";
import { randomGrammar } from "./random.js";

const combined = (rules: string, options = {}) => createAntlrParser(`grammar G;\n${rules}`, options);
const among = (files: Record<string, string>) => ({
  resolve: (file: string) => (file in files ? { file, text: files[file] } : undefined),
});

// Each case is a title and rules, then texts with their trees.
const cases = readFileSync(new URL("trees.txt", import.meta.url), "utf8")
  .split(/^=== /m)
  .slice(1)
  .map((text) => {
    const [head, ...entries] = text.split(/^--- /m);
    const [title, ...lines] = head.split("\n");
    return { title, rules: lines.join("\n"), inputs: entries.map((entry) => entry.split("\n")) };
  });

test.each(cases)("$title", ({ rules, inputs }) => {
  const parser = combined(rules);
  const stored = loadParser(JSON.parse(JSON.stringify(parser.tables)));
  for (const [text, tree] of inputs) {
    expect(outcome(parser, text)).toBe(tree);
    expect(outcome(stored, text)).toBe(tree);
  }
});

test("random grammars give ANTLR's trees", () => {
  let accepted = 0;
  for (let seed = 0; seed < 25; seed++) {
    const { source, texts } = randomGrammar(seed);
    const oracle = oracleOf(source);
    if (oracle === undefined) continue;
    const parser = createAntlrParser(source);
    for (const text of texts) {
      const tree = oracle(text);
      // ANTLR's prediction cannot see past one EOF, so it may refuse a text that needs two.
      if (tree === "error" && source.includes("| EOF")) continue;
      expect(outcome(parser, text), `${source}\n${text}`).toBe(tree);
      if (tree !== "error") accepted++;
    }
  }
  expect(accepted).toBeGreaterThan(150);
}, 60_000);

describe("left recursion", () => {
  const sums = "grammar G; s: e EOF; e: <assoc=right> e '^' e | '-' e | e '*' e | e '+' e | e '!' | '(' e ')' | 'n';";

  test("operators leave the general parser nothing to choose", () => {
    expect(describeAntlrTables(sums)).not.toContain("(fork)");
    expect(describeAntlrTables("grammar G; s: a EOF | a EOF | 'x' EOF; a: 'x';")).toContain("(fork)");
  });

  test.each(["+n", "^n", "*-n+n"])("a long chain of %s takes no stack", (link) => {
    const text = `n${link.repeat(20_000)}`;
    expect(createAntlrParser(sums).parse(text).end).toBe(text.length);
  });
});

describe("fields", () => {
  test("labels reach both operands and a set of tokens", () => {
    const { fields } = combined("e: left=e op=('+' | '-') right=e # sum | N # number; N: [0-9];").parse("1+2-3");
    expect([fields.left.text, fields.op.text, fields.right.text]).toEqual(["1+2", "-", "3"]);
  });

  test("a label with += is a list, even of at most one", () => {
    const parser = combined("s: one+=N? ':' many+=N (',' many+=N)* other=~N; N: [0-9];");
    const { one, many, other } = parser.parse("1:2,3:").fields;
    expect([one, many].map((list) => list.map(({ text }) => text))).toEqual([["1"], ["2", "3"]]);
    expect(other.text).toBe(":");
    expect(parser.parse(":2:").fields.one).toEqual([]);
  });

  test("a generated module has their types", () => {
    const { code } = generateAntlrParser("grammar G; e: left=e '+' rest+=e # sum | N # digit; N: [0-9];");
    expect(code).toContain("readonly left: AnyE;");
    expect(code).toContain("readonly rest: readonly Digit[];");
  });
});

describe("several files", () => {
  test("a parser grammar takes its tokens and literals from its lexer grammar", () => {
    const files = { "L.g4": "lexer grammar L; import M; PLUS: '+';", "M.g4": "lexer grammar M; PLUS: 'p'; N: [0-9];" };
    const parser = createAntlrParser("parser grammar P; options { tokenVocab = L; } s: N '+' N;", among(files));
    expect(parser.parse("1+2").children.map(({ name }) => name)).toEqual(["N", "PLUS", "N"]);
  });

  test("a grammar overrides its imports, and an earlier import a later one", () => {
    const files = {
      "A.g4": "parser grammar A; import C; a: b c; b: 'A';",
      "B.g4": "grammar B; import A; c: 'B';",
      "C.g4": "parser grammar C; c: 'C';",
    };
    expect(outcome(combined("import A, B; s: a EOF; b: 'G';", among(files)), "GC")).toBe("(s (a (b G) (c C)))");
  });

  test("any rule can be the start", () => {
    expect(outcome(combined("s: a a EOF; a: 'a';"), "a", { start: "a" })).toBe("(a a)");
  });
});

describe("predicates", () => {
  const rules = "s: (type | name)+ EOF; type: { isType() }? ID; name: ID; ID: [a-zA-Z];";
  const predicates = { "isType()": ({ token }) => token(1).text === "T" };

  test("one with no function is true, with a warning", () => {
    const parser = combined(rules);
    expect(outcome(parser, "aT")).toBe("(s (type a) (type T))");
    expect(parser.warnings.map(({ code }) => code)).toEqual(["assumed-predicate"]);
  });

  test("the host's function decides", () => {
    const parser = combined(rules, { predicates });
    expect(outcome(parser, "aTb")).toBe("(s (name a) (type T) (name b))");
    expect(parser.warnings).toEqual([]);
  });

  test("stored tables take the functions with each parse", () => {
    const parser = loadParser(combined(rules).tables);
    expect(outcome(parser, "aT", { predicates })).toBe("(s (name a) (type T))");
    expect(outcome(parser, "aT")).toBe("(s (type a) (type T))");
  });

  test("a function sees the tokens on both sides", () => {
    const seen = new Set();
    const look = ({ token, offset }) =>
      Boolean(seen.add(`${offset} ${[-3, -2, -1, 1, 2, 3].map((k) => token(k)?.text)}`));
    combined("s: ID ID {look}? ID ID EOF; ID: [a-z]; WS: ' ' -> skip;", { predicates: { look } }).parse("a b c d");
    expect([...seen]).toEqual(["4 ,a,b,c,d,"]);
  });

  test("a text that only a predicate refuses has its fault there", () => {
    const parser = combined("s: 'a' {no}? 'b';", { predicates: { no: () => false } });
    expect(() => parser.parse("ab")).toThrow("1:2: error: the predicate {no}? is false here");
    expect(parser.recover("ab").diagnostics.map(({ code }) => code)).toEqual(["failed-predicate"]);
  });
});

test("actions and tokens that nothing makes get warnings", () => {
  const { warnings } = combined("s: {a} 'x' {b} | NUMBR; NUMBER: '1';");
  expect(warnings.map(({ message, hints }) => [message, hints[0]])).toEqual([
    ["this action and 1 more in the file are skipped", "Patois runs no code from a grammar; work on the tree instead"],
    ["the lexer never makes 'NUMBR'", "did you mean 'NUMBER'?"],
  ]);
});

test("a diagram shows rules and sets as they are written", () => {
  const svg = drawAntlrDiagram("grammar G; sum: sum '+' N | N; N: ~[<a-z]+;", { format: "svg" });
  expect(svg).toContain("sum");
  expect(svg).toContain("~[&lt;a-z]");
});

// The `§` marks where the diagnostic points.
test.each([
  ["grammar G; a: 'x' §b: 'y';", "the statement before 'b' is unfinished"],
  ["grammar G; a: §'x;", "this literal is never closed"],
  ["grammar G; a: 'x'; §/* b", "this comment is never closed"],
  ["grammar G; a: 'x' §{ f({}); ;", "this '{' is never closed"],
  ['grammar G; a: §"x";', "a literal takes single quotes"],
  ["grammar G; a: 'x'§^ 'y';", "this is ANTLR 3's notation, and Patois reads ANTLR 4's"],
  ["grammar G; a: §[a-z];", "only a lexer rule can have a set of characters"],
  ["grammar G; a: §'a'..'z';", "only a lexer rule can have a range of characters"],
  ["grammar G; a: §'';", "a literal cannot be empty"],
  ["grammar G; a: 'x§\\q';", "'\\q' does not stand for a character"],
  ["grammar G; a: A; A: [§\\u{110000}];", "'\\u{110000}' does not stand for a character"],
  ["grammar G; a: A; A: [0§z-a];", "this range ends before it begins"],
  ["grammar G; a: A; A: §'ab'..'c';", "each end of a range must be one character"],
  ["grammar G; a: §b;", "there is no rule 'b'"],
  ["grammar G; a: A; A: §B;", "there is no lexer rule 'B'"],
  ["grammar G; a: A; A: §a;", "a lexer rule cannot use the parser rule 'a'"],
  ["grammar G; a: 'x'; §a: 'y';", "'a' is defined twice"],
  ["grammar G; a: A; A: 'x' -> §skp;", "there is no command 'skp'"],
  ["grammar G; a: A; A: 'x' -> pushMode(§M);", "there is no mode 'M'"],
  ["grammar G; a: A; A: 'x' -> §channel;", "'channel' needs a channel in parentheses"],
  ["grammar G; a: 'x' # one | §'y';", "this alternative needs a '# label', since others of 'a' have one"],
  ["grammar G; a: ('x' # §one);", "only the alternatives of a rule itself can be labelled"],
  ["grammar G; a: <assoc=§up> a a | 'x';", "assoc must be left or right"],
  ["grammar G; a: A; mode §M; A: 'x';", "only a lexer grammar can have modes"],
  ["grammar G; §a: 'x' a;", "no text can match 'a', because it can never end"],
  [`grammar G; §e: ${"e '+' e | ".repeat(251)}'x';`, "'e' has more than 250 left-recursive alternatives"],
  ["grammar G; import §X; a: 'x';", "cannot find 'X.g4'"],
  ["lexer grammar §GLexer; A: 'x';", "'GLexer' is a lexer grammar, so it has no rule to start from"],
  ["parser grammar §P; a: A;", "this parser grammar does not say which lexer grammar it uses"],
  ["parser grammar P; a: A; §A: 'x';", "'A' is a lexer rule, but this is a parser grammar"],
  ["parser grammar P; options { tokenVocab = L; } a: §'y';", "no rule of 'L' is this literal and no more"],
  [
    `grammar G; a: ${"(".repeat(101)}§${"(".repeat(5000)}'x'${")".repeat(5101)};`,
    "parentheses are nested more than 100 deep",
  ],
])("a fault has its place: %#", (marked, message) => {
  const [diagnostic] = faultsOf(marked.replace("§", ""));
  expect([diagnostic?.message, diagnostic?.span.start]).toEqual([message, marked.indexOf("§")]);
});

function faultsOf(grammar: string) {
  try {
    createAntlrParser(grammar, among({ "L.g4": "lexer grammar L; A: 'x';" }));
    return [];
  } catch (thrown) {
    if (!(thrown instanceof GrammarError)) throw thrown;
    return thrown.diagnostics;
  }
}
