// The lists of member names that the JSON decoder has met.
//
// Most objects have the same names as an earlier one. The decoder looks that one up by its first name, and then only
// has to check that the text goes on as predicted. The dictionaries share their keys and their index.

import { allocate, type Value } from "../../../../index.js";
import { Dict, perSandbox, unitAt, unitCount } from "../../kernel/index.js";

const SLOTS = 64;
const MAX_NAMES = 128;
export const MAX_NAME_LENGTH = 64;

export interface Layout {
  /** Each is spelt with no escape. */
  readonly names: readonly string[];
  /** A dictionary with those keys and no values, from their second use on. */
  model: Dict | undefined;
}

/** Each sandbox has its own table, since a prediction changes the charges. */
export const knownLayouts: () => (Layout | undefined)[] = perSandbox(() => new Array(SLOTS).fill(undefined));

export function slotOf(first: string, depth: number): number {
  const length = unitCount(first);
  return length === 0 ? 0 : (31 * length + 7 * unitAt(first, 0) + unitAt(first, length - 1) + 13 * depth) % SLOTS;
}

export function dictFrom(names: readonly string[], values: Value[]): Dict {
  if (Dict.isRecord(names)) return Dict.record(names, values);
  const dict = new Dict();
  for (let i = 0; i < names.length; i++) dict.set(names[i]!, values[i]!);
  return dict;
}

export function layoutOf(names: readonly string[]): Layout | undefined {
  if (names.length > MAX_NAMES) return undefined;
  allocate(64 * names.length);
  // A long slice would keep the whole document alive, so it is copied.
  return { names: names.map((name) => (unitCount(name) > 12 ? ` ${name}`.slice(1) : name)), model: undefined };
}

/** `names` must be distinct. */
export function dictLike(layout: Layout, values: Value[]): Dict {
  layout.model ??= dictFrom(layout.names, new Array(values.length).fill(null));
  return new Dict().adopt(layout.model, values);
}
