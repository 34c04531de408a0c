import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createParser } from "../../src/index.js";
import * as calc from "../../src/languages/calc/index.js";
import { createLarkParser } from "../../src/lark.js";
import { errorOf } from "./support.js";

const RULES = String.raw`
start: statement*
statement: NAME "=" value
         | NAME "(" value ")"
         | "local" NAME "=" value
         | "local"? "function" NAME body
         | "if" value "then" statement* ("else" statement*)? "end"
         | "loop" statement* "end" "loop"
         | "repeat" statement* "until" value
         | "set" value "to" NAME
         | "drop" "table" NAME "now"
         | "sort" value "desc"?
body: "(" NAME? ")" statement* "end"
value: atom ("==" atom)?
atom: NAME | NUMBER | "[" value* "]" | "function" body
NAME: /[a-z]+/
NUMBER: /\d+/
%ignore /\s+/
`;

const diagnosticOf = (parser, text) => errorOf(parser, text).diagnostics[0];

describe.each([
  ["Patois", createParser(RULES)],
  ["Lark", createLarkParser(RULES)],
])("in a %s grammar", (_, parser) => {
  test.each([
    ["x = 1 if a then x = 1", 6, "if", '"end"'],
    ["if a then else if b then end", 0, "if", '"end"'],
    ["if a then x = 1 ]", 0, "if", '"end"'],
    ["local function f() x = 1", 6, "function", '"end"'],
    ["f(function() x = 1 )", 2, "function", '"end"'],
    ["loop x = 1", 0, "loop", '"end"'],
    ["repeat x = 1", 0, "repeat", '"until"'],
    ["if a then x =", 0, "if", ""],
    ["if a then f(1", 11, "(", ""],
  ])("%j points at its opener", (text, start, opener, closer) => {
    const { related, message } = diagnosticOf(parser, text);
    expect(related).toMatchObject([{ message: `this '${opener}' is still open`, span: { start } }]);
    expect(message).toMatch(new RegExp(`^expected ${closer}`));
  });

  test.each(["set 1", "drop table t", "sort 1 ]", "if a 1", "if a then end x =", "local x ="])(
    "%j has no open block to blame",
    (text) => expect(diagnosticOf(parser, text).related).toBeUndefined(),
  );

  test("an operator is reported whole, with what was valid before it", () => {
    const error = errorOf(parser, "a == b");
    expect(error.diagnostics[0]).toMatchObject({
      message: `expected "=" or "(", found '=='`,
      span: { start: 2, end: 4 },
    });
    expect([error.offset, error.expected]).toEqual([2, ['"="', '"("']]);
    expect(errorOf(parser, "a = = b").offset).toBe(4);
  });

  test.each([
    ["locla x = 1", ["did you mean \"local\" instead of 'locla'?"]],
    ["if a then x = 1 edn", ["did you mean \"end\" instead of 'edn'?"]],
    ["if a then x = 1 esle y = 2 end", ["did you mean \"else\" instead of 'esle'?"]],
    ["locla x 1", []],
    ["total x = 1", []],
    ["x = 1 edn", []],
  ])("%j gets a keyword only if that mends it", (text, hints) => {
    expect(diagnosticOf(parser, text).hints).toEqual(hints);
  });

  test("recovery explains later errors as fully as the first", () => {
    const filler = " y = 1 y = 2 y = 3 ";
    const text = `a == b${filler}locla x = 1${filler}if a then${filler}`;
    const [first, second, third] = parser.recover(text).diagnostics;
    expect(first).toEqual(diagnosticOf(parser, text));
    expect(second.hints).toEqual(["did you mean \"local\" instead of 'locla'?"]);
    expect(third.related[0].span.start).toBe(text.indexOf("if"));
  });
});

describe("a terminal that RegExp matches", () => {
  const parser = createParser(String.raw`
    start: (STRING | LONG | "[" "]" | "/")*
    STRING: /(?!""")"[^"\n]*"/
    LONG: /\[(=*)\[[^]*?\]\1\]/
    COMMENT: /\/\*[^]*?\*\//
    %ignore " " COMMENT
  `);

  test.each([
    ['"abc', true, `unfinished STRING: unexpected end of input after '"abc'`],
    ['"a😀\n"', false, `unfinished STRING: unexpected U+000A (line break) after '"a😀'`],
    ["[=[a]]", true, "unfinished LONG: unexpected end of input after '[=[a]]'"],
    ["/* a", true, "unfinished COMMENT: unexpected end of input after '/* a'"],
  ])("is unfinished in %j", (text, incomplete, message) => {
    const error = errorOf(parser, text);
    expect([error.diagnostics[0].message, error.offset, error.incomplete]).toEqual([message, 0, incomplete]);
  });

  test("is not unfinished where its lookahead forbids it", () => {
    expect(errorOf(parser, '"""').incomplete).toBe(false);
  });

  test("leaves every prefix of a valid text valid or incomplete", () => {
    const token = fc.constantFrom('"a b"', "[==[ ]] ]==]", "[[x]]", "/* * / */", "[ ]");
    fc.assert(
      fc.property(fc.array(token, { minLength: 1 }), fc.nat(), (tokens, cut) => {
        const text = tokens.join(" ");
        try {
          parser.parse(text.slice(0, cut % text.length));
        } catch (error) {
          expect(error.incomplete).toBe(true);
        }
      }),
      { seed: 1 },
    );
  });
});

describe("display names", () => {
  const parser = createParser(`${RULES}%name statement "a statement"\n%name value "a value"\n%name NAME "a name"`);

  test.each([
    ["x = ]", "expected a value, found ']'"],
    ["x = [1 )", `expected a value, "==" or "]", found ')'`],
    ["local 1", `expected "function" or a name, found '1'`],
    ["loop f(1) ]", `expected "end" or a statement, found ']'`],
  ])("replace first tokens in %j", (text, message) => expect(diagnosticOf(parser, text).message).toBe(message));

  test("leave the list of terminals as it is", () => {
    expect(errorOf(parser, "x = ]").expected).toEqual(errorOf(createParser(RULES), "x = ]").expected);
  });

  test("are used by calc", () => {
    expect(diagnosticOf(calc.parser, "6 *").message).toBe("expected a value, found end of input");
  });
});

test("an error early in a very long alternative gets its message", () => {
  const parser = createParser(`start: "begin" ${'"x" '.repeat(3000)}"end"\n%ignore " "`);
  expect(errorOf(parser, "begin x x end").message).toContain('expected "x"');
});
