// Chooses the repair for a syntax error: which tokens to insert, and how much text to skip.
//
// We try each small edit, at the error or a few tokens before it, and parse on. The edit that gets furthest for the
// fewest changes wins. In `f(1 2)`, inserting `,` lets the rest parse (Burke and Fisher). The candidates include
// prefixes of a token sequence that would finish the input, such as `) ; }`. Skipping therefore stops at any token that
// an enclosing construct can accept (Röhrich).
//
// Burke and Fisher, "A Practical Method for LR and LL Syntactic Error Diagnosis and Recovery", TOPLAS 9(2), 1987.
//
// Röhrich, "Methods for the Automatic Construction of Error Correcting Parsers", 1980.

import { type CarefulReader, MAX_REDUCTIONS } from "../engine/careful.js";
import type { Machine } from "../engine/machine.js";
import { NO_TOKEN } from "../engine/reader.js";
import { Slot } from "../engine/stack.js";
import { advance, type Trial, trialAt } from "../engine/trial.js";
import { wordEnd } from "../errors.js";
import { END } from "../tables.js";
import { Logged } from "./log.js";
import type { Walker } from "./walker.js";

/** How many tokens are parsed after a repair to score it. */
const LOOKAHEAD = 12;
/** If this many tokens parse after a repair at the error, repairs at earlier tokens are not tried. */
const FAR_LOOKAHEAD = 200;
/** Tokens that must parse after a repair. */
const MIN_PROGRESS = 2;
/** How many lengths of skipped text are compared before the best repair so far is taken. */
const SKIPS_COMPARED = 3;
const MAX_INSERTED = 10;
const MAX_PAIRS = 200;
/** The search for an ending tells stacks apart by this many states, and by more only if it then finds none. */
export const MIN_DEPTH = 2;
export const MAX_DEPTH = 16;
/** The most stacks that such a second search visits. */
const MAX_SEEN = 2000;
/** How many lines of a token that may lack its end are tried as its last. */
const RUNAWAY_LINES = 200;

/** A stack of one slot, which is all that a plain reader looks at. */
const topOnly = new Int32Array(Slot.Size);

export interface Repair {
  readonly inserted: readonly number[];
  /** Where the skipped text begins. None is skipped unless this is before `resume`. */
  readonly from: number;
  /** Where reading goes on. */
  readonly resume: number;
}

interface Insertion {
  readonly top: Trial;
  readonly terminals: readonly number[];
}

type Candidate = Insertion & { readonly resume: number };

/** The best repair for the error at which `walker` has stopped. It moves the walker back if the repair is earlier. */
export function findRepair(walker: Walker): Repair {
  const { reader, stack, slot } = walker;
  const { machine, text } = reader;
  const near = reader.start < text.length ? repairHere(walker) : undefined;
  let from = tokenStart(reader);
  if (near === undefined)
    return { inserted: completion(machine, stack, trialAt(stack, slot), Infinity), from, resume: text.length };
  let best = near;
  let bestReach = probe(walker, near, near.resume, FAR_LOOKAHEAD).reach;
  let steps = 0;
  let bestSteps = 0;
  // A missing bracket or keyword causes an error only some tokens later, where no repair lasts. So back up one token at
  // a time, and try to delete it, insert before it or replace it.
  while (bestReach !== Infinity && walker.back()) {
    steps++;
    const ahead = reader.probe();
    ahead.read(walker.pos, walker.stack, walker.slot);
    const unchanged = { top: trialAt(walker.stack, walker.slot), terminals: [] };
    for (const insertion of [unchanged, ...extensions(machine, walker.stack, unchanged)]) {
      for (const resume of insertion === unchanged ? [ahead.end] : [walker.pos, ahead.end]) {
        const { count, reach } = probe(walker, insertion, resume, FAR_LOOKAHEAD);
        if (reach <= bestReach || count < steps + LOOKAHEAD) continue;
        best = { ...insertion, resume };
        from = ahead.start;
        bestReach = reach;
        bestSteps = steps;
      }
    }
  }
  const wentBack = steps > 0;
  for (; steps > bestSteps; steps--) walker.step();
  // Reading the faulty token again leaves the reader as the repair found it.
  if (best === near && wentBack) walker.step();
  return { inserted: best.terminals, from, resume: best.resume };
}

