import { PatoisError } from "@patois/lexer";
import { describe, expect, test } from "vitest";
import { createSandbox, defineLanguage, ir } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc, createCalc } from "../src/languages/calc/index.js";

const tree = { value: "number" };
Object.assign(tree, { children: [tree] });
const types = {
  qty: "number",
  name: "text",
  vip: "boolean",
  due: "date",
  sent: "date",
  discount: "number?",
  limit: "number | text",
  blob: "any",
  prices: { "*": "number" },
  order: { total: "number", tags: ["text"], "coupon?": { percent: "number" }, tax: "(number, text?) => number" },
  items: [{ price: "number", sku: "text" }],
  tree,
};
const data = {
  qty: 3,
  name: "Ada",
  vip: true,
  due: new Date("2024-03-01"),
  sent: "2024-02-01",
  discount: null,
  limit: "none",
  blob: { a: [1] },
  prices: { Ada: 2 },
  order: { total: 10, tags: ["a"], tax: (x) => x / 4 },
  items: [
    { price: 2, sku: "a" },
    { price: 1, sku: "b" },
  ],
  tree: { value: 1, children: [{ value: 2, children: [] }] },
};

const placed = (source, diagnostics) =>
  diagnostics.map(({ code, span }) => `${code} ${source.slice(span.start, span.end)}`);

function errorsOf(box, source, given = types) {
  try {
    box.compile(source, { types: given });
    return [];
  } catch (error) {
    if (!(error instanceof PatoisError)) throw error;
    return error.diagnostics;
  }
}

