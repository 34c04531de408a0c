// The instructions of the matcher. Each is an opcode followed by its operands.
// A `guard` is a set of the characters with which the rest of a match can begin, or `NONE` if that is not known.

import type { CharSet } from "./char-set.js";
import type { Folding, Groups, Term } from "./syntax.js";

export const enum Op {
  /** `unit`: takes that character. */
  Char,
  /** `set`: takes one character of the set. */
  Set,
  /** `set most`: takes as many as it can. `GiveBack` follows it. */
  Span,
  /** `guard`: reached only by backtracking. Gives back a character, and more until the guard admits the next. */
  GiveBack,
  /** `set min max`: takes as many as it can, for good. */
  SpanAll,
  /** `most`: begins a lazy repeat of one character. `TakeMore` follows it, and it goes on at the `Seek` after that. */
  LazySpan,
  /** `set`: reached only by backtracking. */
  TakeMore,
  /** `set guard`: takes characters until the guard admits the next, and leaves a choice to take more. */
  Seek,
  /** `anchor` */
  Anchor,
  /** `set negated`: the edge of a run of the set's characters. */
  Boundary,
  /** `other guard`: goes on, or else to `other`. Goes there at once unless the guard admits the next character. */
  Fork,
  /** `other guard`: a `Fork` that leaves no choice, since `other` would fail on what the guard admits. */
  Branch,
  /** `target` */
  Jump,
  /** `group` */
  Open,
  /** `group` */
  Close,
  /** `group folding`: takes what the group matched. */
  Reference,
  /** `group other`: goes to `other` unless the group has matched. */
  IfGroup,
  /** `register`: resets a loop's count of turns, and in the next register the place where its last turn began. */
  EnterLoop,
  /** `register min max lazy exit`: chooses between `exit` and the `Turn` that follows. */
  Loop,
  /** `register min`: counts a turn. */
  Turn,
  /** `register`: notes the height of the stack, and in the next register the position. */
  Mark,
  /** `register`: forgets the choices made since the `Mark`. */
  Cut,
  /** `register`: returns to the position of the `Mark`. */
  Rewind,
  /** `count`: moves back by that many characters. */
  Back,
  Fail,
  Match,
}

export const NONE = -1;
/** No text is this long, so a larger count means the same. */
export const MAX_COUNT = 2 ** 30 - 1;
export const FOLDINGS: readonly Folding[] = ["none", "ascii", "unicode"];

/** Looks for a match that ends after `tooShort`, at `start` or, if it `searches`, from there on. */
export type Search = (text: string, start: number, tooShort: number, searches: boolean) => boolean;

/** Finds the next `width` units that could open a match. It is asked once the `near` units have been ruled out. */
export interface Scout {
  readonly finder: RegExp;
  readonly width: number;
  readonly near: number;
}

/** Registers hold each group's start and end, then the last group closed, then pairs for loops and marks. */
export interface Program extends Groups {
  readonly flags: number;
  readonly code: readonly number[];
  readonly sets: readonly CharSet[];
  readonly registerCount: number;
  readonly anchored: boolean;
  readonly prefix: string;
  readonly first: CharSet | undefined;
  readonly root: Term;
  /** How many units its searches have passed over, until it has a scout. */
  sought: number;
  scout: Scout | undefined;
  /** The work that the interpreter has done on this program. */
  heat: number;
  generated: Search | undefined;
}

export function lastGroupRegister(groups: Groups): number {
  return 2 * groups.groupCount + 2;
}
