// The `trace` option: a line for each step of the parser.

import { printable } from "@patois/lexer";
import type { CarefulReader } from "./engine/careful.js";
import type { Reader } from "./engine/reader.js";
import { advance, trialAt } from "./engine/trial.js";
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
  return (terminal, stack, slot) => {
    const { start, end } = reader;
    if (reader.mode !== mode) trace(`mode ${modes[reader.mode]!.name}`);
    mode = reader.mode;
    const name = printable(names[terminal]!);
    if (terminal !== END) trace(`token ${name} ${printable(JSON.stringify(text.slice(start, end)))} at ${start}`);
    advance(machine, stack, trialAt(stack, slot), terminal, (node) => node && trace(`reduce ${names[node]}`));
    trace(terminal === END ? "accept" : `shift ${name}`);
  };
}
