import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createParser, GrammarError, loadParser } from "../src/index.js";
import { parser as banana } from "../src/languages/banana/index.js";
import { parser as calc } from "../src/languages/calc/index.js";
import { parser as python } from "../src/languages/python/index.js";
import { createLarkParser } from "../src/lark.js";
import { print } from "../src/tools/tree/print/index.js";

const tree = (name, ...children) => ({ name, children });
const token = (name, value) => ({ name, value });
const plain = (node) => (node.children ? tree(node.name, ...node.children.map(plain)) : token(node.name, node.value));
const reprint = (parser, text) => print(parser, parser.parse(text));

const sums = createParser(`
  ?start: e
  ?e: e op=("<" | "+" | "*" | "^") e | "-" e %prec SIGN -> negate | "let" W "in" e -> let | "(" e ")" | N | W
  N: /[0-9]+/
  W: /[a-z]+/
  %right "in"
  %nonassoc "<"
  %left "+"
  %left "*"
  %right SIGN
  %right "^"
  %ignore " " /--[^\\n]*/
`);

test.each([
  ["((1 + 2)) * (3)", "(1+2)*3"],
  ["(1 + 2) + (3 + 4)", "1+2+(3+4)"],
  ["(1 ^ 2) ^ (3 ^ 4)", "(1^2)^3^4"],
  ["(1 < 2) < 3", "(1<2)<3"],
  ["(-1) ^ (-2)", "(-1)^-2"],
  ["-(-a)", "- -a"],
  ["1 * (let a in b)", "1*let a in b"],
  ["(let a in b) * 1", "(let a in b)*1"],
])("only the needed brackets and spaces: %s", (text, printed) => expect(reprint(sums, text)).toBe(printed));

test.each([
  [calc, "f(x) = 1 + 2 * (3 - x); not x in [1, 2]", "f(x)=1+2*(3-x);not x in[1,2]"],
  [banana, `f; (a + b)(1); "a \${ {1: x} } b"; x; [1]`, `f;(a+b)(1)"a \${{1:x}} b"x;[1]`],
  [
    python,
    "if a:\n  b; c\n  while d:\n    e\n    f\ng",
    "if a:\n    b\n    c\n    while d:\n        e\n        f\ng\n",
  ],
  [python, "x[1:], x[:1], x[::1], (1,)", "x[1:],x[:1],x[::1],(1,)\n"],
  [python, `f"it's {x!r:>{w}}"`, `f"it's {x!r:>{w}}"\n`],
  [python, `f"{x['a']}" rf"\\d{y}"`, `f"{x['a']}"fr"\\d{y}"\n`],
  [python, "match x:\n  case 1: pass", "match x:\n    case 1:pass\n"],
])("a built-in language: %#", (parser, text, printed) => expect(reprint(parser, text)).toBe(printed));

test("fields decide between readings of the same children", () => {
  const parser = createParser('start: to=_words "=" from=_words\n_words: W ("," W)*\nW: /[a-z]/');
  for (const text of ["a=b,c,d,e,f", "a,b,c=d,e,f", "a,b,c,d,e=f"]) expect(reprint(parser, text)).toBe(text);
});

test("a quote is chosen that suits the text", () => {
  expect(print(python, python.parse(`f"it's", f'"'`).toJSON())).toBe(`f"it's",f'"'\n`);
});

test("fake terminals, aliases in plain rules, and keywords in any case", () => {
  const parser = createParser(`
    start: (item | _SKIP_ "!" W)+
    item: "Select"i GROUP_ -> chosen | W /[0-9]{2}/
    GROUP_: "(" (W | GROUP_)* ")"
    _SKIP_: "<" W ">"
    W: /[a-z]+/
    %ignore " "
  `);
  expect(reprint(parser, "SELECT (a (b )) c 42 <x>!y")).toBe("Select(a (b ))c 00<a>!y");
  const holding = (value) => tree("start", tree("item", tree("chosen", token("GROUP_", value))));
  expect(() => print(parser, holding("(a) b 11"))).toThrow("cannot print");
  expect(() => print(parser, holding("(a"))).toThrow("cannot print");
  expect(() => print(parser, tree("start", tree("item", tree("chosen"))))).toThrow("'chosen' lacks a child");
});

test("a Lark grammar, with placeholders", () => {
  const parser = createLarkParser('start: pair+\npair: [A] ":" [A] ";"\nA: /[a-z]/\n%ignore " "');
  expect(print(parser, parser.parse("a : ; : b ; : ;").toJSON())).toBe("a:;:b;:;");
});

test("tables from the first release", async () => {
  const generated = await import("./fixtures/lists-v1.generated.js");
  const stored = loadParser(readFileSync(new URL("fixtures/lists-v1.json", import.meta.url), "utf8"));
  for (const parser of [generated.parser, stored]) expect(reprint(parser, "a b ( c () )")).toBe("a b(c())");
});

test("a part of a tree", () => {
  expect(print(python, python.parse("x = (a + b) * c").children[0].children[1])).toBe("(a+b)*c");
  expect(print(calc, token("NAME", "x"))).toBe("x");
});

