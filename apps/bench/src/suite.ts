// Timing the programs of a suite, and summing them up.

import { type Outcome, type Timing, takeTurns } from "./measure.js";
import type { Workload } from "./row.js";

/** Each sample is a fresh process, so there is nothing to warm up, and the mean over programs evens out the noise. */
const ROUNDS = 3;

export interface NamedOutcome extends Outcome {
  readonly name: string;
}

/** An outcome for each line of the suite. Throws on a wrong result. */
export function measureWorkload({ name, patois, peer, expected }: Workload, rounds: number = ROUNDS): NamedOutcome[] {
  const [theirs, ...ours] = takeTurns([peer, ...patois], expected, rounds);
  return ours.map((timing) => ({ name, ...compare(timing, theirs!) }));
}

/** The geometric mean of some outcomes, and the one with the least speed-up. */
export function summarise(outcomes: readonly NamedOutcome[]): { mean: Outcome; worst: NamedOutcome } {
  const ours = geometricMean(outcomes.map(({ patois }) => patois));
  const theirs = geometricMean(outcomes.map(({ peers }) => peers[0]!));
  return { mean: compare(ours, theirs), worst: outcomes.reduce((a, b) => (b.speedup < a.speedup ? b : a)) };
}

function compare(patois: Timing, peer: Timing): Outcome {
  return { patois, peers: [peer], speedup: peer.ms / patois.ms };
}

function geometricMean(timings: readonly Timing[]): Timing {
  const logarithm = timings.reduce((total, { ms }) => total + Math.log2(ms), 0) / timings.length;
  return { name: timings[0]!.name, ms: 2 ** logarithm };
}
