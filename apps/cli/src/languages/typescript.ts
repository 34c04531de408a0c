// Node 20 cannot run TypeScript, so jiti compiles it. This file is built apart: see tsup.config.ts.

import { createJiti } from "jiti/static";

/** Runs the module at `file`, and gives its exports. `libraries` stand for the packages of those names. */
export function importTypeScript(file: string, libraries: Record<string, unknown>): Promise<Record<string, unknown>> {
  // A cache would leave the user's code in a shared temporary folder.
  return createJiti(file, { fsCache: false, interopDefault: false, virtualModules: libraries }).import(file);
}
