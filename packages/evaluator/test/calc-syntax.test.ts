// How formulas are written: continued lines, percentages, `?.`, records, pasted signs, decimal commas and letter case.

import { readFileSync } from "node:fs";
import { PatoisError } from "@patois/lexer";
import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { calc, createCalc } from "../src/languages/calc/index.js";

const order = { total: 120, note: null, items: [{ qty: 2 }], twice: (x) => 2 * x };
const host = { order, none: null, base: 100, tax: 25, rebate: 5, yes: true };

const values = [
  ["base\n  + tax\n  - rebate", 120],
  ["base\r\n\r\n  # VAT\r\n  + tax // more\r\n\t/* a\n b */ - rebate\r\n", 120],
  ["base\r+ tax", 125],
  ["base\n+\ntax", 125],
  ["base\n+\u00a0tax", 125],
  ["x = base\n  * 2\n  / 4\nx", 50],
  ["f(x) = x\n  + 1\nf(1)", 2],
  ["1\n+ 2\n* 3", 7],
  ["base > 1\n  and tax > 1\n  or false", true],
  ["base\n  not in [1]\n  == true", true],
  ["yes\n  ? 1\n  : 2", 1],
  ["none\n  ?? 3", 3],
  ["order\n  .items[0]\n  ?.qty", 2],
  ["17\n  mod 5", 2],
  ["17\n  % 5", 2],
  ["total\n  of order", 120],
  ["1\n-5", -5],
  ["1\n+5", 5],
  ["1;\n- 5", -5],
  ["1\n.5", 0.5],
  ["1\nnot yes", false],
  ["1\n!yes", false],
  ["1\nmod (7, 4)", 3],
  ["1\nmod = 2\nmod in [2]", true],
  ["1\norder.total", 120],
  ["1\n/* a */ 2", 2],
  ["200 * 15% + 4", 34],
  ["200*15%+4", 34],
  ["200 * 15% - 4", 26],
  ["100%-5%", 0.95],
  ["1.1% == 0.011", true],
  ["[5%, -5%, 1e2%, 50%^2]", [0.05, -0.05, 1, 0.25]],
  ["rate = 15%\nbase * rate", 15],
  ["if yes then 5% else 7%", 0.05],
  ["5% in (5%) and 5% != 5 and 5% not in [1]", true],
  ["5% /* of it */ * base # done", 5],
  ["[17%5, 17% 5, 17 % 5, 17 %5, 17%(5), 17%rebate, 17%`rebate`, 17%/**/5, 17%.5]", [2, 2, 2, 2, 2, 2, 2, 2, 0]],
  ["[17 % -5, 17% -5, 17%-5, 17 % - 5, 2 * 17%5]", [2, 2, 2, 2, 4]],
  ["17 %\n5", 2],
  ["mod = 5; [17% mod, 700% mod 4]", [2, 3]],
  ["[order?.total, order?.coupon, none?.a, absent?.a, order.coupon?.a]", [120, null, null, null, null]],
  ["[none?.a.b[1 / 0].c(), order.items?.[0].qty, order.items[3]?.qty]", [null, 2, null]],
  ["[order?.twice(2), none?.twice(1 / 0), order['twice'](3), order?.['twice'](4)]", [4, null, 6, 8]],
  ["none?.f().x ?? 7", 7],
  ["yes?.5:1", 0.5],
  ["none??.5", 0.5],
  ["{a: 1, 'b c': [{}], `d e`: yes ? 2 : 3, in: null,\n}", { a: 1, "b c": [{}], "d e": 2, in: null }],
  ["{a: {b: 2}}?.a?.b", 2],
  ["r = {b: 1, a: null}; [keys(r), len(r), 'a' in r, 'toString' in r, empty({})]", [["b", "a"], 2, true, false, true]],
  ["[{qty: 2} == order.items[0], {a: 1, b: 2} == {b: 2, a: 1}, {a: 1} in [{a: 2}]]", [true, true, false]],
  ["str({a: [1], b: 'x'})", '{"a": [1], "b": "x"}'],
  ["map(order.items, item => {n: item.qty})", [{ n: 2 }]],
  ["{f: x => x + 1}.f(1)", 2],
  ["6 × 7 ≥ 84 ÷ 2 and 1 ≠ 2 and 1 ≤ 2 ≤ 2", true],
  ["−2 ^ 2 − 1 – 2 ⋅ 3", -11],
  ["\ufeff1\u00a0+\u202f2\u200b\u200e", 3],
  ["“a” + ‘b’ + „c“", "abc"],
];