describe.each(["js", "vm"])("on %s", (backend) => {
  const open = (options = {}, language = calc) => createSandbox(language, { backend, ...options });
  const faults = (source, box = open()) => placed(source, errorsOf(box, source));

  test.each([
    ["qyt + order.totl", "undefined-variable qyt", "undefined-field totl"],
    ["true ? 1 : name * 2", "wrong-operand name * 2"],
    ['(vip ? 1 : "a") * 2', 'wrong-operand "a"'],
    ['(discount ?? "none") * 2', 'wrong-operand "none"'],
    ["qty and vip or not name", "wrong-condition qty", "wrong-condition name"],
    ["1 < qty < name", "wrong-operand 1 < qty < name"],
    ["-name + vip!", "wrong-operand name", "wrong-operand vip"],
    ["qty in name", "wrong-operand qty"],
    ["15% × name", "wrong-operand 15% × name"],
    ["items.price", "wrong-operand price"],
    ["items[0].prise", "undefined-field prise"],
    ['order["totl"]', 'undefined-field "totl"'],
    ["items[vip]", "wrong-operand vip"],
    ["order.cupon.percent ?? 0", "undefined-field cupon"],
    ["order.coupon?.precent", "undefined-field precent"],
    ["exists(discont)", "undefined-variable discont"],
    ["{ net: qty }.gross", "undefined-field gross"],
    ["upper(prices.any)", "wrong-argument prices.any"],
    ["tree.children[0].children[0].valeu", "undefined-field valeu"],
    ["rond(qty)", "undefined-function rond"],
    ["round(qty, 1, 2)", "argument-count round(qty, 1, 2)"],
    ["round(name, vip)", "wrong-argument name", "wrong-argument vip"],
    ["sum(order.tags)", "wrong-argument order.tags"],
    ["max(length, qty) + year", "undefined-variable length", "undefined-variable year"],
    ['days("03/04/2024", "2023-02-29")', 'wrong-argument "03/04/2024"', 'wrong-argument "2023-02-29"'],
    ["qty(2)", "not-a-function qty"],
    ["order.tax(name)", "wrong-argument name"],
    ["order.tax()", "argument-count order.tax()"],
    [
      "year(qty) + date(1, 2)",
      "wrong-operand year(qty) + date(1, 2)",
      "wrong-argument qty",
      "argument-count date(1, 2)",
    ],
    ["map(items, i => i.prise)", "undefined-field prise"],
    ["filter(i => i.price, items)", "wrong-condition i.price"],
    ["map(items, upper)", "wrong-argument items"],
    ["map(items, (a, b, c) => a)", "argument-count (a, b, c) => a"],
    ["map(items, (i, n) => i.sku + n)", "wrong-operand i.sku + n"],
    ["sum(map(items, i => i.sku))", "wrong-argument map(items, i => i.sku)"],
    ["sort(items)", "wrong-argument items"],
    ["sort(items, i => i.price > 1)", "wrong-argument i.price > 1"],
    ["reduce(items, (sum, i) => sum + i.sku, 0)", "wrong-operand sum + i.sku"],
    ["blob(x => qyt)", "undefined-variable qyt"],
    ["f(o) = o.totl; f(order)", "undefined-field totl"],
    ["f(x) = x * name; 1", "wrong-operand x * name"],
    ["f(x) = x; f(1, 2)", "argument-count f(1, 2)"],
    ["f(x) = 1; f(y) = 2", "redefined-function f(y)"],
    ["f(n) = n <= 0 ? 0 : f(n - 1); upper(f(qty))", "wrong-argument f(qty)"],
    ['f(n) = n <= 0 ? "" : f(n - 1) * 2; f(qty)', "wrong-operand f(n - 1) * 2"],
    ["a(n) = n < 1 ? true : b(n - 1); b(n) = a(n); a(qty) + 1", "wrong-operand a(qty) + 1"],
    ["twice(f, x) = f(f(x)); twice(s => len(s), name)", "wrong-argument s"],
    ["x = 1; f(y) = y * x; f(1); x = name; f(1)", "wrong-operand y * x"],
  ])("refuses %s", (source, ...expected) => {
    expect(faults(source)).toEqual(expected);
  });

  test.each([
    "order.coupon.percent ?? 0",
    "order.coupon?.percent ?? order?.total * 2",
    "exists(discount) ? discount * 2 : 0",
    "discount != null and discount > 0",
    'limit == "none" ? 0 : limit * 2',
    "blob.a[0] + prices[name] + order.tags.length",
    "days(sent, due) + year(addDays(due, 1)) + order.tax(4)",
    'due >= "2024-01-01" and qty in (1, 3) and name in ("Ada")',
    "reduce(items, (best, i) => best == null ? i.price : max(best, i.price), null) ?? 0",
    "reduce(items, (all, i) => concat(all, [i.sku]), [])[0] + name",
    "f(x) = x + x; [f(1) * 2, upper(f(name))]",
    "f(x) = x == null ? 0 : x * 2; f(null) + f(2)",
    'f(x, kind) = kind == "text" ? len(x) : x * 2; f(name, "text") + f(1, "number")',
    "get(r, k) = r[k]; get(order, 'total') * len(get(order, 'tags'))",
    "total(t) = t.value + sum(map(t.children, total)); total(tree)",
    "nest(x, n) = n == 0 ? x : nest([x], n - 1); nest(1, qty)",
    "f(x) = x * k; k = 2; f(1)",
    "year = 2024; year(due) == year",
    "g = sqrt; map([4], g)[0] + { f: x => x * 2 }.f(1)",
    'join("-", order.tags) + join(order.tags) + slice(name, 1) + concat(1, "a")',
    "sort(items, i => i.sku)[0].price + indexOf(1, [1]) + sum([])",
  ])("accepts %s, with no warning", (source) => {
    const rule = open().compile(source, { types });
    expect(placed(source, rule.warnings)).toEqual([]);
    expect(rule(data)).toEqual(open().compile(source)(data));
  });

  test.each([
    ["100 - discount", "possible-type-error discount"],
    ["order.coupon.percent", "possible-type-error order.coupon"],
    ["order.coupon?.percent * 2", "possible-type-error order.coupon?.percent"],
    ["limit * 2", "possible-type-error limit"],
    ['qty == "5"', 'never-equal qty == "5"'],
    ["qty in order.tags", "never-equal qty"],
    ["exists(order.gift) ? order.gift * 2 : 0", "undefined-field gift"],
    ['due > "03/04/2024"', 'not-a-date "03/04/2024"'],
    ["7 // 2", "comment-not-division //"],
    ["(qty + 1) // qty", "comment-not-division //"],
    ["qty\n-1", "unused-value qty"],
    ["qty * 2 // twice as many"],
    ["rate = 0.25 // VAT\n// 2\nrate # 7 // 2"],
    ['"7 // 2" + // name\nname'],
  ])("warns of %s", (source, ...expected) => {
    expect(placed(source, open().compile(source, { types }).warnings)).toEqual(expected);
  });

  test("words its errors, with hints and the call that led to them", () => {
    const [field] = errorsOf(open(), "order.totl");
    expect([field.message, field.hints]).toEqual(["undefined field 'totl'", ["did you mean 'total'?"]]);
    const [dates] = errorsOf(open(), "due - sent");
    expect(dates.message).toBe("'-' needs two numbers, got a date and a date");
    expect(dates.hints[0]).toContain("days(from, to)");
    const [inner] = errorsOf(open(), "f(x) = x / 2; f(vip)");
    expect(inner.related.map(({ span }) => [span.start, span.end])).toEqual([[14, 20]]);
  });

  test("refuses nothing new without types", () => {
    expect(open().compile("true ? 1 : name * qyt.x")({})).toBe(1);
    expect(open().compile("7 // 2")()).toBe(7);
  });

  test("knows the sandbox's globals, and runs none of the host's code", () => {
    let reads = 0;
    const rates = {
      vat: 0.25,
      get live() {
        return ++reads;
      },
    };
    const box = open({ globals: { rates, regions: ["NO"], stock: () => ++reads } });
    box.run("double(x) = x * 2; point = { x: 1 }");
    expect(faults("double(stock(name) * rates.vat * rates.live * point.x)", box)).toEqual([]);
    expect(faults("rates.vta + regions[0] * 2 + stok() + double()", box)).toEqual([
      "undefined-field vta",
      "wrong-operand regions[0] * 2",
      "undefined-function stok",
      "argument-count double()",
    ]);
    expect(reads).toBe(0);
  });

  test("follows the options of createCalc", () => {
    const box = open({}, createCalc({ ignoreCase: true, decimalComma: true, numbers: "decimal" }));
    const source = "F(X) = x * 2,5; IF VIP AND NOT FALSE THEN ROUND(f(Order.TOTAL); 1) * PI ELSE QTY";
    expect(box.compile(source, { types }).paths).toEqual(["Order.TOTAL", "QTY", "VIP"]);
    expect(faults("UPPER(Qty) + ORDER.totl + UPPER(PI)", box)).toEqual([
      "wrong-argument Qty",
      "undefined-field totl",
      "wrong-argument PI",
    ]);
    expect(box.compile("7 // 2,5").warnings).toHaveLength(1);
  });

  test.each([{}, { numbers: "decimal" }])("has a signature for every built-in of %o", (options) => {
    const box = open({}, createCalc(options));
    const names = box.names({ builtins: true }).filter((name) => !/^(pi|e)$/i.test(name));
    // No built-in gives a record, but one with no signature could give anything.
    const isUnknown = (name) =>
      [0, 1, 2, 3, 4, 5, 6].some((count) => errorsOf(box, `${name}(${Array(count).fill("qty")}).field`).length === 0);
    expect(names.length).toBeGreaterThan(80);
    expect(names.filter(isUnknown)).toEqual([]);
  });

  test.each([
    ["qty * order.total + qty", ["order.total", "qty"]],
    ['total of order + order["a"].b + order.lines[i].price', ["i", "order.a.b", "order.lines", "order.total"]],
    ["map(items, item => item.price * rate.vat) + item.x", ["item.x", "items", "rate.vat"]],
    ["f(a) = a.x + b.y; c = c.d; c.e + f(pi)", ["b.y", "c.d"]],
    ["{ key: a?.b }.key + cart.sum(n).x + `a.b`.c", ["`a.b`.c", "a.b", "cart.sum", "n"]],
  ])("gives the paths of %s", (source, paths) => {
    expect(open().compile(source).paths).toEqual(paths);
  });

  test("checks long and deep formulas in full", () => {
    expect(faults(`${"qty + ".repeat(20_000)}qyt`)).toEqual(["undefined-variable qyt"]);
    const deep = `${"(-".repeat(10_000)}qty${")".repeat(10_000)}`;
    expect(open().compile(deep, { types }).paths).toEqual(["qty"]);
    expect(errorsOf(open(), Array(500).fill("qyt").join("+"))).toHaveLength(100);
  });

  test("gives up on calls that multiply, and still checks the rest", () => {
    const levels = Array.from({ length: 40 }, (_, i) => `f${i}(x) = [f${i + 1}([x]), f${i + 1}({ a: x })]`);
    const source = `${levels.join("\n")}\nf40(x) = 1\nf0(1)`;
    expect(open().compile(source, { types }).warnings[0].code).toBe("partly-checked");
    expect(faults(`${source} == name * 2`)).toEqual(["wrong-operand name * 2"]);
    const nested = `${"reduce(items, (a, i) => [a, ".repeat(30)}1${"], 0)".repeat(30)}`;
    expect(faults(nested)).toEqual([]);
    expect(faults("w(f) = f(f); w(g => w(h => g(h)))")).toEqual([]);
  });
});