test("any depth and length", () => {
  const deep = `${"(".repeat(12_000)}1${"^2)".repeat(12_000)}^2`;
  expect(reprint(sums, deep)).toBe(deep);
  const list = createParser('start: _list\n_list: W ("," _list)?\nW: /[a-z]/');
  const long = `${"a,".repeat(12_000)}a`;
  expect(reprint(list, long)).toBe(long);
  expect(reprint(python, "x\n".repeat(1000))).toBe("x\n".repeat(1000));
}, 112_000);

describe("data that does not fit", () => {
  const one = token("N", "1");
  const plus = token('"+"', "+");
  const loop = tree("negate");
  loop.children.push(loop);
  test.each([
    [tree("e", one, plus, tree("let", one, one)), "data.children[2].children[0]: expected W in 'let', found N"],
    [tree("e", one, plus), "data: 'e' lacks a child at its end"],
    [tree("negate", one, one), "data.children[1]: 'negate' has too many children"],
    [tree("negat", one), "did you mean 'negate'?"],
    [tree("negate", token("N", "1+2")), 'data.children[0]: "1+2" would not be read as one N'],
    [tree("negate", token("W", "let")), '"let" would not be read as one W'],
    [tree("negate", token("W", "a ")), '"a " would not be read as one W'],
    [tree("negate", token("W", "")), '"" would not be read as one W'],
    [tree("negate", { name: "N", value: 1 }), "data.children[0]: expected { name, children }"],
    [undefined, "data: expected { name, children }"],
    [loop, "contains itself"],
  ])("%#", (data, message) => expect(() => print(sums, data)).toThrow(message));

  test("where brackets or spaces are needed and the grammar has none", () => {
    const parser = createParser('?start: e\n?e: e "+" e | N N -> two | N\nN: /[0-9]+/\n%left "+"');
    expect(() => print(parser, tree("e", one, tree("e", one, one)))).toThrow("data.children[1]");
    expect(() => print(parser, tree("two", one, one))).toThrow("would run into the next token");
  });

  test("what recovery made up", () => expect(() => print(sums, sums.recover("1 +").tree)).toThrow("recovery"));
});

test("parse(print(tree)) is the tree, on random grammars with conflicts and precedence", () => {
  const HEADS = { start: "start", p: "p", _q: "_q", r: "?r" };
  const TEXTS = {
    A: "a",
    B: "b",
    N: "12",
    '"+"': "+",
    '"++"': "++",
    '"("': "(",
    '")"': ")",
    '"if"': "if",
    'o="*"': "*",
  };
  const terminal = fc.constantFrom(...Object.keys(TEXTS));
  const symbol = fc.oneof(terminal, fc.constantFrom(...Object.keys(HEADS)));
  const item = fc.tuple(symbol, fc.constantFrom("", "", "", "", "", "", "?", "*", "+"));
  const alternative = fc.tuple(
    fc.array(item, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", " -> x", " -> y"),
  );
  // The first alternative names no rule, so that every derivation can end.
  const base = fc.array(terminal, { maxLength: 2 }).map((names) => [names.map((name) => [name, ""]), ""]);
  const body = fc.tuple(base, fc.array(alternative, { minLength: 1, maxLength: 2 })).map(([a, rest]) => [a, ...rest]);
  const levels = fc.shuffledSubarray(['%left "+"', '%right "*"', '%nonassoc "++"', '%left "if"']);
  const seen = new Set();

  const property = (bodies, precedence, numbers) => {
    const below = (limit) => numbers.next().value % limit;
    const write = ([items, alias]) => items.map((each) => each.join("")).join(" ") + alias;
    const rules = Object.entries(HEADS).map(([name, head]) => `${head}: ${bodies[name].map(write).join(" | ")}`);
    const grammar = [...rules, ...precedence, 'A: "a"\nB: /b+/\nN: /[0-9]+/\n%ignore " "'].join("\n");
    const sentence = (name, depth) =>
      TEXTS[name] ??
      bodies[name][depth > 3 ? 0 : below(bodies[name].length)][0]
        .flatMap(([part, suffix]) => {
          const length = { "": 1, "?": below(2), "*": below(3), "+": 1 + below(2) }[suffix];
          return Array.from({ length }, () => sentence(part, depth + 1));
        })
        .join(" ");
    let parser: ReturnType<typeof createParser>;
    try {
      parser = createParser(grammar);
    } catch (error) {
      if (error instanceof GrammarError) return;
      throw error;
    }
    for (let count = 0; count < 15; count++) {
      const text = sentence("start", 0);
      const { tree: parsed, diagnostics } = parser.recover(text);
      if (diagnostics.length > 0) continue;
      seen.add(grammar + text);
      for (const data of [parsed, plain(parsed)]) {
        expect(plain(parser.parse(print(parser, data))), `${grammar}\n${text}`).toEqual(plain(parsed));
      }
    }
  };
  const bodies = fc.record({ start: body, p: body, _q: body, r: body });
  fc.assert(fc.property(bodies, levels, fc.infiniteStream(fc.noBias(fc.nat())), property), {
    seed: 14,
    numRuns: 120,
    endOnFailure: true,
  });
  expect(seen.size).toBeGreaterThan(150);
}, 112_000);
