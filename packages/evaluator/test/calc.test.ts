// calc's errors and its dealings with the host. What formulas give is tested in scripts/calc.

import { PatoisError } from "@patois/lexer";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { functions } from "../src/languages/calc/builtins/index.js";
import { calc } from "../src/languages/calc/index.js";

const order = { total: 120, "ship to": { in: "NO" }, coupon: null, bad: Number.NaN, items: [{ qty: 2 }, { qty: 3 }] };
const host = { order, nan: Number.NaN, nans: [Number.NaN], broken: () => Number.NaN, top: Number.POSITIVE_INFINITY };

// The formula, the text that the error points at, its message, and its hint.
const errors = [
  ["1 + ordr", "ordr", "undefined variable 'ordr'", "did you mean 'order'?"],
  ["length == 3", "length", "undefined variable 'length'", "to use the built-in function, call it: length(...)"],
  ["order.totl", "totl", "undefined field 'totl'", "did you mean 'total'?"],
  ["order.constructor", "constructor", "undefined field 'constructor'"],
  ["order['__proto__']", "'__proto__'", "undefined field '__proto__'"],
  ["order.coupon.code", "code", "cannot read field 'code' of null"],
  ["order.total.x ?? 1", "x", "cannot read field 'x' of 120"],
  ["order.items.map", "map", "cannot read field 'map' of a list"],
  ["order.items[2]", "2", "index 2 is out of range: the length is 2"],
  ["[1][0.5]", "0.5", "an index must be a whole number, got 0.5"],
  ["1 + '1'", "1 + '1'", `'+' needs two numbers or two texts, got 1 and "1"`],
  ["null * order", "null * order", "'*' needs two numbers, got null and a record"],
  ["-true", "-true", "'-' needs a number, got true"],
  ["1 < '2'", "1 < '2'", `'<' needs two numbers or two texts, got 1 and "2"`],
  ["(1 < 2) < 3", "(1 < 2) < 3", "'<' needs two numbers or two texts, got true and 3"],
  ["true and 1", "1", "a condition must be true or false, got 1", "compare it, as in x != 0"],
  ["null ? 1 : 2", "null", "a condition must be true or false, got null", "compare it, as in x != null"],
  ["not 'a'", "'a'", 'a condition must be true or false, got "a"', 'compare it, as in x != ""'],
  ["1 in 2", "1 in 2", "'in' needs a list, text or a record, got 2"],
  ["1 in 'a'", "1 in 'a'", `'in' needs text to look for in "a", got 1`],
  ["nan > 1", "nan", "'nan' is NaN"],
  ["nan != 1", "nan", "'nan' is NaN"],
  ["nan + 1", "nan + 1", "'+' needs two numbers or two texts, got NaN and 1"],
  ["order.bad < 1", "bad", "field 'bad' is NaN"],
  ["nans[0] == 1", "0", "item 0 is NaN"],
  ["1 in nans", "1 in nans", "cannot compare NaN"],
  ["max(nans)", "max(nans)", "'max' needs a number, got NaN"],
  ["filter(nans, x => x > 0)", "x", "'x' is NaN"],
  ["broken() > 1", "broken()", "the result of 'broken' is NaN"],
  ["map([1], broken)", "map([1], broken)", "the result of 'broken' is NaN"],
  ["top - top", "top - top", "the result of '-' is not a finite number"],
  ["top % 2", "top % 2", "the result of '%' is not a finite number"],
  ["1 % 0", "1 % 0", "division by zero"],
  ["0 ^ -1", "0 ^ -1", "division by zero"],
  ["9 ^ 999", "9 ^ 999", "the result of '^' is not a finite number"],
  ["1e999", "1e999", "this number is too large"],
  ["171!", "171!", "'factorial' needs a whole number from 0 to 170, got 171"],
  ["sqrt(-1)", "sqrt(-1)", "'sqrt' is not defined for -1"],
  ["log(2, 1)", "log(2, 1)", "'log' is not defined for base 1"],
  ["avg([])", "avg([])", "'avg' needs at least one number"],
  ["round(1, 0.5)", "round(1, 0.5)", "'round' needs a whole number, got 0.5"],
  ["upper(1)", "upper(1)", "'upper' needs text, got 1"],
  ["num('')", "num('')", 'cannot read "" as a number'],
  ["concat([1], 2)", "concat([1], 2)", "'concat' needs a list, got 2"],
  ["map([1], 2)", "map([1], 2)", "'map' needs a function, got 2"],
  [String.raw`'\d'`, String.raw`'\d'`, String.raw`unknown escape '\d'`, String.raw`for a backslash, write '\\'`],
  ["f(x) = 1; f(y) = 2", "f(y)", "function 'f' is already defined"],
];

function failure(formula, action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PatoisError)) throw error;
    const [{ span, message, hints }] = error.diagnostics;
    return [formula.slice(span.start, span.end), message, ...hints];
  }
}

