// Prints rows as a Markdown table. docs/performance.md shows the same table without the column of targets.

import type { Bar } from "./chart.js";
import { measure, type Timing } from "./measure.js";
import type { BudgetRow, Row } from "./row.js";

/** Says whether every result was right. A missed target is marked but is no failure, since timings vary. */
export function report(
  rows: readonly (Row | BudgetRow)[],
  print: (line: string) => void,
  draw?: (bar: Bar) => void,
): boolean {
  const printCells = (cells: readonly string[]): void => print(`| ${cells.join(" | ")} |`);
  const headings = ["Work", "Patois", "Peers", "Speed-up", "Target"];
  printCells(headings);
  printCells(headings.map(() => "---"));
  let allRight = true;
  for (const row of rows) {
    try {
      printCells([row.name, ...("budget" in row ? budgetCells(row) : cellsFor(row, draw))]);
    } catch (error) {
      printCells([row.name, `failed: ${error instanceof Error ? error.message : error}`]);
      allRight = false;
    }
  }
  return allRight;
}

function cellsFor(row: Row, draw?: (bar: Bar) => void): string[] {
  const match = row.prepare();
  if ("skipped" in match) return [`skipped: ${match.skipped}`];
  const { patois, peers, speedup } = measure(match);
  draw?.({ name: row.name, speedup });
  return [
    duration(patois),
    peers.map((peer) => `${peer.name} ${duration(peer)}`).join(", "),
    `${speedup.toFixed(2)}x`,
    `${Number(row.target.toFixed(3))}x${speedup < row.target ? ", missed" : ""}`,
  ];
}

function budgetCells(row: BudgetRow): string[] {
  const { patois, peer } = row.measure();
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
