import { describe, expect, test } from "vitest";
import { createSandbox, RuntimeError } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";
import { python } from "../src/languages/python/index.js";
import { thrownBy } from "./thrown.js";

const failure = new Error("out of order");
const refuse = () => {
  throw failure;
};
const later = (value, ms = 1) => new Promise((resolve) => setTimeout(resolve, ms, value));
const faulty = () => Object.defineProperty({}, "x", { get: refuse, enumerable: true });

function expectFailure(error) {
  expect(error).toBeInstanceOf(RuntimeError);
  expect(error.cause).toBe(failure);
  expect(error.message).toContain("out of order");
}

class Cart {
  #net;
  items = ["fig"];
  constructor(net) {
    this.#net = net;
  }
  get gross() {
    return this.#net * 2;
  }
  get doubled() {
    return new Cart(this.#net * 2);
  }
  get broken() {
    return refuse();
  }
  get secret() {
    return "secret";
  }
  set onlySet(_) {}
  add(amount) {
    this.#net += amount;
    return this;
  }
  async quote(fee) {
    return later(this.#net + fee);
  }
  wipe() {}
}

class GiftCart extends Cart {
  get gross() {
    return super.gross + 1;
  }
  get note() {
    return "note";
  }
}

const expose = [[Cart, ["gross", "doubled", "broken", "add", "quote"]]];

const SYNTAX = [
  { language: calc, let: "", fn: "f(x) = x + n", call: (of, name, x) => `${of}.${name}(${x})` },
  { language: banana, let: "let ", fn: "let f = fn(x) { x + n }", call: (of, name, x) => `${of}["${name}"](${x})` },
  { language: python, let: "", fn: "def f(x): return x + n", call: (of, name, x) => `${of}.${name}(${x})` },
];

describe.each(["js", "vm", "auto"])("%s", (backend) => {
  describe.each(SYNTAX)("$language.name", (syntax) => {
    const open = (options) => createSandbox(syntax.language, { backend, ...options });

    test("variables shadow the sandbox's and leave nothing behind", () => {
      const box = open({ globals: { n: 1, m: 10 } });
      expect(box.run("n + m + k", { variables: { n: 2, m: undefined, k: 100 } })).toBe(112);
      box.run(`${syntax.let}n = 7; ${syntax.let}k = 8`, { variables: { n: 2, k: 3 } });
      expect(() => box.run("n + nothing", { variables: { n: 2, k: 3 } })).toThrow(RuntimeError);
      expect(box.run("n")).toBe(1);
      expect(box.names()).not.toContain("k");
    });

    test("a run's other definitions stay, and functions keep the variables that they were defined with", () => {
      const box = open({ globals: { n: 1 } });
      box.run(syntax.fn);
      expect(box.run("f(n)", { variables: { n: 20 } })).toBe(21);
      const other = open();
      other.run(`${syntax.let}twice = n * 2`, { variables: { n: 4 } });
      other.run(syntax.fn, { variables: { n: 5 } });
      expect(other.run("f(twice)", { variables: { n: 6 } })).toBe(13);
    });

    test("variables are own fields, are suggested, and are charged", () => {
      const box = open();
      expect(() => box.run("x", { variables: Object.create({ x: 1 }) })).toThrow(RuntimeError);
      expect(() => box.run("prise", { variables: { price: 1 } })).toThrow("did you mean 'price'");
      expect(() => box.run("1", { variables: 3 })).toThrow("takes an object of variables");
      const xs = new Array(10_000).fill(0);
      expect(() => box.run("xs", { variables: { xs }, limits: { steps: 100 } })).toThrow("step limit");
    });

    test("overlapping runs and calls see only their own variables", async () => {
      const box = open({ globals: { later, n: 0 } });
      const source = "later(n, 9 - 3 * n) * 10 + n";
      const program = box.compile(source);
      const runs = [1, 2, 3].flatMap((n) => [box.runAsync(source, { variables: { n } }), program.async({ n })]);
      expect(box.run("n")).toBe(0);
      expect(await Promise.all(runs)).toEqual([11, 11, 22, 22, 33, 33]);
    });

    test("a compiled program waits when hot too, and can be aborted", async () => {
      const program = open({ limits: { timeMs: 5000 } }).compile("rate() * count");
      for (let i = 0; i < 10; i++) expect(program({ rate: () => 2, count: i })).toBe(2 * i);
      expect(await program.async({ rate: async () => 2, count: 3 })).toBe(6);
      await expect(program.async({ rate: async () => 2, coumt: 3 })).rejects.toThrow("did you mean 'coumt'");
      await expect(program.async(null)).rejects.toThrow(TypeError);
      const signal = AbortSignal.timeout(5);
      const never = () => new Promise(() => {});
      await expect(program.async({ rate: never, count: 1 }, { signal })).rejects.toMatchObject({
        name: "TimeoutError",
      });
    });

    test("exposed getters are live, and methods are bound", async () => {
      const cart = new Cart(5);
      const box = open({ expose, globals: { cart, gift: new GiftCart(5) } });
      expect(box.run('[cart["gross"], gift["gross"], cart["doubled"]["doubled"]["gross"], cart["items"]]')).toEqual([
        10,
        11,
        40,
        ["fig"],
      ]);
      expect(box.run(syntax.call("cart", "add", 1))).toBe(cart);
      expect(box.run('cart["gross"]')).toBe(12);
      expect(await box.runAsync(syntax.call("cart", "quote", 1))).toBe(7);
      expectFailure(thrownBy(() => box.run('cart["broken"]')));
    });

    test("an exposed instance may be the object of variables", () => {
      const box = open({ expose: [[Cart, ["gross", "add"]]] });
      const program = box.compile('gross + add(1)["gross"]');
      for (let i = 0; i < 10; i++) expect(program(new Cart(i))).toBe(4 * i + 2);
      expect(box.run("gross", { variables: new Cart(4) })).toBe(8);
      expect(() => box.compile("secret")(new Cart(1))).toThrow(RuntimeError);
    });

    test.each(["secret", "wipe", "note", "constructor", "__proto__", "toString"])("%s stays out of reach", (name) => {
      const box = open({ expose, globals: { gift: new GiftCart(5) } });
      if (syntax.language === banana) expect(box.run(`gift["${name}"]`)).toBe(null);
      else for (const read of [`gift["${name}"]`, `gift.${name}`]) expect(() => box.run(read)).toThrow(RuntimeError);
    });

    test("a getter's error is a RuntimeError, wherever it is read", async () => {
      expectFailure(thrownBy(() => open({ globals: faulty() })));
      expectFailure(thrownBy(() => open({ globals: { a: faulty() } }).run('a["x"]')));
      const box = open({ globals: { get: faulty } });
      expectFailure(thrownBy(() => box.run("x", { variables: faulty() })));
      expectFailure(thrownBy(() => box.run('get()["x"]')));
      expectFailure(thrownBy(() => box.run("len(a)", { variables: { a: new Proxy({}, { ownKeys: refuse }) } })));
      const program = box.compile("x");
      for (let x = 0; x < 10; x++) {
        expectFailure(thrownBy(() => program(faulty())));
        expect(program({ x })).toBe(x);
      }
      expectFailure(await program.async(faulty()).catch((error) => error));
    });

    test.each(["write", "print"])("an error in %s is a RuntimeError", (option) => {
      const source = { calc: "1", banana: "puts(1)", python: "print(1)" }[syntax.language.name];
      expectFailure(thrownBy(() => open({ [option]: refuse }).run(source, { script: true })));
    });
  });

  const open = (options) => createSandbox(python, { backend, ...options });

  test("so is one in writeError, or for a last unfinished line, unless the run has failed already", async () => {
    expectFailure(thrownBy(() => open({ writeError: refuse }).run("import sys; sys.stderr.write('x')")));
    const box = open({ print: refuse });
    expectFailure(thrownBy(() => box.run("print(1, end='')")));
    expectFailure(await box.runAsync("print(1, end='')").catch((error) => error));
    expect(() => box.run("print(1, end=''); 1 / 0")).toThrow("division by zero");
    await expect(box.runAsync("print(1, end=''); 1 / 0")).rejects.toThrow("division by zero");
  });

  test("Python's eval, globals and global statements reach a run's variables", () => {
    const box = open({ globals: { n: 1 } });
    const source = "def f():\n  global n\n  n += 1\nf()\nexec('kept = n')\n[n, eval('n'), globals()['n']]";
    expect(box.run(source, { variables: { n: 5 } })).toEqual([6, 6, 6]);
    expect(box.run("[n, kept, eval('n')]")).toEqual([1, 6, 1]);
  });

  test("in Python an exposed instance is a dict with attributes, and writing changes only the copy", () => {
    const cart = new Cart(5);
    const box = open({ expose, globals: { cart } });
    expect(box.run("[cart.gross, cart.items, cart.get('gross'), 'gross' in cart, isinstance(cart, dict)]")).toEqual([
      10,
      ["fig"],
      10,
      true,
      true,
    ]);
    expect(box.run("[cart.add.__self__ is not None, cart.add == cart.add, 'secret' in dir(cart)]")).toEqual([
      false,
      true,
      false,
    ]);
    expect(box.run("import json; [str(cart), json.dumps(cart), dict(cart), {**cart}]")).toEqual([
      "{'items': ['fig']}",
      '{"items": ["fig"]}',
      { items: ["fig"] },
      { items: ["fig"] },
    ]);
    expect(box.run("cart['gross'] = 1; cart.items.append('x'); cart.gross")).toBe(1);
    expect(box.run("cart.gross = 2; cart['gross']")).toBe(2);
    expect(box.run("cart.clear(); bool(cart)")).toBe(true);
    expect([cart.gross, cart.items]).toEqual([10, ["fig"]]);
  });
});

test.each([
  [{}, "a list of pairs"],
  [[Cart, ["gross"]], "a list of pairs"],
  [[[Cart, "gross"]], "a list of pairs"],
  [[[new Cart(1), ["gross"]]], "starts with a class"],
  [[[Cart, [1]]], "must be strings"],
  [[[Cart, ["constructor"]]], "'constructor' cannot be exposed"],
  [[[Object, ["__proto__"]]], "'__proto__' cannot be exposed"],
  [[[Cart, ["__lookupGetter__"]]], "Cart has no getter or method"],
  [[[Cart, ["grsos"]]], "Cart has no getter or method 'grsos'"],
  [[[Cart, ["onlySet"]]], "Cart has no getter or method"],
])("a bad list to expose is refused: %#", (list, message) => {
  const error = thrownBy(() => createSandbox(calc, { expose: list }));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});
