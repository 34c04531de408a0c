import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { type Bar, chart } from "./chart.js";
import { report } from "./report.js";
import { buildingRows } from "./rows/building.js";
import { combinatorRows } from "./rows/combinators.js";
import { decimalRows } from "./rows/decimals.js";
import { formulaRows } from "./rows/formulas.js";
import { importRows } from "./rows/imports.js";
import { keystrokes } from "./rows/keystrokes.js";
import { programRows } from "./rows/programs.js";
import { sizeRows } from "./rows/size.js";
import { startUpRows } from "./rows/start-up.js";
import { tokenRows } from "./rows/tokens.js";
import { treeRows } from "./rows/trees.js";
import { walkRows } from "./rows/walks.js";

const rows = [
  ...tokenRows,
  ...treeRows,
  ...walkRows,
  ...keystrokes,
  ...combinatorRows,
  ...buildingRows,
  ...sizeRows,
  ...programRows,
  ...importRows,
  ...formulaRows,
  ...decimalRows,
  ...startUpRows,
];
const { values, positionals } = parseArgs({ options: { chart: { type: "string" } }, allowPositionals: true });
const filter = positionals.join(" ");
const selected = rows.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));

if (selected.length === 0) {
  console.error(`No row's name contains '${filter}'. The rows are:\n${rows.map(({ name }) => `  ${name}`).join("\n")}`);
  process.exitCode = 2;
} else {
  console.log(
    `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus()[0]?.model ?? "unknown CPU"}\n`,
  );
  const bars: Bar[] = [];
  if (!report(selected, console.log, (bar) => bars.push(bar))) process.exitCode = 1;
  if (values.chart !== undefined) writeFileSync(values.chart, chart(bars));
}
