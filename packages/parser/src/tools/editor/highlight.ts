// Syntax highlighting for any grammar.

import { FAILED } from "../../runtime/engine/loop.js";
import { Logged } from "../../runtime/recovery/log.js";
import { replay } from "../../runtime/recovery/replay.js";
import { Cells, Field, Header, typeOf } from "../../runtime/tree/buffer.js";
import { highlightGap } from "./gaps.js";
import type { HighlightKind } from "./kinds.js";
import { type AnyParser, type Survey, survey } from "./survey.js";

/** A range of the text to colour. */
export interface Highlight {
  /** The offset at which the range begins. */
  readonly start: number;
  /** The offset just past the range. */
  readonly end: number;
  /** What the range holds. */
  readonly kind: HighlightKind;
}

/** The parts of `text` to colour, in order. The text may have errors. With a `range`, the parts that overlap it. */
export function highlight(
  parser: AnyParser,
  text: string,
  range: {
    /** The offset at which the range begins. The default is the start of the text. */
    readonly from?: number | undefined;
    /** The offset just past the range. The default is the end of the text. */
    readonly to?: number | undefined;
  } = {},
): Highlight[] {
  return highlightRange(survey(parser, text), range.from ?? 0, range.to ?? text.length);
}

/** The parts that end after `from` and begin before `to`. */
export function highlightRange(survey: Survey, from: number, to: number): Highlight[] {
  const { machine, text, kinds } = survey;
  const { cells, length } = survey.walker.log;
  const phrases = declaredPhrases(survey);
  const phraseAt = new Map(phrases.map((phrase) => [phrase.start, phrase]));
  const partAt = (at: number): Highlight | undefined => {
    const start = cells[at + Logged.Start]!;
    const end = cells[at + Logged.End]!;
    if (start === end) return undefined;
    const value = text.slice(start, end);
    const kind = kinds.of(machine.names[cells[at + Logged.Terminal]!]!, value);
    return phraseAt.get(start) ?? (kind === "string" || value.trim() !== "" ? { start, end, kind } : undefined);
  };

  // A gap is coloured as a whole, so begin at the last coloured token before the range.
  const begin = phrases.find(({ start, end }) => start < from && from < end)?.start ?? from;
  let at: number = Logged.Size;
  while (at < length && cells[at + Logged.End]! <= begin) at += Logged.Size;
  let pos = 0;
  for (let before = at - Logged.Size; before > 0 && pos === 0; before -= Logged.Size) pos = partAt(before)?.end ?? 0;

  const found: Highlight[] = [];
  for (; at < length && pos < to; at += Logged.Size) {
    const part = partAt(at);
    if (part === undefined || part.start < pos) continue;
    highlightGap(survey, pos, part.start, cells[at + Logged.Mode]!, found);
    found.push(part);
    pos = part.end;
  }
  if (pos < to) highlightGap(survey, pos, text.length, survey.walker.reader.mode, found);
  return found.filter(({ start, end }) => end > from && start < to);
}

/** The outermost fake terminals that have a `%highlight`. Each is several tokens in the log, so this needs the tree. */
function declaredPhrases({ machine, walker, kinds }: Survey): Highlight[] {
  const ignored = machine.terminals.flatMap(({ opens }) => (opens === undefined ? [] : machine.starts[opens]!));
  const isPhrase = (type: number): boolean => type >= machine.terminals.length && !ignored.includes(type);
  const tree = machine.highlights?.some(({ type }) => isPhrase(type)) ? replay(walker, undefined) : FAILED;
  if (tree === FAILED) return [];
  const { buffer, root } = tree;
  const isToken = (node: number): boolean => (buffer[node + Field.Header]! & Header.Tree) === 0;
  const origin = root - (isToken(root) ? Cells.Token : buffer[root + Field.Size]!);
  const found: Highlight[] = [];
  for (let node = root; node > origin; node -= isToken(node) ? Cells.Token : Cells.Tree) {
    const header = buffer[node + Field.Header]!;
    if ((header & (Header.Tree | Header.Hidden)) !== 0 || typeOf(header) < machine.terminals.length) continue;
    const kind = kinds.declared.get(machine.names[typeOf(header)]!);
    const [start, end] = [buffer[node + Field.Start]!, buffer[node + Field.End]!];
    if (kind !== undefined && start < end) found.push({ start, end, kind });
  }
  return found;
}
