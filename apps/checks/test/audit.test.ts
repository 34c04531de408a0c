import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { audit } from "../src/audit/audit.js";

async function reportsOf(path, options) {
  const reports = [];
  const worker = fileURLToPath(new URL(path, import.meta.url));
  for await (const report of audit({ worker, ...options })) reports.push(report);
  return reports;
}

// These natives take hundreds of times their allowance or a fraction of it, so load cannot change the verdict.
test("the audit lists natives that forget to charge, and outlives those that hang or crash", async () => {
  const [report] = await reportsOf("fixtures/careless-worker.ts", { hangMs: 5000 });
  expect(report.measured).toBeGreaterThanOrEqual(5);
  expect(report.findings.filter(({ name }) => name !== "times a")).toMatchObject([
    { name: "a ~ b", fault: "time" },
    { name: "careless", fault: "time", code: "careless(a); a = many" },
    { name: "stuck", fault: "hang", code: "stuck(a); a = many" },
    { name: "fatal", fault: "crash", code: "fatal(a); a = many" },
  ]);
});

test("the audit measures only the operations that are named", async () => {
  expect(await reportsOf("fixtures/careless-worker.ts", { names: /^careful$/ })).toEqual([
    { language: "careless", measured: 1, findings: [] },
  ]);
});
