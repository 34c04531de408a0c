// What a host pays for each fresh Python sandbox that imports something, once the process has compiled those modules.

import { createSandbox, type SandboxOptions } from "@patois/evaluator";
import { python } from "@patois/evaluator/python";
import { stdlib } from "@patois/python-stdlib";
import { inProcess } from "../clock.js";
import { measure } from "../measure.js";
import { CPYTHON, importing, isInstalled } from "../programs/interpreters.js";
import type { BudgetRow } from "../row.js";

/** The usual rounds of warm-up make too few sandboxes for V8 to have optimised the evaluator. */
const WARM_UP_SANDBOXES = 100;
const COMMON = ["json", "re", "collections", "typing", "dataclasses"];

export const importRows: readonly BudgetRow[] = [
  row("A Python sandbox with 5 built-in imports", 10, COMMON, {}),
  row("A Python sandbox with the same imports and stdlib", 10, COMMON, { libraries: [stdlib] }),
  row("A Python sandbox with 3 more imports from stdlib", 20, [...COMMON, "datetime", "csv", "pathlib"], {
    libraries: [stdlib],
  }),
];

function row(name: string, budget: number, modules: readonly string[], options: SandboxOptions): BudgetRow {
  const program = `import ${modules}\n" ".join(module.__name__ for module in [${modules}])`;
  return {
    name,
    budget,
    unit: "ms",
    measure(rounds) {
      const run = (): unknown => createSandbox(python, options).run(program);
      for (let i = 0; i < WARM_UP_SANDBOXES; i++) run();
      const patois = inProcess("Patois", run);
      const peers = isInstalled(CPYTHON) ? [importing(modules)] : [];
      const outcome = measure({ patois, peers, expected: modules.join(" ") }, rounds);
      const [peer] = outcome.peers;
      return { patois: outcome.patois.ms, ...(peer && { peer: { name: peer.name, amount: peer.ms } }) };
    },
  };
}
