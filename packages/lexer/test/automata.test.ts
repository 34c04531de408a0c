import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  choice,
  compileDfa,
  firstMatch,
  literal,
  matchesText,
  PatternError,
  regex,
  repeat,
  sequence,
} from "../src/automata.js";
import { classOfCodePoint, loadDfa, matchFallback, START_STATE } from "../src/runtime.js";
import { anySources, flags, longestPrefix, regularSources, texts } from "./random-patterns.js";

const load = (patterns) => loadDfa(JSON.parse(JSON.stringify(compileDfa(patterns))));
const step = (dfa, state, codePoint) => dfa.transitions[state * dfa.classCount + classOfCodePoint(dfa, codePoint)];
const manyTexts = fc.array(texts, { minLength: 20, maxLength: 20 });

function accepted(dfa, text) {
  const state = [...text].reduce((from, character) => step(dfa, from, character.codePointAt(0)), START_STATE);
  return dfa.acceptSets[dfa.accepts[state]];
}

function failure(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(PatternError);
    return error;
  }
  return expect.unreachable();
}

describe("on random patterns", () => {
  const lists = fc.array(fc.tuple(regularSources, flags), { maxLength: 4 });

  test("the DFA accepts what RegExp does", () => {
    const agrees = fc.property(lists, manyTexts, (list, samples) => {
      const dfa = load(list.map(([source, letters]) => regex(source, letters)));
      for (const text of samples) {
        const expected = [...list.keys()].filter((i) => text && longestPrefix(...list[i], text) === text.length);
        expect(accepted(dfa, text)).toEqual(expected);
      }
    });
    fc.assert(agrees, { seed: 3, numRuns: 300 });
  });

  test("no two states are equivalent", () => {
    const minimal = fc.property(lists, (list) => {
      const { classCount, transitions, accepts } = compileDfa(list.map(([source, letters]) => regex(source, letters)));
      let blocks = accepts;
      for (let count = 0; count < new Set(blocks).size; ) {
        count = new Set(blocks).size;
        const row = (state) => transitions.slice(state * classCount, (state + 1) * classCount);
        const keys = blocks.map((block, state) => `${block}:${row(state).map((target) => blocks[target])}`);
        blocks = keys.map((key) => keys.indexOf(key));
      }
      // With nothing to match, the start state stands beside the dead one.
      expect(new Set(blocks).size).toBe(accepts.some(Boolean) ? accepts.length : 1);
    });
    fc.assert(minimal, { seed: 4, numRuns: 200 });
  });

  test("a fallback, composed and filtered, matches what RegExp does", () => {
    const agrees = fc.property(anySources, flags, manyTexts, (source, letters, samples) => {
      const dfa = load([firstMatch(sequence([regex("()"), regex(source, letters)]))]);
      const expected = new RegExp(source, `${letters}y`);
      for (const text of samples.filter(Boolean)) {
        const [fallback] = dfa.fallbacks[classOfCodePoint(dfa, text.codePointAt(0))];
        expected.lastIndex = 1;
        const end = expected.test(`-${text}`) ? expected.lastIndex : 1;
        expect(fallback ? matchFallback(fallback, `-${text}`, 1) : 1).toBe(end);
      }
    });
    fc.assert(agrees, { seed: 5, numRuns: 400 });
  });

  test("nullable and matchesText agree with RegExp", () => {
    const agrees = fc.property(regularSources, flags, manyTexts, (source, letters, samples) => {
      const pattern = regex(source, letters);
      const whole = new RegExp(`^(?:${source})$`, letters.replace("m", ""));
      expect(pattern.nullable).toBe(whole.test(""));
      for (const text of samples.filter(Boolean)) {
        expect(matchesText(pattern, text)).toBe(whole.test(text));
      }
    });
    fc.assert(agrees, { seed: 6, numRuns: 200 });
  });
});

test.each([
  /\p{L}/u,
  /\p{Cn}/u,
  /\p{Co}|\p{Cs}/u,
  /\p{NChar}|\p{DI}/u,
  /\P{Script=Greek}/iu,
  /[\s\w]/iu,
  /[^\p{Lu}ßǅ]/iu,
])("%s agrees with RegExp on every code point", (expected) => {
  const dfa = load([regex(expected.source, expected.flags)]);
  const wrong = [];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    const matches = dfa.accepts[step(dfa, START_STATE, codePoint)] !== 0;
    if (matches !== expected.test(String.fromCodePoint(codePoint))) wrong.push(codePoint);
  }
  expect(wrong).toEqual([]);
});

