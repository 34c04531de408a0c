// What would have fitted at a syntax error, as terminals and in the grammar's own words.

import { MAX_REDUCTIONS } from "../engine/careful.js";
import type { Machine } from "../engine/machine.js";
import { Reader } from "../engine/reader.js";
import { advance, trialAt } from "../engine/trial.js";
import { END } from "../tables.js";

/** The terminals that fit, and the lexer mode in which they would be read. */
export interface Expectation {
  readonly machine: Machine;
  readonly mode: number;
  readonly expected: readonly number[];
}

/** The expected terminals, with the end of the input last. `nameOf` may give other words for one. */
export function spellExpected(
  { expected, machine, mode }: Expectation,
  nameOf?: (terminal: number) => string | undefined,
): string[] {
  const ordered = expected[0] === END ? [...expected.slice(1), END] : expected;
  return [...new Set(ordered.map((terminal) => nameOf?.(terminal) ?? spell(machine, mode, terminal)))];
}

/** Like `spellExpected`, but with display names. Of the named rules that a terminal would begin, the widest wins. */
export function describeExpected(expectation: Expectation, stack: Int32Array, slot: number): string[] {
  const { machine } = expectation;
  const widestFirst = [...machine.displayNames].sort((a, b) => (b.first?.length ?? 0) - (a.first?.length ?? 0));
  const top = trialAt(stack, slot);
  return spellExpected(expectation, (terminal) => {
    let left = MAX_REDUCTIONS;
    // A rule begins in the state that shifts the terminal, or before the reductions if they are of its empty prefix.
    const next = advance(machine, stack, top, terminal, () => left-- > 0);
    const { state } = (next?.heads?.[0] ?? next)?.below ?? top;
    return widestFirst.find(({ symbol, first }) =>
      first
        ? first.includes(terminal) &&
          (machine.table[state + symbol] || (top.state >= 0 && machine.table[top.state + symbol]))
        : symbol === terminal,
    )?.name;
  });
}

/**
 * A terminal as error messages show it. Names that begin with `_` are internal to the grammar, so such a newline
 * terminal is shown as a line break, and `_A_1` as `A`.
 */
function spell(machine: Machine, mode: number, terminal: number): string {
  const { spelling } = machine.terminals[terminal]!;
  if (!spelling.startsWith("_")) return spelling;
  const probe = new Reader(machine, "\n", undefined);
  probe.mode = mode;
  return probe.scan(0, machine.contexts.entry(mode, [terminal])) === terminal
    ? "end of line"
    : spelling.replace(/^_|(?<=[^_])_\d+$/g, "");
}
