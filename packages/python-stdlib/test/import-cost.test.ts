import { createSandbox } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { expect, test } from "vitest";
import { stdlib } from "../src/index.js";

const TIMEOUT_MS = 60_000;

// These are the modules that import the most.
test.each(["asyncio", "doctest", "unittest.mock"])(
  "importing %s takes under a tenth of the default steps, and as many when it is compiled already",
  (name) => {
    const counts = [1, 2].map(() => {
      const box = createSandbox(python, { libraries: [stdlib], limits: { steps: 1_000_000 } });
      expect(box.run(`import ${name}\n${name}.__name__`)).toBe(name);
      return box.steps;
    });
    expect(counts[1]).toBe(counts[0]);
  },
  TIMEOUT_MS,
);
