import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";
import { thrownBy } from "./thrown.js";

describe.each(["js", "vm", "auto"])("%s", (backend) => {
  const open = (language, options) => createSandbox(language, { backend, ...options });

  test("a program is a function of its variables, cold and hot", () => {
    const total = open(calc).compile("price * qty");
    expect(total.variables).toEqual(["price", "qty"]);
    for (let qty = 0; qty < 20; qty++) expect(total({ price: 2, qty })).toBe(2 * qty);
  });

  test("variables leave out what the program, the sandbox and the language define", () => {
    const box = open(banana, { globals: { rate: 2 } });
    const program = box.compile("let f = fn(x) { x * rate + fee }; f(len(items))");
    expect([...program.variables].sort()).toEqual(["fee", "items"]);
    expect(program({ items: [1, 2], fee: 1 })).toBe(5);
    expect(program({ items: [1, 2], fee: 1, rate: 10 })).toBe(21);
    box.run("rate = 3");
    expect(program({ items: [1, 2], fee: 1 })).toBe(7);
  });

  test("a call leaves nothing behind, in the sandbox, its input or the next call", () => {
    const box = open(banana, { globals: { count: 0 } });
    const program = box.compile("let local = 1; count += 1; append(xs, count); xs");
    const input = { xs: [] };
    expect([program(input), program(input)]).toEqual([[1], [1]]);
    expect(input).toEqual({ xs: [] });
    expect(() => box.run("local")).toThrow("identifier not found");
    expect(() => program({})).toThrow("identifier not found: xs");
  });

  test("only own fields are variables", () => {
    const box = open(banana);
    expect(() => box.compile("constructor")({})).toThrow("identifier not found");
    expect(() => box.compile("x")(Object.create({ x: 1 }))).toThrow("identifier not found");
    expect(box.compile("__proto__")(JSON.parse('{"__proto__": 1}'))).toBe(1);
  });

  test("only own enumerable fields are variables, however hot the program and whatever the object", () => {
    const program = open(calc).compile("[x ?? 'none', `__proto__` ?? 'none', toString ?? 'none', `0` ?? 'none']");
    const none = ["none", "none", "none", "none"];
    const one = [1, "none", "none", "none"];
    const padding = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`key${i}`, i]));
    const cases = [
      [{}, none],
      [{ y: 2, x: 1 }, one],
      [{ x: undefined }, none],
      [Object.create({ x: 1 }), none],
      [Object.defineProperty({}, "x", { value: 1 }), none],
      [Object.defineProperty({}, "x", { get: () => 1, enumerable: true }), one],
      [Object.assign(Object.create(null), { x: 1 }), one],
      [new Proxy({ x: 1 }, { ownKeys: () => [] }), one],
      [JSON.parse('{"x": 1, "__proto__": 2, "toString": 3, "0": 4}'), [1, 2, 3, 4]],
    ];
    for (const [record, expected] of [...cases, ...cases, [{ ...padding, x: 1 }, one], ...cases]) {
      expect(program(record)).toEqual(expected);
    }
  });

  test("a hot program finds variables that its earlier calls were not given", () => {
    const program = open(calc).compile("a + (b ?? 0) + max(c ?? 0, 0)");
    for (let i = 0; i < 40; i++) expect(program({ a: 1 })).toBe(1);
    for (let i = 0; i < 40; i++) expect(program({ a: 1, other: 0, b: 2, c: 4, max: (c) => c * 2 })).toBe(11);
  });

  test("a call reads each of its variables once, and no other field", () => {
    const program = open(calc).compile("a + a + (b ?? 0)");
    for (let i = 0; i < 10; i++) {
      const reads = [];
      const field = (name, value) => ({ get: () => (reads.push(name) ? value : 0), enumerable: true });
      const record = Object.defineProperties({}, { c: field("c", 3), b: field("b", undefined), a: field("a", 1) });
      expect([program(record), reads]).toEqual([2, ["a", "b"]]);
    }
  });

  test("variables include a built-in function's name where no function would do", () => {
    const variablesOf = (text, globals = {}) => open(calc, { globals }).compile(text).variables;
    expect(variablesOf("length * width * pi")).toEqual(["length", "width"]);
    expect(variablesOf("max(length, width) > (min ?? 0)")).toEqual(["length", "width", "min"]);
    expect(variablesOf("length(map(xs, sqrt))")).toEqual(["xs"]);
    expect(variablesOf("length = 2; length * width")).toEqual(["width"]);
    expect(variablesOf("length * width", { length: 2 })).toEqual(["width"]);
  });

  test("a misspelt variable is matched against the call's own keys", () => {
    const program = open(calc).compile("prise * 2");
    for (let i = 0; i < 10; i++) expect(() => program({ price: 1 })).toThrow("did you mean 'price'?");
    expect(thrownBy(() => program({})).message).not.toContain("price");
  });

  test("each call has the limits to itself", () => {
    const program = open(banana).compile("let i = 0; while (i < n) { i += 1 }; i", { limits: { steps: 100 } });
    expect(thrownBy(() => program({ n: 100 })).limit).toBe("steps");
    expect([program({ n: 99 }), program({ n: 99 })]).toEqual([99, 99]);
  });

  test("a call may be made inside another", () => {
    const program = open(banana).compile("if (n == 0) { 0 } else { again(n - 1) + n }");
    const again = (n) => program({ n, again });
    expect(again(10)).toBe(55);
  });

  test("errors name the program's own file", () => {
    const box = open(banana, { limits: { steps: 100 } });
    const program = box.compile("fn() { xs }", { file: "first" });
    const result = box.compile("big", { file: "second" });
    box.run("let big = range(5000)", { file: "third", limits: { steps: Infinity } });
    expect(program({})).toThrow(/^first:1:8: error: identifier not found/);
    expect(() => result()).toThrow(/^second:1:1: error: step limit/);
  });

  test("bad source fails at once, and bad variables are a TypeError", () => {
    expect(thrownBy(() => open(calc).compile("1 +")).name).toBe("ParseError");
    expect(() => open(calc).compile("1")(null)).toThrow(TypeError);
  });
});
