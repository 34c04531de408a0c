// Tests and moves at a UTF-16 offset of the text being matched.

import { unitAt, unitCount } from "../../../kernel/index.js";
import { type CharSet, lowerCase } from "./char-set.js";
import { NONE } from "./program.js";
import { Anchor, type Folding } from "./syntax.js";

const NEWLINE = 10;

/** Reads one unit where it can, which engines do faster than `codePointAt`. */
function codeAt(text: string, offset: number): number {
  const unit = unitAt(text, offset);
  return unit < 0xd800 ? unit : text.codePointAt(offset)!;
}

function unitsOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** The offset after the character at `offset`. */
export function after(text: string, offset: number): number {
  return offset + unitsOf(codeAt(text, offset));
}

/** The offset of the next `prefix`, or else of the end. */
export function skipToPrefix(prefix: string, text: string, offset: number): number {
  const found = String.prototype.indexOf.call(text, prefix, offset);
  return found < 0 ? unitCount(text) : found;
}

export function before(text: string, offset: number): number {
  return offset > 1 && codeAt(text, offset - 2) > 0xffff ? offset - 2 : offset - 1;
}

/** The offset after a character of `set`, or `NONE`. */
export function take(set: CharSet, text: string, offset: number): number {
  if (offset >= unitCount(text)) return NONE;
  const code = codeAt(text, offset);
  return set.has(code) ? offset + unitsOf(code) : NONE;
}

/** The offset after a second copy of the text from `start` to `end`, or `NONE`. */
export function takeCopy(text: string, offset: number, start: number, end: number, folding: Folding): number {
  if (offset + end - start > text.length) return NONE;
  for (let index = start; index < end; ) {
    const code = codeAt(text, index);
    if (lowerCase(code, folding) !== lowerCase(codeAt(text, offset + index - start), folding)) return NONE;
    index += unitsOf(code);
  }
  return offset + end - start;
}

export function isAt(anchor: Anchor, text: string, offset: number): boolean {
  switch (anchor) {
    case Anchor.Start:
      return offset === 0;
    case Anchor.LineStart:
      return offset === 0 || unitAt(text, offset - 1) === NEWLINE;
    case Anchor.End:
      return offset === unitCount(text);
    case Anchor.LastLineEnd:
      return offset === unitCount(text) || (offset === unitCount(text) - 1 && unitAt(text, offset) === NEWLINE);
    case Anchor.LineEnd:
      return offset === unitCount(text) || unitAt(text, offset) === NEWLINE;
  }
}

export function isBoundary(word: CharSet, text: string, offset: number): boolean {
  const wordBefore = offset > 0 && word.has(codeAt(text, before(text, offset)));
  return wordBefore !== (offset < unitCount(text) && word.has(codeAt(text, offset)));
}
