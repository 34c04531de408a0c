// What each sandbox remembers about its strings. No sandbox sees another's, so none can change another's step counts.

import { meter } from "../../runtime/meter/meter.js";

/** Where a string's surrogate pairs are. */
export interface Layout {
  text: string;
  /** The index of each code point that takes two units. */
  readonly wide: readonly number[];
}

/** One sandbox's records. */
export class StringState {
  /** The characters that were joined and are not yet paid for. */
  debt = 0;
  /** The layouts of the long strings that were examined last. */
  layouts: Layout[] = [];
  /** The last two short strings that were found to have no surrogate pair. */
  narrow = "";
  narrowBefore = "";
}

const outsideRuns: { stringState?: StringState } = {};

/** The records of the sandbox that is running. */
export function stringState(): StringState {
  const owner = meter.engine ?? outsideRuns;
  owner.stringState ??= new StringState();
  return owner.stringState as StringState;
}
