import { readdirSync, readFileSync } from "node:fs";
import { createSandbox, LimitError, type Sandbox, type SandboxOptions } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { describe, expect, test } from "vitest";
import { stdlib } from "../../src/index.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const programs = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".py"));
const never = () => new Promise(() => {});
const later = (value: unknown) => new Promise((resolve) => setTimeout(resolve, 1, value));

describe.each(["js", "vm"] as const)("on %s", { timeout: 60_000 }, (backend) => {
  function open(options: SandboxOptions = {}) {
    const box = createSandbox(python, { libraries: [stdlib], backend, ...options });
    box.run("import asyncio");
    return box;
  }

  test.each(programs)("%s prints what CPython prints", (name) => {
    let printed = "";
    open({ write: (text) => (printed += text) }).run(read(name));
    expect(printed).toBe(read(name.replace(/py$/, "out")));
  });

  test("under run, a sleep moves the clock and does not block", () => {
    const source = "import time\nstart = time.time()\nasyncio.run(asyncio.sleep(200_000))\ntime.time() - start";
    expect(open().run(source)).toBeGreaterThanOrEqual(199_999);
  });

  test("a deadlock is an error, and the sandbox goes on working", async () => {
    const box = open();
    expect(() => box.run("asyncio.run(asyncio.Event().wait())")).toThrow("RuntimeError: deadlock");
    await expect(box.runAsync("await asyncio.Queue().get()")).rejects.toThrow("RuntimeError: deadlock");
    expect(await box.runAsync("await asyncio.sleep(0, 'awake')")).toBe("awake");
  });

  test("finished tasks are let go, and an error that nothing retrieved is reported", () => {
    let errors = "";
    const source = `
async def fail(name): raise KeyError(name)
async def main():
    lost, found = asyncio.create_task(fail("lost")), asyncio.create_task(fail("found"))
    for _ in range(300): await asyncio.create_task(asyncio.sleep(0))
    found.exception()
    return len(asyncio.tasks._all_tasks)
asyncio.run(main())`;
    expect(open({ writeError: (text) => (errors += text) }).run(source)).toBeLessThan(100);
    expect(errors).toMatch(/^Task exception was never retrieved\n.*KeyError: 'lost'\n$/s);
    expect(errors).not.toContain("found");
  });

  test("gathered promises overlap", async () => {
    // No promise settles until all three have been asked for.
    const waiting: (() => void)[] = [];
    const price = (name: string) =>
      new Promise((resolve) => {
        if (waiting.push(() => resolve(name.length)) === 3) for (const settle of waiting.splice(0).reverse()) settle();
      });
    const box = open({ globals: { price, names: ["a", "bb", "ccc"] } });
    for (const source of [
      "await asyncio.gather(price('a'), price('bb'), price('ccc'))",
      "await asyncio.gather(*map(price, names))",
      "await asyncio.gather(*(price(name) for name in names))",
      "async def one(name): return await price(name)\nawait asyncio.gather(*map(one, names))",
      "async def main(): return [await t for t in [asyncio.create_task(price(n)) for n in names]]\nasyncio.run(main())",
    ])
      expect(await box.runAsync(source)).toEqual([1, 2, 3]);
  });

  test("a rejection is raised where it is awaited, and keeps its cause", async () => {
    const cause = new Error("sold out");
    const box = open({ globals: { later, fail: () => Promise.reject(cause) } });
    const source = "[repr(x) for x in await asyncio.gather(fail(), later(1), return_exceptions=True)]";
    expect(await box.runAsync(source)).toEqual(["RuntimeError('sold out')", "1"]);
    await expect(box.runAsync("await asyncio.gather(fail())")).rejects.toMatchObject({ cause });
  });

  test("waiting for a promise can time out or be cancelled", async () => {
    const box = open({ globals: { never } });
    await expect(box.runAsync("await asyncio.wait_for(never(), 0.005)")).rejects.toThrow("TimeoutError");
    const source = `
async def main():
    task = asyncio.create_task(never())
    await asyncio.sleep(0)
    task.cancel()
    await asyncio.wait([task])
    return task.cancelled()
await main()`;
    expect(await box.runAsync(source)).toBe(true);
    await expect(box.runAsync("await asyncio.Event().wait()")).rejects.toThrow("deadlock");
  });

  test("a promise wakes the loop before a distant timer, and the clock does not jump", async () => {
    const source = "import time\nstart = time.time()\nawait asyncio.wait_for(later(1), 5000)\ntime.time() - start";
    expect(await open({ globals: { later } }).runAsync(source)).toBeLessThan(1000);
  });

  test("the signal and the limits end a run, and leave no loop running", async () => {
    const controller = new AbortController();
    const stop = () => later(0).then(() => controller.abort(new Error("stopped")));
    const box = open({ globals: { never, stop } });
    const { signal } = controller;
    await expect(box.runAsync("await asyncio.gather(never(), stop())", { signal })).rejects.toThrow("stopped");
    for (const source of ["await never()", "await asyncio.sleep(1000)"])
      await expect(box.runAsync(source, { limits: { timeMs: 50 } })).rejects.toMatchObject({ limit: "time" });
    const spin = "async def spin():\n    while True: await asyncio.sleep(0)\nasyncio.run(spin())";
    expect(() => box.run(spin, { limits: { steps: 50_000 } })).toThrow(LimitError);
    expect(box.run("asyncio.run(asyncio.sleep(0, 1))")).toBe(1);
    expect(await box.runAsync("await asyncio.sleep(0, 2)")).toBe(2);
  });

  test("a top level that awaits becomes a task when it imports asyncio", async () => {
    const fresh = () => createSandbox(python, { libraries: [stdlib], backend, globals: { later, never } });
    expect(await fresh().runAsync("import sys\nawait later(1), 'asyncio' in sys.modules")).toEqual([1, false]);
    const source = `
first = await later(1)
import asyncio, contextvars
name = contextvars.ContextVar("name")
name.set("kept")
task = asyncio.create_task(asyncio.sleep(0, 2))
try:
    async with asyncio.timeout(0.005):
        await never()
except TimeoutError:
    result = [first, await task, name.get()]
result`;
    expect(await fresh().runAsync(source)).toEqual([1, 2, "kept"]);
    await expect(fresh().runAsync("await later(1)\nimport asyncio\n1 / 0")).rejects.toThrow(
      "3:1: error: ZeroDivisionError",
    );
  });

  test("runs may overlap, and a task from one run can be awaited in the next", async () => {
    const box = open({ globals: { later } });
    const runs = [1, 2].map((n) => box.runAsync(`await asyncio.gather(later(${n}), asyncio.sleep(0.002, ${n}))`));
    expect((await Promise.all(runs)).flat()).toEqual([1, 1, 2, 2]);
    await box.runAsync("task = asyncio.create_task(asyncio.sleep(0.01, 'kept'))\nawait asyncio.sleep(0)");
    expect(await box.runAsync("await task")).toBe("kept");
  });

  test("a callback from the host wakes the loop, and may be asynchronous", async () => {
    const subscribe = (listener: (value: unknown) => void) => later("event").then(listener).then(never);
    const all = (action: (n: number) => unknown) => Promise.all([1, 2].map((n) => action(n)));
    const box = open({ globals: { subscribe, all, later } });
    const source = `
async def main():
    queue = asyncio.Queue()
    asyncio.create_task(subscribe(queue.put_nowait))
    return await queue.get()
asyncio.run(main())`;
    expect(await box.runAsync(source)).toBe("event");
    box.run("async def double(n): return 2 * await asyncio.sleep(0.002 * n, await later(n))");
    expect(await box.runAsync("await all(double)")).toEqual([2, 4]);
    expect(await box.runAsync("all(double)")).toEqual([2, 4]);
  });

  let shared: Sandbox | undefined;
  test.each([
    ["import socket; socket.socket()", "network"],
    ["import socket; socket.gethostname()", "network"],
    ["import ssl; ssl.create_default_context()", "network"],
    ["import select; select.select([], [], [], 0)", "sockets or pipes"],
    ["import selectors; selectors.DefaultSelector().select(0)", "sockets or pipes"],
    ["import signal; signal.signal(signal.SIGINT, print)", "signals"],
    ["import subprocess; subprocess.run(['true'])", "processes"],
    ["import multiprocessing; multiprocessing.Process().start()", "processes"],
    ["import multiprocessing; multiprocessing.Pool(1)", "processes"],
    ["import concurrent.futures as f; f.ProcessPoolExecutor(1)", "processes"],
    ["import concurrent.futures as f; f.ThreadPoolExecutor().submit(print)", "only one thread"],
    ["asyncio.run(asyncio.open_connection())", "network"],
    ["asyncio.run(asyncio.create_subprocess_exec('true'))", "processes"],
  ])("%s is refused", (source, subject) => {
    shared ??= open();
    expect(() => shared!.run(source)).toThrow(new RegExp(`sandbox ha.* ${subject}`));
  });
});
