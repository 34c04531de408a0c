import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { createSandbox, LimitError, RuntimeError } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";
import { python } from "../src/languages/python/index.js";
import { thrownBy } from "./thrown.js";

class Account {
  balance = 5;
  constructor() {
    Object.defineProperty(this, "hidden", { value: "no" });
  }
  get secret() {
    return "no";
  }
  close() {}
}

describe.each(["js", "vm", "auto"])("%s", (backend) => {
  const open = (globals, limits) => createSandbox(banana, { backend, globals, limits });
  const roundTrip = (value) => open({ value }).run("value");

  test("JSON data comes back as it went in", () => {
    const property = fc.property(fc.jsonValue(), (value) => void expect(roundTrip(value)).toEqual(value));
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test.each([
    ["undefined", [undefined, { a: undefined }], [null, { a: null }]],
    ["a symbol", Symbol("s"), null],
    ["a sparse array", Object.assign(Array(3), { 1: "b" }), [null, "b", null]],
    ["odd numbers", [-0, Number.NaN, Infinity, 2 ** 60, 0.5], [-0, Number.NaN, Infinity, 2 ** 60, 0.5]],
    ["bigints", [7n, 2n ** 70n], [7, 2n ** 70n]],
    ["dates", [new Date(0), new Date(Number.NaN)], ["1970-01-01T00:00:00.000Z", null]],
    ["a Set", new Set([1, "a"]), [1, "a"]],
    ["a typed array", Uint8Array.of(1, 2), [1, 2]],
    ["a Map of names", new Map([["a", 1]]), { a: 1 }],
    ["a Map of other keys", new Map([[1, "a"]]), new Map([[1, "a"]])],
    ["an own getter", Object.defineProperty({}, "a", { get: () => 1, enumerable: true }), { a: 1 }],
    ["an instance", new Account(), { balance: 5 }],
    ["inherited fields", Object.create({ a: 1 }), {}],
  ])("converts %s", (_, value, expected) => {
    expect(roundTrip(value)).toStrictEqual(expected);
    expect(open({ get: () => value }).run("get()")).toStrictEqual(expected);
  });

  test("keeps cycles and sharing, both ways", () => {
    const shared = [1];
    const value = { a: shared, b: shared };
    value.self = value;
    const copy = roundTrip(value);
    expect(copy).not.toBe(value);
    expect(copy.self).toBe(copy);
    expect(copy.a).toBe(copy.b);
    expect(open({ a: shared, b: shared }).run("append(a, 2); b")).toEqual([1, 2]);
    expect(open({ same: (a, b) => a === b && a[0] === a }).run("let a = []; append(a, a); same(a, a)")).toBe(true);
  });

  test("records with the same keys change apart from one another", () => {
    const rows = [1, 2, 3, 4].map((a) => ({ a, b: 0 }));
    const source = "del rows[0]['a']; rows[1]['c'] = 1; rows[2].popitem(); rows[2]['d'] = 2; rows";
    const changed = createSandbox(python, { backend }).run(source, { variables: { rows } });
    expect(changed).toEqual([{ b: 0 }, { a: 2, b: 0, c: 1 }, { a: 3, d: 2 }, { a: 4, b: 0 }]);
  });

  test("many records of recurring shapes come back whole, whatever their keys", () => {
    const keys = ["__proto__", "toString", "then", "7", "", '"\\\n', "\ud800", "k".repeat(300), ..."abcdefghijklmnop"];
    const shapes = fc.array(fc.shuffledSubarray(keys), { minLength: 1, maxLength: 3 });
    const property = fc.property(shapes, (lists) => {
      const record = (_, i) =>
        Object.fromEntries(lists[i % lists.length].map((key, j) => [key, [i, j / 2, [key]][j % 3]]));
      const value = Array.from({ length: 40 }, record);
      for (const language of [banana, python]) {
        const back = createSandbox(language, { backend, globals: { value } }).run("value");
        expect(JSON.stringify(back)).toBe(JSON.stringify(value));
        expect(back.every((each) => Object.getPrototypeOf(each) === Object.prototype)).toBe(true);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 20 });
  });

  test("wide records with the same keys change apart from one another", () => {
    const rows = [0, 1, 2, 3].map((i) => Object.fromEntries([..."abcdefghijkl"].map((key) => [key, i])));
    const program = "del rows[0]['c']; rows[1]['z'] = 9; rows[2]['a'] = 9; rows[2].popitem(); rows";
    const [{ c, ...first }, second, { l, ...third }, fourth] = rows;
    const changed = createSandbox(python, { backend, globals: { rows } }).run(program);
    expect(changed).toEqual([first, { ...second, z: 9 }, { ...third, a: 9 }, fourth]);
  });

  test("keeps sharing that first shows late in a large copy", () => {
    const items = Array.from({ length: 9000 }, (_, i) => [i]);
    const [all, ...again] = roundTrip([items, items[4096], items[0], items[8999]]);
    expect(again.map((item) => all.indexOf(item))).toEqual([4096, 0, 8999]);
  });

  test("keeps a cycle through an object that the language converts itself", () => {
    const map = new Map();
    map.set([1], { map });
    expect(createSandbox(python, { backend }).run("map[1,]['map'] is map", { variables: { map } })).toBe(true);
  });

  test("converts data of any depth", () => {
    let value = null;
    for (let i = 0; i < 50_000; i++) value = { next: [value] };
    let depth = 0;
    for (let link = roundTrip(value); link !== null; link = link.next[0]) depth++;
    expect(depth).toBe(50_000);
  });

  test("charges for what a host function returns", () => {
    expect(() => open({ huge: () => Array(2 ** 30) }).run("huge()")).toThrow(LimitError);
  });

  test.each(["__proto__", "constructor", "prototype", "toString", "then"])("%s is an ordinary name", (name) => {
    expect(open({ record: {} }).run(`record["${name}"]`)).toBeNull();
    expect(() => open({}).run(name)).toThrow("identifier not found");
    expect(() => open({ f: () => 1 }).run(`f["${name}"]`)).toThrow(RuntimeError);
    expect(open(JSON.parse(`{"${name}": {"${name}": 1}}`)).run(`${name}["${name}"]`)).toBe(1);
    const made = open().run(`{"${name}": {"polluted": true}}`);
    expect(Object.entries(made)).toEqual([[name, { polluted: true }]]);
    expect(Object.getPrototypeOf(made)).toBe(Object.prototype);
    expect(made.polluted).toBeUndefined();
  });

  test("a record with a function called then is not taken for a promise", () => {
    expect(open({ same: (x) => x }).run('same({"then": fn() { 1 }})["then"]()')).toBe(1);
  });

  test.each(["globalThis", "process", "require", "Function", "eval"])("%s is out of reach", (name) => {
    expect(() => open().run(name)).toThrow("identifier not found");
  });

  test("changes no host object", () => {
    const data = { list: [1], record: { a: 1 } };
    const globals = { data, get: () => data };
    const box = open(globals);
    box.run('for (d in [data, get()]) { append(d["list"], 2); d["record"]["a"] = 2; d["new"] = 3 }; get = 1');
    expect(data).toEqual({ list: [1], record: { a: 1 } });
    expect(globals.get).toBeTypeOf("function");
    box.run("data").list.push(9);
    expect(box.run('data["list"]')).toEqual([1, 2]);
  });

  test("shares nothing with another sandbox", () => {
    const globals = { list: [1] };
    const [a, b] = [open(globals), open(globals)];
    a.run("append(list, 2); len = fn(x) { 0 }; let mine = 1");
    expect(b.run("len(list)")).toBe(1);
    expect(open(globals).run("len(list)")).toBe(1);
    expect(() => b.run("mine")).toThrow("identifier not found");
    expect(open({ get: a.run("fn() { list }") }).run("append(get(), 3); get()")).toEqual([1, 2]);
  });

  test("a host function gets plain arguments, and no this", () => {
    const f = vi.fn();
    expect(open({ f }).run('f(1, 2.0, {"a": [null]})')).toBeNull();
    expect(f.mock.calls).toEqual([[1, 2, { a: [null] }]]);
    expect(f.mock.contexts).toEqual([undefined]);
  });

  test("a function that crosses back is itself", () => {
    const same = (x) => x;
    const box = open({ same });
    expect(box.run("same")).toBe(same);
    expect(box.run("let f = fn() {}; same(f) == f")).toBe(true);
    expect(box.run("f")).toBe(box.run("f"));
  });

  test("a guest function can be called later, each time as a run under the limits", () => {
    const box = open({}, { steps: 1000 });
    const count = box.run("let total = 0; fn(n) { let i = 0; while (i < n) { i += 1 }; total += n; [total] }");
    expect([count(900), count(900)]).toEqual([[900], [1800]]);
    expect(thrownBy(() => count(2000)).limit).toBe("steps");
    expect(() => count()).toThrow("wrong number of arguments");
    expect(box.run("len")("abc")).toBe(3);
  });

  test("a guest's error passes through a host function, which may catch it", () => {
    const box = open({ call: (f) => f(), attempt: (f) => thrownBy(f).name });
    expect(box.run("attempt(fn() { 1 / 0 })")).toBe("RuntimeError");
    const error = thrownBy(() => box.run("call(fn() {\n1 / 0 })"));
    expect(error.diagnostics[0].message).toBe("division by zero");
    expect(error.callStack).toHaveLength(2);
  });

  test.each([
    [new RangeError("no such row"), "no such row"],
    ["just text", "just text"],
    [Object.create(null), "a host function failed"],
  ])("a host's error becomes a runtime error, with the cause: %o", (thrown, message) => {
    const raise = () => {
      throw thrown;
    };
    const box = open({ raise, trapped: () => Object.defineProperty({}, "a", { get: raise, enumerable: true }) });
    for (const source of ["raise()", "trapped()"]) {
      const error = thrownBy(() => box.run(source));
      expect(error).toBeInstanceOf(RuntimeError);
      expect(error.diagnostics[0].message).toBe(message);
      expect(error.cause).toBe(thrown);
    }
  });

  test("a viewed record shows only its own fields, and comes back as itself", () => {
    const account = new Account();
    const box = createSandbox(calc, { backend, globals: { account, map: new Map([["a", 1]]) } });
    expect(box.echo("account")).toBe('{"balance": 5}');
    expect(box.echo("map")).toBe('{"a": 1}');
    expect(box.run("account")).toBe(account);
  });
});
