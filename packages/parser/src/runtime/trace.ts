// The `trace` option: a line for each step of the parser.

import { printable } from "@patois/lexer";
import type { CarefulReader } from "./engine/careful.js";
import type { Reader } from "./engine/reader.js";
import { Slot } from "./engine/stack.js";
import { advance, type Trial, trialAt } from "./engine/trial.js";
import { END } from "./tables.js";

/** Has `reader` report to `trace`, if there is one. */
export function traced<Kind extends CarefulReader>(reader: Kind, trace: ((line: string) => void) | undefined): Kind {
  if (trace) reader.onStep = stepTracer(reader, trace);
  return reader;
}

/** Tells `trace` what the parser does with the reader's latest token. Reductions that can make no node are left out. */
export function stepTracer(reader: Reader, trace: (line: string) => void): NonNullable<CarefulReader["onStep"]> {
  const { machine, text } = reader;
  const { names, modes } = machine;
  let mode = 0;
  let stacks = 1;
  // The stack of a general parser lags behind its reader, so the tracer then keeps its own.
  let own: [base: Int32Array, top: Trial] | undefined;
  return (terminal, stack, slot) => {
    const { start, end } = reader;
    if (reader.mode !== mode) trace(`mode ${modes[reader.mode]!.name}`);
    mode = reader.mode;
    const name = printable(names[terminal]!);
    if (terminal !== END) trace(`token ${name} ${printable(JSON.stringify(text.slice(start, end)))} at ${start}`);
    const [base, from] = own ?? [stack, trialAt(stack, slot)];
    const top = advance(machine, base, from, terminal, (node) => node && trace(`reduce ${names[node]}`));
    trace(terminal === END ? "accept" : `shift ${name}`);
    if (!top || !machine.frontiers || terminal === END) return;
    own = [base.slice(0, Slot.Size), top];
    const alive = machine.frontiers.width(top);
    if (alive !== stacks) trace(`stacks ${alive}`);
    stacks = alive;
  };
}
