// The stored form of a compiled list of patterns, and the form that scans.
//
// The automaton reads code points. Those that no pattern tells apart share a
// class, so a row of the table has a few dozen columns, whatever the script.

/** No pattern can match any more. Its row leads only to itself. */
export const DEAD_STATE = 0;
/** Never accepts, so a match is never empty. */
export const START_STATE = 1;
/** Code units below this, the first surrogate, are whole code points and index `Dfa.classOf`. */
const DIRECT_LIMIT = 0xd800;

/** Plain JSON. Patterns are known by their index in the compiled list. */
export interface DfaData {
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

export interface Fallback {
  readonly pattern: number;
  readonly regex: RegExp;
}

export interface Dfa extends Pick<DfaData, "classCount" | "accepts" | "acceptSets"> {
  readonly transitions: Uint16Array;
  /** The class of each code unit below the surrogates; for the others, ask `classOfCodePoint`. */
  readonly classOf: Uint16Array;
  readonly runStarts: Int32Array;
  readonly runClasses: Uint16Array;
  /** For each class, the fallbacks worth trying at a character of it. Empty if there are none at all. */
  readonly fallbacks: readonly (readonly Fallback[])[];
}

export function loadDfa(data: DfaData): Dfa {
  const { classCount, classRuns, accepts, acceptSets } = data;
  const classOf = new Uint16Array(DIRECT_LIMIT);
  const runStarts = new Int32Array(classRuns.length / 2);
  const runClasses = new Uint16Array(runStarts.length);
  for (let run = 0, start = 0; run < runStarts.length; run++) {
    runStarts[run] = start;
    runClasses[run] = classRuns[2 * run + 1]!;
    start += classRuns[2 * run]!;
    classOf.fill(runClasses[run]!, runStarts[run], start);
  }
  const fallbacks = Array.from({ length: data.fallbacks.length > 0 ? classCount : 0 }, (): Fallback[] => []);
  for (const { pattern, source, flags, first } of data.fallbacks) {
    const fallback = { pattern, regex: new RegExp(source, flags) };
    for (const charClass of first) fallbacks[charClass]!.push(fallback);
  }
  const transitions = Uint16Array.from(data.transitions);
  return { classCount, transitions, accepts, acceptSets, classOf, runStarts, runClasses, fallbacks };
}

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
