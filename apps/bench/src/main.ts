import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { type Bar, chart } from "./chart.js";
import { report } from "./report.js";
import { buildingRows } from "./rows/building.js";
import { combinatorRows } from "./rows/combinators.js";
import { decimalRows } from "./rows/decimals.js";
import { formulaRows } from "./rows/formulas.js";
import { generalRows } from "./rows/general.js";
import { handWrittenRows } from "./rows/hand-written.js";
import { importRows } from "./rows/imports.js";
import { keystrokes } from "./rows/keystrokes.js";
import { programRows } from "./rows/programs.js";
import { recordRows } from "./rows/records.js";
import { sizeRows } from "./rows/size.js";
import { startUpRows } from "./rows/start-up.js";
import { tokenRows } from "./rows/tokens.js";
import { treeRows } from "./rows/trees.js";
import { walkRows } from "./rows/walks.js";

const { values, positionals } = parseArgs({
  options: {
    chart: { type: "string" },
    workloads: { type: "string" },
    grammars: { type: "string" },
    rounds: { type: "string" },
    each: { type: "boolean" },
  },
  allowPositionals: true,
});
// A package manager runs this in the package's folder, and says in `INIT_CWD` where it was started.
const workloads =
  values.workloads === undefined
    ? fileURLToPath(new URL("../workloads", import.meta.url))
    : resolve(process.env.INIT_CWD ?? "", values.workloads);

const rows = [
  ...tokenRows,
  ...treeRows,
  ...handWrittenRows,
  ...generalRows(values.grammars && resolve(process.env.INIT_CWD ?? "", values.grammars)),
  ...walkRows,
  ...keystrokes,
  ...combinatorRows,
  ...buildingRows,
  ...sizeRows,
  ...programRows(workloads),
  ...recordRows,
  ...importRows,
  ...formulaRows,
  ...decimalRows,
  ...startUpRows,
];
const filter = positionals.join(" ").toLowerCase();
const selected = rows.filter(({ name }) => name.toLowerCase().includes(filter));
const rounds = values.rounds === undefined ? undefined : Number(values.rounds);

if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0)) {
  console.error(`--rounds takes a whole number from 1 up, not '${values.rounds}'.`);
  process.exitCode = 2;
} else if (selected.length === 0) {
  console.error(`No row's name contains '${filter}'. The rows are:\n${rows.map(({ name }) => `  ${name}`).join("\n")}`);
  process.exitCode = 2;
} else {
  console.log(
    `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus()[0]?.model ?? "unknown CPU"}\n`,
  );
  const bars: Bar[] = [];
  if (!report(selected, console.log, { rounds, each: values.each, draw: (bar) => bars.push(bar) }))
    process.exitCode = 1;
  if (values.chart !== undefined) writeFileSync(values.chart, chart(bars));
}