describe.each(["js", "vm", "auto"])("%s", (backend) => {
  const open = (globals = {}, limits = {}) => createSandbox(calc, { backend, globals, limits });

  test.each(errors)("%s is an error", (formula, ...wanted) => {
    expect(failure(formula, () => open(host).run(formula))).toEqual(wanted);
    expect(failure(formula, () => open().compile(formula)(host)).slice(0, 2)).toEqual(wanted.slice(0, 2));
  });

  test.each([
    ["order.total + total of order + order['total']", 360],
    ["order.`ship to`.in", "NO"],
    ["sum(map(order.items, item => item.qty))", 5],
    ["order.items[-1]", { qty: 3 }],
    ["[order.coupon.code ?? 'none', order.a.b[0] ?? 0, order.total ?? 0]", ["none", 0, 120]],
    ["[exists(order.coupon), 'coupon' in order, 'toString' in order]", [false, true, false]],
    ["[keys(order.items[0]), len(order), empty(order)]", [["qty"], 5, false]],
    ["min(order.total, top) < top", true],
    ["x = 3", 3],
    ["round(-0.2)", 0],
  ])("%s", (formula, wanted) => {
    expect(open(host).run(formula)).toEqual(wanted);
    expect(open().compile(formula)(host)).toEqual(wanted);
  });

  test("host variables shadow built-ins", () => {
    const shadows = { e: 2, max: 10, round: () => 7 };
    expect(open(shadows).run("e * max + round(1)")).toBe(27);
    expect(open().compile("e * max + round(1)")(shadows)).toBe(27);
  });

  test("a compiled formula lists its variables, and keeps nothing between calls", () => {
    const box = open({ vat: 0.25 });
    const total = box.compile("net = price * `item count`; f(x) = x * (1 + vat); round(f(net) + order.fee * pi)");
    expect(total.variables).toEqual(["price", "item count", "order"]);
    for (const price of [2, 4]) expect(total({ price, "item count": 2, order: { fee: 0 } })).toBe(price * 2.5);
    expect(() => total({ price: 1 })).toThrow("undefined variable 'item count'");
    expect(() => box.run("net")).toThrow("undefined variable");
  });

  test("a list that the host changes is not the formula's own", () => {
    const list = open().compile("[1, 2]");
    list().push(3);
    expect(list()).toEqual([1, 2]);
  });

  test("a chain of comparisons evaluates each operand once", () => {
    let calls = 0;
    expect(open({ next: () => ++calls }).run("0 < next() < next() < 3")).toBe(true);
    expect(calls).toBe(2);
  });

  test("equality ends on cyclic, shared and deep data", () => {
    const ring = (label) => {
      const node = { label, links: [] };
      node.links.push(node, node.links);
      return node;
    };
    const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);
    const same = open().compile("a == b");
    expect(same({ a: ring(1), b: ring(1) })).toBe(true);
    expect(same({ a: ring(1), b: ring(2) })).toBe(false);
    expect(same({ a: { x: 1 }, b: { x: 1, y: null } })).toBe(false);
    const [deep, shared] = [() => nest(20_000, (x) => ({ x })), () => nest(100, (x) => [x, x])];
    for (const make of [deep, shared]) expect(same({ a: make(), b: make() })).toBe(true);
  });

  test("callbacks wait for the host", async () => {
    const box = open({ rate: async (n) => n * 2 });
    expect(await box.runAsync("reduce(filter(map([1, 2, 3], rate), x => rate(x) > 4), (a, b) => a + rate(b), 0)")).toBe(
      20,
    );
  });

  test.each([
    ["f(s) = f(s + s); f('a')", "memory"],
    ["f(s) = f(concat(s, s)); f([1])", "memory"],
    ["replace(long, 'a', long)", "memory"],
    ["join(many, long)", "memory"],
    ["map(many, x => sum(many))", "steps"],
    ["map(many, x => 1 in many)", "steps"],
    ["map(many, x => 'b' in long)", "steps"],
    ["f(n) = f(n + 1); f(0)", "depth"],
  ])("%s meets the %s limit", (formula, limit) => {
    const box = open({ long: "a".repeat(10_000), many: Array(10_000).fill(0) }, { steps: 1e6, memoryBytes: 2 ** 22 });
    expect(() => box.run(formula)).toThrow(expect.objectContaining({ limit }));
  });

  test("long chains need no deep stack", () => {
    const chain = (term, operator) => open({ x: 1 }).run(Array(5000).fill(term).join(operator));
    expect([chain("x > 0", " and "), chain("x", " <= "), chain("x", " + ")]).toEqual([true, true, 5000]);
  });

  test("rounding agrees with integer arithmetic on the decimal's digits", () => {
    const rounded = open().compile("[round(x, n), floor(x, n), ceil(x, n), trunc(x, n)]");
    const digits = fc.integer({ min: -1e9, max: 1e9 });
    const property = fc.property(digits, fc.integer({ min: -3, max: 18 }), fc.nat(4), (units, n, dropped) => {
      const ratio = units / 10 ** dropped;
      const wanted = [
        Math.sign(ratio) * Math.round(Math.abs(ratio)),
        Math.floor(ratio),
        Math.ceil(ratio),
        Math.trunc(ratio),
      ];
      expect(rounded({ x: Number(`${units}e${-n - dropped}`), n })).toEqual(wanted.map((k) => Number(`${k}e${-n}`)));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test("every built-in gives a diagnostic or a value that is not NaN, whatever it is passed", () => {
    const box = open();
    const values = [0, -1, 2.5, 1e308, -Infinity, "", "a😀", true, null, [], [1, "a"], [Infinity, -Infinity], { a: 1 }];
    const calls = [...functions.keys()].flatMap((name) => ["a", "a, b", "a, b, c"].map((args) => `${name}(${args})`));
    const pick = fc.constantFrom(...values);
    for (const call of calls) {
      const compiled = box.compile(call);
      for (const [a, b, c] of fc.sample(fc.tuple(pick, pick, pick), { seed: 1, numRuns: 25 })) {
        expect(String(failure(call, () => compiled({ a, b, c }))), call).not.toMatch(/NaN|undefined/);
      }
    }
  });
});
