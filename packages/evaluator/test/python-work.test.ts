// Work that the audit found to be free or too cheap. Each case compares the steps of two operands.

import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { python } from "../src/languages/python/index.js";

const setUp = "import _string, math, random, re, sys, time\nhuge = 1 << 65536\nlong = 'x' * 32000";

function stepsOf(code, backend) {
  const box = createSandbox(python, { backend });
  box.run(setUp);
  box.run(code, { script: true });
  return box.steps;
}

test.each([
  ["x % 0.7", "2.5", "1e300", 4],
  ["math.fmod(x, 0.7)", "2.5", "1e300", 4],
  ["format(x, '.3e')", "1.7", "1.7e300", 8],
  ["format(1.7, x)", "'.2f'", "'.90f'", 10],
  ["re.A | x", "2", "huge", 100],
  ["_string.formatter_field_name_split(x)", "'x'", "long", 1000],
  ["x and time.gmtime(0)", "0", "1", 6],
])("%s is charged for its work", (code, small, large, extra) => {
  const [few, many] = [small, large].map((operand) => stepsOf(`x = ${operand}\n${code}`, "js"));
  expect(many - few).toBeGreaterThanOrEqual(extra);
  expect(stepsOf(`x = ${large}\n${code}`, "vm")).toBe(many);
});

describe.each(["js", "vm"])("%s", (backend) => {
  const run = (code) => createSandbox(python, { backend }).run(`${setUp}\n${code}`);

  test("an error message does not spell out a huge integer", () => {
    expect(() => run("random.randrange(huge, 2)")).toThrow("Exceeds the limit (4300 digits)");
    expect(() => run("random.randrange(5, 2)")).toThrow("empty range for randrange() (5, 2, -3)");
  });

  test("assigning to a slice moves the rest of the list in place", () => {
    const check = `
wrong = []
for start in range(6):
    for stop in range(6):
        for count in range(7):
            items, new = [0, 1, 2, 3], ["x"] * count
            wanted = items[:start] + new + items[max(start, stop):]
            items[start:stop] = new
            if items != wanted: wrong.append((start, stop, count))
wrong`;
    expect(run(check)).toEqual([]);
  });

  test("a built-in function is no descriptor", () => {
    expect(run("hasattr(len, '__get__')")).toBe(false);
  });

  test("a caught NameError pays for the search for a similar name", () => {
    const miss = "try: missing\nexcept NameError: pass";
    const [few, many] = [0, 1000].map((count) => {
      const fill = `for i in range(${count}): globals()[f"name{i}"] = 0\n`;
      return stepsOf(fill + miss, backend) - stepsOf(fill, backend);
    });
    expect(many - few).toBeGreaterThanOrEqual(1000);
  });

  test("sys.builtin_module_names lists modules that can be imported", () => {
    expect(run("[__import__(name).__name__ for name in sys.builtin_module_names]")).toContain("math");
  });
});
