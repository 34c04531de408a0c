import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createParser, loadParser } from "../../src/index.js";

const failure = (parser, text) => {
  try {
    parser.parse(text);
  } catch ({ diagnostics: [{ code, span }], incomplete }) {
    return `${span.line}:${span.col} ${code}${incomplete ? " incomplete" : ""}`;
  }
};

describe.each([String.raw`/[ \t]+/`, String.raw`/\s+/`])("indentation, ignoring %s", (space) => {
  const built = createParser(String.raw`
start: _statement*
_statement: NAME "=" _value _NEWLINE -> set
          | "note" TEXT _NEWLINE -> note
          | "if" _value ":" _NEWLINE _INDENT _statement+ _DEDENT -> if
_value: NAME | "[" (_value ("," _value)*)? "]" -> list
NAME: /[a-z]+/
TEXT: /![^\r\n]*/
%indent "[" "]"
%ignore ${space}
%ignore /#[^\r\n]*/
`);
  const parser = loadParser(JSON.stringify(built.tables));
  const program = "a = b\nif a:\n  b = [c,\nd]\n\n # why\n  if b:\n    note ![ x\n\n# end\nc = d\n";

  test("blocks end at their last token", () => {
    expect(built.warnings).toEqual([]);
    const [, outer, last] = parser.parse(program).children;
    expect(outer.text).toBe(program.slice(6, program.indexOf("\n\n# end")));
    expect(last.text).toBe("c = d");
  });

  test("line endings and tabs change nothing", () => {
    const wanted = parser.parse(program).pretty();
    for (const text of [
      program.replaceAll("\n", "\r\n"),
      program.replaceAll("\n", "\r"),
      program.replaceAll("  ", "\t").trim(),
    ]) {
      expect(parser.parse(text).pretty()).toBe(wanted);
    }
  });

  test.each([
    ["a = b\n  c = d", "2:3 unexpected-indent"],
    ["if a:\n    b = c\n  d = e", "3:3 bad-dedent"],
    ["if a:\nb = c", "2:1 unexpected-token"],
    ["a =\nb = c", "1:4 unexpected-token"],
    ["a =", "1:4 unexpected-end incomplete"],
    ["a = [b,\n", "1:8 unexpected-end incomplete"],
    ["if a:\n  if b:\n", "2:8 unexpected-end incomplete"],
  ])("%j fails", (text, wanted) => {
    expect(failure(parser, text)).toBe(wanted);
  });

  test("each slip of layout is one diagnostic", () => {
    const text = "if a\n  b = c\n     d = e\n     f = g\nif h:\n    i = j\n  k = l\n  m = n\nif o:\np = q\nr = s\n";
    expect(parser.recover(text).diagnostics.map(({ span }) => span.line)).toEqual([1, 3, 7, 10]);
  });

  test("the end of a prefix closes no line", () => {
    expect(parser.expected("if a:\n  b = ")).toEqual(['"["', "NAME"]);
    expect(parser.expected("if a:\n  ")).toEqual(expect.arrayContaining(['"if"', "NAME"]));
  });

  test("the plain lexer supplies the same tokens", () => {
    const names = (tokens) => tokens.map(({ name }) => name);
    expect(names(parser.lexer.tokenize(program))).toEqual(names(parser.tokenize(program)));
  });

  test("recovery ends on any mutation, and agrees with parse", () => {
    const edit = fc.tuple(
      fc.nat(program.length),
      fc.nat(3),
      fc.constantFrom("", "\n", " ", "\t", "[", "]", ":", "@", "if "),
    );
    const agrees = fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
      const text = edits.reduce((letters, change) => letters.toSpliced(...change), [...program]).join("");
      const { tree, diagnostics } = parser.recover(text);
      expect(diagnostics.length > 0).toBe(failure(parser, text) !== undefined);
      expect(tree.pretty()).toMatch(/^start/);
    });
    fc.assert(agrees, { seed: 3, numRuns: 1000 });
  });
});

describe("an ignored fake terminal", () => {
  const parser = createParser(String.raw`
start: (WORD | "/")*
COMMENT_: "/*" (/[^*\/]+/ | "*" | "/" | COMMENT_)* "*/"
WORD: /[a-z]+/
%ignore COMMENT_
%ignore /\/\/[^\n]*/
%ignore /\s+/
`);

  test("nests, and hides other comments", () => {
    expect(parser.parse("/**/ a /* b /* c */ // */ d / e /* f */").value).toBe("ade");
    expect(parser.parse(`a ${"/*".repeat(50_000)}${" */".repeat(50_000)} b`).value).toBe("ab");
  });

  test("is unfinished until it is closed", () => {
    expect(failure(parser, "a /* b /* c */")).toBe("1:3 unfinished-token incomplete");
    const { tree, diagnostics } = parser.recover(`a ${"/* ".repeat(1000)}`);
    expect([tree.value, diagnostics.length]).toEqual(["a", 1]);
  });
});

test.each(['(NAME ":" NAME)*', 'NAME ":" NAME | NAME ":" _NEWLINE _INDENT start _DEDENT'])(
  "recovery ends when no made-up tokens can satisfy the layout of %s",
  (body) => {
    const parser = createParser(`start: ${body}\nNAME: /[a-z]+/\n%indent\n%ignore " "`);
    expect(parser.recover("a\n").diagnostics.map(({ message }) => message)).toEqual([
      'expected ":", found end of line',
    ]);
  },
);