test.each([
  [{ a: { b: "nubmer" } }, "types.a.b has the unknown type 'nubmer': did you mean 'number'?"],
  [{ a: ["text", "number"] }, "types.a must hold exactly one type"],
  [{ a: [Number] }, 'types.a[0] must be a type such as "number"'],
  [{ a: new Date() }, "types.a must be a type"],
  [{ a: "(text => text" }, "types.a is not a function type"],
  [{ a: "text", "a?": "text" }, "types describes 'a' twice"],
  [["number"], "types must be a plain object"],
  [null, "the option 'types' takes an object"],
])("refuses the description %o", (bad, message) => {
  const compile = () => createSandbox(calc).compile("1", { types: bad });
  expect(compile).toThrow(TypeError);
  expect(compile).toThrow(message);
});

test("a language with no analysis has no paths or warnings, and refuses types", () => {
  const { paths, warnings } = createSandbox(banana).compile("a + 1");
  expect([paths, warnings, banana.warnings("1")]).toEqual([[], [], []]);
  expect(() => createSandbox(banana).compile("1", { types: {} })).toThrow(/does not check types/);
});

test("a user's language can have an analysis, which is asked only when it is needed", () => {
  const asked = [];
  const note = (root, severity) => ({ severity, code: severity, message: "", span: root.source.span(0, 1), hints: [] });
  const language = defineLanguage({
    name: "tiny",
    parser: calc.parser,
    lower: () => ir.get("x"),
    analysis: {
      check: (root, { severity }) => [note(root, severity)],
      paths: (_root, variables) => {
        asked.push("paths");
        return variables;
      },
    },
  });
  const rule = createSandbox(language).compile("1", { types: { severity: "warning" } });
  expect(asked).toEqual([]);
  expect([rule.paths, rule.paths, asked, rule.warnings.length]).toEqual([["x"], ["x"], ["paths"], 1]);
  expect(() => createSandbox(language).compile("1", { types: { severity: "error" } })).toThrow(PatoisError);
});
