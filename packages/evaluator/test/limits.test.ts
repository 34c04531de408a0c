import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createSandbox, defineLanguage, ir, LimitError } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";
import { thrownBy } from "./thrown.js";

const MB = 2 ** 20;
const SUM = "let sum = fn(n) { if (n == 0) { 0 } else { n + sum(n - 1) } };";
const SPIN = "while (true) {}";
const HOARD = "let hoard = fn() { let all = []; while (true) { append(all, [1, 2, 3]) } }; hoard()";
const LITTER = "let i = 0; while (i < 200000) { let row = [i, i, i, i]; i += 1 }; i";
const swallow = (f) => {
  try {
    return f();
  } catch {
    return "swallowed";
  }
};

afterEach(() => vi.restoreAllMocks());

describe.each(["js", "vm"])("%s", (backend) => {
  const open = (limits, globals) => createSandbox(banana, { backend, limits, globals });
  const limitOf = (box, source, limits) => thrownBy(() => box.run(source, { limits })).limit;

  test.each([
    ["step", "steps", { steps: 1000 }, SPIN],
    ["depth", "depth", { depth: 10 }, `${SUM} sum(10)`],
    ["memory", "memory", { memoryBytes: 4 * MB }, HOARD],
    ["time", "time", { timeMs: 30, steps: Infinity }, SPIN],
  ])("the %s limit is named, has a place, and leaves the sandbox working", (word, limit, limits, source) => {
    const box = open();
    const error = thrownBy(() => box.run(`let kept = 7;\n${source}`, { limits, file: "a.banana" }));
    expect(error).toBeInstanceOf(LimitError);
    expect(error.limit).toBe(limit);
    expect(error.message).toMatch(new RegExp(`a\\.banana:2:\\d+: error: ${word} limit`));
    expect(box.run(`${SUM} kept + sum(1999)`)).toBe(1999007);
  });

  test("has default limits", () => {
    expect(() => open().run(SPIN)).toThrow("step limit of 10000000");
    expect(() => open().run(`${SUM} sum(2000)`)).toThrow("depth limit of 2000");
    expect(() => open().run('let s = "x"; while (true) { s += s }')).toThrow("memory limit of 256 MB");
  });

  test.each([0, 1, 4094, 4095, 4096, 10_000])("allows exactly the steps of a loop of %i turns", (turns) => {
    const box = open();
    const source = `let i = 0; while (i < ${turns}) { i += 1 }; i`;
    box.run(source);
    expect(box.steps).toBe(turns + 1);
    expect(box.run(source, { limits: { steps: turns + 1 } })).toBe(turns);
    expect(limitOf(box, source, { steps: turns })).toBe("steps");
  });

  test.each([1, 999, 1000, 1001, 5000])("allows exactly %i calls", (depth) => {
    const box = open({ depth });
    expect(limitOf(box, `${SUM} sum(${depth})`)).toBe("depth");
    expect(box.run(`sum(${depth - 1})`)).toBe((depth * (depth - 1)) / 2);
  });

  test("goes a million calls deep when allowed", () => {
    expect(open({ depth: 1e6 }).run(`${SUM} sum(999999)`)).toBe(499999500000);
  });

  test("recurses through a built-in without the host's stack", () => {
    const source = "let f = fn(n) { if (n == 0) { 0 } else { map([n - 1], f)[0] + 1 } }; f(20000)";
    expect(open({ depth: 20001 }).run(source)).toBe(20000);
  });

  test("endless recursion with no depth limit meets the memory limit", () => {
    expect(limitOf(open({ depth: Infinity, memoryBytes: 16 * MB }), `${SUM} sum(-1)`)).toBe("memory");
  });

  test("a full host stack is the depth limit", () => {
    const endless = () => endless() + 1;
    const box = open({ depth: Infinity }, { endless, call: (f) => f() });
    expect(limitOf(box, "let f = fn() { call(f) }; f()")).toBe("depth");
    expect(limitOf(box, "endless()")).toBe("depth");
    expect(box.run(`${SUM} sum(100)`, { limits: { depth: 101 } })).toBe(5050);
    expect(limitOf(box, "sum(100)", { depth: 100 })).toBe("depth");
  });

  test("built-ins count their work", () => {
    const box = open({ steps: 1000 }, { xs: Array(100_000).fill(1), text: "a,".repeat(500_000) });
    for (const source of ["range(100000)", "sort(xs)", "push(xs, 1)", "str(xs)", 'split(text, ",")', "xs"]) {
      expect(limitOf(box, source), source).toBe("steps");
    }
  });

  describe("memory", () => {
    test("garbage is not counted", () => {
      expect(open({ memoryBytes: 8 * MB }).run(LITTER)).toBe(200000);
    });

    test("what is kept is counted, and what fits is allowed", () => {
      const source = "fn() { let all = []; for (i in range(300000)) { append(all, [i, i, i, i]) }; len(all) }()";
      expect(limitOf(open({ memoryBytes: 8 * MB }), source)).toBe("memory");
      expect(open({ memoryBytes: 64 * MB }).run(source)).toBe(300000);
    });

    test.each([
      'let s = "x"; while (true) { s += s }',
      "range(1000000000000)",
      "let n = 3; pow(n, 10000000000)",
      "let a = [1]; for (i in range(60)) { a = [a, a] }; str(a)",
    ])("a huge value is refused: %s", (source) => {
      expect(limitOf(open({ memoryBytes: 4 * MB, steps: Infinity }), source)).toBe("memory");
    });

    test("strings that the engine copies late are counted", () => {
      const source = `fn() {
        let all = map(range(200), fn(i) { big + str(i) });
        for (text in all) { contains(text, "y") };
        len(all)
      }()`;
      const box = open({ memoryBytes: 16 * MB, steps: Infinity }, { big: "x".repeat(MB) });
      expect(limitOf(box, source)).toBe("memory");
    });

    test("where the host cannot report its heap, the count stands", () => {
      vi.spyOn(process, "memoryUsage").mockReturnValue({ heapUsed: 0 });
      expect(limitOf(open({ memoryBytes: 8 * MB }), LITTER)).toBe("memory");
      expect(open({ memoryBytes: 64 * MB }).run(LITTER)).toBe(200000);
    });
  });

  test("time spent in a host function counts", () => {
    let now = Date.now();
    vi.spyOn(Date, "now").mockImplementation(() => now);
    const slow = vi.fn(() => (now += 40));
    expect(limitOf(open({ timeMs: 100 }, { slow }), "while (true) { slow() }")).toBe("time");
    expect(slow).toHaveBeenCalledTimes(3);
  });

  test("guest code cannot catch a limit, and runs no finalizer", () => {
    const log = vi.fn();
    const note = ir.call(ir.get("log"), []);
    const lower = () => ir.finally(ir.try(ir.call(ir.get("f"), []), "e", note), note);
    const language = defineLanguage({ name: "catcher", parser: calc.parser, lower });
    const f = () => f() + 1;
    expect(limitOf(createSandbox(language, { backend, globals: { f, log } }), "1")).toBe("depth");
    expect(log).not.toHaveBeenCalled();
  });

  test.each([
    ["steps", { steps: 1000 }, SPIN],
    ["depth", { depth: 50 }, "sum(100)"],
    ["memory", { memoryBytes: 4 * MB }, HOARD],
    ["time", { timeMs: 30, steps: Infinity }, SPIN],
  ])("a host function cannot swallow the limit on %s", async (limit, limits, body) => {
    const after = vi.fn();
    const box = open(limits, { swallow, after });
    const source = `${SUM} swallow(fn() { ${body} }); after()`;
    expect(limitOf(box, source)).toBe(limit);
    await expect(box.runAsync(source)).rejects.toMatchObject({ limit });
    expect(after).not.toHaveBeenCalled();
  });

  test("nor can the host's print", () => {
    const box = createSandbox(banana, { backend, print: () => swallow(() => box.run(`${SUM} sum(-1)`)) });
    expect(limitOf(box, "puts(1); 2")).toBe("depth");
  });

  test("calling back earns no fresh budget", () => {
    const other = open(undefined, { call: (f) => f() });
    const globals = { direct: (f) => f(), again: () => box.run("work()"), around: other.run("fn(f) { call(f) }") };
    const box = open({ steps: 5000 }, globals);
    box.run("let work = fn() { let i = 0; while (i < 1000) { i += 1 } }");
    for (const call of ["direct(work)", "again()", "around(work)"]) {
      expect(box.run(`for (i in range(4)) { ${call} }; 1`)).toBe(1);
      expect(limitOf(box, `for (i in range(6)) { ${call} }`), call).toBe("steps");
    }
  });

  test("another sandbox's limit is an ordinary error of the host function that ran it", () => {
    const inner = open({ steps: 10 });
    expect(open(undefined, { attempt: () => swallow(() => inner.run(SPIN)) }).run("attempt()")).toBe("swallowed");
  });
});

test.each([{ step: 1 }, { steps: -1 }, { depth: Number.NaN }, { timeMs: "5" }])("refuses the limits %o", (limits) => {
  expect(() => createSandbox(calc, { limits })).toThrow(TypeError);
  expect(() => createSandbox(calc).run("1", { limits })).toThrow(TypeError);
});

test("where code generation is forbidden, auto picks vm", () => {
  const flags = ["--disallow-code-generation-from-strings", "--conditions=@patois/source", "--import=tsx"];
  const script = fileURLToPath(new URL("without-eval.ts", import.meta.url));
  expect(JSON.parse(execFileSync(process.execPath, [...flags, script], { encoding: "utf8" }))).toEqual({
    run: 6765,
    runAsync: [2, 4],
    compile: [0, 2, 4, 6, 8, 10, 12, 14],
    garbage: 200000,
    limit: "steps",
    js: expect.stringContaining("needs code generation"),
  });
});

test("a stack that fills while a regular expression is compiled is the depth limit", () => {
  const compile = () => {
    throw new SyntaxError("Invalid regular expression: /a/: Stack overflow");
  };
  expect(thrownBy(() => createSandbox(calc, { globals: { compile } }).run("compile()")).limit).toBe("depth");
});