/**
 * The repair for a string that lacks its end, if one caused the error. Such a token runs on to the opening quote of the
 * next string, and from there on, code is read as strings and strings as code. So if a recent token spans lines, this
 * tries to end it at each of them. It moves the walker back if the text then parses until well past the error.
 */
export function findRunaway(walker: Walker): Repair | undefined {
  const { reader, log } = walker;
  const { machine, text } = reader;
  const fault = reader.start;
  let steps = 1;
  let at = log.length - Logged.Size;
  const textAt = (): string => text.slice(log.cells[at + Logged.Start], log.cells[at + Logged.End]);
  for (; steps <= walker.undoable && !textAt().trim().includes("\n"); at -= Logged.Size) steps++;
  if (steps > walker.undoable) return undefined;
  const terminal = log.cells[at + Logged.Terminal]!;
  const from = log.cells[at + Logged.Start]!;
  const end = log.cells[at + Logged.End]!;
  for (let step = 0; step < steps; step++) walker.back();
  const top = advance(machine, walker.stack, trialAt(walker.stack, walker.slot), terminal)!;
  let resume = text.indexOf("\n", from);
  for (let line = 0; line < RUNAWAY_LINES && resume >= 0 && resume < end; line++) {
    const { reach } = probe(walker, { top, terminals: [terminal] }, resume, FAR_LOOKAHEAD, fault);
    if (reach === Infinity) return { inserted: [terminal], from, resume };
    resume = text.indexOf("\n", resume + 1);
  }
  // The last step reads the faulty token again, which leaves the reader as it was.
  for (let step = 0; step <= steps; step++) walker.step();
  return undefined;
}

/** Where the text at the reader's error begins. A layout token stands before the white space and comments there. */
export function tokenStart(reader: CarefulReader): number {
  const start = Math.max(reader.start, reader.accepted);
  const isLayout = reader.found !== NO_TOKEN && reader.end <= start;
  return isLayout ? skipIgnored(reader, start) : start;
}

function repairHere(walker: Walker): Candidate | undefined {
  const { reader, stack, slot } = walker;
  const candidates = insertions(reader.machine, stack, trialAt(stack, slot));
  let best: Candidate | undefined;
  let bestScore = -Infinity;
  for (let skipped = 0, at = reader.start; !best || skipped < SKIPS_COMPARED; skipped++) {
    for (const insertion of candidates) {
      const { length } = insertion.terminals;
      if (length + skipped === 0 || (skipped > 0 && length > 1 && !insertion.closes)) continue;
      const { count } = probe(walker, insertion, at, LOOKAHEAD);
      const score = Math.min(count + skipped, LOOKAHEAD) - 1.5 * length - 1.4 * skipped;
      if (count < MIN_PROGRESS || score <= bestScore) continue;
      best = { ...insertion, resume: at };
      bestScore = score;
    }
    if (at === reader.text.length) break;
    at = skipToken(reader, at);
  }
  return best;
}

function insertions(machine: Machine, stack: Int32Array, top: Trial): (Insertion & { closes?: true })[] {
  const closing: (Insertion & { closes: true })[] = [];
  let last: Insertion = { top, terminals: [] };
  const singles = extensions(machine, stack, last);
  for (const terminal of completion(machine, stack, top, MAX_INSERTED).slice(0, MAX_INSERTED)) {
    last = { top: advance(machine, stack, last.top, terminal)!, terminals: [...last.terminals, terminal] };
    closing.push({ ...last, closes: true });
  }
  const pairs: Insertion[] = [];
  for (const single of singles) if (pairs.length < MAX_PAIRS) pairs.push(...extensions(machine, stack, single));
  return [{ top, terminals: [] }, ...closing, ...singles, ...pairs.slice(0, MAX_PAIRS)];
}

/** Each way to insert one more token. */
function extensions(machine: Machine, stack: Int32Array, { top, terminals }: Insertion): Insertion[] {
  const found: Insertion[] = [];
  for (let terminal = END + 1; terminal < machine.terminals.length; terminal++) {
    const next = attempt(machine, stack, top, terminal);
    if (next) found.push({ top: next, terminals: [...terminals, terminal] });
  }
  return found;
}

