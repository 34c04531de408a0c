// The `js` back end's optimisations must not show: each program here is compared with the VM, which has none of them.

import { parser } from "@patois/parser/calc";
import { describe, expect, test } from "vitest";
import { Counter, createSandbox, defineLanguage, ir, native, Table } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { python } from "../src/languages/python/index.js";
import { dice as diceOf, seeds } from "./random/dice.js";
import { outcome } from "./random/outcome.js";

async function agreed(language, source, limits = { steps: 5_000_000 }) {
  const outcomes = [];
  for (const way of [{ backend: "vm" }, { backend: "js" }, { backend: "js", optimize: false }]) {
    const output = [];
    const box = createSandbox(language, { ...way, print: (line) => output.push(line) });
    outcomes.push(await outcome(box, source, way, output, limits));
    expect(outcomes.at(-1), source).toEqual(outcomes[0]);
  }
  return outcomes[0];
}

const INTEGERS = "0 1 -1 2 -7 31 32 2147483647 -2147483648 4294967295 4294967296 16777619 1000000007".split(" ");
const LARGE = ["9007199254740991", "-9007199254740991", "9007199254740992"];
const FLOATS = ["0.5", "-1.5", "2.0", "0.0", "-0.0", "1e300"];
const NUMBERS = [...INTEGERS, ...LARGE, ...FLOATS];

/** A random expression over `a`, `b` and `t`. Each `_` in a form is an operand. */
function expression(dice, forms, depth) {
  if (depth === 0 || dice.chance(15)) return dice.chance(75) ? dice.pick(["a", "b", "t"]) : `(${dice.pick(NUMBERS)})`;
  return `(${dice.pick(forms).replaceAll("_", () => expression(dice, forms, depth - 1))})`;
}

const SHARED = ["_ + _", "_ - _", "_ * _", "_ / _", "_ % _", "-_", "_ + 1", "_ * _ % 1000000007", "(_ + _ * _) % b"];

test("random Python arithmetic agrees", { timeout: 120_000 }, async () => {
  const bits = [
    "~_",
    "_ & _",
    "_ | _",
    "_ ^ _",
    "_ >> (b & 63)",
    "(_ * _ + _) & 0xFFFFFFFF",
    "(_ << (b & 31) | _) & a",
  ];
  const forms = [
    ...SHARED,
    ...bits,
    "int(_)",
    "float(_)",
    "_ // _",
    "_ ** 2",
    "_ ** 0.5",
    "_ < _",
    "_ == _",
    "_ or _",
    "_ if _ > _ else _",
  ];
  for (const seed of seeds(16)) {
    const dice = diceOf(seed);
    const [first, second] = [0, 1].map(() => expression(dice, forms, 2));
    const { output } = await agreed(
      python,
      `def f(a, b):
    t = 1.0 if a == b else 3
    for i in range(2):
        t, u = ${first}, ${second}
    return t, u
values = [${NUMBERS}, True, None]
for a in values:
    for b in values:
        try: print(f(a, b))
        except Exception as error: print(error)`,
    );
    expect(output).toHaveLength((NUMBERS.length + 2) ** 2);
  }
});

test("random BananaScript arithmetic agrees", { timeout: 120_000 }, async () => {
  const forms = [...SHARED, "_ < _ ? _ : _", "min(_, _)", "max(_, _)", "sqrt(abs(_))", "floor(_)", "ceil(_)", "int(_)"];
  let lines = 0;
  for (const seed of seeds(40)) {
    const dice = diceOf(seed);
    const values = `[${NUMBERS.filter((n) => Number(n) !== 0).sort(() => (dice.chance(50) ? 1 : -1))}]`;
    const f = `fn(a, b) { let t = 2.0; for (i in range(2)) { let u = ${expression(dice, forms, 2)}; t = u; }; t }`;
    const { output } = await agreed(
      banana,
      `let f = ${f}; for (a in ${values}) { for (b in ${values}) { puts(f(a, b)) } }`,
    );
    lines += output.length;
  }
  expect(lines).toBeGreaterThan(2000);
});

test("a product past 53 bits is exact under a mask or a modulus, and whole for an object", async () => {
  const { output } = await agreed(
    python,
    `class Spy:
    def __rand__(self, other): return other
def f(a, b, c, m): return (a * b + c) & m
def g(a, b, c, m): return (a * b + c) % m
print(f(4294967295, 4294967291, 7, 0xFFFFFFFF), g(1000000006, 1000000005, 3, 1000000007))
print(f(4294967295, 4294967291, 7, Spy()), g(-1000000006, 1000000005, 3, 1000000007))`,
  );
  expect(output).toEqual(["12 5", `${4294967295n * 4294967291n + 7n} 1`]);
});

