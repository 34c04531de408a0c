import { currentRealm, type Native, native, type Value } from "../../../index.js";
import { type Automaton, search } from "../patterns/automaton.js";
import { compilePattern } from "../patterns/compile.js";
import { asText, chargeReading, chargeText } from "../values.js";

const MAX_REMEMBERED = 64;
/** Larger automata are not kept, so that a sandbox holds little between runs. */
const MAX_REMEMBERED_PARTS = 2000;

/** For each sandbox, the patterns that it has paid for. A shared cache would let one change another's steps. */
const remembered = new WeakMap<object, Map<string, Automaton>>();

function automatonOf(user: string, value: Value): Automaton {
  const source = asText(user, value);
  chargeReading(source.length);
  const known = remembered.get(currentRealm()) ?? new Map<string, Automaton>();
  let automaton = known.get(source);
  if (automaton !== undefined) return automaton;
  automaton = compilePattern(source);
  if (known.size === MAX_REMEMBERED) known.delete(known.keys().next().value!);
  if (automaton.parts <= MAX_REMEMBERED_PARTS) remembered.set(currentRealm(), known.set(source, automaton));
  return automaton;
}

function matches(value: Value, pattern: Value): boolean {
  const text = asText("matches", value);
  return search(automatonOf("matches", pattern), text) !== undefined;
}

function extract(value: Value, pattern: Value): string | null {
  const text = asText("extract", value);
  const found = search(automatonOf("extract", pattern), text);
  if (found === undefined || found.start < 0) return null;
  chargeText(found.end - found.start);
  return text.slice(found.start, found.end);
}

/** The functions that search text for a regular expression. */
export const patterns: readonly Native[] = [native("matches", matches), native("extract", extract)];
