// Gives V8 type feedback for the rare branches of the limit checks, before it optimises any guest function.
//
// V8 compiles a branch that has never run as a trap, which throws the optimised code away. The checks are inlined into
// every guest function, and their rare branches do run, whenever a slice of fuel or credit ends. So without this, each
// function that got hot early would be optimised twice.

import { allocate } from "../runtime/meter/memory.js";
import { meter } from "../runtime/meter/meter.js";
import { spend } from "../runtime/meter/steps.js";

/** V8 starts to collect feedback for a function only after it has run for a while. */
const ROUNDS = 80;

/** Takes the rare branch of each check. With no engine on the meter, those branches do nothing. */
export function warmUp(step: () => void, enter: () => boolean): void {
  const { engine, fuel, room, credit } = meter;
  meter.engine = undefined;
  try {
    for (let i = 0; i < ROUNDS; i++) {
      meter.fuel = meter.credit = i % 4 === 0 ? 0 : ROUNDS;
      meter.room = ROUNDS;
      step();
      enter();
      spend(1);
      allocate(1);
    }
  } finally {
    meter.engine = engine;
    meter.fuel = fuel;
    meter.room = room;
    meter.credit = credit;
  }
}
