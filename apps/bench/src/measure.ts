import { inspect, isDeepStrictEqual } from "node:util";
import type { Contender, Match } from "./row.js";

const WARM_UP_ROUNDS = 3;
const ROUNDS = 9;
const LONE_ROUNDS = 5;

export interface Timing {
  readonly name: string;
  /** The median sample. */
  readonly ms: number;
}

export interface Outcome {
  readonly patois: Timing;
  /** Fastest first. */
  readonly peers: readonly Timing[];
  /** The fastest peer's time divided by ours, or `NaN` if there is no peer. */
  readonly speedup: number;
}

/** Contenders take turns, so that a slow spell of the machine falls on all of them. Throws on a wrong result. */
export function takeTurns(contenders: readonly Contender[], expected: unknown, rounds: number): Timing[] {
  const times = Array.from({ length: rounds }, () => contenders.map((contender) => checkedTime(contender, expected)));
  return contenders.map(({ name }, index) => ({ name, ms: median(times.map((round) => round[index]!)) }));
}

/** Warms the contenders up, and then times them. Throws on a wrong result. */
export function measure({ patois, peers, expected }: Match, rounds: number = ROUNDS): Outcome {
  takeTurns([patois, ...peers], expected, WARM_UP_ROUNDS);
  const [ours, ...theirs] = takeTurns([patois, ...peers], expected, rounds);
  theirs.sort((a, b) => a.ms - b.ms);
  return { patois: ours!, peers: theirs, speedup: (theirs[0]?.ms ?? Number.NaN) / ours!.ms };
}

/** The median of a few samples, for long work in fresh processes. Throws on a wrong result. */
export function timeAlone(contender: Contender, expected: unknown, rounds: number = LONE_ROUNDS): number {
  return takeTurns([contender], expected, rounds)[0]!.ms;
}

function checkedTime(contender: Contender, expected: unknown): number {
  const { ms, result } = contender.sample();
  if (!isDeepStrictEqual(result, expected)) {
    throw new Error(`${contender.name} gave ${inspect(result)}, not ${inspect(expected)}`);
  }
  return ms;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1]! + sorted[values.length >> 1]!) / 2;
}
