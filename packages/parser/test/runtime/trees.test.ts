import { inspect } from "node:util";
import { PatoisError } from "@patois/lexer";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createParser } from "../../src/index.js";
import { interpret, transform } from "../../src/runtime/index.js";
import { jsonOf } from "../json-of.js";
import { JSON_GRAMMAR, show } from "./support.js";

const json = createParser(JSON_GRAMMAR);
const toValue = {
  start: ([value]) => value,
  object: Object.fromEntries,
  STRING: (text) => JSON.parse(text),
  NUMBER: Number,
  yes: () => true,
  no: () => false,
  nil: () => null,
};

const preorder = (node) => [[node.name, node.start, node.end], ...(node.children ?? []).flatMap(preorder)];

function walked(tree) {
  const cursor = tree.cursor();
  const seen = [];
  do seen.push([cursor.name, cursor.start, cursor.end]);
  while (cursor.next());
  return seen;
}

test("nodes know their text and place, and keep their identity", () => {
  const [object] = json.parse('\n {"a": [1, 2]} ');
  const [pair] = object;
  expect(object.children[0]).toBe(pair);
  expect(pair).toMatchObject({ kind: "tree", name: "pair", start: 3, end: 14, line: 2, col: 3 });
  expect([pair.text, pair.value]).toEqual(['"a": [1, 2]', '"a"12']);
  expect(pair.fields.key).toMatchObject({ kind: "token", name: "STRING", value: '"a"', text: '"a"', line: 2, col: 3 });
  expect(pair.fields.value).toBe(pair.children[1]);
  expect(pair.fields.value.fields.items.map(show)).toEqual(["NUMBER:1", "NUMBER:2"]);
  expect(json.parse("[]").children[0].fields).toEqual({ items: [] });
});

test("trees print", () => {
  const tree = json.parse(String.raw`[1, "it's\\"]`);
  expect(tree.pretty()).toBe(`start:\n  array:\n    'NUMBER' '1'\n    'STRING' '"it\\'s\\\\\\\\"'`);
  expect(inspect(tree)).toBe(tree.pretty());
  expect(inspect(tree.children[0].children[0])).toBe("'NUMBER' '1'");
});

test("a child may be in several fields, and an inlined rule passes none on", () => {
  const parser = createParser('start: all=(N __proto__=e) rest=N?\n?e: inner=N "!"?\nN: /\\d/');
  const tree = parser.parse("12!");
  expect(Object.keys(tree.fields).sort()).toEqual(["__proto__", "all", "rest"]);
  expect(tree.fields.all.map(show)).toEqual(["N:1", "N:2"]);
  expect(Object.getOwnPropertyDescriptor(tree.fields, "__proto__").value).toBe(tree.children[1]);
  expect(tree.fields.rest).toBeUndefined();
});

test.each([
  ["-1!", '(start (e "-":- N:1))'],
  ["--1", "(start N:1)"],
  ["---1!", '(start (e "-":- N:1))'],
  ["-12;", "(start (e N:1 N:2))"],
  ["--1;", "(start N:1)"],
])("a literal kept in one alternative is left out of another: %s", (text, expected) => {
  const parser = createParser('start: e\n?e: op="-" N "!" | "-" e | "-" N+ ";" | N\nN: /\\d/');
  const tree = parser.parse(text);
  expect(show(tree).replace(/\S+:-/, '"-":-')).toBe(expected);
  expect(walked(tree)).toEqual(preorder(tree));
  expect(parser.transform(text, {})).toEqual(transform(tree, {}));
});

test("an empty node lies inside its parent", () => {
  const tree = createParser('start: N b\nb: e N e\ne: "x"?\nN: /\\d/\n%ignore " "').parse(" 1  2 ");
  expect(preorder(tree.children[1]).join(" ")).toBe("b,4,5 e,4,4 N,4,5 e,5,5");
  expect(walked(tree)).toEqual(preorder(tree));
});

test("every view of random JSON agrees, and no tree disturbs an earlier one", () => {
  const texts = fc.sample(fc.json({ stringUnit: "binary" }), { seed: 1, numRuns: 300 });
  texts.push(`[${texts}]`, `[${"1,".repeat(1500)}1]`);
  const trees = texts.map((text) => json.parse(text));
  trees.forEach((tree, i) => {
    expect(json.transform(texts[i], toValue)).toEqual(JSON.parse(texts[i]));
    expect(transform(tree, toValue)).toEqual(JSON.parse(texts[i]));
    expect(interpret(tree, {})).toEqual(transform(tree, {}));
    expect(walked(tree)).toEqual(preorder(tree));
    expect(jsonOf(tree)).toBe(JSON.stringify(tree));
  });
});

