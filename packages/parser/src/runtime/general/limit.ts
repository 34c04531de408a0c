// The limit on ambiguity. It applies to each stretch of text in which the parser keeps several stacks, and grows with
// the stretch, so a text that is only locally ambiguous may be of any length.

import { Source } from "@patois/lexer";
import type { Reader } from "../engine/reader.js";
import { ParseError } from "../errors.js";

/** A stretch may take so many cells of the forest, and as many steps to compare derivations, plus some for each character. */
const FREE_UNITS = 2 ** 26;
const UNITS_PER_CHARACTER = 1024;
/** The forest never takes more than 2 GB. */
const MAX_UNITS = 2 ** 29;

const TOO_AMBIGUOUS = "too-ambiguous";

export function allowance(characters: number): number {
  return Math.min(FREE_UNITS + UNITS_PER_CHARACTER * characters, MAX_UNITS);
}

/** The error for the stretch from `start` to `end`. */
export function tooAmbiguous({ text, file }: Reader, start: number, end: number): ParseError {
  const span = new Source(text, file).span(Math.min(start, text.length), Math.min(end, text.length));
  const message = "this text has too many possible readings for the general parser";
  const hints = ["make the grammar less ambiguous here, for example with %left or %right for its operators"];
  const details = { incomplete: false, expected: [] };
  return new ParseError({ severity: "error", code: TOO_AMBIGUOUS, message, span, hints }, details);
}
