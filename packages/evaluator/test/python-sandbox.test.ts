import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { createSandbox, LimitError } from "../src/index.js";
import { python } from "../src/languages/python/index.js";
import { thrownBy } from "./thrown.js";

const lines = (...all) => all.join("\n");
const DEEPEST = lines(
  "import sys",
  "def deepest(n=1):",
  "  try: return deepest(n + 1)",
  "  except RecursionError: return n",
  "",
);

describe.each(["js", "vm"])("%s", (backend) => {
  const open = (options) => createSandbox(python, { backend, ...options });
  const run = (source, options) => open(options).run(source, { file: "f.py" });

  describe("the boundary", () => {
    test.each([
      [null, "None"],
      [[1, 1.5, 2n ** 70n, true], "[1, 1.5, 1180591620717411303424, True]"],
      [{ a: { b: [] } }, "{'a': {'b': []}}"],
      [new Map([[[1, 2], "x"]]), "{(1, 2): 'x'}"],
      [new Set([[1, new Set([2])]]), "{(1, frozenset({2}))}"],
      [new Uint8Array([104, 105]), "b'hi'"],
    ])("%o goes in as %s, and comes back", (value, shown) => {
      expect(run("repr(value), value", { globals: { value } })).toEqual([shown, value]);
    });

    test.each([
      ["4 / 2, range(2), {'a': 1}.items(), 1 + 2j", [2, [0, 1], [["a", 1]], { real: 1, imag: 2 }]],
      ["class P:\n  def __init__(self): self.x = (1,)\nP()", { x: [1] }],
      ["class P: __slots__ = 'x', 'y'\np = P(); p.x = 1; p", { x: 1 }],
      ["class F(float): pass\nclass L(list): pass\nL([F(2)])", [2]],
      ["import collections\ncollections.Counter('aab'), collections.deque([1])", [{ a: 2, b: 1 }, [1]]],
      ["import enum\nenum.Enum('Colour', 'RED BLUE').BLUE", 2],
      ["KeyError('k')", { name: "KeyError", message: "'k'" }],
    ])("%j comes out", (source, value) => expect(run(source)).toEqual(value));

    test("cycles survive, and the host's data does not change", () => {
      const data = { bytes: new Uint8Array([1]) };
      data.self = data;
      const copy = run("data['new'] = 1; data", { globals: { data } });
      expect(copy.self).toBe(copy);
      expect(Object.keys(data)).toEqual(["bytes", "self"]);
    });

    test("functions cross both ways, with keywords and defaults", () => {
      expect(run("f(1, size=2)", { globals: { f: (...args) => args } })).toEqual([1, { size: 2 }]);
      expect(run("lambda a, b=2, *more: (a, b, more)")(1)).toEqual([1, 2, []]);
    });

    test("a host function's error can be caught", () => {
      const globals = { f: () => JSON.parse("{") };
      expect(run("try: f()\nexcept RuntimeError: caught = True\ncaught", { globals })).toBe(true);
    });

    test("the host supplies modules, as objects or as source", () => {
      const modules = { "app.shop": { price: (n) => 2 * n }, util: "from app import shop\ncost = shop.price(2)" };
      expect(run("import app.shop, util\napp.shop.price(util.cost)", { modules })).toBe(8);
      for (const name of ["os", "constructor", "app.other"])
        expect(() => run(`import ${name}`, { modules })).toThrow(`ModuleNotFoundError: No module named '${name}'`);
    });

    test("sandboxes share no module", () => {
      run("import math, sys; math.pi = 3; sys.stdout = None; sys.setrecursionlimit(50)");
      expect(run("import math, sys; math.pi, sys.getrecursionlimit()")).toEqual([Math.PI, 1000]);
    });

    test("input and error output are the host's", () => {
      const [input, seen] = [["a", "bcd", "e"], []];
      const options = {
        readLine: () => input.shift(),
        print: (line) => seen.push(line),
        writeError: (text) => seen.push([text]),
      };
      const source = "import sys; sys.stderr.write('x'); input('? '), sys.stdin.read(2), sys.stdin.readlines()";
      expect(run(source, options)).toEqual(["a", "bc", ["d\n", "e\n"]]);
      expect(seen).toEqual([["x"], "? "]);
      expect(() => run("input()")).toThrow("EOFError");
      expect(() => run("open('f')")).toThrow("no files");
    });
  });

  describe("limits", () => {
    test.each([
      "sum(range(10 ** 12))",
      "max(iter(int, 1))",
      "any(iter(int, 1))",
      "all(zip(iter(int, 1)))",
      "next(filter(None, iter(int, 1)))",
      "sorted(map(abs, iter(int, 1)))",
      "min(enumerate(reversed(range(10 ** 12))))",
      "sys.stdin.read()",
      "while True: time.sleep(60)",
      "t = ()\n  for _ in range(60): t = t, t\n  isinstance(1, t)",
    ])("%j meets the step limit, which no handler sees", (body) => {
      const printed = [];
      const source = `import sys, time\ntry:\n  ${body}\nexcept BaseException: print(1)\nfinally: print(2)`;
      const error = thrownBy(() =>
        run(source, { limits: { steps: 50_000 }, readLine: () => "", print: (line) => printed.push(line) }),
      );
      expect(error).toBeInstanceOf(LimitError);
      expect(error.message).toMatch(/^f\.py:[35]:\d+: error: step limit/);
      expect(printed).toEqual([]);
    });

    test("a limit met in the library is placed in the program", () => {
      const source = "import copy\ncopy.deepcopy([[n] for n in range(20)] * 9000, {})";
      expect(() => run(source, { limits: { steps: 100_000 } })).toThrow(/^f\.py:2:1: error: step limit/);
    });

    test("a huge value is refused", () => {
      expect(() => run("print(*['x' * 10 ** 6] * 1000)", { limits: { memoryBytes: 2 ** 24 } })).toThrow("memory limit");
    });

    test("sleep ends at the time limit, and without one only moves the clock", () => {
      expect(() => run("import time; time.sleep(3600)", { limits: { timeMs: 50 } })).toThrow("time limit");
      expect(run("import time; t = time.time(); time.sleep(3600); time.time() - t")).toBeGreaterThan(3599);
    });

    test("the recursion limit moves, within the depth limit", () => {
      const box = open({ limits: { depth: 3000 } });
      expect(box.run(`${DEEPEST}deepest()`)).toBe(999);
      const reached = [50, 2500, 1e6, 20].map((limit) => box.run(`sys.setrecursionlimit(${limit}); deepest()`));
      expect(reached).toEqual([49, 2499, 3000, 19]);
      expect(box.run("deepest()")).toBe(19);
    });
  });

  describe("runAsync", () => {
    const globals = { double: (n) => sleep(1, 2 * n) };

    test.each([
      ["[double(n) for n in range(3)]", [0, 2, 4]],
      ["{n: double(n) for n in [1] if double(n)}", new Map([[1, 2]])],
      ["sum(double(n) for n in range(3))", 6],
      ["list(double(n) for n in range(2)), ','.join(str(double(n)) for n in range(2))", [[0, 2], "0,2"]],
      ["any(double(n) for n in range(10 ** 9)), all(map(double, [1, 0]))", [true, false]],
      ["max([1, 2], key=double), min(double(n) for n in [2, 1])", [2, 2]],
      ["sorted((double(n) for n in [1, 2]), key=lambda n: -double(n))", [4, 2]],
      ["list(enumerate(zip(map(double, [1]), filter(double, [0, 3]))))", [[0, [2, 3]]]],
      ["next(double(n) for n in [4]), next(iter(lambda: double(1), 2), 'end')", [8, "end"]],
      ["a, b = (double(n) for n in [1, 2]); [*map(double, [a, b])]", [4, 8]],
      ["class P:\n  def __init__(self): self.x = double(1)\nP()", { x: 2 }],
    ])("waits in %j", async (source, value) => expect(await open({ globals }).runAsync(source)).toEqual(value));

    test("waits for input", async () => {
      expect(await open({ readLine: () => sleep(1, "fig") }).runAsync("input()")).toBe("fig");
    });

    test("sleeps while the event loop turns, until the time limit", async () => {
      let turned = false;
      setTimeout(() => (turned = true));
      const box = open({ globals: { turned: () => turned } });
      expect(await box.runAsync("import time; time.sleep(0.02); turned()")).toBe(true);
      await expect(box.runAsync("time.sleep(3600)", { limits: { timeMs: 20 } })).rejects.toThrow("time limit");
    });
  });

  describe("errors", () => {
    const reportOf = (...source) => thrownBy(() => run(lines(...source))).report;

    test("a traceback shows causes first", () => {
      expect(
        reportOf(
          "def f():",
          "  x = 1 + {}['k']",
          "try: f()",
          "except KeyError as e:",
          "  raise ValueError('bad') from e",
        ),
      ).toBe(
        lines(
          "Traceback (most recent call last):",
          '  File "f.py", line 3, in <module>',
          "    try: f()",
          "         ^^^",
          '  File "f.py", line 2, in f',
          "    x = 1 + {}['k']",
          "            ^^^^^^^",
          "KeyError: 'k'",
          "",
          "The above exception was the direct cause of the following exception:",
          "",
          "Traceback (most recent call last):",
          '  File "f.py", line 5, in <module>',
          "    raise ValueError('bad') from e",
          "ValueError: bad",
        ),
      );
    });

    test("a context is shown unless it is suppressed", () => {
      expect(reportOf("try: 1 / 0", "except: raise KeyError")).toContain("During handling");
      expect(reportOf("try: 1 / 0", "except: raise KeyError from None")).not.toContain("ZeroDivisionError");
    });

    test("repeated frames are folded, and the library's are hidden", () => {
      expect(reportOf("def f():", "  f()", "f()")).toMatch(
        /\[Previous line repeated 996 more times\]\nRecursionError: /,
      );
      expect(
        reportOf("import copy", "class C:", "  def __copy__(self): 1 / 0", "copy.copy(C())").match(/File "[^"]*"/g),
      ).toEqual(['File "f.py"', 'File "f.py"']);
    });

    test("a syntax error has its line and a caret", () => {
      expect(reportOf("if x:", "  y = 1 +* 2")).toBe(
        lines('  File "f.py", line 2', "    y = 1 +* 2", "           ^", "SyntaxError: invalid syntax"),
      );
      expect(reportOf("return")).toMatch(/line 1\n.*SyntaxError: 'return' outside function$/s);
      expect(reportOf("eval('1 +* 2')")).toContain(
        'File "<string>", line 1\n    1 +* 2\n       ^\nSyntaxError: invalid syntax',
      );
    });

    test("a report cannot steer a terminal, or fail to be made", () => {
      expect(reportOf("raise ValueError('\\x1b[2J')")).toContain("ValueError: <U+001B>[2J");
      expect(reportOf("class E(Exception): __str__ = lambda self: 1 / 0", "raise E")).toContain(
        "E: <exception str() failed>",
      );
    });

    test("sys.exit succeeds with zero, and otherwise gives its code", async () => {
      expect(run("import sys; sys.exit(); 1")).toBeUndefined();
      expect(await open().runAsync("exit(0)")).toBeUndefined();
      expect(thrownBy(() => run("exit(3)"))).toMatchObject({ exitCode: 3, report: "" });
    });
  });
});
