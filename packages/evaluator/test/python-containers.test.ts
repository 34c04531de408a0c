import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { python } from "../src/languages/python/index.js";
import { natives } from "../src/languages/python/natives.js";

const libraries = [Object.assign(() => undefined, { natives })];

function stepsOf(backend, program, setup = "") {
  const box = createSandbox(python, { backend, libraries, write: () => {} });
  box.run(setup, { script: true });
  box.run(program, { script: true });
  return box.steps;
}

describe("the direct paths of Python's containers", () => {
  test.each([
    "containers/direct-paths",
    "containers/quick-library",
    "containers/random-containers",
    "text/repeated-formats",
  ])("%s takes the same steps on every back end", (name) => {
    const program = readFileSync(new URL(`python/${name}.py`, import.meta.url), "utf8");
    const steps = stepsOf("js", program);
    expect([stepsOf("vm", program), stepsOf("auto", program), stepsOf("js", program)]).toEqual([steps, steps, steps]);
  });

  test.each([
    ["a = [0] * 80000", "a[1:]", 9000],
    ["a = [0] * 80000", "a[::-1]", 9000],
    ["a = [0] * 80000", "a[:1] = []", 9000],
    ["a = [0] * 80000", "1 in a", 9000],
    ["a = 'a' * 80000; len(a)", "a[::-1]", 9000],
    ["a = 'a' * 80000; len(a)", "a.find('b')", 2000],
    ["a = 'a' * 80000", "(a + 'b')[0]", 1500],
    ["a = bytes(80000); b = bytes(80000)", "a == b", 4000],
    ["a = bytes(80000)", "a in {}", 4000],
    ["a = dict.fromkeys(range(8000))", "a.copy()", 4000],
    ["k = [i * (2**61 - 1) for i in range(200)]", "dict.fromkeys(k)", 19000],
  ])("after `%s`, `%s` pays for its work", (setup, statement, least) => {
    expect(stepsOf("js", statement, setup)).toBeGreaterThanOrEqual(least);
  });
});