describe("a rebound built-in takes effect in code that is already compiled", () => {
  test("in BananaScript", async () => {
    const { output } = await agreed(
      banana,
      `let f = fn(list) { let n = 0; for (i in range(3)) { n += len(list) + min(i, 1); }; n };
       puts(f([1, 2])); len = fn(list) { 100 }; puts(f([])); range = fn(n) { [5] }; min = max; puts(f([]))`,
    );
    expect(output).toEqual(["8", "302", "105"]);
  });

  test("in Python", async () => {
    const { output } = await agreed(
      python,
      `def f(items):
    n = 0
    for i in range(5, 0, -2): n += len(items) + min(i, 2) + abs(-i)
    return n
print(f([1, 2]), f("abc"))
len = lambda items: 100
print(f([]))
range, min = lambda *bounds: iter([7]), max
print(f([]))`,
    );
    expect(output).toEqual(["20 23", "314", "114"]);
  });
});

test("a counted loop stops at the same step", async () => {
  for (const steps of [7, 50]) {
    const { limit } = await agreed(python, "for i in range(1, 1000, 3): print(i)", { steps });
    expect(limit).toBe("steps");
  }
});

test.each(["js", "vm"])("a language's own counter gives its integers on %s", (backend) => {
  const count = native("count", (start, stop, step) => new Counter(start, stop, step));
  const run = (...bounds) => {
    const seen = [];
    const note = native("note", (value) => seen.push(value));
    const source = ir.op(
      native("items", (items) => items),
      ir.call(ir.constant(count), bounds.map(ir.constant)),
    );
    const lower = () => ir.each("i", source, ir.op(note, ir.get("i")));
    createSandbox(defineLanguage({ name: "ir", parser, lower }), { backend }).run("");
    return seen;
  };
  expect([run(0, 3, 1), run(7, 0, -3), run(3, 3, 1), run(0, 5, -1)]).toEqual([[0, 1, 2], [7, 4, 1], [], []]);
});

test("a value in an inline template never becomes code", () => {
  const text = '"+(globalThis.reached = true)+"\'`\n*/';
  const inline = (js, general, value) => js`${value}===1?${text}:${general}`;
  const pick = native("pick", (_) => "general", { inline });
  const lower = () => ir.list([1, 2].map((n) => ir.op(pick, ir.constant(n))));
  const box = createSandbox(defineLanguage({ name: "ir", parser, lower }), { backend: "js" });
  expect(box.run("")).toEqual([text, "general"]);
});

test("each site chooses its function once, from the first operands that reach it", () => {
  const asked = [];
  const specialise = (first) => {
    asked.push(first);
    return first === "keep" ? undefined : (value) => `${value} after ${first}`;
  };
  const describe = native("describe", (value) => `${value} in general`, { specialise });
  const site = (...values) =>
    ir.let(
      "f",
      ir.fn(["x"], ir.op(describe, ir.get("x"))),
      ir.list(values.map((value) => ir.call(ir.get("f"), [ir.constant(value)]))),
    );
  const lower = () => ir.list([site(1, 2), site("keep", 3)]);
  const box = createSandbox(defineLanguage({ name: "ir", parser, lower }), { backend: "js" });
  expect(box.run("")).toEqual([
    ["1 after 1", "2 after 1"],
    ["keep in general", "3 in general"],
  ]);
  expect(asked).toEqual([1, "keep"]);
});

test("a predicted callee is written out, and a wrong prediction is harmless", () => {
  const methods = [
    native("likely", () => "called", { inline: (js) => js`${"written out"}` }),
    native("other", () => "other"),
  ];
  const find = native("find", (index) => methods[index], { predict: () => methods[0] });
  const lower = () => ir.list([0, 1].map((index) => ir.call(ir.op(find, ir.constant(index)), [])));
  const box = createSandbox(defineLanguage({ name: "ir", parser, lower }), { backend: "js" });
  expect(box.run("")).toEqual(["written out", "other"]);
});

test("a record that imitates a function cannot be called", () => {
  const imitation = ir.constant({ $: "Callable", direct: -1, entry: () => "entered" });
  const box = createSandbox(defineLanguage({ name: "ir", parser, lower: () => ir.call(imitation, []) }), {
    backend: "js",
  });
  expect(() => box.run("")).toThrow("not a function");
});

test("a table behaves as a map while it grows out of its list", () => {
  const keys = [..."abcdefghijk", "x".repeat(40), 1, true];
  for (const seed of seeds(200)) {
    const dice = diceOf(seed);
    const pick = () => dice.pick(seed % 2 === 0 ? keys : keys.slice(0, 10));
    const pairs = Array.from({ length: seed % 7 }, (_, i) => [pick(), i]);
    const [table, map] = [Table.of(pairs.flat()), new Map(pairs)];
    for (let i = 0; i < 16; i++) {
      const key = pick();
      expect([table.get(key), table.has(key), table.size]).toEqual([map.get(key), map.has(key), map.size]);
      if (dice.chance(5)) expect(table.delete(key)).toBe(map.delete(key));
      else for (const each of [table, map]) each.set(key, i);
      expect([table.keys(), table.values()]).toEqual([[...map.keys()], [...map.values()]]);
    }
  }
});
