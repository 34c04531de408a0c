// Which call overflows the host's stack depends on what the engine has inlined, so here the overflow is staged.

import { afterEach, expect, test, vi } from "vitest";
import { createSandbox, LimitError } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { Fiber } from "../src/vm/fiber.js";

const PATIENCE = 100;

afterEach(() => vi.restoreAllMocks());

test.each([
  ["unwind", "let f = fn(n) { if (n == 0) { 1 / 0 } else { 1 + f(n - 1) } }; f(3)"],
  ["advance", "map([1, 2], fn(x) { x })"],
])("the VM gives up a frame if it has no room to %s it", async (method, program) => {
  let calls = 0;
  const spy = vi.spyOn(Fiber.prototype, method).mockImplementation(() => {
    if (++calls === PATIENCE) spy.mockRestore();
    throw new RangeError("Maximum call stack size exceeded");
  });
  await expect(createSandbox(banana).runAsync(program)).rejects.toThrow(LimitError);
  expect(calls).toBeGreaterThan(0);
  expect(calls).toBeLessThan(PATIENCE);
});
