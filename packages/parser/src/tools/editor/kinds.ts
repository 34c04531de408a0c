// The kind of a token: what `%highlight` says, or else a guess from how its terminal is defined and what it matched.

import type { Machine } from "../../runtime/engine/machine.js";
import type { HIGHLIGHT_KINDS } from "../../runtime/tables.js";

/** The classes of token that syntax highlighting tells apart. */
export type HighlightKind = "keyword" | "name" | "number" | "string" | "comment" | "operator" | "punctuation";

const WORD = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Whether a literal with this text is a keyword. A name may contain `$`, but `"$"` alone is a symbol. */
export function isKeyword(text: string): boolean {
  return WORD.test(text) && /[^$]/.test(text);
}

/** The text of the literal with this spelling. A spelling that is a terminal's name has none. */
export function literalText(spelling: string): string | undefined {
  const literal = /^(".+")i?$/.exec(spelling)?.[1];
  return literal && JSON.parse(literal);
}

/** The kinds of one grammar's tokens. */
export class Kinds {
  /** By a token's name: the kind that `%highlight` gives it. */
  readonly declared: ReadonlyMap<string, HighlightKind>;
  /** By a token's name: the kind of all its tokens, where their text makes no difference. */
  readonly fixed: ReadonlyMap<string, HighlightKind>;

  constructor({ names, terminals, highlights = [], words = [] }: Machine) {
    this.declared = new Map(
      highlights.map(({ type, kind }) => [names[type]!, kind as (typeof HIGHLIGHT_KINDS)[number]]),
    );
    const fixed = new Map<string, HighlightKind>();
    for (const [terminal, { spelling }] of terminals.entries()) {
      const name = names[terminal]!;
      const text = literalText(spelling);
      if (text === undefined) continue;
      fixed.set(name, isKeyword(text) ? "keyword" : WORD.test(text) ? "operator" : guess(name, text));
    }
    for (const { terminal } of words) fixed.set(names[terminal]!, "keyword");
    this.fixed = new Map([...fixed, ...this.declared]);
  }

  of(name: string, value: string): HighlightKind {
    return this.fixed.get(name) ?? guess(name, value);
  }
}

function guess(name: string, value: string): HighlightKind {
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