// The formula, its error's message and its hint.
const errors = [
  ["2,5 * 4", "','", "write decimals with a point, as in 2.5"],
  ["(2,5 + 1) * 4", "','", "write decimals with a point, as in 2.5"],
  ["1,000 * 4", "','", "write decimals with a point, as in 1.000, and thousands with no separator, as in 1000"],
  ["base%", "expected a value", "a percent sign goes straight after digits: 15%"],
  ["15% of 200", "found '200'", "to take a percentage of a value, multiply: 15% * x"],
  ["1\u202f000 * 2", "found '000'", "write numbers with no spaces in them"],
  ["{a: 1, 'a': 2}", "duplicate field 'a'"],
  ["{total: 1}.totl", "undefined field 'totl'", "did you mean 'total'?"],
  ["ordr.note?.a", "undefined variable 'ordr'"],
  ["order?.items[0].qt", "undefined field 'qt'"],
  ["order?.twic(1)", "undefined field 'twic'"],
  ["base?.a", "cannot read field 'a' of 100"],
];

function errorOf(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof PatoisError) return error.diagnostics[0];
    throw error;
  }
  throw new Error("no error");
}

describe.each(["js", "vm", "auto"])("on %s", (backend) => {
  const open = (options, globals) => createSandbox(options ? createCalc(options) : calc, { backend, globals });

  test.each(values)("%j", (formula, value) => {
    expect(open(undefined, host).run(formula)).toStrictEqual(value);
    expect(open().compile(formula)(host)).toStrictEqual(value);
    expect(open({ ignoreCase: true, numbers: "decimal" }, host).run(formula)).toStrictEqual(value);
  });

  test.each(errors)("%j is refused", (formula, message, hint) => {
    const diagnostic = errorOf(() => open(undefined, host).run(formula));
    expect(diagnostic.message).toContain(message);
    if (hint !== undefined) expect(diagnostic.hints).toEqual([hint]);
  });

  test("a record leaves as a plain object, in which __proto__ is an ordinary key", () => {
    const seen = [];
    const result = open(undefined, { order, see: (x) => seen.push(x) }).run(
      "see({a: 1}); {__proto__: {x: 1}, order: order}",
    );
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Object.entries(result)).toEqual([
      ["__proto__", { x: 1 }],
      ["order", order],
    ]);
    expect(result.order).toBe(order);
    expect(seen).toStrictEqual([{ a: 1 }]);
  });

  test("records are charged for", () => {
    const box = createSandbox(calc, { backend, limits: { steps: 10_000 } });
    const fields = Array.from({ length: 500 }, (_, i) => `a${i}: x`);
    expect(() => box.compile(`map(xs, x => {${fields}})`)({ xs: Array(100).fill(1) })).toThrow(/step/);
  });

  test.each([
    "NAME",
    "NAME + 1",
    "f(NAME)",
    "max(NAME, 1)",
    "x = NAME",
    "map(NAME, x => x)",
    "map(x => x, NAME)",
    "sort(NAME)",
    "reduce([1], (a, b) => a, NAME)",
    "fold(max, NAME, [1])",
    "order.twice(NAME)",
    "[NAME]",
    "NAME.a",
  ])("a later built-in is a variable like any other in %s", (pattern) => {
    for (const name of ["year", "days", "date", "matches", "lg"]) {
      const program = open(undefined, { order, f: (x) => x }).compile(pattern.replace("NAME", name));
      expect(program.variables).toEqual([name]);
      expect(() => program({})).toThrow(`undefined variable '${name}'`);
    }
  });

  test("a later built-in can be called beside data of its name, and be a callback", () => {
    expect(open().compile("lg(lg)")({ lg: 100 })).toBe(2);
    expect(open().compile("lg(x)").variables).toEqual(["x"]);
    expect(open().run("[map([100], lg), days ?? 1]")).toEqual([[2], 1]);
  });

  test.each([
    ["2,5 * 4", 10],
    ["max(1,5; 2,25)", 2.25],
    ["x = 1,5; [x; 2;]", [1.5, 2]],
    ["if(1 in (1; 2); {a: 1,5; b: 2,5%}; 0)", { a: 1.5, b: 0.025 }],
    ["f(a; b) = a + b; reduce([1; 2]; (a; b) => f(a; b); 0,5)", 3.5],
    ["[2.5; 0.125; 1,5e2; 'a,b']", [2.5, 0.125, 150, "a,b"]],
  ])("with a decimal comma, %j", (formula, value) => {
    expect(open({ decimalComma: true }).run(formula)).toEqual(value);
    expect(open({ decimalComma: true, ignoreCase: true, numbers: "decimal" }).run(formula)).toEqual(value);
  });

  test.each([
    ["max(1, 2)", "separate arguments and items with ';'"],
    ["max(1,2,3)", "separate arguments and items with ';'"],
    ["1.000 * 2", "no thousands separator"],
    ["[12.345,6]", "no thousands separator"],
  ])("with a decimal comma, %j is refused", (formula, hint) => {
    expect(errorOf(() => open({ decimalComma: true }).run(formula)).hints[0]).toContain(hint);
  });

  test.each([
    ["IF(Yes AND NOT False; ROUND(Pi; 1); NULL)", 3.1],
    ["If TAX IN (25) Then 5% ELSE 1", 0.05],
    ["BASE\n  MOD 7 == 2\n  And TOTAL OF Order > 1", true],
    ["Order.ITEMS[0]?.Qty + ORDER['TOTAL'] + order.TWICE(1) + order.items.LENGTH", 125],
    ["Net(X) = x * Rate; RATE = 2; NET(3)", 6],
    ["MAP([4]; SQRT) == Map([1]; N => n + 1)", true],
    ["[EXISTS(Absent); StartsWith('a'; 'A'); 'a' == 'A']", [false, false, false]],
    ["straße = 1; {Ab: STRASSE}.aB", 1],
    ["{IN: 1}", { IN: 1 }],
    ["Iffy = 1; INDEX = 2\nANDY = 3; iffy + index + andy", 6],
  ])("ignoring case, %j", (formula, value) => {
    const options = { ignoreCase: true, decimalComma: true };
    expect(open(options, host).run(formula)).toEqual(value);
    expect(open(options).run(formula, { variables: host })).toEqual(value);
    const program = open(options).compile(formula);
    for (let i = 0; i < 8; i++) expect(program(host)).toEqual(value);
  });

  test("ignoring case, a variable is listed once and lasts between runs", async () => {
    const box = open({ ignoreCase: true });
    const program = box.compile("Price * PRICE * Length");
    expect(program.variables).toEqual(["Price", "Length"]);
    expect(await program.async({ price: 2, LENGTH: 3 })).toBe(12);
    box.run("f(x) = x * RATE");
    box.run("rate = 2");
    expect(box.run("F(Rate)")).toBe(4);
  });

  test("ignoring case, names that differ only in case are never confused", () => {
    const box = open({ ignoreCase: true }, { r: { id: 1, ID: 2 } });
    expect(box.run("[r.id, r.ID]")).toEqual([1, 2]);
    expect(() => box.run("r.Id")).toThrow("could be 'id' or 'ID'");
    expect(() => box.run("{a: 1, A: 2}")).toThrow("duplicate field 'A'");
    expect(() => box.compile("a + A")({ a: 1, A: 2 })).toThrow("'a' and 'A' have the same name");
    expect(() => box.run("a", { variables: { a: 1, A: 2 } })).toThrow("'a' and 'A' have the same name");
  });

  test.each([
    ["100%-rebate", ["remainder-not-percentage"]],
    ["200 * 15 % + 4", ["remainder-not-percentage"]],
    ["max(1,000, base)", ["thousands-separator"]],
    ["[17 % -5, 15% - 4, 100%-5%, base%-2, max(1,200), '1,000']", []],
  ])("%j has the warnings %j", (formula, codes) => {
    expect(
      open()
        .compile(formula)
        .warnings.map(({ code }) => code),
    ).toEqual(codes);
  });

  // The formulas are seeded random ones, and the outcomes are those of the first release. Never regenerate them.
  test("released formulas keep their results and variables", () => {
    const numbers = { a: 3, b: 4, year: 2024, days: 30, length: 2, mod: 5, of: 6, IF: 8, gamma: 9, now: 11 };
    const data = { ...numbers, xs: [3, 1, 2], o: { x: 5, p: { q: 6 } } };
    const lines = readFileSync(new URL("calc-released.jsonl", import.meta.url), "utf8")
      .trim()
      .split("\n");
    for (const { formula, variables, value, error } of lines.map((line) => JSON.parse(line))) {
      const program = open().compile(formula);
      expect(program.variables, formula).toEqual(variables);
      if (error === undefined) expect(program(data), formula).toEqual(value);
      else expect(errorOf(() => program(data)).message, formula).toBe(error);
    }
  });

  test("by default, case matters", () => {
    expect(open().compile("IF + True + Max")({ IF: 1, True: 2, Max: 3 })).toBe(6);
  });
});
