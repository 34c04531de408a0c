// The modules that this process has compiled, for every sandbox to link. Those used least recently are dropped.

import type { SharedProgram } from "../../../index.js";

/** In characters of source. That is room for a large application's libraries, and the standard modules under them. */
const CAPACITY = 4_000_000;
/** What an entry counts for besides its source, so that the number of entries is bounded too. */
const ENTRY_SIZE = 1000;

/** By label and text. A `Map` keeps its keys in order of insertion, so the first is the one used least recently. */
const programs = new Map<string, SharedProgram>();
let size = 0;

/** The program for a source text under a label, such as its file name, from `compile` unless it is known. */
export function cached(label: string, text: string, compile: () => SharedProgram): SharedProgram {
  const key = `${label.length} ${label}${text}`;
  const program = programs.get(key) ?? compile();
  if (key.length + ENTRY_SIZE > CAPACITY) return program;
  if (!programs.delete(key)) size += key.length + ENTRY_SIZE;
  programs.set(key, program);
  for (const oldest of programs.keys()) {
    if (size <= CAPACITY) break;
    programs.delete(oldest);
    size -= oldest.length + ENTRY_SIZE;
  }
  return program;
}
