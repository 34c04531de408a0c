import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { python } from "../src/languages/python/index.js";

describe.each(["js", "vm", "auto"])("what a REPL needs, on %s", (backend) => {
  const open = () => createSandbox(python, { backend, limits: { steps: Infinity } });

  test("names and their values", () => {
    const sandbox = open();
    sandbox.run("a = [1, 'x']; b = None; c = 1; del c");
    expect(sandbox.names()).toEqual(["a", "b"]);
    expect(sandbox.names({ builtins: true })).toEqual(expect.arrayContaining(["a", "len"]));
    expect(["a", "b", "c", "_"].map((name) => sandbox.inspect(name))).toEqual([
      "[1, 'x']",
      "None",
      undefined,
      undefined,
    ]);
  });

  test.each([
    "while True:\n  try:\n    while True: pass\n  except BaseException: pass",
    "import itertools; sum(itertools.count())",
    "import time; time.sleep(600)",
  ])("a poll that throws ends %j, and the sandbox works on", (program) => {
    const sandbox = open();
    let polls = 0;
    const poll = () => {
      if (++polls > 5) throw new Error("enough");
    };
    expect(() => sandbox.echo(`kept = 42\n${program}`, { poll })).toThrow("enough");
    expect(sandbox.echo("kept")).toBe("42");
  });
});
