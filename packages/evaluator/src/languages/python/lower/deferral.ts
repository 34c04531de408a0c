// Putting off the bodies of a module's functions. Most of a library's functions are never called.

import type { Node as Syntax } from "@patois/parser/python";
import type { Node } from "../../../index.js";
import type { Scope } from "./scope.js";

/** Text that may use the `__class__` cell. Names are normalised, so a letter outside ASCII could spell either word. */
const MAY_USE_CLASS = /\bsuper\b|(?<![\w)\]]\.)__class__|[^\0-\x7f]/;

/** Whether a function may use a variable from outside itself, which the core has to know when it makes the closure. */
function mayCapture({ source, start, end }: Syntax, { outer }: Scope): boolean {
  let isInClass = false;
  for (let scope = outer!; scope.kind !== "module"; scope = scope.outer!) {
    if (scope.kind !== "class") return true;
    isInClass = true;
  }
  return isInClass && MAY_USE_CLASS.test(source.text.slice(start, end));
}

/** The body of the function whose scope is `scope`, for `ir.fn`: lowered now, or deferred if the unit allows it. */
export function lowerBody(body: Syntax, scope: Scope, lower: (scope: Scope) => Node): Node | (() => Node) {
  const { bodies } = scope.unit;
  if (bodies === "now" || mayCapture(body, scope)) return lower(scope);
  const start = scope.fork();
  if (bodies === "twice") lower(scope);
  // An attempt can overflow the host's stack, and must then leave nothing behind for the next.
  return () => lower(start.fork());
}
