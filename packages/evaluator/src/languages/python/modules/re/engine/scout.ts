// Passing over the places where a match cannot start.
//
// A pattern that has searched much gets a scout: a RegExp of the host's, with one class for each of the first few
// characters of a match. It has neither repeats nor alternatives, so its time is linear, and it is machine code at once.
// Both the interpreter and generated code use it, so steps do not depend on the back end.

import { allocate } from "../../../../../index.js";
import { unitAt, unitCount } from "../../../kernel/index.js";
import { ASCII, CharSet, only } from "./char-set.js";
import type { Program, Scout } from "./program.js";
import type { Term } from "./syntax.js";

const MAX_WIDTH = 8;
const MAX_VISITS = 400;
/** Passing over this many units costs as many steps as making a scout would. */
const SOUGHT_BEFORE_SCOUT = 4096;

function scoutFor({ root, first }: Program): Scout {
  const columns = Array.from({ length: MAX_WIDTH }, (): CharSet[] => []);
  /** Bit `n` of a mask stands for the offset `n` in a match. Nothing is known from the lowest of these on. */
  let unknown = 1 << MAX_WIDTH;
  let visits = 0;
  /** Notes what `term` takes if it begins at one of `offsets`, and returns the offsets at which it may end. */
  const visit = (offsets: number, term: Term): number => {
    if (offsets === 0 || term.kind === "reference" || term.kind === "conditional" || ++visits > MAX_VISITS) {
      unknown |= offsets;
      return 0;
    }
    switch (term.kind) {
      case "char":
      case "set": {
        const set = term.kind === "char" ? only(term.code) : term.set;
        for (let at = 0; at < MAX_WIDTH; at++) if ((offsets >> at) & 1) columns[at]!.push(set);
        // A wide character may be two units long.
        if (set.isWide) unknown |= offsets << 1;
        return (offsets << 1) % (1 << MAX_WIDTH);
      }
      case "group":
      case "atomic":
        return visit(offsets, term.body);
      case "sequence":
        return term.items.reduce(visit, offsets);
      case "choice":
        return term.items.reduce((ends, item) => ends | visit(offsets, item), 0);
      case "repeat": {
        let ends = offsets;
        // More turns than this reach no new offset.
        for (let turn = 0; turn < term.max && turn <= MAX_WIDTH; turn++)
          ends = visit(ends, term.body) | (turn < term.min ? 0 : ends);
        return ends;
      }
      default:
        return offsets;
    }
  };
  const ends = visit(1, root);
  unknown |= ends;
  // The first unit is always known.
  const width = 31 - Math.clz32(unknown & -unknown) || 1;
  columns[0] = [first!];
  const classes = columns.slice(0, width).map((sets) => {
    const set = CharSet.union(sets);
    let members = set.isWide ? "\\x80-\\uffff" : "";
    for (let unit = 0; unit < ASCII; unit++)
      if (set.admits(unit)) members += `\\x${unit.toString(16).padStart(2, "0")}`;
    return `[${members}]`;
  });
  allocate(8192);
  // Calling the host costs as much as testing a dozen units, and a single class often stops it sooner.
  return { finder: new RegExp(classes.join(""), "g"), width, near: width > 1 ? 2 : 12 };
}

/** The next offset at which a match may start, or else the end. The program must have a `first`. */
export function seek(program: Program, text: string, start: number): number {
  const { first, scout } = program;
  const end = unitCount(text);
  const stop = Math.min(end, start + (scout === undefined ? SOUGHT_BEFORE_SCOUT : scout.near));
  let offset = start;
  while (offset < stop && !first!.admits(unitAt(text, offset))) offset++;
  if (scout === undefined) {
    program.sought += offset - start;
    if (program.sought >= SOUGHT_BEFORE_SCOUT) program.scout = scoutFor(program);
    return offset;
  }
  if (offset < stop || offset >= end) return offset;
  scout.finder.lastIndex = offset;
  return scout.finder.test(text) ? scout.finder.lastIndex - scout.width : end;
}