/** `advance` in bounded time, however deep the stack is. */
function attempt(machine: Machine, stack: Int32Array, top: Trial, terminal: number): Trial | undefined {
  let budget = MAX_REDUCTIONS;
  return advance(machine, stack, top, terminal, () => budget-- > 0);
}

/** Terminals that finish the input, found one construct at a time, or about the first `limit` of them. */
function completion(machine: Machine, stack: Int32Array, from: Trial, limit: number): number[] {
  if (machine.general?.hasConflicts) return machine.frontiers!.ending(stack, from, limit);
  const path: number[] = [];
  let top = from;
  let floor = top.slot;
  let depth = MIN_DEPTH;
  search: for (let round = 0; path.length < limit && round < limit * MAX_INSERTED && depth <= MAX_DEPTH; round++) {
    const queue: Insertion[] = [{ top, terminals: [] }];
    const seen = new Set<string>();
    for (const insertion of queue) {
      const ends = (limit === Infinity ? advance : attempt)(machine, stack, insertion.top, END);
      if (ends) return [...path, ...insertion.terminals];
      for (const next of extensions(machine, stack, insertion)) {
        if (next.top.slot < floor) {
          // The last token caused a reduction below `floor`, so a construct ended before it. Keep only the others.
          path.push(...insertion.terminals);
          top = insertion.top;
          floor = next.top.slot;
          depth = MIN_DEPTH;
          continue search;
        }
        const key = keyOf(next.top, depth);
        if (seen.has(key) || (depth > MIN_DEPTH && seen.size > MAX_SEEN)) continue;
        seen.add(key);
        queue.push(next);
      }
    }
    depth *= 2;
  }
  return path;
}

/** Stacks count as the same if their top `depth` states are. */
export function keyOf(top: Trial, depth: number): string {
  let key = `${top.slot}`;
  for (let at: Trial | undefined = top, left = depth; at && left > 0; at = at.below, left--) key += ` ${at.state}`;
  return key;
}

/**
 * How many tokens parse from `at` after `insertion`, and where the next error is, if it is within `limit` of them.
 * Tokens before the offset `after` are not counted.
 */
function probe(
  { reader, stack, detours }: Walker,
  insertion: Insertion,
  at: number,
  limit: number,
  after: number = 0,
): { count: number; reach: number } {
  const scout = reader.probe();
  scout.start = scout.end = reader.accepted;
  for (const terminal of insertion.terminals) {
    scout.pass(terminal);
    scout.changeMode(terminal);
  }
  let top: Trial | undefined = insertion.top;
  for (let count = 0, pos = at; count < limit; pos = scout.end) {
    topOnly[Slot.State] = top.state;
    const terminal = scout.read(pos, topOnly, 0);
    reader.furthest = Math.max(reader.furthest, scout.furthest);
    top = terminal === NO_TOKEN ? undefined : attempt(reader.machine, stack, top, terminal);
    if (terminal === END && (reader.openEnded || top)) break;
    if (!top) return detours?.probe(insertion.top, at, limit, scout.start) ?? { count, reach: scout.start };
    scout.changeMode(terminal);
    if (scout.start >= after) count++;
  }
  return { count: limit, reach: Infinity };
}

/** The end of the first token from `from`. A token that breaks off runs at most to the end of its line. */
function skipToken(reader: CarefulReader, from: number): number {
  const { machine, text, mode } = reader;
  const probe = reader.probe();
  const entry = machine.contexts.entry(mode, machine.modes[mode]!.terminals);
  const start = skipIgnored(reader, from);
  if (start === text.length) return start;
  let end = start + (text.codePointAt(start)! > 0xffff ? 2 : 1);
  if (probe.scan(start, entry) !== 0) end = probe.end;
  else while (end < probe.reach && text[end] !== "\n") end++;
  reader.furthest = Math.max(reader.furthest, probe.furthest);
  return Math.max(end, wordEnd(text, start));
}

/** The end of the ignored tokens at `from`. */
function skipIgnored(reader: CarefulReader, from: number): number {
  const { machine, text, mode } = reader;
  const { terminals, ignored } = machine.modes[mode]!;
  const probe = reader.probe();
  const entry = machine.contexts.entry(mode, terminals);
  let end = from;
  while (end < text.length && ignored.includes(Math.abs(probe.scan(end, entry))) && probe.end > end) end = probe.end;
  return end;
}
