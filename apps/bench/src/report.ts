// Prints rows as a Markdown table. docs/performance.md shows the same table without the column of targets.

import type { Bar } from "./chart.js";
import { measure, type Outcome, type Timing } from "./measure.js";
import type { BudgetRow, Row, SuiteRow } from "./row.js";
import { measureWorkload, type NamedOutcome, summarise } from "./suite.js";

export interface ReportOptions {
  /** How many samples to take of each contender, if not the usual number. */
  readonly rounds?: number | undefined;
  /** Whether a suite also gets a line for each of its programs. */
  readonly each?: boolean | undefined;
  /** Called with each speed-up that belongs in the chart. */
  readonly draw?: (bar: Bar) => void;
}

/** Says whether every result was right. A missed target is marked but is no failure, since timings vary. */
export function report(
  rows: readonly (Row | BudgetRow | SuiteRow)[],
  print: (line: string) => void,
  options: ReportOptions = {},
): boolean {
  const printCells = (cells: readonly string[]): void => print(`| ${cells.join(" | ")} |`);
  const headings = ["Work", "Patois", "Peers", "Speed-up", "Target"];
  printCells(headings);
  printCells(headings.map(() => "---"));
  let allRight = true;
  for (const row of rows) {
    try {
      if ("lines" in row) for (const cells of suiteLines(row, options)) printCells(cells);
      else printCells([row.name, ...("budget" in row ? budgetCells(row, options) : cellsFor(row, options))]);
    } catch (error) {
      printCells([row.name, `failed: ${error instanceof Error ? error.message : error}`]);
      allRight = false;
    }
  }
  return allRight;
}

function cellsFor(row: Row, { rounds, draw }: ReportOptions): string[] {
  const match = row.prepare();
  if ("skipped" in match) return [`skipped: ${match.skipped}`];
  const outcome = measure(match, rounds);
  draw?.({ name: row.name, speedup: outcome.speedup });
  return [...outcomeCells(outcome), goal(row.target, outcome.speedup)];
}

function* suiteLines(row: SuiteRow, { rounds, each, draw }: ReportOptions): Generator<string[]> {
  const workloads = row.prepare();
  if ("skipped" in workloads) return yield [row.name, `skipped: ${workloads.skipped}`];
  const lines = row.lines.map((): NamedOutcome[] => []);
  const failures: string[] = [];
  for (const workload of workloads) {
    try {
      for (const [index, outcome] of measureWorkload(workload, rounds).entries()) {
        lines[index]!.push(outcome);
        if (each) yield [`- ${workload.name}${row.lines[index]}`, ...outcomeCells(outcome), ""];
      }
    } catch (error) {
      failures.push(`${workload.name}: ${error instanceof Error ? error.message : error}`);
    }
  }
  // A mean that left out the programs that failed would mislead.
  if (failures.length > 0) throw new Error(failures.join("; "));
  for (const [index, outcomes] of lines.entries()) {
    const name = row.name + row.lines[index];
    const { mean, worst } = summarise(outcomes);
    draw?.({ name, speedup: mean.speedup });
    const [patois, peer, speedup] = outcomeCells(mean);
    const floor = row.floor === undefined ? "" : `; worst ${goal(row.floor, worst.speedup)}`;
    const worstCase = `worst ${worst.speedup.toFixed(2)}x (${worst.name})`;
    yield [name, patois, peer, `${speedup}; ${worstCase}`, goal(row.target, mean.speedup) + floor];
  }
}

function outcomeCells({ patois, peers, speedup }: Outcome): [string, string, string] {
  return [duration(patois), peers.map((peer) => `${peer.name} ${duration(peer)}`).join(", "), `${speedup.toFixed(2)}x`];
}

function goal(target: number, speedup: number): string {
  return `${Number(target.toFixed(3))}x${speedup < target ? ", missed" : ""}`;
}

function budgetCells(row: BudgetRow, { rounds }: ReportOptions): string[] {
  const { patois, peer } = row.measure(rounds);
  return [
    quantity(patois, row.unit),
    peer ? `${peer.name} ${quantity(peer.amount, row.unit)}` : "",
    peer ? `${(peer.amount / patois).toFixed(2)}x` : "",
    `${row.budget} ${row.unit}${patois > row.budget ? ", missed" : ""}`,
  ];
}

function duration({ ms }: Timing): string {
  return quantity(ms, "ms");
}

function quantity(amount: number, unit: string): string {
  return `${amount < 100 ? amount.toPrecision(3) : Math.round(amount)} ${unit}`;
}
