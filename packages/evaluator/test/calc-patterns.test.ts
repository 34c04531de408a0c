// calc's patterns, with the host's RegExp as the oracle.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { calc } from "../src/languages/calc/index.js";

const atoms = fc.constantFrom("a", "b", "A", ".", "[ab]", "[^a]", "\\d", "\\W", "😀", "\\p{Lu}", "\\n");
const counts = fc.constantFrom("", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,2}", "{2,}", "{0,2}?");
const join = (...parts) =>
  fc.tuple(...parts.map((p) => (typeof p === "string" ? fc.constant(p) : p))).map((p) => p.join(""));

/** Engines differ on what a loop takes when its body can be empty, so only `matches` is given such loops. */
function patterns(emptyLoops) {
  return fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4 },
      join(atoms, counts),
      fc.constantFrom("^", "$", "\\b", ""),
      join(tie("any"), tie("any")),
      join(tie("any"), "|", tie("any")),
      join("(?:", emptyLoops ? "" : atoms, "(?:", tie("any"), "))", counts),
      join(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("any"), ")"),
    ),
  })).any;
}

const texts = fc.string({ unit: fc.constantFrom("a", "a", "b", "A", "1", " ", "\n", "é"), maxLength: 8 });
const flags = fc.constantFrom("", "", "i", "m", "s", "ims");
const flagged = (source, flag) => (flag === "" ? source : `(?${flag})${source}`);
const runs = { seed: 1, numRuns: 1000 };

const extracts = [
  ["order 12-34", "\\d+", "12"],
  ["order 12-34", "-(?<n>\\d+)(x)?", "34"],
  ["b", "(a)|b", null],
  ["b", "a", null],
  ["a😀b", "(?<=(.))b", "😀"],
  ["a😀b", "\\ud83d\\ude00.", "😀b"],
  ["<a.b-c@d>", "[\\w-.]+\\@[\\w\\-]", "a.b-c@d"],
  ["{a}]", "{a}]", "{a}]"],
];

const errors = [
  ["a(b", "at character 2: this '(' is never closed"],
  ["a)", "at character 2: this ')' closes nothing"],
  ["[a", "this '[' is never closed"],
  ["*.txt", "at character 1: there is nothing to repeat"],
  ["a++", "at character 3: there is nothing to repeat"],
  ["a{3,2}", "the smaller count must come first"],
  ["(a)\\1", "backreferences are not supported"],
  ["[z-a]", "is not a valid class"],
  ["[[:alpha:]]", "POSIX classes are not supported"],
  ["\\p{Nope}", "is not a valid escape"],
  ["a\\", "is not a valid escape"],
  ["a(?i)", "unknown kind of group"],
  ["(".repeat(5000), "groups nest more than 100 deep"],
  ["((){999}){99999999999}", "this pattern is too large"],
  ["a".repeat(30_000), "this pattern is too large"],
];

describe.each(["js", "vm"])("on %s", (backend) => {
  const box = createSandbox(calc, { backend });
  const matches = box.compile("matches(text, pattern)");
  const extract = box.compile("extract(text, pattern)");

  test("matches agrees with RegExp", () => {
    const property = fc.property(patterns(true), flags, texts, (source, flag, text) => {
      expect(matches({ text, pattern: flagged(source, flag) })).toBe(new RegExp(source, `${flag}u`).test(text));
    });
    fc.assert(property, runs);
  });

  test("extract agrees with RegExp", () => {
    const part = patterns(false);
    const property = fc.property(fc.oneof(part, join(part, "(", part, ")", part)), texts, (pattern, text) => {
      expect(extract({ text, pattern })).toBe(new RegExp(pattern, "u").exec(text)?.at(-1) ?? null);
    });
    fc.assert(property, runs);
  });

  test.each(extracts)("extracts from %s with %s", (text, pattern, part) => {
    expect(extract({ text, pattern })).toBe(part);
  });

  test.each(errors.map(([pattern, message]) => [message, pattern]))("says %s", (message, pattern) => {
    expect(() => matches({ text: "", pattern })).toThrow(message);
  });

  test.each(["^(a+)+$", "(a|aa)*b", "(a*)*b", "(.*){8}b", "(?=(a+)+b)"])("%s takes linear steps", (pattern) => {
    const limited = createSandbox(calc, { backend, limits: { steps: 200_000 } });
    expect(limited.run("matches(text, pattern)", { variables: { text: `${"a".repeat(10_000)}!`, pattern } })).toBe(
      false,
    );
  });

  test("a lookaround that takes quadratic time meets the step limit", () => {
    const limited = createSandbox(calc, { backend, limits: { steps: 200_000 } });
    expect(() => limited.compile('matches(text, "(?=a*$)b")')({ text: "a".repeat(10_000) })).toThrow(/step/);
  });
});
