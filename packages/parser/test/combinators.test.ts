import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as c from "../src/combinators/index.js";
import { drawDiagram } from "../src/tools/diagram/index.js";

const { seq, choice, lazy, many, many1, optional, word, chars, common, regex, literal, keyword } = c;
const { integer, identifier: name } = common;
const values = (parser, text) => [...parser.scan(text)].map(({ value }) => value);
const element = lazy(() =>
  seq("<", name, ">", many(element), "</", c.matchPrevious(name), ">").map((parts) => [parts[1], ...parts[3]]),
);
const outline = lazy(() =>
  c.indentedBlock(
    seq(
      many1(name).map((words) => words.join(" ")),
      optional(
        seq(":", outline).map(([, block]) => block),
        [],
      ),
    ),
  ),
);

// Each: a parser, then inputs with their values. An input paired with a RegExp fails with that message.
const cases = {
  literal: [literal("Go", { caseless: true }), [" gO ", "Go"], ["stop", /1:1: error: expected "Go", found 'stop'/]],
  keyword: [seq(keyword("if"), name), ["if x", ["if", "x"]], ["iffy", /found 'iffy'/]],
  oneOf: [many(c.oneOf("< <= =")), ["<= < =", ["<=", "<", "="]]],
  word: [
    word("a-c", chars.digits, { min: 2, max: 3 }),
    ["-12", "-12"],
    ["b1", /expected/],
    ["a", /expected/],
    ["a123", /expected/],
  ],
  scripts: [seq(word(chars.greek), word(chars.cjk)), ["αβγ 日本語です", ["αβγ", "日本語です"]]],
  quoted: [c.quoted(), [String.raw`"a\"\n\u00e9"`, 'a"\né'], ['"a\nb"', /1:3: error: expected the closing "/]],
  doubled: [c.quoted("'", { escape: "double", multiline: true }), ["'it''s\n\\'", "it's\n\\"]],
  closeMatch: [
    c.closeMatch("GATTACA", 2),
    ["GACTACT", { text: "GACTACT", mismatches: [2, 6] }],
    ["CCCTACA", /something like/],
  ],
  suppress: [seq(literal("(").suppress(), integer, optional(literal("!").suppress())), ["(1", [1]], ["(1!", [1]]],
  record: [c.record(name.as("key"), "=", integer.as("__proto__")), ["a = 1", JSON.parse('{"key":"a","__proto__":1}')]],
  longest: [c.longest(integer, common.number), ["1.5", 1.5]],
  anyOrder: [
    c.anyOrder(optional("!", "none"), integer, name),
    ["x ! 1", ["!", 1, "x"]],
    ["1 x", ["none", 1, "x"]],
    ["x", /end of input/],
  ],
  repeat: [c.repeat(integer, 2, 3), ["1 2 3", [1, 2, 3]], ["1", /an integer/], ["1 2 3 4", /expected end of input/]],
  emptyItems: [many(optional("a")), ["aa", ["a", "a"]]],
  delimited: [c.delimited(integer), ["1, 2", [1, 2]], ["1, 2,", /1:6: error: expected an integer/], ["", /an integer/]],
  trailing: [c.delimited(integer, ";", { min: 0, trailing: true }), ["1; 2;", [1, 2]], ["", []], [";", /expected/]],
  countedArray: [many(c.countedArray(name)), ["2 a b 0 1 c", [["a", "b"], [], ["c"]]], ["99999999999 a", /a name/]],
  nested: [c.nested(), ["(a (b c) ())", ["a", ["b", "c"], []]], ["(a (b)", /"\)"/]],
  lookahead: [
    seq(c.notFollowedBy(keyword("end")), name, c.followedBy(":"), ":"),
    ["a:", ["a", ":"]],
    ["end:", /other than "end"/],
    ["a", /expected ":"/],
  ],
  lookbehind: [
    seq(/./, c.precededBy("$"), integer, c.notPrecededBy(/0/)),
    ["$ 5", ["$", 5]],
    ["€5", /preceded by "\$"/],
    ["$50", /not preceded/],
  ],
  skipTo: [seq(c.skipTo(";", { over: c.quoted() }), ";"), [' a ";" b ;', ['a ";" b', ";"]], ["a", /expected ";"/]],
  combine: [c.combine(integer, ".", integer), [" 01.50", "01.50"], ["1. 5", /1:3/]],
  text: [seq(name, name).text(), [" a  b ", "a  b"]],
  located: [seq("a", name.located()), ["a  bc", ["a", { value: "bc", start: 3, end: 5 }]]],
  matchPrevious: [element, ["<a><b></b></a>", ["a", ["b"]]], ["<a></ab>", /expected "a", found 'ab'/]],
  cut: [
    choice(seq(keyword("let"), c.cut, name), many(/\w+/)),
    ["let x", ["let", "x"]],
    ["let 1", /1:5: error: expected a name/],
  ],
  cutInLookahead: [seq(c.notFollowedBy(seq("a", c.cut, "b")), name), ["ac", ["ac"]]],
  anchors: [
    seq(c.inputStart, many(seq(c.lineStart, name, c.lineEnd)), c.inputEnd),
    ["a \r\nb", [[["a"], ["b"]]]],
    ["a b", /end of line/],
    [" a", /start of line/],
  ],
  indentedBlock: [
    outline,
    [
      "a b:\n  c\n    d\n\n  e:\n\t f\ng",
      [
        [
          "a b",
          [
            ["c d", []],
            ["e", [["f", []]]],
          ],
        ],
        ["g", []],
      ],
    ],
    ["a:\nb", /an indented block/],
    ["a:\n    b\n  c", /3:3/],
  ],
  filter: [integer.filter((n) => n < 10, "too big"), ["7", 7], [" 12 ", /1:2: error: too big/]],
  ignoring: [many(name).ignoring(common.blockComment, common.hashComment), ["/* x */ a # y\n b /**/", ["a", "b"]]],
  whitespace: [c.delimited(many1(name), "\n").whitespace(" "), ["a b\nc", [["a", "b"], ["c"]]]],
  numbers: [seq(common.signedInteger, common.hexInteger, common.number), ["-1 0xff .5e1", [-1, 255, 5]]],
  dates: [common.isoDate, ["2024-02-29", new Date(Date.UTC(2024, 1, 29))], ["2023-02-29", /no such date/]],
  times: [
    common.isoDateTime,
    ["2024-01-02 03:04", new Date(Date.UTC(2024, 0, 2, 3, 4))],
    ["2024-01-02T03:04:05+01:00", new Date(Date.UTC(2024, 0, 2, 2, 4, 5))],
  ],
};

describe.each([true, false])("with memo %s", (memo) => {
  test.each(Object.entries(cases))("%s", (_, [parser, ...examples]) => {
    for (const [text, wanted] of examples) {
      if (wanted instanceof RegExp) expect(() => parser.parse(text, { memo })).toThrow(wanted);
      else expect(parser.parse(text, { memo })).toEqual(wanted);
    }
    expect(drawDiagram(parser)).toContain("<svg");
  });
});

describe("expressions", () => {
  const show = (...parts) => `(${parts.join("")})`;
  const byInfix = c.infix(regex(/\d/), [
    { kind: "postfix", operator: "!", map: show },
    { kind: "prefix", operator: "~", map: show },
    { kind: "right", operator: "^", map: show },
    { kind: "left", operator: c.oneOf("+ -"), map: show },
    { kind: "ternary", operator: ["?", ":"], map: (a, b, d) => show(a, "?", b, ":", d) },
  ]);
  // The same language, with direct and indirect left recursion.
  const shown = (...parts) => seq(...parts).map((found) => show(...found));
  const postfix = lazy(() => choice(factorial, /\d/, c.between("(", byRules, ")")));
  const factorial = lazy(() => shown(postfix, "!"));
  const prefix = lazy(() => choice(shown("~", prefix), postfix));
  const power = lazy(() => choice(shown(prefix, "^", power), prefix));
  const sum = lazy(() => choice(shown(sum, "+", power), shown(sum, "-", power), power));
  const byRules = lazy(() => choice(shown(sum, "?", byRules, ":", byRules), sum));

  test("levels bind as stated", () => {
    expect(byInfix.parse("1-2-~3!^4^5 ? 6 : 7 ? 8 : 9")).toBe("(((1-2)-((~(3!))^(4^5)))?6:(7?8:9))");
  });

  test("left-recursive rules agree with infix, however small the cache", () => {
    const outcome = (parser, text, memo) => {
      try {
        return parser.parse(text, { memo });
      } catch (error) {
        return error.offset;
      }
    };
    const texts = fc.array(fc.constantFrom("1", "2!", "~3", "1+", "2-", "3^", "4?5:", "(1+2)", "!", ")"), {
      maxLength: 7,
    });
    const agree = fc.property(texts, fc.constantFrom(true, 4, false), (pieces, memo) => {
      const text = `${pieces.join("")}9`;
      expect(outcome(byRules, text, memo)).toBe(outcome(byInfix, text, memo));
    });
    fc.assert(agree, { seed: 1, numRuns: 400 });
  });

  test.each([byInfix, byRules])("nests, runs long, and refuses too deep a nesting", (parser) => {
    const nest = (depth) => `${"(".repeat(depth)}1${")".repeat(depth)}`;
    expect(parser.parse(nest(40))).toBe("1");
    expect(parser.parse(`${"1+".repeat(20_000)}1`)).toHaveLength(80_001);
    expect(() => parser.parse(nest(100_000))).toThrow("nested too deeply");
  });

  test("the trace shows tries, matches, failures and cache hits", () => {
    const lines = [];
    const digit = lazy(() => regex(/\d/).named("digit"));
    choice(seq(digit, "+", digit), digit, literal("x").named("x")).parse("1", {
      trace: (line) => lines.push(line.trim()),
    });
    expect(new Set(lines)).toEqual(new Set(["try digit at 1:1", "match digit at 1:1", "cached digit at 1:1"]));
    expect(() => digit.parse("x", { trace: (line) => lines.push(line) })).toThrow(c.ParseError);
    expect(lines.at(-1)).toBe("fail digit at 1:1");
  });
});

test("scan and replace work on free text", () => {
  expect([...integer.scan("a 12 😀3")]).toEqual([
    { value: 12, start: 2, end: 4 },
    { value: 3, start: 7, end: 8 },
  ]);
  expect(integer.replace("a 12, b 3", (n) => n * 2)).toBe("a 24, b 6");
  expect(common.htmlComment.suppress().replace("a<!-- b -->c")).toBe("ac");
  expect(values(integer.ignoring(common.hashComment), "1 # 2\n3")).toEqual([1, 3]);
  expect(
    values(choice(common.uuid, common.ipv4), "10.0.0.256 10.0.0.1 123e4567-e89b-12d3-a456-426614174000"),
  ).toHaveLength(2);
  expect(values(common.url, "see https://me@a.example:8080/p/q?x=1#top.")).toEqual([
    { scheme: "https", user: "me", host: "a.example", port: 8080, path: "/p/q", query: "x=1", fragment: "top" },
  ]);
});

test("a record of parsers is named at once, and can be walked", () => {
  const { key, pair } = c.named({ key: regex(/[a-z]/), pair: seq(/\d/, /\d/) });
  expect(() => choice(key, pair).parse("?")).toThrow("expected key or pair");
  expect([...seq(key, key, pair).walk()].flatMap((part) => part.name ?? [])).toEqual(["key", "pair"]);
});

test.each([
  [many(optional("a")), "empty-repetition"],
  [choice("<", "<="), "unreachable-alternative"],
  [choice(name, seq(name, "(")), "unreachable-alternative"],
  [choice(many("a"), "b"), "unreachable-alternative"],
  [c.record(name.as("a"), name.as("a")), "duplicate-field"],
  [choice("<=", "<", integer.filter(Boolean), integer, seq("a", "b"), seq("a", "c"), element, outline), undefined],
])("warning %#", (parser, code) => {
  expect(parser.warnings.map((warning) => warning.code)).toEqual(code ? [code] : []);
});
