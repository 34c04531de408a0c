// Work that a program can make the engine do outside any built-in's own loop.

import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";
import { python } from "../src/languages/python/index.js";

const LONG = 64_000;

describe.each(["js", "vm"])("%s", (backend) => {
  function stepsOf(language, source, setUp = "0", options = {}) {
    const box = createSandbox(language, { backend, print() {}, globals: { long: "x".repeat(LONG) }, ...options });
    box.run(setUp);
    box.run(source, { script: true });
    return box.steps;
  }

  test.each([
    [python, "(long + 'y').endswith('.')"],
    [python, "(long + 'y').startswith('.')"],
    [python, "(long + 'y').removeprefix('.')"],
    [python, "str.isspace(long + 'y')"],
    [banana, 'ord(long + "y")'],
    [calc, 'startsWith(long + "y", ".")'],
  ])("reading a joined string pays for its copy: %#", (language, source) => {
    expect(stepsOf(language, source)).toBeGreaterThanOrEqual(LONG / 64);
  });

  test("a string that is not joined is not charged for a copy", () => {
    expect(stepsOf(python, "for i in range(1000): long.endswith('.')", "len(long)")).toBeLessThan(2100);
  });

  test.each([
    "s += 'y'",
    "d['s'] += 'y'",
    "dd['s'] += 'y'",
    "d['s'] = d.get('s', '') + 'y'",
    "o.s += 'y'",
    "setattr(o, 's', o.s + 'y')",
    "s += 'y'; isinstance(s, str)",
  ])("growing a string by %s is charged by the piece", (grow) => {
    const setUp = `
import collections
class O: pass
o = O(); s = o.s = long; d = {'s': long}; dd = collections.defaultdict(str, d)`;
    expect(stepsOf(python, `for i in range(1000): ${grow}`, setUp)).toBeLessThan(10_000);
  });

  test("an exception pays for each frame that it leaves", () => {
    const setUp = "def f(n, top): return f(n - 1, top) if n else 1 / top";
    const unwinding = stepsOf(python, "try: f(100, 0)\nexcept ZeroDivisionError: pass", setUp);
    expect(unwinding - stepsOf(python, "f(100, 1)", setUp)).toBeGreaterThan(800);
  });

  test("raising one exception again costs the same each time, and extends its traceback", () => {
    const box = createSandbox(python, { backend });
    const again = "for i in range(100):\n  try: raise e\n  except ValueError: pass";
    box.run("e = ValueError()");
    box.run(again);
    const { steps } = box;
    box.run(again);
    expect(box.steps).toBe(steps);
    expect(box.run("n, tb = 0, e.__traceback__\nwhile tb: n, tb = n + 1, tb.tb_next\nn")).toBe(200);
  });

  test("a borrowed traceback is not extended", () => {
    const source = `
try: 1 / 0
except ZeroDivisionError as e: first = e
try: raise KeyError().with_traceback(first.__traceback__)
except KeyError as e: second = e
[first.__traceback__.tb_next, second.__traceback__.tb_next.tb_lineno]`;
    expect(createSandbox(python, { backend }).run(source)).toEqual([null, 2]);
  });

  test("a chain of contexts is walked, and paid for, only if it could become a cycle", () => {
    const setUp = `
first = last = ValueError()
for i in range(5000):
  e = ValueError(); e.__context__ = last; last = e`;
    const within = (raised) => `try: raise last\nexcept ValueError:\n  try: raise ${raised}\n  except Exception: pass`;
    expect(stepsOf(python, within("KeyError()"), setUp)).toBeLessThan(100);
    expect(stepsOf(python, within("first"), setUp)).toBeGreaterThan(5000);
  });

  test("except pays for the classes that it searches", () => {
    const setUp = "classes = (KeyError,) * 10000 + (ValueError,)";
    expect(stepsOf(python, "try: raise ValueError()\nexcept classes: pass", setUp)).toBeGreaterThan(2500);
  });

  test("a long loop body pays for the path that it takes, optimised or not", () => {
    const body = "n = abs(n);".repeat(200);
    const loop = (test) => `let n = 0; for (i in range(100)) { if (${test}) { ${body} } }`;
    const steps = stepsOf(banana, loop("true"));
    expect(steps).toBeGreaterThan(900);
    expect(stepsOf(banana, loop("true"), "0", { optimize: false })).toBe(steps);
    expect(stepsOf(banana, loop("i < 0"))).toBe(101);
    expect(stepsOf(banana, `let n = 0; ${body}`)).toBe(1);
  });
});

test("making instances takes the same steps on every back end", () => {
  const source = "class A:\n  def __init__(self, n): self.n = n\nfor i in range(100): A(i); A(n=i)";
  const [auto, js, vm] = ["auto", "js", "vm"].map((backend) => {
    const box = createSandbox(python, { backend });
    box.run(source);
    return box.steps;
  });
  expect([auto, js]).toEqual([vm, vm]);
});
