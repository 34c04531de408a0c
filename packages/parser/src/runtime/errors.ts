// Syntax errors: the place, the whole offending word, and exactly what would fit there.

import {
  characterHints,
  curlyQuoteHints,
  type Diagnostic,
  describeCharacter,
  PatoisError,
  printable,
  Source,
  suggest,
} from "@patois/lexer";
import type { CarefulReader } from "./engine/careful.js";
import type { Machine } from "./engine/machine.js";
import { Reader } from "./engine/reader.js";
import { END, NAME } from "./tables.js";

const MAX_QUOTED = 40;
const MAX_LISTED = 12;

/** A syntax error: the text does not match the grammar. */
export class ParseError extends PatoisError {
  /** The name of the error's class, which survives minification. */
  override name = "ParseError";
  /** Whether the text is a valid prefix that more input could complete. A REPL then asks for another line. */
  readonly incomplete: boolean;
  /** The terminals that were valid at the fault, spelled as in the message. */
  readonly expected: readonly string[];
  /** The offset at which the fault begins. */
  readonly offset: number;

  constructor(diagnostic: Diagnostic, details: { readonly incomplete: boolean; readonly expected: readonly string[] }) {
    super([diagnostic]);
    this.incomplete = details.incomplete;
    this.expected = details.expected;
    this.offset = diagnostic.span.start;
  }
}

interface Fault {
  readonly code: string;
  readonly message: string;
  readonly start: number;
  readonly end: number;
  readonly hints?: readonly string[];
}

/** The error at which `reader` stopped. */
export function syntaxError(reader: CarefulReader): ParseError {
  return new ParseError(diagnose(reader, new Source(reader.text, reader.file)), {
    incomplete: reader.start === reader.text.length || reader.cutShort,
    expected: spellExpected(reader),
  });
}

export function diagnose(reader: CarefulReader, source: Source): Diagnostic {
  const expected = spellExpected(reader);
  const { code, message, start, end, hints = [] } = findFault(reader, expected);
  const diagnostic: Diagnostic = { severity: "error", code, message, span: source.span(start, end), hints };
  const open = reader.bracket;
  if (!open || open.start === open.end) return diagnostic;
  if (code !== "unexpected-end" && !(code === "unexpected-token" && expected.includes(open.closer))) return diagnostic;
  const unclosed = `this ${quote(reader.text.slice(open.start, open.end))} is still open`;
  return { ...diagnostic, related: [{ message: unclosed, span: source.span(open.start, open.end) }] };
}

/** The terminals that fitted where `reader` stopped, with the end of the input last. */
export function spellExpected({ expected, machine, mode }: CarefulReader): string[] {
  const ordered = expected[0] === END ? [...expected.slice(1), END] : expected;
  return [...new Set(ordered.map((terminal) => spell(machine, mode, terminal)))];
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

/** The end of the letters and digits at `start`. */
export function wordEnd(text: string, start: number): number {
  const word = /[\p{L}\p{N}\p{M}_]{0,1000}/uy;
  word.lastIndex = start;
  return word.test(text) ? word.lastIndex : start;
}

function findFault(reader: CarefulReader, expected: readonly string[]): Fault {
  const { machine, text, start, mode } = reader;
  const wanted = `expected ${alternatives(expected)}`;
  if (reader.fault) return { code: reader.fault.code, message: reader.fault.message, start, end: reader.end };
  if (start === text.length) {
    const { accepted } = reader;
    // A string may be a rule, with its quotes as tokens.
    const hints = expected.includes(`"\\""`) ? curlyQuoteHints(text.slice(text.lastIndexOf('"'))) : [];
    return { code: "unexpected-end", message: `${wanted}, found end of input`, start: accepted, end: accepted, hints };
  }

  const layout = machine.indentation ?? machine.indenter;
  if (reader.found === layout?.indent)
    return { code: "unexpected-indent", message: "unexpected indent", start, end: start };
  if (reader.found === machine.indentation?.newline || reader.found === layout?.dedent) {
    const message = `${wanted}, found ${machine.terminals[reader.found]!.spelling}`;
    return { code: "unexpected-token", message, start, end: start };
  }

  const probe = reader.probe();
  const anyMatches = probe.scan(start, machine.contexts.entry(mode, machine.modes[mode]!.terminals)) !== 0;
  const tokenEnd = anyMatches ? probe.end : start;
  const word = wordEnd(text, start);
  if (!anyMatches && word === start) {
    probe.scan(start, machine.contexts.entry(mode, reader.expected));
    if (probe.reach > start) return brokenToken(probe);
  }

  const codePoint = text.codePointAt(start)!;
  const characterEnd = start + String.fromCodePoint(codePoint).length;
  if (!anyMatches && word <= characterEnd) {
    const message = `unexpected character ${describeCharacter(codePoint)}; ${wanted}`;
    return { code: "illegal-character", message, start, end: characterEnd, hints: characterHints(codePoint) };
  }

  // Quote the whole token if it is longer than the word, as `1.5` is, but not free text that has spaces in it.
  const end = word > start && /\s/.test(text.slice(start, tokenEnd)) ? word : Math.max(word, tokenEnd);
  const found = end === characterEnd ? describeCharacter(codePoint) : quote(text.slice(start, end));
  return { code: "unexpected-token", message: `${wanted}, found ${found}`, start, end, hints: wordHints(reader, end) };
}

/** For a token that begins as it should and then goes wrong, such as a string that is never closed. */
function brokenToken({ machine, text, start, reach, lastState }: Reader): Fault {
  const { spelling } = machine.terminals[machine.contexts.goal(lastState)]!;
  const next = reach === text.length ? "end of input" : describeCharacter(text.codePointAt(reach)!);
  const message = `unfinished ${spelling}: unexpected ${next} after ${quote(text.slice(start, reach))}`;
  return { code: "unfinished-token", message, start, end: reach, hints: curlyQuoteHints(text.slice(start, reach)) };
}

function wordHints(reader: CarefulReader, end: number): string[] {
  const { machine, text, start } = reader;
  const word = text.slice(start, end);
  const expected = reader.expected.map((terminal) => machine.terminals[terminal]!);
  if (reader.isReserved(machine.modes[reader.mode]!, start, end)) {
    const wantsName = expected.some((terminal) => terminal.word === NAME);
    return wantsName ? [`${quote(word)} is a keyword, so it cannot be a name`] : [];
  }
  const keywords = expected.flatMap(({ spelling }) => /^"(\p{L}+)"i?$/u.exec(spelling)?.[1] ?? []);
  const meant = word.length <= MAX_QUOTED ? suggest(word, keywords) : undefined;
  return meant ? [`did you mean "${meant}"?`] : [];
}

export function alternatives(items: readonly string[]): string {
  if (items.length > MAX_LISTED + 1) {
    // Closing brackets and separators are the tokens most often forgotten, so they stay when the list is truncated.
    const rank = (item: string): number => (/^("[)\]},;]"|end of .*|\w+)$/.test(item) ? 0 : 1);
    const shown = [...items].sort((a, b) => rank(a) - rank(b)).slice(0, MAX_LISTED);
    return `${shown.join(", ")} or ${items.length - MAX_LISTED} others`;
  }
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : (items[0] ?? "nothing");
}

/** The beginning of `text`, cut to fit one line of a message. */
export function quote(text: string): string {
  const shown = new RegExp(`^[^].{0,${MAX_QUOTED}}`, "u").exec(text)![0];
  return `'${printable(shown)}${shown.length < text.length ? "..." : ""}'`;
}
