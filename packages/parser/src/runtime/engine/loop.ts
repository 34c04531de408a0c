// The parse loop: a shift-reduce parser with the scanner's inner loop inlined.
//
// The loop allocates no objects. A token is three local variables: `terminal`, `start` and `end`. A shift appends a
// record to the tree buffer, and a reduction appends one that covers its children. With semantic actions, the same
// steps push and fold values instead. Rare cases go to the `Reader`, and `apps/bench` measures the rest.
//
// Three things are unusual, all for speed. The loop is one long function, so that the JIT can keep its state in
// registers. Its constants are enums, because the bundler inlines enum members but turns a `const` into a variable.
// Each `| 0` tells the JIT that a number is a 32-bit integer, which avoids boxing or an overflow check.
//
// Knuth, "On the Translation of Languages from Left to Right", Information and Control 8(6), 1965.

import { textStart } from "@patois/lexer/runtime";
import { Flag } from "../tables.js";
import { Cells, claimBuffer, enlarge, type FlatTree, inlineSingle, writeToken, writeTree } from "../tree/buffer.js";
import { Cell, Transition, Verdict } from "./contexts.js";
import { Production, Reduce, Shift } from "./machine.js";
import { ENDLESS, NO_TOKEN, type Reader } from "./reader.js";
import { reduceTree } from "./reduce-tree.js";
import { borrowStack, grown, returnStack, Slot } from "./stack.js";
import type { Values } from "./values.js";

/** What `run` returns for a syntax error. Describing one takes a second, slower run. */
export const FAILED: unique symbol = Symbol();

/** Stands in for the buffer in a run that writes none. It never looks full. */
const NO_BUFFER = new Int32Array(Cells.MaxStep);

/** Lets error recovery start the loop in the middle of a text, and follow it. See `recovery/sprint.ts`. */
export interface Journal {
  /** The stack to start with, which the loop takes over, and its top slot. */
  readonly stack: Int32Array;
  readonly slot: number;
  /** Where reading starts. */
  readonly pos: number;
  /** Whether to build a tree, which takes a run from the start of the text. A run that builds none ends in `FAILED`. */
  readonly builds: boolean;
  /** Set when the run reaches the end of the text without an error. */
  accepted: boolean;
  /** Called after each shift, before the token changes the lexer's mode. */
  shifted(terminal: number, start: number, end: number, stack: Int32Array, slot: number): void;
}

/** Leads the loop through conflicts, by reading ahead of it. See `general/script.ts`. */
export interface Guide {
  /** Whether it holds tokens that the loop has yet to get. The reader is then already past them. */
  readonly isAhead: boolean;
  /** Whether it was given the whole text before the run began. */
  readonly isWhole: boolean;
  /** Like the reader's members of these names, while it is ahead. */
  read(): number;
  readonly start: number;
  readonly end: number;
  readonly horizon: number;
  /** The action for an empty cell, or 0 for a syntax error. The token ahead runs from `start` to `end`. */
  choose(stack: Int32Array, slot: number, shifted: number, terminal: number, start: number, end: number): number;
  /** Hears of a reduction by a `Flag.Noted` production, before a token that starts at `next`. */
  note(production: number, stack: Int32Array, slot: number, next: number): void;
}

