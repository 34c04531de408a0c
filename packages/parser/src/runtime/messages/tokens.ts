// Faults in which the parser's tokens are not the ones that the writer meant.

import { classOfCodePoint, reachOfFallback } from "@patois/lexer/runtime";
import type { CarefulReader } from "../engine/careful.js";
import { Slot } from "../engine/stack.js";
import { literalOf } from "./words.js";

/** A token that begins at `start` as `terminal` should, and breaks off at `reach`. */
export interface Unfinished {
  readonly terminal: number;
  readonly start: number;
  readonly reach: number;
}

/**
 * The unfinished token at the fault, among the terminals that `RegExp` matches. It may begin with the token before, as
 * when the `/` of an unclosed comment is read as a division.
 */
export function unfinishedFallback(reader: CarefulReader): Unfinished | undefined {
  const { machine, text, stack, slot } = reader;
  const { dfa, terminals, ignored } = machine.modes[reader.mode]!;
  let best: Unfinished | undefined;
  const consider = (start: number, wanted: readonly number[]): void => {
    for (const fallback of dfa.fallbacks[classOfCodePoint(dfa, text.codePointAt(start) ?? 0)] ?? []) {
      const terminal = terminals[fallback.pattern]!;
      if (!wanted.includes(terminal) && !ignored.includes(terminal)) continue;
      const reach = reachOfFallback(fallback, text, start);
      if (reach > (best?.reach ?? reader.start)) best = { terminal, start, reach };
    }
  };
  consider(reader.start, reader.expected);
  if (slot > 0) consider(stack[slot + Slot.Start]!, machine.terminalsOf(stack[slot - Slot.Size + Slot.State]!));
  return best;
}

/** The operator around the fault, if the lexer cut it in two because only its first part fitted, as `=` of `==`. */
export function splitOperator(reader: CarefulReader): { start: number; end: number } | undefined {
  const { machine, text, mode, stack, slot } = reader;
  if (slot === 0 || reader.accepted !== reader.start) return undefined;
  const start = stack[slot + Slot.Start]!;
  const probe = reader.probe();
  const { terminals } = machine.modes[mode]!;
  // Literals are tried alone first, because a terminal for free text would outrun them.
  for (const tried of [terminals.filter((terminal) => literalOf(machine.terminals[terminal]!.spelling)), terminals]) {
    const matches = probe.scan(start, machine.contexts.entry(mode, tried, false)) > 0;
    const { end } = probe;
    if (matches && start < reader.start && end > reader.start && !/[\s\p{L}\p{N}"'`]/u.test(text.slice(start, end))) {
      return { start, end };
    }
  }
  return undefined;
}
