// Each loop makes few turns, so only what its built-in charges can reach the limit.

import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";

const setUp = 'let s = repeat("ab", 50000); let xs = range(20000); let n = pow(7, 50000); let h = {};';

describe.each(["js", "vm"])("%s", (backend) => {
  test.each([
    "upper(s)",
    'len(s + "x")',
    '"a" < s + "x"',
    "h[s]",
    "h[n]",
    'contains(s, "c")',
    'split(s, "b")',
    "n * n",
    "str(n)",
    "str(xs)",
    "push(xs, 1)",
    "sort(xs)",
    "sum(xs)",
    "map(xs, abs)",
    "toJson(xs)",
  ])("%s counts its work", (work) => {
    const box = createSandbox(banana, { backend });
    box.run(setUp);
    expect(() => box.run(`for (i in range(5000)) { ${work} }`, { limits: { steps: 100_000 } })).toThrow("step limit");
  });

  test.each(["pow(2, pow(10, 12))", "range(1000000000000)", 'repeat("a", 1000000000000)', 'replace(s, "a", s)'])(
    "%s is refused before it is made",
    (work) => {
      expect(() => createSandbox(banana, { backend }).run(setUp + work)).toThrow("memory limit");
    },
  );

  test("building and reading a string piece by piece is linear", () => {
    const box = createSandbox(banana, { backend });
    box.run('let s = ""; for (i in range(100000)) { s += "😀" } for (i in range(len(s))) { s[i] }');
    expect(box.steps).toBeLessThan(300_000);
  });
});

test("a program may have more kinds of record than get a class", () => {
  const records = Array.from({ length: 300 }, (_, i) => `{"k${i}": 0, "n": ${i}}`);
  expect(createSandbox(banana).run(`sum(map([${records}], fn(h) { h["n"] += 1 }))`)).toBe(45_150);
});
