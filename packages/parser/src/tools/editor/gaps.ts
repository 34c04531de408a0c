// Colours the text between tokens: ignored terminals, and text that recovery skipped.

import { Reader } from "../../runtime/engine/reader.js";
import type { Highlight } from "./highlight.js";
import type { Survey } from "./survey.js";

/** How comments usually begin. Other text between tokens is something that recovery passed over. */
const COMMENT = /\/[/*]|#|--|;|%|\(\*|\{-|<!--|rem\b/iy;

const MAX_LOOSE = 1000;
const [TAB, CARRIAGE_RETURN, SPACE] = [9, 13, 32];

/** Adds the parts of the text from `start` to `end`, which lies between two tokens and is read in `mode`. */
export function highlightGap(survey: Survey, start: number, end: number, mode: number, found: Highlight[]): void {
  const { machine, text, kinds } = survey;
  let rest = skipBlanks(text, start, end);
  if (rest === end) return;
  if (kinds.declared.size > 0) {
    const reader = new Reader(machine, text, undefined);
    const entry = machine.contexts.entry(mode, []);
    for (let pos = start; pos < end; ) {
      reader.mode = mode;
      const terminal = -reader.scan(pos, entry);
      if (terminal <= 0) break;
      const { opens } = machine.terminals[terminal]!;
      const next = opens === undefined ? reader.end : machine.extensions!.skipNested(reader, opens, pos);
      if (next <= pos || next > end) break;
      const kind = kinds.declared.get(machine.names[opens === undefined ? terminal : machine.starts[opens]!]!);
      if (kind !== undefined) {
        guessGap(survey, rest, pos, found);
        found.push({ start: pos, end: next, kind });
        rest = next;
      }
      pos = next;
    }
  }
  guessGap(survey, rest, end, found);
}

/** Whether the text between two tokens is surely only white space and comments. This is quick, and says so for most. */
export function isPlainGap(text: string, start: number, end: number): boolean {
  const content = skipBlanks(text, start, end);
  return content === end || (beginsComment(text, content) && COMMENT.lastIndex <= end);
}

function skipBlanks(text: string, start: number, end: number): number {
  let pos = start;
  for (; pos < end; pos++) {
    const code = String.prototype.charCodeAt.call(text, pos);
    if (code !== SPACE && (code < TAB || code > CARRIAGE_RETURN)) break;
  }
  return pos;
}

function beginsComment(text: string, at: number): boolean {
  COMMENT.lastIndex = at;
  return COMMENT.test(text);
}

function guessGap(survey: Survey, from: number, to: number, found: Highlight[]): void {
  const gap = survey.text.slice(from, to);
  const content = gap.trim();
  const kind = beginsComment(content, 0) ? "comment" : /^["'`]/.test(content) ? "string" : undefined;
  const start = to - gap.trimStart().length;
  if (kind !== undefined) found.push({ start, end: start + content.length, kind });
  else if (content !== "") highlightLoosely(survey, content, start, found);
}

/** For text that recovery passed over: each word by the lexer alone, as far as it gets. */
function highlightLoosely({ parser, kinds }: Survey, text: string, offset: number, found: Highlight[]): void {
  for (const { 0: word, index } of text.slice(0, MAX_LOOSE).matchAll(/\S+/g)) {
    try {
      for (const { name, value, start: at } of parser.lexer.tokenize(word)) {
        const start = offset + index + at;
        if (value !== "") found.push({ start, end: start + value.length, kind: kinds.of(name, value) });
      }
    } catch (error) {
      if (!(error instanceof Error && "diagnostics" in error)) throw error;
    }
  }
}
