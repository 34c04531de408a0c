// The stored form of a compiled list of patterns, and the form that scans.
//
// The automaton reads code points. Those that no pattern tells apart share a
// class, so a row of the table has a few dozen columns, whatever the script.

/** The state in which no pattern can match any more. Its row leads only to itself. */
export const DEAD_STATE = 0;
/** The state in which every scan begins. It never accepts, so a match is never empty. */
export const START_STATE = 1;
/** Code units below this, the first surrogate, are whole code points and index `Dfa.classOf`. */
const DIRECT_LIMIT = 0xd800;

/** A DFA as plain JSON, which `loadDfa` unpacks. Patterns are known by their index in the compiled list. */
export interface DfaData {
  /** The number of character classes, which is the width of a row of `transitions`. */
  readonly classCount: number;
  /** Pairs of `length, class` that cover U+0000 to U+10FFFF in order. */
  readonly classRuns: readonly number[];
  /** The next state, at `state * classCount + class`. */
  readonly transitions: readonly number[];
  /** For each state, an index into `acceptSets`. */
  readonly accepts: readonly number[];
  /** Ascending lists of the patterns that match the text read so far. The first list is empty. */
  readonly acceptSets: readonly (readonly number[])[];
  /** The patterns that the table leaves to `RegExp`. */
  readonly fallbacks: readonly FallbackData[];
}

export interface FallbackData {
  readonly pattern: number;
  readonly source: string;
  readonly flags: string;
  /** The classes that a match can begin with. */
  readonly first: readonly number[];
}

/** A pattern that no DFA can match, such as one with a backreference, and that `RegExp` matches instead. */
export interface Fallback {
  /** The pattern's index in the compiled list. */
  readonly pattern: number;
  /** The pattern as a sticky regex. */
  readonly regex: RegExp;
}

/** A deterministic finite automaton, unpacked by `loadDfa` into typed arrays for scanning. */
export interface Dfa extends Pick<DfaData, "classCount" | "accepts" | "acceptSets"> {
  /** The next state, at `state * classCount + class`. */
  readonly transitions: Uint16Array;
  /** The class of each code unit below the surrogates; for the others, ask `classOfCodePoint`. */
  readonly classOf: Uint16Array;
  /** The first code point of each run of code points that share a class, in ascending order. */
  readonly runStarts: Int32Array;
  /** The class of each run in `runStarts`. */
  readonly runClasses: Uint16Array;
  /** For each class, the fallbacks worth trying at a character of it. Empty if there are none at all. */
  readonly fallbacks: readonly (readonly Fallback[])[];
}

/** Unpacks a stored automaton for scanning. */
export function loadDfa(data: DfaData): Dfa {
  const { classCount, classRuns, accepts, acceptSets } = data;
  const classOf = new Uint16Array(DIRECT_LIMIT);
  const runStarts = new Int32Array(classRuns.length / 2);
  const runClasses = new Uint16Array(runStarts.length);
  for (let run = 0, start = 0; run < runStarts.length; run++) {
    runStarts[run] = start;
    runClasses[run] = classRuns[2 * run + 1]!;
    start += classRuns[2 * run]!;
    // Memory that is never written is never paged in, and class 0 often covers all beyond ASCII.
    if (runClasses[run] !== 0) classOf.fill(runClasses[run]!, runStarts[run], start);
  }
  const fallbacks = Array.from({ length: data.fallbacks.length > 0 ? classCount : 0 }, (): Fallback[] => []);
  for (const { pattern, source, flags, first } of data.fallbacks) {
    const fallback = { pattern, regex: new RegExp(source, flags) };
    for (const charClass of first) fallbacks[charClass]!.push(fallback);
  }
  const transitions = new Uint16Array(data.transitions);
  return { classCount, transitions, accepts, acceptSets, classOf, runStarts, runClasses, fallbacks };
}

/** The character class of a code point, which is its column in `dfa.transitions`. */
export function classOfCodePoint(dfa: Dfa, codePoint: number): number {
  if (codePoint < DIRECT_LIMIT) return dfa.classOf[codePoint]!;
  let low = 0;
  for (let high = dfa.runStarts.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (dfa.runStarts[middle]! <= codePoint) low = middle;
    else high = middle - 1;
  }
  return dfa.runClasses[low]!;
}

/** The end of the fallback's match at `start`, or `start` if it has none. */
export function matchFallback({ regex }: Fallback, text: string, start: number): number {
  regex.lastIndex = start;
  return regex.test(text) ? regex.lastIndex : start;
}
