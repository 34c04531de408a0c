// The clock is a fake that moves only when the host says so, so that these tests do not depend on the machine.

import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createSandbox } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { calc } from "../src/languages/calc/index.js";
import { python } from "../src/languages/python/index.js";
import { thrownBy } from "./thrown.js";

let clockMs = 0;
let processorMs = 0;

function burn(ms = 1) {
  clockMs += ms;
  processorMs += ms;
  return 1;
}

beforeEach(() => {
  vi.spyOn(performance, "now").mockImplementation(() => clockMs);
  vi.spyOn(process, "cpuUsage").mockImplementation(() => ({ user: 1 + 1000 * processorMs, system: 0 }));
});
afterEach(() => vi.restoreAllMocks());

describe.each(["js", "vm"])("%s", (backend) => {
  /** Reading a record's field is the guest's own work, so this getter stands for a slow operation. */
  function slowly(operation, limits, turns = 100_000) {
    const item = Object.defineProperty({}, "price", { get: operation, enumerable: true });
    const globals = { item, turns: Array(turns).fill(0) };
    return createSandbox(calc, { backend, globals, limits }).run("sum(map(turns, x => item.price))");
  }

  test.each([undefined, { steps: 1_000_000 }])("slow steps end a run with the limits %j", (limits) => {
    const start = clockMs;
    const error = thrownBy(() => slowly(() => burn(0.05), limits));
    expect(error.limit).toBe("steps");
    expect(error.message).toContain("counting slow steps by their time");
    expect(clockMs - start).toBeGreaterThan(2400);
    expect(clockMs - start).toBeLessThan(3000);
  });

  test.each([
    ["Python", python, "while True: pass"],
    ["a Python function", python, "def main():\n a = [1]\n while True: c = range(2), a[1:], a.append\nmain()"],
    ["BananaScript", banana, "fn() { while (true) {} }()"],
  ])("a loop in %s looks at the clock", (_name, language, program) => {
    vi.spyOn(process, "cpuUsage").mockImplementation(() => ({ user: burn(100) + 1000 * processorMs, system: 0 }));
    const box = createSandbox(language, { backend });
    expect(thrownBy(() => box.run(program)).message).toContain("counting slow steps by their time");
    expect(box.steps).toBeLessThan(1_000_000);
  });

  test.each([{ steps: 10_000_001 }, { depth: 2001 }, { memoryBytes: 2 ** 30 }, { timeMs: 600_000 }])(
    "a host that sets %j has chosen its own bound",
    (limits) => {
      expect(slowly(() => burn(0.05), limits)).toBe(100_000);
    },
  );

  test("time that goes to other processes or other threads does not count", () => {
    const otherProcess = () => {
      clockMs += 0.05;
      return 1;
    };
    const otherThread = () => {
      processorMs += 0.05;
      return 1;
    };
    expect([slowly(otherProcess), slowly(otherThread)]).toEqual([100_000, 100_000]);
  });

  test("only the VM has more time for steps of an ordinary pace", () => {
    const item = Object.defineProperty({}, "price", { get: () => burn(0.5), enumerable: true });
    const globals = { item, turns: Array(6000).fill(0), inner: Array(320).fill(0) };
    const run = () =>
      createSandbox(calc, { backend, globals }).run("sum(map(turns, x => item.price + sum(map(inner, y => y))))");
    if (backend === "vm") expect(run()).toBe(6000);
    else expect(thrownBy(run).message).toContain("slow steps");
  });

  class Till {
    get total() {
      return burn(100);
    }
  }
  const options = {
    backend,
    expose: [[Till, ["total"]]],
    print: () => burn(100),
    globals: {
      till: new Till(),
      work: () => burn(100),
      around: (callback) => burn(100) + callback() + burn(100),
      later: () => Promise.resolve().then(() => burn(100)),
    },
  };
  const SPIN = "for (j in range(5000)) {}";

  test.each(["work()", "puts(1)", 'till["total"]', `around(fn() { ${SPIN}; 1 })`, "later()"])(
    "the host's time in %s does not count",
    async (call) => {
      const box = createSandbox(banana, options);
      const program = `for (i in range(50)) { ${SPIN}; ${call} }; 7`;
      if (call !== "later()") expect(box.run(program)).toBe(7);
      expect(await box.runAsync(program)).toBe(7);
    },
  );

  test("calling the host, or being called back, does not stop the clock for the guest's own work", () => {
    const item = Object.defineProperty({}, "price", { get: () => burn(0.05), enumerable: true });
    const globals = { item, turns: Array(100_000).fill(0), call: (callback) => callback(0) };
    const box = createSandbox(calc, { backend, globals });
    for (const body of ["call(y => y) + item.price", "call(y => item.price)"])
      expect(thrownBy(() => box.run(`map(turns, x => ${body})`)).message).toContain("slow steps");
  });
});

test("a machine that takes twice as long for the reference work gets twice the time", async () => {
  // The reference is timed once for the process, so this test needs its own copy of the modules.
  vi.resetModules();
  const fresh = { ...(await import("../src/index.js")), ...(await import("../src/languages/calc/index.js")) };
  vi.spyOn(performance, "now").mockImplementation(() => burn(1.2) && clockMs);
  const item = Object.defineProperty({}, "price", { get: () => burn(0.05), enumerable: true });
  const box = fresh.createSandbox(fresh.calc, { globals: { item, turns: Array(200_000).fill(0) } });
  const start = clockMs;
  expect(thrownBy(() => box.run("sum(map(turns, x => item.price))")).message).toContain("slow steps");
  expect(clockMs - start).toBeGreaterThan(4800);
  expect(clockMs - start).toBeLessThan(6000);
});
