// The direct paths of calls must take the same steps as the general path, and fail at the same places.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { python } from "../src/languages/python/index.js";
import { outcome, WAYS } from "./random/outcome.js";

const HEAT = "for i in range(100):\n    run(i)\n";
const program = (name) => readFileSync(new URL(`python/language/${name}.py`, import.meta.url), "utf8");
const programs = {
  "hot calls whose guards fail": program("hot-calls"),
  "hot operators whose classes change": program("hot-operators"),
  "places that meet other operands than their first": program("quick-paths"),
  "errors that a handler expects": program("expected-errors"),
  "generators that pause anywhere": program("generator-states"),
  "a raise that passes a handler": `def f(i):\n    if i == 99: raise ValueError(i)\ndef run(i):\n    try: f(i)\n    except KeyError: pass\n${HEAT}`,
  "a missing key in a handler": `def run(i):\n    try: {}[i]\n    except KeyError: assert i < 99\n${HEAT}`,
  "an error behind keywords": `class A:\n    def __init__(self, a=1, *, b): a / b\ndef run(i): A(b=99 - i)\n${HEAT}`,
  "an error in a reduction": `def run(i): return max(1 / x for x in [1, 99 - i])\n${HEAT}`,
  "endless recursion with defaults": "def f(a, b=1):\n    try: f(a, b=2)\n    except KeyError: raise\nf(0)",
};

test.each(Object.entries(programs))("%s: every way agrees", { timeout: 60_000 }, async (_, source) => {
  for (const steps of [5_000_000, 401]) {
    // A run that can pause takes the built-ins' tasks, which charge a little more than their plain forms.
    const expected = {};
    for (const way of WAYS) {
      const output = [];
      const box = createSandbox(python, { ...way, print: (line) => output.push(line) });
      const actual = await outcome(box, source, way, output, { steps });
      // `eval` charges by the instruction, and the optimiser leaves fewer.
      const kind = `${way.async} ${source.includes("eval(") && way.optimize}`;
      expected[kind] ??= actual;
      expect(actual, JSON.stringify(way)).toEqual(expected[kind]);
    }
  }
});