/** Parses the reader's text from start rule `rule`, into a `FlatTree` or, with `values`, into a value. */
export function run(reader: Reader, rule: number, values: undefined, journal?: Journal): FlatTree | typeof FAILED;
export function run(reader: Reader, rule: number, values: Values): unknown;
export function run(reader: Reader, rule: number, values: Values | undefined, journal?: Journal): unknown {
  const { machine, text } = reader;
  const { table, productions, contexts, symbolCount } = machine;
  const { length } = text;
  let { classOf } = machine.modes[reader.mode]!.dfa;
  let entryColumn = symbolCount + reader.mode;
  if (!reader.guide?.isWhole) reader.guide = undefined;
  let horizon = reader.guide === undefined ? reader.horizon | 0 : ENDLESS;

  let stack = journal === undefined ? borrowStack() : journal.stack;
  let slot = journal === undefined ? 0 : journal.slot | 0;
  stack[Slot.State] = rule * machine.rowWidth;
  let state = stack[slot + Slot.State]!;

  // The output goes into the buffer or into `values`, from `origin` up to `top`.
  const keeps = journal === undefined || journal.builds ? Shift.KeepsToken : 0;
  const claim = values === undefined && keeps !== 0 ? claimBuffer(length) : undefined;
  let buffer = claim === undefined ? NO_BUFFER : claim.buffer;
  const origin = claim === undefined ? 0 : claim.used | 0;
  let top = origin;

  /** The end of the latest token shifted. */
  let shifted = (journal === undefined ? textStart(text) : journal.pos) | 0;

  for (;;) {
    // Scan one token. `terminal` stays 0 at the end of the input, and also when this fast path cannot decide.
    let terminal = 0;
    let start = shifted;
    let end = shifted;
    const entry = table[state + entryColumn]!;
    if (entry !== 0 && start >= horizon) {
      // `rows` is replaced when it grows, which the reader can cause, and so can an action that calls this parser.
      const { rows } = contexts;
      let scanState = entry;
      let next: number = Transition.Dead;
      for (; end < length; end++) {
        // The method lookup in `text.charCodeAt(end)` turns megamorphic once V8 has seen several string representations
        // here, which halves the speed. Calling the function directly avoids the lookup.
        const code = String.prototype.charCodeAt.call(text, end);
        if (code >= classOf.length) {
          next = Transition.Unknown;
          break;
        }
        const charClass = classOf[code]!;
        next = rows[(scanState + charClass) | 0]!;
        if (next <= 0) {
          if (next === Transition.Unknown || rows[scanState + Cell.QuickVerdict] !== Verdict.Skip) break;
          // The character that ends skipped text begins the next token.
          start = end;
          scanState = entry;
          next = rows[entry + charClass]!;
          if (next <= 0) break;
        }
        scanState = next;
      }
      if (next !== Transition.Unknown) terminal = rows[scanState + Cell.QuickVerdict]!;
      if (terminal === Verdict.Skip) {
        terminal = 0;
        start = end;
      }
    }
    if (terminal === 0 && (start < length || start < horizon)) {
      const source = reader.guide?.isAhead ? reader.guide : reader;
      terminal = source.read(start, stack, slot) | 0;
      if (terminal === NO_TOKEN) return FAILED;
      start = source.start | 0;
      end = source.end | 0;
      horizon = source.horizon | 0;
      classOf = machine.modes[reader.mode]!.dfa.classOf;
      entryColumn = symbolCount + reader.mode;
    }

    for (;;) {
      let action = table[state + terminal]!;
      // A unit reduction, such as `sum: product`, only changes the top state. Precedence levels make long chains of
      // them, so they get a tight loop of their own.
      while (action < Reduce.Accept && (~action & Reduce.Unit) !== 0) {
        state = table[stack[slot - Slot.Size + Slot.State]! + (~action >> 1)]!;
        stack[slot + Slot.State] = state;
        action = table[state + terminal]!;
      }
      if (slot + 2 * Slot.Size > stack.length) stack = grown(stack, stack.length * 2);
      if (values === undefined && top + Cells.MaxStep > buffer.length) buffer = enlarge(buffer, shifted / (length + 1));

      if (action === 0) {
        if (machine.fill(state)) continue;
        if (machine.general === undefined) return FAILED;
        reader.guide ??= machine.general.guide(reader);
        action = reader.guide.choose(stack, slot, shifted, terminal, start, end) | 0;
        if (action === 0) return FAILED;
        horizon = reader.guide.horizon | 0;
      }

      if (action > 0) {
        state = action >> Shift.FlagBits;
        slot += Slot.Size;
        stack[slot + Slot.State] = state;
        stack[slot + Slot.Start] = start;
        stack[slot + Slot.Base] = top;
        shifted = end;
        if (journal !== undefined) journal.shifted(terminal, start, end, stack, slot);
        if ((action & keeps) !== 0) {
          if (values === undefined) top = writeToken(buffer, top, terminal, start, end) | 0;
          else top = values.token(top, terminal, start, end) | 0;
        }
        if ((action & Shift.ChangesMode) !== 0 && !reader.guide?.isAhead) {
          reader.changeMode(terminal);
          classOf = machine.modes[reader.mode]!.dfa.classOf;
          entryColumn = symbolCount + reader.mode;
        }
        break;
      }

      if (action === Reduce.Accept) {
        if (journal !== undefined) journal.accepted = true;
        if (keeps === 0) return FAILED;
        // A start rule that is inlined still needs a root, unless it left exactly one node.
        const root = machine.starts[rule]!;
        const from = Math.min(stack[slot + Slot.Start]!, shifted);
        returnStack(stack);
        if (values !== undefined) return values.result(top, root, from, shifted);
        top = inlineSingle(buffer, origin, top) || writeTree(buffer, origin, top, root, from, shifted);
        reader.placeholders?.settle(buffer);
        return claim!.finish(buffer, top);
      }

      const production = ~action >> 1;
      const last = slot;
      // Fill in a sentinel slot above the top. It marks where the last symbol ends, and it becomes the slot of the new
      // symbol if the production is empty.
      stack[last + Slot.Size + Slot.Start] = start;
      stack[last + Slot.Size + Slot.Base] = top;
      slot += Slot.Size - productions[production + Production.Length]! * Slot.Size;
      state = table[stack[slot - Slot.Size + Slot.State]! + productions[production + Production.Symbol]!]!;
      stack[slot + Slot.State] = state;

      const node = productions[production + Production.Node]!;
      const flags = productions[production + Production.Flags]!;
      if (flags >= Flag.Noted) {
        reader.guide ??= machine.general!.guide(reader);
        reader.guide.note(production, stack, slot, start);
      }
      if (keeps === 0) continue;
      if ((flags & ~Flag.Noted) !== 0) {
        if (values === undefined) {
          while (top + machine.room > buffer.length) buffer = enlarge(buffer, shifted / (length + 1));
          top = reduceTree(reader, production, stack, slot, shifted, buffer, top) | 0;
        } else {
          top = values.reduce(production, stack, slot, shifted, top) | 0;
        }
      } else if (node !== 0) {
        const base = stack[slot + Slot.Base]!;
        const from = Math.min(stack[slot + Slot.Start]!, shifted);
        if (values === undefined) top = writeTree(buffer, base, top, node, from, shifted) | 0;
        else top = values.tree(base, top, node, from, shifted) | 0;
      }
    }
  }
}
