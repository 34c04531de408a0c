// Which parts of a module may wait. Only a bundle with the standard library has much to import, so natives.ts installs this.

import { outline, skim } from "@patois/parser/python";
import { annotatorOf } from "./annotations.js";
import type { Laziness } from "./index.js";
import { lazyGlobals, lazyNames, lowerLazily } from "./lazy.js";
import { importedNames, lowerPostponing } from "./postpone.js";

/** The settings for lowering a module whose statements may wait. */
export const laziness: Laziness = {
  read: (text, file, isValid) => (isValid ? outline : skim)(text, file),
  ofHostModule({ fields: { statements }, source }) {
    const lazy = importedNames(statements);
    const annotator = annotatorOf(statements, source.text);
    return lazy.size > 0 ? { annotator, globals: lazyGlobals(lazy), lowerTop: lowerPostponing } : { annotator };
  },
  ofStandardModule(tree) {
    const lazy = lazyNames(tree.source.text);
    const annotator = annotatorOf(tree.fields.statements, tree.source.text);
    return {
      annotator,
      globals: lazyGlobals(lazy),
      lowerTop: (statements, scope) => lowerLazily(statements, lazy, scope),
    };
  },
};
