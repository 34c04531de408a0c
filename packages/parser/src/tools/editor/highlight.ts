// Token kinds for any grammar, with no annotations: from how a terminal is defined and named, and what it matched.

import type { Parser, SyntaxNode, Token } from "../../runtime/types.js";

/** The classes of token that syntax highlighting tells apart. */
export type HighlightKind = "keyword" | "name" | "number" | "string" | "comment" | "operator" | "punctuation";

/** A range of the text to colour. */
export interface Highlight {
  /** The offset at which the range begins. */
  readonly start: number;
  /** The offset just past the range. */
  readonly end: number;
  /** What the range holds. */
  readonly kind: HighlightKind;
}

export type AnyParser = Pick<Parser<SyntaxNode, SyntaxNode>, "tokenize" | "expected" | "recover" | "lexer">;

export const WORD = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
/** How comments usually begin. Other text between tokens is something that recovery passed over. */
const COMMENT = /^(\/[/*]|#|--|;|%|\(\*|\{-|<!--|rem\b)/i;

const MAX_LOOSE = 1000;

export function kindOf({ name, value }: Pick<Token, "name" | "value">): HighlightKind {
  const isLiteral = name.startsWith('"');
  if (!isLiteral && /COMMENT/.test(name)) return "comment";
  if (/^[a-z]{0,3}["'`]|^["'`]+$/i.test(value) || (!isLiteral && /STR(?!UCT)|TEXT|QUOTE|ESCAPE|CHARS?\b/.test(name)))
    return "string";
  if (/^[+-]?\.?\d/.test(value)) return "number";
  if (WORD.test(value))
    return isLiteral ||
      (name.replace(/^_+/, "") === value.toUpperCase() && value.length > 1 && !/NAME|ID|WORD|KEY/.test(name))
      ? "keyword"
      : "name";
  if (/^[()[\]{},;:.]$/.test(value)) return "punctuation";
  return /[\p{L}\p{N}]/u.test(value) ? (isLiteral ? "keyword" : "string") : "operator";
}

/** For text that recovery passed over: each word by the lexer alone, as far as it gets. */
function highlightLoosely(parser: AnyParser, text: string, offset: number, found: Highlight[]): void {
  for (const { 0: word, index } of text.slice(0, MAX_LOOSE).matchAll(/\S+/g)) {
    try {
      for (const token of parser.lexer.tokenize(word)) {
        const start = offset + index + token.start;
        if (token.value !== "") found.push({ start, end: start + token.value.length, kind: kindOf(token) });
      }
    } catch (error) {
      if (!(error instanceof Error && "diagnostics" in error)) throw error;
    }
  }
}

/** The parts of `text` to colour, in order. The text may have errors. */
export function highlight(parser: AnyParser, text: string): Highlight[] {
  const found: Highlight[] = [];
  let pos = 0;
  const passOver = (end: number): void => {
    const gap = text.slice(pos, end);
    const content = gap.trim();
    const kind = COMMENT.test(content) ? "comment" : /^["'`]/.test(content) ? "string" : undefined;
    const start = pos + gap.indexOf(content);
    if (kind !== undefined) found.push({ start, end: start + content.length, kind });
    else if (content !== "") highlightLoosely(parser, content, start, found);
  };
  for (const token of parser.tokenize(text, { recover: true })) {
    const kind = kindOf(token);
    if (token.end === token.start || (kind !== "string" && token.value.trim() === "")) continue;
    passOver(token.start);
    found.push({ start: token.start, end: token.end, kind });
    pos = token.end;
  }
  passOver(text.length);
  return found;
}
