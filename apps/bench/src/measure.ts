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
export function measure({ patois, peers, expected }: Match): Outcome {
  const times = new Map([patois, ...peers].map((contender): [Contender, number[]] => [contender, []]));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [contender, samples] of times) {
      const ms = checkedTime(contender, expected);
      if (round >= 0) samples.push(ms);
    }
  }
  const timing = (contender: Contender): Timing => ({ name: contender.name, ms: median(times.get(contender)!) });
  const ours = timing(patois);
  const theirs = peers.map(timing).sort((a, b) => a.ms - b.ms);
  return { patois: ours, peers: theirs, speedup: (theirs[0]?.ms ?? Number.NaN) / ours.ms };
}

/** The median of a few samples, for long work in fresh processes. Throws on a wrong result. */
export function timeAlone(contender: Contender, expected: unknown): number {
  return median(Array.from({ length: LONE_ROUNDS }, () => checkedTime(contender, expected)));
}

function checkedTime(contender: Contender, expected: unknown): number {
  const { ms, result } = contender.sample();
  if (!isDeepStrictEqual(result, expected)) {
    throw new Error(`${contender.name} gave ${inspect(result)}, not ${inspect(expected)}`);
  }
  return ms;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}
