import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { createSandbox, LimitError, RuntimeError } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";

const WORK = "let work = fn() { let i = 0; while (i < 1000) { i += 1 } };";
const hosts = {
  double: (n) => sleep(1, 2 * n),
  settled: async (x) => x,
  never: () => new Promise(() => {}),
  call: (f) => f(),
  later: async (f) => {
    await null;
    return f();
  },
  together: (fs) => Promise.all(fs.map((f) => f())),
};

describe.each(["js", "vm"])("%s", (backend) => {
  const open = (globals, limits) => createSandbox(banana, { backend, globals: { ...hosts, ...globals }, limits });

  test.each([
    ["double(1) + double(2)", 6],
    ["map([1, 2], fn(n) { double(n) + 1 })", [3, 5]],
    ["map([1, 2], double)", [2, 4]],
    ["filter([1, 2, 3], fn(n) { double(n) > 2 })", [2, 3]],
    ["map([[1], [2]], fn(row) { map(row, double) })", [[2], [4]]],
    ['let s = ""; for (n in [1, 2]) { s += str(double(n)) }; s', "24"],
    ["call(fn() { double(1) })", 2],
    ["later(fn() { double(1) })", 2],
    ["together([fn() { double(1) }, fn() { 3 }, fn() { double(2) }])", [2, 3, 4]],
    ["let f = fn(n) { if (n == 0) { double(1) } else { 1 + f(n - 1) } }; f(1999)", 2001],
  ])("awaits in %s", async (source, expected) => {
    expect(await open().runAsync(source)).toEqual(expected);
  });

  test("awaits in calc", async () => {
    expect(await createSandbox(calc, { backend, globals: hosts }).runAsync("f(x) = double(x) + 1\nf(2)")).toBe(5);
  });

  test("awaits in functions that an earlier run defined, used and handed out", async () => {
    const box = open();
    box.run("let apply = fn(f) { f(1) }; let get = fn() { apply(double) }; apply(fn(n) { n }); get");
    expect(await box.runAsync("[get(), call(get), later(get)]")).toEqual([2, 2, 2]);
  });

  test("a callback that need not wait answers at once", async () => {
    expect(await open({ next: (f) => f() + 1 }).runAsync("next(fn() { 1 })")).toBe(2);
  });

  test("a function that it returns may wait, and each call is a run", async () => {
    const f = await open({}, { steps: 1500 }).runAsync(`${WORK} fn(n) { work(); if (n > 0) { double(n) } else { 0 } }`);
    expect([await f(1), await f(2), f(0)]).toEqual([2, 4, 0]);
  });

  test("run refuses a promise, and points to runAsync", () => {
    expect(() => open({ f: () => Promise.reject(new Error("late")) }).run("f()")).toThrow("use runAsync");
  });

  test("counts steps as run does", async () => {
    const source = `${WORK} map([1, 2], fn(n) { work(); settled(n) })`;
    const [waiting, plain] = [open(), open({ settled: (x) => x })];
    await waiting.runAsync(source);
    plain.run(source);
    expect(waiting.steps).toBe(plain.steps);
  });

  test("loses no value when it lets the event loop turn", async () => {
    // The clock passes the end of a turn at every look, wherever the program then stands.
    let now = Date.now();
    const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 100));
    const program = "let id = fn(x) { x }; sum(map(range(50), fn(n) { same(id(n)) }))";
    const box = createSandbox(banana, { backend, globals: { same: (n) => n } });
    expect(await box.runAsync(program).finally(() => clock.mockRestore())).toBe(1225);
  });

  test("interleaved runs share globals, but not budgets", async () => {
    const box = open();
    box.run(`${WORK} let log = []; let go = fn(id) { for (i in range(3)) { work(); append(log, settled(id)) }; id }`);
    const runs = [
      box.runAsync("go(1)", { limits: { steps: 3500 } }),
      box.runAsync("go(2)", { limits: { steps: 2500 } }),
    ];
    expect(box.run("work(); len(log)")).toBe(0);
    expect(await Promise.allSettled(runs)).toMatchObject([{ value: 1 }, { reason: { limit: "steps" } }]);
    expect(box.run("sort(log)")).toEqual([1, 1, 1, 2, 2]);
  });

  test("a rejection is a runtime error at the call", async () => {
    const cause = new Error("offline");
    const box = open({ load: () => Promise.reject(cause) });
    const error = await box.runAsync("map([1], fn(n) {\n  load()\n})", { file: "a" }).catch((error) => error);
    expect(error).toBeInstanceOf(RuntimeError);
    expect(error.message).toMatch(/a:2:\d+: error: offline/);
    expect(error.cause).toBe(cause);
    expect(await box.runAsync("double(1)")).toBe(2);
  });

  test("rejects, and does not throw, for bad source", async () => {
    await expect(open().runAsync("1 +")).rejects.toMatchObject({ name: "ParseError" });
  });

  test.each(['{"then": fn(a, b) {}}', 'settled({"then": fn(a, b) {}})', '[{"then": fn(a, b) {}}]'])(
    "%s cannot pose as a promise",
    async (source) => {
      await expect(open().runAsync(source)).rejects.toThrow("function called 'then'");
    },
  );

  test("time runs out while waiting", async () => {
    const error = await open({}, { timeMs: 50 })
      .runAsync("1;\nnever()", { file: "a" })
      .catch((error) => error);
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toMatch(/a:2:\d+: error: time limit/);
  });

  test.each(["later(work)", "call(fn() { settled(1); work() })", "together([fn() { settled(1); work() }])"])(
    "%s earns no fresh budget",
    async (call) => {
      const run = (turns) =>
        open().runAsync(`${WORK} for (i in range(${turns})) { ${call} }; 1`, { limits: { steps: 5000 } });
      expect(await run(4)).toBe(1);
      await expect(run(6)).rejects.toMatchObject({ limit: "steps" });
    },
  );

  test("recursion through a host function that waits meets the depth limit", async () => {
    await expect(open().runAsync("let f = fn() { later(f) }; f()")).rejects.toMatchObject({ limit: "depth" });
  });

  test("callbacks side by side do not add up their depths", async () => {
    const source = "len(together(map(range(100), fn(i) { fn() { settled(i) } })))";
    expect(await open({}, { depth: 5 }).runAsync(source)).toBe(100);
  });

  test("a limit cannot be swallowed after a wait, and the run's functions stay stopped", async () => {
    const attempt = vi.fn((f) => hosts.later(f).catch(() => "swallowed"));
    const run = open({ attempt }, { steps: 500 }).runAsync(`${WORK} attempt(work); 1`);
    await expect(run).rejects.toMatchObject({ limit: "steps" });
    const keep = vi.fn();
    await expect(open({ keep }, { steps: 500 }).runAsync(`${WORK} keep(fn() { 1 }); work()`)).rejects.toThrow();
    expect(keep.mock.calls[0][0]).toThrow("step limit");
  });

  describe("a signal", () => {
    const reason = new Error("enough");

    test("that is already aborted runs nothing", async () => {
      const f = vi.fn();
      await expect(open({ f }).runAsync("f()", { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
      expect(f).not.toHaveBeenCalled();
    });

    test.each([
      "never()",
      "while (true) {}",
      "let f = fn() { f() }; f()",
      "while (true) { settled(1) }",
      "while (true) { later(fn() { 1 }) }",
      "map([1], fn(n) { while (true) {} })",
      "attempt(fn() { never() }); 1",
    ])("stops %s", async (source) => {
      const controller = new AbortController();
      const box = open({ attempt: (f) => f().catch(() => 0) }, { steps: Infinity });
      setTimeout(() => controller.abort(reason), 5);
      await expect(box.runAsync(source, { signal: controller.signal })).rejects.toBe(reason);
      expect(getEventListeners(controller.signal, "abort")).toEqual([]);
      expect(await box.runAsync("double(2)")).toBe(4);
    });

    test("is seen as soon as a host function returns", async () => {
      const controller = new AbortController();
      const after = vi.fn();
      const box = open({ stop: () => controller.abort(reason), after });
      await expect(box.runAsync("stop(); after()", { signal: controller.signal })).rejects.toBe(reason);
      expect(after).not.toHaveBeenCalled();
    });
  });
});
