// Which of a module's top-level statements may wait. Only the standard library makes any wait, so natives.ts installs this.

import type { Laziness } from "./index.js";
import { lazyGlobals, lazyNames, lowerLazily } from "./lazy.js";
import { importedNames, lowerPostponing } from "./postpone.js";

/** The settings for lowering a module whose statements may wait. */
export const laziness: Laziness = {
  ofHostModule(tree) {
    const lazy = importedNames(tree.fields.statements);
    return lazy.size > 0 ? { globals: lazyGlobals(lazy), lowerTop: lowerPostponing } : undefined;
  },
  ofStandardModule(tree) {
    const lazy = lazyNames(tree.source.text);
    return { globals: lazyGlobals(lazy), lowerTop: (statements, scope) => lowerLazily(statements, lazy, scope) };
  },
};
