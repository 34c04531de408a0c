import { PatoisError } from "@patois/lexer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createParser } from "../../src/index.js";
import * as banana from "../../src/languages/banana/index.js";
import * as python from "../../src/languages/python/index.js";
import { loadParser, ParseError } from "../../src/runtime/index.js";
import { packTables } from "../../src/runtime/pack.js";
import { errorOf, JSON_GRAMMAR } from "./support.js";

const json = createParser(JSON_GRAMMAR);

test.each([
  ["[1,\n 22 333]", "2:5", "333", false, `expected "," or "]", found '333'`],
  ["[1 2.5e3]", "1:4", "2.5e3", false, `expected "," or "]", found '2.5e3'`],
  ["[1}", "1:3", "}", false, `expected "," or "]", found '}'`],
  ["1 nonsense", "1:3", "nonsense", false, "expected end of input, found 'nonsense'"],
  ['{"a" \n', "1:5", "", true, 'expected ":", found end of input'],
  ["[1 @", "1:4", "@", false, `unexpected character '@'; expected "," or "]"`],
  ['["ab', "1:2", '"ab', true, `unfinished STRING: unexpected end of input after '"ab'`],
  ['["ab\n]', "1:2", '"ab', false, `unfinished STRING: unexpected U+000A (line break) after '"ab'`],
  ['[1 "ab', "1:4", '"', false, `unexpected character '"'; expected "," or "]"`],
  ["[1.", "1:3", ".", true, `unexpected character '.'; expected "," or "]"`],
])("%j", (text, place, marked, incomplete, message) => {
  const error = errorOf(json, text);
  const { span, ...diagnostic } = error.diagnostics[0];
  expect(diagnostic.message).toBe(message);
  expect([`${span.line}:${span.col}`, text.slice(error.offset, span.end)]).toEqual([place, marked]);
  expect(error.incomplete).toBe(incomplete);
});

test("an error names its file, and actions get the same one", () => {
  const { message } = errorOf(json, "[1 2]", { file: "a.json" });
  expect(message).toContain("a.json:1:4");
  expect(() => json.transform("[1 2]", {}, { file: "a.json" })).toThrow(message);
});

test("a misspelt keyword gets a suggestion", () => {
  expect(errorOf(json, "[flase]").diagnostics[0].hints).toEqual(['did you mean "false"?']);
});

test.each([
  ["a token", () => json.parse('["a”]')],
  ["a lexer", () => json.lexer.tokenize('["a”]')],
  ["a rule", () => banana.parse('puts("a”)')],
  ["Python", () => python.parse('print(r"a”)')],
])("a string that ends at a curly quote names it, in %s", (_, read) => {
  expect(read).toThrow(`hint: '”' (U+201D, right curly double quote) does not close it; did you mean '"'?`);
});

test("an apostrophe in an unclosed string is not taken for its end", () => {
  expect(errorOf(json, '["it’s').diagnostics[0].hints).toEqual([]);
});

test("numbered variants of a hidden terminal are named once", () => {
  const parser = createParser("start: _Q_1 | _Q_2 | Q_3\n_Q_1: /a+/\n_Q_2: /b+/\nQ_3: /c+/");
  expect(parser.expected("")).toEqual(["Q", "Q_3"]);
});

test("every proper prefix of a valid text is incomplete", () => {
  const text = '{"a\\"": [-1.5e+3, true, {}], "b": null}';
  for (let end = 0; end < text.length; end++) expect(errorOf(json, text.slice(0, end)).incomplete).toBe(true);
});

test("expected is exact where states were merged", () => {
  expect(json.expected("[1 ").sort()).toEqual(['","', '"]"']);
  expect(json.expected('{"a": 1 }', 8).sort()).toEqual(['","', '"}"']);
  expect(json.expected("1")).toEqual(["end of input"]);
});

test("expected looks past a half-typed word, and past an error", () => {
  expect(json.expected("[tr")).toEqual(json.expected("["));
  expect(json.expected("] [")).toEqual(json.expected("["));
});

test("misuse is refused clearly", () => {
  expect(() => loadParser({ version: 99 })).toThrow(PatoisError);
  expect(() => loadParser({ version: 99 })).toThrow("version 99");
  expect(() => json.parse("1", { start: "nowhere" })).toThrow("nowhere");
  expect(() => json.parse(undefined)).toThrow("must be a string");
});

test("on any text, parse, transform and tokenize agree, and expected names what the error does", () => {
  const pieces = ["[", "]", "{", "}", ",", ":", "1", ".", "e", '"', '"a"', "true", " ", "\n", "\\", "😀", "\ud800"];
  const outcome = (attempt) => {
    try {
      attempt();
      return "parsed";
    } catch (error) {
      expect(error).toBeInstanceOf(ParseError);
      return error.message;
    }
  };
  const check = (parts) => {
    const text = parts.join("");
    const parsed = outcome(() => json.parse(text));
    expect([outcome(() => json.transform(text, {})), outcome(() => json.tokenize(text))]).toEqual([parsed, parsed]);
    if (parsed === "parsed") return;
    const error = errorOf(json, text);
    expect(json.expected(text, error.offset)).toEqual(error.expected);
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 7 }), check), { seed: 2, numRuns: 300 });
});

test("a grammar with more labels than a node has room for is refused", () => {
  const labels = Array.from({ length: 8200 }, (_, i) => `l${i}`);
  const production = { lhs: 2, rhs: [{ symbol: 1, labels }], node: { name: "start" } };
  const spec = {
    terminals: [{ name: "" }, { name: "A" }],
    modes: [],
    productions: [production],
    states: [],
    starts: [],
  };
  expect(() => packTables(spec, expect.fail)).toThrow("more than 8192 labels");
});
