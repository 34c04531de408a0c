// Keeps recovery from being deoptimised between keystrokes. See `engine/specimens.ts`.

import { CarefulReader } from "../engine/careful.js";
import type { Machine } from "../engine/machine.js";
import { ReplayReader } from "./replay.js";
import { Sprint } from "./sprint.js";
import { Walker } from "./walker.js";

const kept = new WeakSet<Machine>();

/** Has `machine` keep an empty instance of each class that the parse loop meets in recovery. */
export function keepRecoverySpecimens(machine: Machine): void {
  if (kept.has(machine)) return;
  kept.add(machine);
  const walker = new Walker(new CarefulReader(machine, "", undefined), 0);
  const sprint = new Sprint(walker.reader, walker.log, walker.stack, 0, 0, false, 0);
  machine.specimens.push(walker, sprint, new ReplayReader(walker, undefined));
}
