import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileDfa, firstMatch, regex } from "../src/automata.js";
import { createLexer, PatoisError } from "../src/index.js";
import { LinearMatcher } from "../src/runtime/matcher.js";
import { loadDfa, loadLexer } from "../src/runtime.js";
import { flags, longestPrefix, regularSources, texts } from "./random-patterns.js";

const lexerOf = (rules) => createLexer({ main: Object.entries(rules).map(([name, match]) => ({ name, match })) });
const read = (lexer, text) =>
  lexer
    .tokenize(text)
    .map(({ name, value }) => `${name}:${value}`)
    .join(" ");
const words = createLexer({
  main: [
    { name: "IF", match: "if" },
    { name: "NAME", match: /\p{L}+/gu },
    { name: "STRING", match: /"[^"]*"/ },
    { name: "WS", match: /[ \r\n]+/, skip: true },
  ],
});

test("tokens know their places", () => {
  expect(words.tokenize("\ufeffif 𐐀é\r\n iffy ")).toEqual([
    { name: "IF", value: "if", start: 1, end: 3, line: 1, col: 1 },
    { name: "NAME", value: "𐐀é", start: 4, end: 7, line: 1, col: 4 },
    { name: "NAME", value: "iffy", start: 10, end: 14, line: 2, col: 2 },
  ]);
});

test("scanners give the same tokens, independently of each other", () => {
  const text = 'a "b\nc" if\nd';
  const scanners = [words.scan(text), words.scan(text)];
  for (const token of words.tokenize(text)) {
    for (const scanner of scanners) {
      expect(scanner.next()).toBe(true);
      for (const key of Object.keys(token)) expect(scanner[key]).toBe(token[key]);
    }
  }
  expect([scanners[0].next(), scanners[0].next(), words.scan("").next()]).toEqual([false, false, false]);
});

test.each([
  ["backs up", { INT: /\d+/, FLOAT: /\d+\.\d+/, DOTS: ".." }, "1..2.5", "INT:1 DOTS:.. FLOAT:2.5"],
  ["takes the longest alternative", { OP: /<|<=|=/ }, "<=", "OP:<="],
  ["can take the first alternative", { OP: firstMatch(regex("<|<=|=")) }, "<=", "OP:< OP:="],
  ["never matches empty", { A: /a*/, L: /(?=b)/, B: "b" }, "ba", "B:b A:a"],
  ["runs lazy quantifiers", { C: /<.*?>/, X: /./ }, "<a>b>", "C:<a> X:b X:>"],
  ["looks behind the token", { U: /(?<=\d)m/, X: /./ }, "m1m", "X:m X:1 U:m"],
  ["ranks fallbacks with the rest", { A: "a", F: /\w\b/, W: /\w+/, S: "," }, "a,b,cd", "A:a S:, F:b S:, W:cd"],
  ["keeps surrogate pairs whole", { LONE: /\p{Cs}/u, X: /./ }, "\ude00😀\ud83d", "LONE:\ude00 X:😀 LONE:\ud83d"],
])("%s", (_, rules, text, expected) => {
  expect(read(lexerOf(rules), text)).toBe(expected);
});

test("agrees with trying every rule on every prefix", () => {
  const lists = fc.array(fc.tuple(regularSources, flags), { maxLength: 4 });
  const agrees = fc.property(lists, fc.array(texts), (list, parts) => {
    const rules = [...list, ["[^]", "u"]];
    const lexer = lexerOf(rules.map(([source, letters]) => new RegExp(source, letters)));
    for (const text of parts) {
      const expected = [];
      for (let rest = text; rest !== ""; ) {
        const lengths = rules.map((rule) => longestPrefix(...rule, rest));
        const longest = Math.max(...lengths);
        expected.push(`${lengths.indexOf(longest)}:${rest.slice(0, longest)}`);
        rest = rest.slice(longest);
      }
      expect(read(lexer, text)).toBe(expected.join(" "));
    }
  });
  fc.assert(agrees, { seed: 7, numRuns: 200 });
});

test("a loaded lexer settles ties by rank", () => {
  const dfa = loadDfa(compileDfa([regex("."), regex("[ab]"), regex("b(?!!)")]));
  const rules = ["ANY", "AB", "B"].map((name, index) => ({ name, skip: false, rank: -index }));
  expect(read(loadLexer([{ dfa, rules }]), "abc")).toBe("AB:a B:b ANY:c");
});

