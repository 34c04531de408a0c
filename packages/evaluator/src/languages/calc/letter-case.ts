// The option `ignoreCase`, for variables and fields. Keywords are the parser's concern.

import type { Node as Syntax } from "@patois/parser/calc";
import { fail, type HostRecord, spend, type Value } from "../../index.js";
import { readersOf } from "./access.js";
import type { Context } from "./context.js";
import { nameOf } from "./literals.js";
import { chargeText, excerpt } from "./values.js";

/** The same text for names that differ only in case. Going through capitals makes `ß` equal `SS`, and `ς` equal `σ`. */
export function foldCase(name: string): string {
  return name.toUpperCase().toLowerCase();
}

function chargedFold(name: string): string {
  chargeText(name.length);
  return foldCase(name);
}

/** The field that is spelt exactly so, or else the only one that differs in case. */
function fieldInAnyCase(record: HostRecord, name: string): Value | undefined {
  const exact = record.get(name);
  if (exact !== undefined) return exact;
  const keys = [...new Set([...record.keys(), ...(record.members?.names ?? [])])];
  spend(keys.length);
  const wanted = chargedFold(name);
  const [first, second] = keys.filter((key) => chargedFold(key) === wanted);
  if (second !== undefined) {
    fail(`field '${excerpt(name)}' could be '${excerpt(first!)}' or '${excerpt(second)}'`, "spell it exactly");
  }
  return first === undefined ? undefined : record.get(first);
}

/** Changes the context of one program so that it ignores case. A variable keeps the spelling that is met first. */
export function ignoringCase(context: Context): Context {
  const spellings = new Map<string, string>();
  const variableOf = (token: Syntax): string => {
    const name = nameOf(token);
    const folded = foldCase(name);
    if (!spellings.has(folded)) spellings.set(folded, name);
    return spellings.get(folded)!;
  };
  return { ...context, ...readersOf(fieldInAnyCase, chargedFold), variableOf, fold: foldCase };
}
