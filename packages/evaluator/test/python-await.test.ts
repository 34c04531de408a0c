import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { python } from "../src/languages/python/index.js";
import { natives } from "../src/languages/python/natives.js";

const later = (value: unknown) => new Promise((resolve) => setTimeout(resolve, 1, value));
const fail = () => Promise.reject(new Error("sold out"));

describe.each(["js", "vm"] as const)("await without asyncio, on %s", (backend) => {
  const open = () => createSandbox(python, { backend, globals: { later, fail }, readLine: async () => "typed" });
  const libraries = [Object.assign(() => undefined, { natives })];
  const withNatives = () => createSandbox(python, { backend, globals: { later }, libraries });

  test("may stand at the top level only under runAsync", async () => {
    const box = open();
    expect(await box.runAsync("x = await later(1)\n[x + await later(n) for n in (1, 2)]")).toEqual([2, 3]);
    expect(await box.runAsync("y = await later(None)")).toBeUndefined();
    expect(box.run("x, y")).toEqual([1, null]);
    expect(() => box.run("await later(1)")).toThrow("'await' outside function");
    await expect(box.runAsync("exec('await later(1)')")).rejects.toThrow("'await' outside function");
  });

  test("a promise is an awaitable in asynchronous code, and a plain result elsewhere", async () => {
    const source = `
def plain(): return later(1)
async def main():
    def inner(): return later(2)
    promise = later(3)
    return [plain(), inner(), await promise, await promise, await (lambda: later(4))(), input(), type(promise).__name__]
[later(0), *await main()]`;
    expect(await open().runAsync(source)).toEqual([0, 1, 2, 3, 3, 4, "typed", "host_promise"]);
  });

  test("a rejection is raised at the await, and is ignored if there is none", async () => {
    const box = open();
    box.run("async def main():\n    fail()\n    promise = fail()\n    await later(0)\n    await promise");
    await expect(box.runAsync("await main()")).rejects.toThrow(/5:5: error: RuntimeError: sold out/);
  });

  test("an awaitable that needs an event loop says so", async () => {
    const source = "class Future:\n    def __await__(self): yield 1\nawait Future()";
    await expect(open().runAsync(source)).rejects.toThrow("there is no event loop");
  });

  test("the host can call an async function", async () => {
    const double = (await open().runAsync("async def double(n): return 2 * await later(n)\ndouble")) as typeof later;
    expect(await double(4)).toBe(8);
  });

  test("a generator's first step calls the firstiter hook", () => {
    const source = `
import sys
async def items(): yield
seen = []
sys.set_asyncgen_hooks(seen.append)
sys.set_coroutine_origin_tracking_depth(2)
generator = items()
anext(generator), anext(generator)
seen == [generator], sys.get_asyncgen_hooks().finalizer, sys.get_coroutine_origin_tracking_depth()`;
    expect(withNatives().run(source)).toEqual([true, null, 2]);
    expect(() => withNatives().run("import sys\nsys.set_asyncgen_hooks(1)")).toThrow(
      "callable firstiter expected, got int",
    );
  });

  test("an inbox reports the promises that settle, and times out otherwise", async () => {
    const source = `
from _inbox import Inbox
async def main():
    inbox = Inbox()
    empty = inbox.wait(0.001)
    inbox.forget(inbox.watch(later(1)._promise, "forgotten"))
    inbox.watch(later(2)._promise, "kept")
    while not (tokens := inbox.wait(None)): inbox.wake()
    return empty, tokens, len(inbox)
await main()`;
    expect(await withNatives().runAsync(source)).toEqual([[], ["kept"], 0]);
  });
});