describe("long back-ups", () => {
  test("change no token", () => {
    const lexer = lexerOf({ B: /(?:aaa)*b/, C: /😀[a😀]*c/u, X: /./ });
    const runs = fc.array(fc.tuple(fc.nat(150), fc.constantFrom("b", "c", "😀", "!")));
    const agrees = fc.property(runs, (parts) => {
      const text = parts.map(([count, last]) => "a".repeat(count) + last).join("");
      expect(lexer.tokenize(text).map(({ value }) => value)).toEqual(text.match(/(?:aaa)*b|😀[a😀]*c|./gu) ?? []);
    });
    fc.assert(agrees, { seed: 8 });
  });

  test("take a bounded number of steps for each character", () => {
    const dfa = loadDfa(compileDfa([regex("a"), regex("(aa)*b")]));
    const text = "a".repeat(20_000);
    let steps = 0;
    const matcher = new LinearMatcher(dfa, text, (state) => ++steps > 0 && dfa.accepts[state] !== 0);
    for (let start = 0; start < text.length; start++) matcher.match(start);
    expect(steps / text.length).toBeLessThan(70);
  });

  test("let the scanner finish a text that would take 10^11 steps", () => {
    expect(lexerOf({ A: "a", B: /a*b/ }).tokenize("a".repeat(450_000))).toHaveLength(450_000);
  });
});

describe("modes", () => {
  const mode = (name) => [
    { name, match: "?" },
    { name: "move", match: "b", push: "b", skip: true },
    { name: "move", match: "c", replace: "constructor", skip: true },
    { name: "move", match: "-", pop: true, skip: true },
    { name: "move", match: "2", pop: 2, skip: true },
    { name: "move", match: "!", reset: true, skip: true },
    { name: "move", match: "*", reset: true, push: "b", skip: true },
  ];
  const lexer = createLexer({ a: mode("a"), b: mode("b"), constructor: mode("c") });

  test.each([
    ["?b?-?", "aba"],
    ["bbc?-?-?", "cba"],
    ["bcbb2?", "c"],
    ["cbb!?-?", "aa"],
    ["c-2?", "c"],
    ["cb*?-?", "ba"],
  ])("%s passes through %s", (text, expected) => {
    expect(lexer.tokenize(text).map(({ name }) => name)).toEqual([...expected]);
  });
});

describe("errors", () => {
  test("an illegal character has its place", () => {
    expect(() => words.tokenize("a\nb “c”", { file: "in.txt" })).toThrow(
      `in.txt:2:3: error: unexpected character '“' (U+201C, left curly double quote)\n  2 | b “c”\n    |   ^\nhint: did you mean '"'?`,
    );
  });

  test("an unfinished token is reported at its start, each time", () => {
    const scanner = words.scan(' "abc');
    expect(() => scanner.next()).toThrow(PatoisError);
    expect(() => scanner.next()).toThrow(/^1:2: .*hint: '"' can begin a token, but/s);
  });

  test("a fallback that exhausts the engine is reported", () => {
    const lexer = lexerOf({ LONG: /(a|b)*(?=!)/ });
    expect(() => lexer.tokenize("ab".repeat(1e7))).toThrow(
      "1:1: error: the text here is too long for the regex of LONG",
    );
  });

  test("only strings are scanned", () => {
    expect(() => words.scan(new Uint8Array(1))).toThrow("the text to scan must be a string, got object");
  });

  test.each([
    [{ match: "a", push: "mian" }, /main.T:1:1: error: unknown mode 'mian'.*did you mean 'main'/s],
    [{ match: "a", replace: "toString" }, "the modes are main"],
    [{ match: "a", pop: -1 }, "'pop' must be true or a count of modes"],
    [{ match: "" }, "'match' must be a regex or a string that is not empty"],
    [{ match: ["a"] }, "'match' must be"],
    [{ match: /(?=a)*b/ }, "main.T:1:6: error: invalid regex: nothing to repeat"],
    [{ match: /[ab]*a[ab]{30}/ }, "main.T:1:1: error: pattern too large"],
  ])("the rule %o is refused", (rule, message) => {
    expect(() =>
      createLexer({
        main: [
          { name: "OK", match: "x" },
          { name: "T", ...rule },
        ],
      }),
    ).toThrow(message);
  });

  test.each([[{}], [[{ name: "A", match: "a" }]]])("%j is not a set of modes", (modes) => {
    expect(() => createLexer(modes)).toThrow("expected a list of rules for each of one or more modes");
  });
});
