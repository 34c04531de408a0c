import { readFileSync } from "node:fs";
import { PatternError, regex } from "@patois/lexer/automata";
import fc from "fast-check";
import { expect, test } from "vitest";
import { translateRegex } from "../../src/notations/lark/python-regex.js";

/** The widths and matches are those of CPython 3.11's `re`; `null` is no bound, or no match. */
const CASES: [string, string, number, number | null, [string, string | null][]][] = JSON.parse(
  readFileSync(new URL("python-regex.json", import.meta.url), "utf8"),
);

function match(source: string, flags: string, text: string) {
  const translated = translateRegex(source, flags);
  regex(translated.source, translated.flags);
  return new RegExp(translated.source, `${translated.flags}y`).exec(text)?.[0] ?? null;
}

test.each(CASES)("%j with flags %j means what it does in Python", (source, flags, minWidth, maxWidth, matches) => {
  expect(translateRegex(source, flags)).toMatchObject({ minWidth, maxWidth: maxWidth ?? Infinity });
  expect(matches.map(([text]) => [text, match(source, flags, text)])).toEqual(matches);
});

test("properties and scripts can be named", () => {
  expect(match("\\p{Lu}[\\p{Greek}]+", "", "Aαβc")).toBe("Aαβ");
});

test.each([
  ["a(b", 1, "unterminated group"],
  ["ab)", 2, "unmatched"],
  ["a[b", 1, "unterminated character class"],
  ["a[z-a]", 2, "bad character range"],
  ["[\\w-.]", 1, "bad character range"],
  ["a**", 2, "nothing to repeat"],
  ["a{2,1}", 1, "out of order"],
  ["a\\q", 1, "unknown escape"],
  ["a\\x4", 1, "2 hex digits"],
  ["(a\\1)", 2, "still open"],
  ["(?P<a>x)(?P<a>y)", 8, "two groups"],
  ["(a)(?(1)b)", 3, "conditional"],
  ["\\N{DASH}", 0, "by name"],
  ["\\p{Nothing}", 0, "unknown Unicode property"],
  ["(a)(?i:\\1)", 7, "ignores case"],
  ["(".repeat(101), 100, "nest"],
])("%j is refused at offset %i", (source, start, message) => {
  expect(() => translateRegex(source)).toThrow(
    expect.objectContaining({ start, message: expect.stringContaining(message) }),
  );
});

test("any text is translated into a valid regex, or refused", () => {
  const pieces = fc.constantFrom(..."ab1()[]{},|*+?^$.-\\", "(?:", "(?=", "(?<!", "(?>", "(?i)", "\\W", "\\b");
  const property = fc.property(fc.string({ unit: pieces, maxLength: 8 }), (text) => {
    try {
      const { source, flags } = translateRegex(text);
      new RegExp(source, flags);
    } catch (error) {
      expect(error).toBeInstanceOf(PatternError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
