// The modules that this process has compiled, for every sandbox to link. Those used least recently are dropped.

import type { SharedProgram } from "../../../index.js";

/** In characters of source. That is room for a large application's libraries, and the standard modules under them. */
const CAPACITY = 4_000_000;
/** What an entry counts for besides its source, so that the number of entries is bounded too. */
const ENTRY_SIZE = 1000;

interface Entry {
  readonly label: string;
  readonly text: string;
  readonly program: SharedProgram;
}

/** Sandboxes may have different texts under one label. A text is no key, since V8 hashes a long one by its length. */
const byLabel = new Map<string, Entry[]>();
/** A `Set` keeps the order of insertion, so the first entry is the one used least recently. */
const entries = new Set<Entry>();
let size = 0;

function drop(entry: Entry): void {
  const others = byLabel.get(entry.label)!.filter((other) => other !== entry);
  if (others.length === 0) byLabel.delete(entry.label);
  else byLabel.set(entry.label, others);
  entries.delete(entry);
  size -= entry.text.length + ENTRY_SIZE;
}

/** The program for a source text under a label, such as its file name, from `compile` unless it is known. */
export function cached(label: string, text: string, compile: () => SharedProgram): SharedProgram {
  const known = byLabel.get(label)?.find((entry) => entry.text === text);
  const entry = known ?? { label, text, program: compile() };
  if (text.length + ENTRY_SIZE > CAPACITY) return entry.program;
  if (known !== undefined) drop(known);
  byLabel.set(label, [entry, ...(byLabel.get(label) ?? [])]);
  entries.add(entry);
  size += text.length + ENTRY_SIZE;
  for (const oldest of entries) {
    if (size <= CAPACITY) break;
    drop(oldest);
  }
  return entry.program;
}
