import type { Library } from "@patois/evaluator";
import { stdlib } from "@patois/python-stdlib";

/** The build replaces this module with one that reads `stdlib.cjs` when called: see tsup.config.ts. */
export function loadStdlib(): Library {
  return stdlib;
}
