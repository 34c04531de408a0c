import { readdirSync, readFileSync } from "node:fs";
import { createSandbox, type SandboxOptions } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { describe, expect, test } from "vitest";
import { stdlib } from "../../src/index.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const programs = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".py"));

describe.each(["js", "vm"] as const)("on %s", { timeout: 120_000 }, (backend) => {
  const open = (options: SandboxOptions = {}) => createSandbox(python, { libraries: [stdlib], backend, ...options });

  test.each(programs)("%s prints what CPython prints", (name) => {
    let printed = "";
    open({ write: (text) => (printed += text) }).run(read(name), { script: true, file: name });
    expect(printed).toBe(read(name.replace(/py$/, "out")));
  });

  test.each([
    ["import threading\nthreading.Thread(target=print).start()", "the sandbox has only one thread"],
    ["import queue\nqueue.Queue().get()", "deadlock"],
    ["import sys\nsys.settrace(print)", "tracing is not available"],
    ["(lambda: 1).__code__.replace(co_argcount=1)", "code has no bytecode"],
    ["def f(): pass\nf.__code__ = (lambda: 1).__code__", "a copy of its own code"],
    ["def f(): pass\ntype(f)(f.__code__, {})", "the globals of one existing function"],
  ])("%j is refused clearly", (source, message) => {
    expect(() => open().run(source)).toThrow(message);
  });

  test("a change to builtins stays in its sandbox", () => {
    const [first, second] = [open(), open()];
    first.run("import builtins\nbuiltins.len = lambda value: -1");
    expect([first.run("len('ab')"), second.run("len('ab')")]).toEqual([-1, 2]);
  });

  test("the stack shows no frame of a sandbox further out", () => {
    const depth = "import sys\ndef depth(frame): return 0 if frame is None else 1 + depth(frame.f_back)\n";
    const inner = open();
    const outer = open({ globals: { ask: () => inner.run(`${depth}depth(sys._getframe())`) } });
    expect(outer.run("def f(n): return f(n - 1) if n else ask()\nf(300)")).toBe(1);
  });
});
