// What the programs under python/ cannot show: a program's value, long and deep source, and waiting for the host.

import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { python } from "../src/languages/python/index.js";

describe.each(["js", "vm", "auto"])("%s", (backend) => {
  const open = (options = {}) => createSandbox(python, { backend, ...options });

  test("a final expression is the program's value", () => {
    expect(open().run("x = 2\nx * 3")).toBe(6);
    expect(open().run("x = 2")).toBeUndefined();
  });

  test("a REPL entry shows every expression statement", () => {
    let output = "";
    const sandbox = open({ write: (text) => (output += text) });
    expect(sandbox.echo("for c in 'ab': c; None")).toBeUndefined();
    expect(output).toBe("'a'\n'b'\n");
    expect(sandbox.echo("_ * 2")).toBe("'bb'");
  });

  test.each([
    ["sum", `x = 1\n${"x + ".repeat(19_999)}x`, 20_000],
    [
      "elif",
      `x = 999\nif x < 0: pass\n${Array.from({ length: 1000 }, (_, i) => `elif x == ${i}: y = ${i}\n`).join("")}y`,
      999,
    ],
    ["conditional", `x = 0\n${"1 if x else ".repeat(2000)}2`, 2],
    ["comparison", `x = 0\n${"x <= ".repeat(2000)}x`, true],
  ])("a long %s runs", (_, source, value) => {
    expect(open().run(source)).toBe(value);
  });

  test.each([
    ["signs", `${"-".repeat(5000)}x`],
    ["powers", `${"x ** ".repeat(5000)}x`],
    ["lambdas", `${"lambda: ".repeat(5000)}x`],
    ["method calls", `x${".f()".repeat(5000)}`],
    ["contexts", `with ${"x, ".repeat(5000)}x: pass`],
    ["loops", `[x ${"for x in x ".repeat(5000)}]`],
  ])("too many nested %s are a SyntaxError", (_, source) => {
    expect(() => open().run(source)).toThrow(/SyntaxError/);
  });

  test("a limit met in a handler leaves no exception behind", () => {
    const sandbox = open({ limits: { steps: 10_000 } });
    expect(() => sandbox.run("try: 1 / 0\nexcept:\n while True: pass")).toThrow("step limit");
    expect(() => sandbox.run("raise")).toThrow("No active exception");
  });

  test.each([
    ["[get(n) for n in (1, 2)]", [2, 4]],
    ["[*(get(n) for n in (1, 2))]", [2, 4]],
    ["4 in (get(n) for n in (1, 2))", true],
    ["a, b = (get(n) for n in (1, 2))\nb", 4],
    ["a, *b = (get(n) for n in (1, 2))\nb", [4]],
    ["def g(): yield get((yield))\ndef h(): yield from g()\nit = h()\nnext(it)\nit.send(3)", 6],
    ["def g():\n try: yield\n except KeyError: yield get(1)\nit = g()\nnext(it)\nit.throw(KeyError)", 2],
    ["class C:\n def __enter__(s): return get(1)\n def __exit__(s, *e): return get(1)\nwith C() as x: 1 / 0\nx", 2],
    ["eval('get(4)')", 8],
  ])("waits for the host in %j", async (source, value) => {
    expect(await open({ globals: { get: async (n) => n * 2 } }).runAsync(source)).toEqual(value);
  });
});
