import { createSandbox } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { expect, test } from "vitest";

test("memoryview works once the natives are loaded, even if a program tried it before", async () => {
  const program = "hasattr(memoryview, 'cast'), memoryview(b'fig')[1]";
  expect(() => createSandbox(python).run(program)).toThrow("cannot create 'memoryview' instances");
  const { natives } = await import("@patois/evaluator/python/natives");
  const libraries = [Object.assign(() => undefined, { natives })];
  expect(createSandbox(python, { libraries }).run(program)).toEqual([true, 105]);
});
