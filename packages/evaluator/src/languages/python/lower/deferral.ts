// Putting off the bodies of a module's functions. Most of a library's functions are never called.
//
// The core has to know what a function captures when it makes the closure. Outside other functions, that can only be
// the cell of a method's class, and the body's text nearly always settles it.

import type { Node as Syntax } from "@patois/parser/python";
import type { Scope } from "./scope.js";

/** Text that may use the `__class__` cell. Names are normalised, so a letter outside ASCII could spell either word. */
const MAY_USE_CLASS = /\bsuper\b(?!\(\w)|(?<![\w)\]]\.)__class__|[^\0-\x7f]/;
/** A plain `super()`, on a line that may be in a long string but is otherwise code. */
const USES_CLASS = /^[^#"'\n]*?(?<![\w.])super\(\)/m;

const NOTHING: readonly symbol[] = [];

/** What a function with this body captures, or `undefined` if only lowering it can tell. */
export function capturesOf({ text }: Syntax, outer: Scope): readonly symbol[] | undefined {
  for (let scope = outer; scope.kind !== "module"; scope = scope.outer!) if (scope.kind !== "class") return undefined;
  if (outer.kind === "module" || !MAY_USE_CLASS.test(text)) return NOTHING;
  return USES_CLASS.test(text) ? [outer.needCell()] : undefined;
}