describe("actions and handlers", () => {
  const parser = createParser("start: constructor to_string\nconstructor: N\nto_string: N\nN: /\\d/");

  test("what every object inherits is no action", () => {
    expect(parser.transform("12", {})).toEqual([["1"], ["2"]]);
    expect(parser.transform("12", { constructor: () => "own" })).toEqual(["own", ["2"]]);
  });

  test("a class instance serves, as `this`", () => {
    class Scale {
      factor = 10;
      N(token) {
        return Number(token.value ?? token) * this.factor;
      }
    }
    const tree = parser.parse("12");
    const results = [parser.transform("12", new Scale()), transform(tree, new Scale()), interpret(tree, new Scale())];
    for (const result of results) expect(result).toEqual([[10], [20]]);
  });

  test("actions learn their place, and handlers choose what to visit", () => {
    expect(parser.transform("12", { N: (...args) => args, start: (values) => values[1] })).toEqual([["2", 1, 2]]);
    expect(interpret(parser.parse("12"), { start: (node, visit) => visit(node.children[1]) })).toEqual(["2"]);
  });

  test("an action's own parse may be the first to meet most of the lexer", () => {
    const fresh = createParser(JSON_GRAMMAR);
    const rich = '{"a\\n": [true, false, null, -1.5e+3, {"b": []}, "c"]}';
    const actions = { ...toValue, NUMBER: (text) => (text === "0" ? fresh.transform(rich, toValue) : Number(text)) };
    expect(fresh.transform(`[0, ${rich}]`, actions)).toEqual([JSON.parse(rich), JSON.parse(rich)]);
  });

  test("an action may call its own parser", () => {
    const nested = { ...toValue, STRING: (text) => json.transform(JSON.parse(text), nested) };
    expect(json.transform('[1, "[2, \\"[3]\\"]", 4]', nested)).toEqual([1, [2, [3]], 4]);
  });
});

describe("a deep tree", () => {
  const depth = 30_000;
  const text = `${"[".repeat(depth)}1${"]".repeat(depth)}`;
  const tree = json.parse(text);

  test("prints and serialises", () => {
    expect(tree.pretty().endsWith(`\n[${depth + 1}] 'NUMBER' '1'`)).toBe(true);
    expect(inspect(tree).split("\n")).toHaveLength(201);
    expect(JSON.parse(jsonOf(tree)).end).toBe(text.length);
    expect(tree.toJSON().children).toHaveLength(1);
    expect(walked(tree)).toHaveLength(depth + 2);
  });

  test("transforms", () => {
    const count = { ...toValue, array: ([inner]) => inner + 1 };
    expect([transform(tree, count), json.transform(text, count)]).toEqual([depth + 1, depth + 1]);
    expect(interpret(tree, {}).length).toBe(1);
  });

  test("is a clear error for handlers that recurse", () => {
    const attempt = () => interpret(tree, { array: (node, visit) => visit(node.children[0]) });
    expect(attempt).toThrow(PatoisError);
    expect(attempt).toThrow("recurse too deeply");
    const endless = () => endless() + 1;
    expect(() => interpret(tree, { start: endless })).toThrow(RangeError);
  });
});

test.each([1, 2, 31, 32, 33, 34, 35, 70, 100_000])("labels on recursive rules reach all of %i items", (count) => {
  const parser = createParser(`
    start: all=_left ";" all=_right "." ends=end
    _left: earlier=_left item=A | item=A
    _right: item=B later=_right | item=B
    ?end: inner=_last
    _last: (_DOT | dots=_DOT "!")* C
    A: "a"
    B: "b"
    C: "c"
    _DOT: "d"
  `);
  const { fields, children } = parser.parse(`${"a".repeat(count)};${"b".repeat(count)}.${"d".repeat(count)}c`);
  const starts = (nodes) => nodes.map(({ start }) => start).join();
  expect(starts(fields.all)).toBe(starts(children.slice(0, -1)));
  expect(starts(fields.item)).toBe(starts(children.slice(0, -1)));
  expect(starts(fields.earlier)).toBe(starts(children.slice(0, count - 1)));
  expect(starts(fields.later)).toBe(starts(children.slice(count + 1, -1)));
  expect(fields.ends.value).toBe("c");
});

test.each([0, 1, 3, 100_000])(
  "actions do not get the tokens that %i levels of a right-recursive rule hide",
  (count) => {
    const parser = createParser('start: _list\n_list: "y" A _list | kept="y" A "x" | "z" "z"\nA: "a"');
    expect(parser.transform(`${"ya".repeat(count)}yax`, { start: (all) => all.join("") })).toBe(
      `${"a".repeat(count)}ya`,
    );
  },
);
