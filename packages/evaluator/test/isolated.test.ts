import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { createSandbox, LimitError, RuntimeError } from "@patois/evaluator";
import { type Isolate, isolate } from "@patois/evaluator/isolated";
import { python } from "@patois/evaluator/python";
import { ParseError } from "@patois/parser";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";

const UNMETERED = new URL("isolated/unmetered.ts", import.meta.url);
const failure = (promise) => promise.then(() => expect.unreachable("the run succeeded")).catch((error) => error);

async function open(language, options) {
  const far = await isolate(language, options);
  onTestFinished(() => far.close());
  return far;
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // A container may have nothing that reaps an orphan.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

describe.each(["js", "vm"])("Python on %s", (backend) => {
  const refusal = new RangeError("no stock");
  const output = [];
  const globals = {
    same: (value) => value,
    shop: { price: async (item) => sleep(1, item.length) },
    twice: (f, x) => f(f(x)),
    later: async (f) => sleep(1).then(() => f(20)),
    refuse: () => {
      throw refusal;
    },
    reject: () => Promise.reject(refusal),
    never: () => new Promise(() => {}),
    again: (source) => far.run(source),
  };
  const options = {
    backend,
    globals,
    modules: { tax: { on: (n) => n / 4 } },
    write: (text) => output.push(text),
    writeError: (text) => output.push(text.toUpperCase()),
    readLine: async () => "fig",
  };
  let far: Isolate;
  beforeAll(async () => {
    far = await isolate("python", options);
  });
  afterAll(() => far.close());

  test.each([
    "[shop['price'](x) for x in ['fig', 'pear']]",
    "import tax\ntax.on(8)",
    "twice(lambda x: same(x) * 3, 2)",
    "later(lambda x: x + shop['price']('a'))",
    "f = lambda: 1\nsame(f) is f",
    "same([2 ** 70, -0.0, float('nan'), {1: {2}}, b'ab', {'__proto__': None}, '\\ud800'])",
    "a = [1]\na.append(a)\nsame(a)",
    "try:\n  twice(lambda x: 1 / x, 0)\nexcept ZeroDivisionError:\n  r = 'caught'\nr",
    "def f(x): return twice(f, x)\ntry:\n  f(0)\nexcept RecursionError:\n  pass",
    "input()",
  ])("%j gives what it does in the host's process", async (source) => {
    const settle = (promise) => promise.catch((error) => error.name);
    expect(await settle(far.run(source))).toEqual(await settle(createSandbox(python, options).runAsync(source)));
  });

  test.each([
    ["1 +", ParseError],
    ["def f(): return 1 / 0\nf()", RuntimeError],
    ["import sys\nsys.exit(3)", RuntimeError],
    ["while True: pass", LimitError],
  ])("%j fails as it does in the host's process", async (source, type) => {
    const run = { file: "a.py", limits: { steps: 100_000 } };
    const error = await failure(far.run(source, run));
    const near = await failure(createSandbox(python, options).runAsync(source, run));
    expect(error).toBeInstanceOf(type);
    expect({ ...error, message: error.message }).toEqual({ ...near, message: near.message });
    expect(error.stack).toContain(near.message);
    expect(error.diagnostics[0].span.source.text).toBe(source);
  });

  test.each(["refuse()", "reject()", "twice(lambda x: refuse(), 1)"])("%s keeps its cause", async (source) => {
    expect((await failure(far.run(source))).cause).toBe(refusal);
  });

  test("deep data crosses", async () => {
    let list = await far.run("a = []\nfor i in range(20000): a = [a]\nsame(a)");
    let depth = 0;
    for (; list.length > 0; list = list[0]) depth++;
    expect(depth).toBe(20_000);
  });

  test("output keeps its order", async () => {
    output.length = 0;
    expect(await far.run("import sys\nprint('a')\nsys.stderr.write('b')\n1", { script: true })).toBeUndefined();
    expect(output.join("")).toBe("a\nB");
  });

  test("a guest function can be called after its run", async () => {
    expect(await (await far.run("lambda n: n + 1"))(1)).toBe(2);
  });

  test("runs overlap and nest", async () => {
    expect(await Promise.all([far.run("shop['price']('ab')"), far.run("again('7')")])).toEqual([2, 7]);
  });

  test.each(["while True: pass", "never()"])("a signal or the meter ends %j, and definitions stay", async (source) => {
    await far.run("kept = 5");
    const signal = AbortSignal.timeout(30);
    expect(await failure(far.run(source, { signal, limits: { steps: Infinity } }))).toBe(signal.reason);
    expect((await failure(far.run(source, { limits: { steps: Infinity, timeMs: 30 } }))).limit).toBe("time");
    expect(await far.run("kept")).toBe(5);
  });
});

test.each(["calc", "banana"])("%s takes variables and exposed members", async (language) => {
  class Cart {
    #net = 8;
    get gross() {
      return this.#net * 1.25;
    }
    times(n) {
      return this.#net * n;
    }
  }
  const far = await open(language, { globals: { cart: new Cart() }, expose: [[Cart, ["gross", "times"]]] });
  expect(await far.run("n * 2", { variables: { n: 3 } })).toBe(6);
  const sum = language === "calc" ? "times = cart.times; cart.gross + times(2)" : 'cart["gross"] + cart["times"](2)';
  expect(await far.run(sum)).toBe(26);
});

test("output goes to the host's console by default", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await (await open("banana")).run('print("100%s")');
  expect(log.mock.calls).toEqual([["%s", "100%s"]]);
});