test("the stored form is small and stable", () => {
  expect(compileDfa([literal("a"), regex("(a|b|c)+"), regex("x(?=y)")])).toEqual({
    classCount: 4,
    classRuns: [97, 0, 1, 1, 2, 2, 20, 0, 1, 3, 0x110000 - 121, 0],
    transitions: [0, 0, 0, 0, 0, 2, 3, 0, 0, 3, 3, 0, 0, 3, 3, 0],
    accepts: [0, 0, 1, 2],
    acceptSets: [[], [0, 1], [1]],
    fallbacks: [{ pattern: 2, source: "x(?=y)", flags: "uy", first: [3] }],
  });
});

test.each([
  [String.raw`\"\-\/\'\ \#\_`, `"-/' #_`],
  ["{a}]", "{a}]"],
  ["x{,2}", "x{,2}"],
  [String.raw`[\w-.]+`, "a-."],
  [String.raw`[.-\d\"]+`, '-1"'],
  [String.raw`\ud83d\ude00\u{41}{2}`, "😀AA"],
  [String.raw`(?<q>\"|\').*?\k<q>`, `"it's"`],
])("the regex %s matches %s", (source, text) => {
  expect(matchesText(regex(source), text)).toBe(true);
  expect(matchesText(regex(source), `${text}!`)).toBe(false);
});

describe("composition", () => {
  test("keeps each part's flags", () => {
    const pattern = sequence([
      literal("straße", { ignoreCase: true }),
      repeat(choice([literal("x"), regex("\\d")]), 1, 2),
    ]);
    for (const variant of [pattern, firstMatch(pattern)]) {
      const found = ["STRAẞEx1", "straßeX", "straße", "straße123"].map((text) => matchesText(variant, text));
      expect(found).toEqual([true, false, false, false]);
    }
  });

  test("renumbers groups", () => {
    const twice = regex("(?<c>.)\\k<c>");
    expect(twice.regular).toBe(false);
    expect(["aabb", "aaba"].map((text) => matchesText(sequence([twice, twice]), text))).toEqual([true, false]);
  });

  test("refuses what no one RegExp can do", () => {
    const mixed = sequence([regex("(a)\\1", "i"), literal("b")]);
    expect(failure(() => compileDfa([literal("x"), mixed]))).toMatchObject({ code: "bad-regex", pattern: 1 });
    expect(failure(() => repeat(literal("a"), 3, 2)).message).toBe("cannot repeat from 3 to 2 times");
  });
});

test.each([
  ["ab«(»c(d)[)]", "unterminated group"],
  ["(a«[»b)", "unterminated character class"],
  ["(a)«)»b", "unmatched ')'"],
  ['\\"\\"*«+»a', "nothing to repeat"],
  ["a«\\q»b", "invalid escape"],
  ["a«\\p{Nope}»b", "invalid property name"],
  ["a«{3,2}»b", "numbers out of order in {} quantifier"],
  ["[z-«a»]", "range out of order in character class"],
  ["a«\\»", "invalid escape"],
])("the regex %s is refused at its place", (marked, reason) => {
  const { message, start, end } = failure(() => regex(marked.replace(/[«»]/g, "")));
  expect([message, start, end]).toEqual([`invalid regex: ${reason}`, marked.indexOf("«"), marked.indexOf("»") - 1]);
});

test("an unknown flag is refused", () => {
  expect(failure(() => regex("a", "ix")).message).toBe("unknown regex flag 'x'; the flags are i, m, s and u");
});

test.each([
  ["a huge count", () => regex("(a{1000}){1000000000}")],
  ["deep groups", () => regex("(".repeat(1e4))],
  ["a long regex", () => regex("a".repeat(1e6))],
  ["a long literal", () => literal("a".repeat(1e6))],
  ["doubling", () => Array.from({ length: 60 }).reduce((half) => sequence([half, half]), literal("a"))],
  ["deep composition", () => Array.from({ length: 1e4 }).reduce((body) => repeat(body, 0, 1), literal("a"))],
  ["many large patterns", () => compileDfa(Array(10).fill(regex("a{40000}")))],
  ["huge subsets", () => compileDfa([regex("(a?){5000}b")])],
])("%s is too large", (_, action) => {
  expect(failure(action).code).toBe("pattern-too-large");
});

test("an exponential automaton is blamed on its pattern", () => {
  const error = failure(() => compileDfa([regex("\\w+"), regex("[ab]*a[ab]{30}"), literal("ab")]));
  expect(error).toMatchObject({ message: "pattern too large: its automaton needs more than 30000 states", pattern: 1 });
});
