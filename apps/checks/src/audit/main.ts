// npm run audit -- [--strict] [LANGUAGE] [PATTERN]

import { fileURLToPath } from "node:url";
import { audit } from "./audit.js";
import type { Finding } from "./subject.js";

function usage(problem: string): never {
  console.error(
    `${problem}\nusage: npm run audit -- [--strict] [all|calc|calc-decimal|banana|python|python-library] [PATTERN]`,
  );
  process.exit(2);
}

function patternOf(text: string | undefined): RegExp | undefined {
  try {
    return text === undefined ? undefined : new RegExp(text);
  } catch (error) {
    usage((error as SyntaxError).message);
  }
}

function describe({ name, code, fault, excess }: Finding): string {
  return `  ${name}: ${fault}${excess === undefined ? "" : ` ${excess.toFixed(1)} times its allowance`}, in ${code}`;
}

const args = process.argv.slice(2);
const [language = "all", pattern] = args.filter((arg) => arg !== "--strict");
const worker = fileURLToPath(new URL("worker.ts", import.meta.url));
let total = 0;
for await (const report of audit({
  worker,
  language: language === "all" ? undefined : language,
  names: patternOf(pattern),
  tolerance: args.includes("--strict") ? 1 : undefined,
  onSuspect: (finding) => console.error(`suspect:${describe(finding)}`),
})) {
  console.log(`${report.language}: ${report.findings.length} of ${report.measured} operations outgrow their charges`);
  for (const finding of report.findings) console.log(describe(finding));
  if (report.findings.length > 0) process.exitCode = 1;
  total += report.measured;
}
if (total === 0) usage("no operation matches");
