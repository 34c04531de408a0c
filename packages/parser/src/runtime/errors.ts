// Syntax errors: the place, the whole offending word, and exactly what would fit there.

import {
  characterHints,
  curlyQuoteHints,
  type Diagnostic,
  describeCharacter,
  PatoisError,
  Source,
} from "@patois/lexer";
import { CarefulReader, readThrough } from "./engine/careful.js";
import { Slot } from "./engine/stack.js";
import { advance, trialAt } from "./engine/trial.js";
import { openBlock } from "./messages/blocks.js";
import { describeExpected, spellExpected } from "./messages/expected.js";
import { misspellingHint, wordHints } from "./messages/keywords.js";
import { splitOperator, type Unfinished, unfinishedFallback } from "./messages/tokens.js";
import { alternatives, quote, wordEnd } from "./messages/words.js";

export { alternatives, quote, spellExpected, wordEnd };

/** A syntax error: the text does not match the grammar. */
export class ParseError extends PatoisError {
  /** The name of the error's class, which survives minification. */
  override name = "ParseError";
  /** Whether the text is a valid prefix that more input could complete. A REPL then asks for another line. */
  readonly incomplete: boolean;
  /** The terminals that were valid at the fault: a literal in quotes, any other by its name in the grammar. */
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
  const { machine, text } = reader;
  const diagnostic = diagnose(reader, new Source(text, reader.file));
  const { start } = diagnostic.span;
  let atFault = reader;
  if (start < reader.accepted) {
    // The fault begins with a token that the parser took, so only the text before it can tell what was valid there.
    atFault = new CarefulReader(machine, text.slice(0, start), undefined);
    atFault.openEnded = true;
    readThrough(atFault, reader.stack[Slot.State]! / machine.rowWidth);
  }
  return new ParseError(diagnostic, {
    incomplete: reader.start === text.length || reader.cutShort || unfinishedFallback(reader)?.reach === text.length,
    expected: spellExpected(atFault),
  });
}

/** The diagnostic for the fault at which `reader` stopped. */
export function diagnose(reader: CarefulReader, source: Source): Diagnostic {
  const { text, stack, slot, bracket } = reader;
  const block = openBlock(reader, ...(reader.machine.frontiers?.single(stack, trialAt(stack, slot)) ?? [stack, slot]));
  const open = block && !(bracket && bracket.start > block.start) ? block : bracket;
  const closer = open && spellExpected(reader).find((spelling) => spelling === open.closer);
  const wanted = alternatives(describeExpected(reader, stack, slot), open === block ? closer : undefined);
  const { code, message, start, end, hints = [] } = findFault(reader, `expected ${wanted}`);
  const isUnexpected = code === "unexpected-end" || code === "unexpected-token";
  const meant = isUnexpected && misspellingHint(reader, stack, slot);
  const span = source.span(start, end);
  const diagnostic: Diagnostic = { severity: "error", code, message, span, hints: meant ? [meant] : hints };
  if (!open || open.start === open.end || !isUnexpected || !(closer || code === "unexpected-end")) return diagnostic;
  const unclosed = `this ${quote(text.slice(open.start, open.end))} is still open`;
  return { ...diagnostic, related: [{ message: unclosed, span: source.span(open.start, open.end) }] };
}

function findFault(reader: CarefulReader, wanted: string): Fault {
  const { machine, text, start, mode, stack, slot } = reader;
  if (reader.fault) return { code: reader.fault.code, message: reader.fault.message, start, end: reader.end };
  const unfinished = unfinishedFallback(reader);
  if (start === text.length) {
    const { accepted } = reader;
    // A string may be a rule, with its quotes as tokens.
    const hints = spellExpected(reader).includes(`"\\""`) ? curlyQuoteHints(text.slice(text.lastIndexOf('"'))) : [];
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
  if (unfinished && unfinished.reach > Math.max(word, tokenEnd)) return brokenToken(reader, unfinished);
  if (!anyMatches && word === start) {
    probe.scan(start, machine.contexts.entry(mode, reader.expected));
    const { reach, lastState } = probe;
    if (reach > start) return brokenToken(reader, { terminal: machine.contexts.goal(lastState), start, reach });
  }

  const operator = splitOperator(reader);
  if (operator) {
    const below = trialAt(stack, slot - Slot.Size);
    const expected = machine.terminalsOf(below.state).filter((terminal) => advance(machine, stack, below, terminal));
    const before = alternatives(describeExpected({ machine, mode, expected }, stack, below.slot));
    const message = `expected ${before}, found ${quote(text.slice(operator.start, operator.end))}`;
    return { code: "unexpected-token", message, ...operator };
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
function brokenToken({ machine, text }: CarefulReader, { terminal, start, reach }: Unfinished): Fault {
  const name = machine.displayNames.find(({ symbol }) => symbol === terminal)?.name.replace(/^(an?|the) /, "");
  const next = reach === text.length ? "end of input" : describeCharacter(text.codePointAt(reach)!);
  const read = text.slice(start, reach);
  const message = `unfinished ${name ?? machine.terminals[terminal]!.spelling}: unexpected ${next} after ${quote(read)}`;
  return { code: "unfinished-token", message, start, end: reach, hints: curlyQuoteHints(read) };
}
