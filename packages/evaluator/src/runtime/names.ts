// The errors for a name that has no value or no declaration.

import { suggest } from "@patois/lexer";
import type { Fault } from "./fault.js";
import type { Name } from "./ir-nodes.js";
import { spend } from "./meter/steps.js";
import type { Engine } from "./realm.js";
import { Cell } from "./value.js";

/** As much of a sandbox as looking a name up needs. */
export type NameScope = Pick<Engine, "globals" | "semantics">;

export function labelOf(name: Name | Cell): string {
  return typeof name === "string" ? name : name instanceof Cell ? "(cell)" : (name.description ?? "");
}

/** The error for a name with no value. Its "did you mean" hint is chosen from the globals and from `nearby`. */
export function unknownName(engine: NameScope, name: Name | Cell, nearby: readonly Name[]): Fault {
  const wanted = labelOf(name);
  const others = [...engine.globals.names(), ...nearby].filter(
    (other): other is string => typeof other === "string" && other !== wanted,
  );
  // A program may catch this error, so it pays for the search.
  spend(others.length);
  return engine.semantics.unknownName(wanted, suggest(wanted, others));
}

/** A symbol is never a global, so one that nothing declares is the lowering's mistake. */
export function rejectStraySymbol(name: symbol): never {
  throw new TypeError(`the lowering uses ${name.toString()} outside its scope`);
}

/** The message for two of the host's variables whose names fold to the same text. */
export function twinsMessage(first: string, second: string): string {
  return `the variables '${first}' and '${second}' have the same name in this language`;
}
