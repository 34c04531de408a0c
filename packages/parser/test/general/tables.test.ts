import { expect, test } from "vitest";
import { createParser, describeTables } from "../../src/index.js";

const LOOKAHEAD = 'start: k "=" "1" | j "=" "2"\nk: W\nj: W\nW: /[a-z]+/\n';
const names = (tree) => tree.children.map(({ name }) => name).join(" ");

test("%general and the option each keep a conflict, with no warning", () => {
  expect(() => createParser(LOOKAHEAD)).toThrow(/%general/);
  expect(() => createParser(`%general\n${LOOKAHEAD}`, { parser: "lr" })).toThrow(/reduce\/reduce/);
  for (const parser of [createParser(`%general\n${LOOKAHEAD}`), createParser(LOOKAHEAD, { parser: "general" })]) {
    expect(parser.warnings).toEqual([]);
    expect(names(parser.parse("x=2"))).toBe("j");
  }
});

test("the listing shows every action of a fork", () => {
  expect(describeTables(`%general\n${LOOKAHEAD}`)).toContain('on "=" reduce k: W, or reduce j: W (fork)');
});

test("imported rules bring %general with them", () => {
  const resolve = (file) => ({ file, text: `%general\n${LOOKAHEAD.replace("start", "pair")}` });
  const parser = createParser('%import "pair.patois" (pair)\n?start: pair', { resolve });
  expect(names(parser.parse("x=2"))).toBe("j");
});

test("a priority chooses among readings, and loses no input", () => {
  const parser = createParser(`%general\n${LOOKAHEAD.replace('"2"', '("1" | "2") | k "=" "3"').replace("j:", "j.1:")}`);
  expect(["x=1", "x=2", "x=3"].map((text) => names(parser.parse(text)))).toEqual(["j", "j", "k"]);
});

test("precedence still settles what it can", () => {
  const parser = createParser('%general\n?start: e\n?e: e "<" e | e "^" e | N\nN: /\\d/\n%nonassoc "<"\n%right "^"');
  expect(names(parser.parse("1^2^3"))).toBe("N e");
  expect(() => parser.parse("1<2<3")).toThrow(/expected/);
});

test("a long run of optional parts stays small, and takes the first that fit", () => {
  const rules = Array.from({ length: 40 }, (_, index) => `r${index}`);
  const grammar = `%general\nstart: ${rules.join("? ")}?\n${rules.map((rule) => `${rule}: "x"`).join("\n")}`;
  expect(names(createParser(grammar).parse("xxxxx"))).toBe("r0 r1 r2 r3 r4");
});

test("a rule that can never match is only a warning, unless the start needs it", () => {
  const { warnings } = createParser('%general\nstart: "x" | a\na: "y" a');
  expect(warnings.map(({ code }) => code)).toEqual(["unproductive-rule"]);
  expect(() => createParser('%general\nstart: a\na: "y" a')).toThrow(/can never match/);
});