test("bad arguments are refused", async () => {
  await expect(isolate("cobol")).rejects.toThrow("not 'cobol'");
  await expect(isolate("calc", { limits: { step: 1 } })).rejects.toThrow(TypeError);
  await expect(isolate(new URL("thrown.ts", import.meta.url))).rejects.toThrow("exports no language");
});

describe("the wall", () => {
  test.each([
    ["spin", { timeMs: 50 }, "time"],
    ["spin", {}, "time"],
    ["objects", { memoryBytes: 1e7 }, "memory"],
    ["strings", { memoryBytes: 1e7 }, "memory"],
    ["buffers", { memoryBytes: 1e7 }, "memory"],
    ["array", { memoryBytes: Infinity }, "memory"],
  ])("stops %s under %o, and the next call works", async (source, limits, limit) => {
    const far = await open(UNMETERED);
    const pid = await far.run("pid");
    const error = await failure(far.run(source, { limits, file: "bad" }));
    expect(error).toBeInstanceOf(LimitError);
    expect([error.limit, error.diagnostics[0].span.file, isRunning(pid)]).toEqual([limit, "bad", false]);
    expect(isRunning(await far.run("pid"))).toBe(true);
  });

  test("a signal stops a native, and an exit is reported", async () => {
    const far = await open(UNMETERED);
    const signal = AbortSignal.timeout(50);
    expect(await failure(far.run("spin", { signal }))).toBe(signal.reason);
    await expect(far.run("exit")).rejects.toThrow("exit code 3");
  });

  test("closing ends the process and every call", async () => {
    const far = await open(UNMETERED);
    const pid = await far.run("pid");
    const spinning = failure(far.run("spin"));
    await sleep(20);
    await far.close();
    expect([(await spinning).message, isRunning(pid)]).toEqual(["the isolate is closed", false]);
    await expect(far.run("pid")).rejects.toThrow("closed");
  });

  test.each(["idle", "spin"])("no process outlives its host: %s", async (mode) => {
    const program = fileURLToPath(new URL("isolated/spinning-host.ts", import.meta.url));
    const host = spawn(process.execPath, ["--conditions=@patois/source", "--import=tsx", program, mode]);
    const exited = once(host, "exit");
    const pid = Number(String(await once(host.stdout, "data")));
    expect(pid).toBeGreaterThan(0);
    if (mode === "spin") host.kill("SIGKILL");
    await exited;
    await vi.waitFor(() => expect(isRunning(pid)).toBe(false), { timeout: 20_000 });
  });
});
