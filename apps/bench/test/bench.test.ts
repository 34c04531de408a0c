import { describe, expect, test } from "vitest";
import { report } from "../src/report.js";

describe("the report", () => {
  test.each([
    [{ patois: 10, peer: { name: "Peer", amount: 15 } }, "| size | 10.0 kB | Peer 15.0 kB | 1.50x | 12 kB |"],
    [{ patois: 13 }, "| size | 13.0 kB |  |  | 12 kB, missed |"],
  ])("holds %j against a budget", (amounts, line) => {
    const lines = [];
    report([{ name: "size", budget: 12, unit: "kB", measure: () => amounts }], (printed) => lines.push(printed));
    expect(lines.at(-1)).toBe(line);
  });

  const contender = (name, ms, result = 42) => ({ name, sample: () => ({ ms, result }) });
  const peers = [contender("Slow", 900), contender("Quick", 6)];

  test.each([
    [{ patois: contender("Patois", 1), peers }, true, "| work | 1.00 ms | Quick 6.00 ms, Slow 900 ms | 6.00x | 4x |"],
    [{ patois: contender("Patois", 2), peers }, true, "| 3.00x | 4x, missed |"],
    [{ patois: contender("Patois", 1, 41), peers }, false, "| work | failed: Patois gave 41, not 42 |"],
    [{ skipped: "no peer" }, true, "| work | skipped: no peer |"],
  ])("case %#", (match, succeeds, line) => {
    const lines = [];
    const row = { name: "work", target: 4, prepare: () => ({ ...match, expected: 42 }) };
    expect(report([row], (printed) => lines.push(printed))).toBe(succeeds);
    expect(lines.at(-1)).toContain(line);
  });

  const workload = (name, off, on, result = 42) => ({
    name,
    patois: [contender("Patois", off), contender("Patois", on, result)],
    peer: contender("Peer", 8),
    expected: 42,
  });
  function suite(workloads, options = {}) {
    const lines = [];
    const row = { name: "suite", lines: ["", ", limits on"], target: 2, floor: 1, prepare: () => workloads };
    return { succeeded: report([row], (line) => lines.push(line), options), lines: lines.slice(2) };
  }

  test("gives a suite's geometric mean and worst case", () => {
    expect(suite([workload("a", 1, 2), workload("b", 4, 32)]).lines).toEqual([
      "| suite | 2.00 ms | Peer 8.00 ms | 4.00x; worst 2.00x (b) | 2x; worst 1x |",
      "| suite, limits on | 8.00 ms | Peer 8.00 ms | 1.00x; worst 0.25x (b) | 2x, missed; worst 1x, missed |",
    ]);
  });

  test("gives no mean if a program is wrong, but still times the others", () => {
    expect(suite([workload("a", 1, 2, 41), workload("b", 4, 32)], { each: true })).toEqual({
      succeeded: false,
      lines: [
        "| - b | 4.00 ms | Peer 8.00 ms | 2.00x |  |",
        "| - b, limits on | 32.0 ms | Peer 8.00 ms | 0.25x |  |",
        "| suite | failed: a: Patois gave 41, not 42 |",
      ],
    });
  });

  test("takes the median of as many rounds as it is asked for", () => {
    const times = [1, 3, 100];
    const peer = { name: "Peer", sample: () => ({ ms: times.shift(), result: 42 }) };
    expect(suite([{ ...workload("a", 1, 1), peer }], { rounds: 2 }).lines[0]).toContain("Peer 2.00 ms");
  });
});
