import { describe, expect, test } from "vitest";
import { createSandbox, Table } from "../src/index.js";
import { banana } from "../src/languages/banana/index.js";
import { python } from "../src/languages/python/index.js";

const KINDS = [
  (n) => n,
  (n) => `key${n}`,
  (n) => `${n}`,
  (n) => n + 0.5,
  (n) => BigInt(n) << 64n,
  (n) => [true, false, null, Number.NaN, "", 2 ** 40][n % 6],
  (n) => `${n % 3}`.padStart(16_384, "x"),
];

test.each([1, 2, 3, 4, 5, 6, 7, 8])("a table agrees with a Map, from seed %i", (seed) => {
  let state = seed;
  const below = (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const [table, map] = [new Table(), new Map()];
  for (let step = 0; step < 4000; step++) {
    const key = KINDS[below(Math.min(seed, KINDS.length))](below(25 * seed));
    // The table grows and shrinks in turn, so that it is compacted and indexed again.
    if (below(10) < (step % 800 < 400 ? 2 : 10)) expect(table.delete(key)).toBe(map.delete(key));
    else for (const each of [table, map]) each.set(key, step);
    expect([table.get(key), table.has(key), table.size]).toEqual([map.get(key), map.has(key), map.size]);
    if (step % 50 === 0) expect([table.keys(), table.values()]).toEqual([[...map.keys()], [...map.values()]]);
  }
});

describe.each(["js", "vm"])("%s", (backend) => {
  const run = (language, source, limits) => createSandbox(language, { backend, limits }).run(source);
  const fill = (key, count) => `let h = {}; for (i in range(${count})) { h[${key}] = i };`;

  test("keys that an engine hashes alike cost no more in a hash, but are charged on the way out", () => {
    const big = fill("i * pow(2, 64)", 20_000);
    expect(run(banana, `${big} h[19999 * pow(2, 64)]`)).toBe(19_999);
    expect(() => run(banana, `${big} h`)).toThrow("step limit");
    expect(run(banana, `${fill("i * pow(2, 64) + i", 20_000)} h`).size).toBe(20_000);
  });

  test.each(["{i << 64 for i in range(20000)}", "{'x' * 20000 + str(i): i for i in range(1000, 2500)}"])(
    "so is %s",
    (source) => {
      expect(run(python, `len(${source})`)).toBeGreaterThan(1000);
      expect(() => run(python, source)).toThrow("step limit");
    },
  );

  test("long strings are charged as they cross", () => {
    const globals = { take: () => {}, give: () => "x".repeat(1e6) };
    const box = createSandbox(banana, { backend, globals, limits: { steps: 100_000 } });
    expect(() => box.run("for (i in range(100)) { give() }")).toThrow("step limit");
    expect(() => box.run("let s = give(); for (i in range(100)) { take(s) }")).toThrow("step limit");
  });
});
