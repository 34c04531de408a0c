import { describe, expect, test } from "vitest";
import { createSandbox, numbers } from "../src/index.js";
import { python } from "../src/languages/python/index.js";

const NAMES = "names = {f'a{i}': i for i in range(1000)}";
const DEEP = "B = object\nfor i in range(400): B = type('A', (B,), {})\nb = B()";
const HUGE = "a = 1 << 1000000; b = a + 1 - 1";

/** What is done, what it needs, the statement, and the fewest steps that pay for it. */
const COSTLY = [
  ["an empty class", "", "class A: pass", 60],
  ["a class with many attributes", NAMES, "type('A', (), names)", 4000],
  ["a class with many slots", NAMES, "type('A', (), {'__slots__': names})", 4000],
  [
    "a subclass of a class with many slots",
    `${NAMES}\nA = type('A', (), {'__slots__': names})`,
    "class B(A): pass",
    400,
  ],
  ["hashing a deep tuple", "t = ()\nfor i in range(500): t = (t,)", "hash(t)", 500],
  ["a class with a metaclass", "class M(type): pass", "class A(metaclass=M): pass", 500],
  ["a named tuple", "from collections import namedtuple", "namedtuple('A', 'a b')", 200],
  ["a change to a base class", "class A: pass\nk = [type('B', (A,), {}) for i in range(500)]", "A.x = 1", 500],
  ["deleting from a large class", `${NAMES}\nA = type('A', (), names)`, "A.x = 1; del A.x", 30],
  ["a search of a deep hierarchy", DEEP, "super(B, b).__init__", 50],
  [
    "a name that the engine does not hash",
    "s = 'a' * 17000\nA = type('A', (), {s + str(i): 1 for i in range(100, 300)})",
    "setattr(A, s + '999', 1)",
    3000,
  ],
  ["spreading keywords", `${NAMES}\ndef f(**k): pass`, "f(**names)", 2500],
  ["binding keywords", `${NAMES}\nexec(f'def f({",".join(names)}): pass')`, "f(**names)", 30_000],
  ["filling defaults", `${NAMES}\nexec(f'def f({"=1,".join(names)}=1): pass')`, "f()", 60],
  ["`is` on huge integers", HUGE, "a is b", 400],
  ["`in` on huge integers", HUGE, "a in [b]", 400],
  ["`is` on long strings", "s = 'a' * 100000; t = 'a' * 100000", "s is t", 100],
  ["evaluating a short text", "", "eval('1')", 100],
  ["compiling a function", "", "eval('lambda: 0')", 1000],
  ["a syntax error", "", "try: eval('(')\nexcept SyntaxError: pass", 1000],
  ["importing again", "import sys, abc", "del sys.modules['abc']; import abc", 20_000],
];

function stepsOf(backend, setup, statement) {
  const box = createSandbox(python, { backend });
  box.run(setup, { script: true });
  box.run(statement, { script: true });
  return box.steps;
}

describe("Python's constructs pay for their work", () => {
  test.each(COSTLY)("%s", (_, setup, statement, least) => {
    const steps = stepsOf("js", setup, statement);
    expect(steps).toBeGreaterThanOrEqual(least);
    expect(stepsOf("vm", setup, statement)).toBe(steps);
  });

  test.each(["a.x = a.x + 1", "a.f(1)", "a.f(n=1)", "isinstance(a, A)", "d['k'] = 1"])(
    "%s costs no more than its calls",
    (statement) => {
      const setup = "class A:\n  x = 0\n  def f(self, n, m=1): pass\na = A(); d = {}";
      for (const backend of ["js", "vm"])
        expect(stepsOf(backend, setup, `for i in range(1000): ${statement}`)).toBeLessThan(2100);
    },
  );
});

test("the size of an integer is known to within a factor of two", () => {
  for (const words of [3, 4095, 4096, 4097, 5000, 8192, 8193, 100_000, 131_072, 131_073]) {
    for (const sign of [1n, -1n]) {
      const size = numbers.words(sign * ((1n << BigInt(64 * words - 1)) + 1n));
      expect(size).toBeGreaterThanOrEqual(words);
      expect(size).toBeLessThanOrEqual(2 * words);
    }
  }
});
