// What each word of a grammar's text is. It goes by tokens alone, so a broken statement spoils no other.

import { PatoisError, Source } from "@patois/lexer";
import { readString } from "../../notations/patois/atoms.js";
import { parser as notation } from "../../notations/patois/parser.generated.js";

export interface GrammarSymbol {
  readonly kind:
    | "rule"
    | "terminal"
    | "parameter"
    | "mode"
    | "label"
    | "alias"
    | "builtin"
    | "directive"
    | "string"
    | "regex"
    | "number"
    | "operator"
    | "comment";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Whether the name is defined here. */
  readonly defines: boolean;
  /** The definition or directive that holds it. For a comment, the comment itself. */
  readonly statement: { readonly start: number; readonly end: number };
  /** In an `%import`, on the path and the names: the path. */
  readonly from?: string | undefined;
}

interface Word {
  readonly name: string;
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** Placing a stray character costs a pass over the rest of the text. Past this total, the rest is left unread. */
const MAX_RESCANNED = 2 ** 24;

const KINDS: ReadonlyMap<string, GrammarSymbol["kind"]> = new Map([
  ["STRING", "string"],
  ["REGEX", "regex"],
  ["BUILTIN", "builtin"],
  ["COUNT", "number"],
]);

/** The words of a grammar in the Patois notation, in order. It accepts any text. */
export function grammarSymbols(text: string): GrammarSymbol[] {
  const { words, comments } = scan(text);
  const statements: Word[][] = [];
  for (const word of words) {
    const previous = statements.at(-1)?.at(-1);
    if (previous === undefined || (beginsStatement(word) && !(isHead(word) && amends(previous)))) statements.push([]);
    statements.at(-1)!.push(word);
  }
  return [...statements.flatMap(symbolsOf), ...comments].sort((a, b) => a.start - b.start);
}

function scan(text: string): { words: Word[]; comments: GrammarSymbol[] } {
  const words: Word[] = [];
  const comments: GrammarSymbol[] = [];
  let offset = 0;
  // The lexer skips only white space and comments.
  const skipTo = (next: number): void => {
    const gap = text.slice(offset, next);
    const comment = gap.trim();
    const start = offset + gap.indexOf(comment);
    const place = { start, end: start + comment.length };
    if (comment !== "") comments.push({ kind: "comment", text: comment, ...place, defines: false, statement: place });
  };
  for (let rescanned = 0; offset < text.length && rescanned <= MAX_RESCANNED; rescanned += text.length - offset) {
    const base = offset;
    try {
      for (const scanner = notation.lexer.scan(text.slice(base)); scanner.next(); offset = base + scanner.end) {
        skipTo(base + scanner.start);
        words.push({ name: scanner.name, value: scanner.value, start: base + scanner.start, end: base + scanner.end });
      }
      skipTo(text.length);
      break;
    } catch (thrown) {
      if (!(thrown instanceof PatoisError)) throw thrown;
      const at = Math.max(base + thrown.diagnostics[0]!.span.start, offset);
      skipTo(at);
      // An unclosed string or regex takes the rest of its line.
      offset = at + (/^["'/].*/.exec(text.slice(at))?.[0].length ?? 1);
    }
  }
  return { words, comments };
}

function beginsStatement(word: Word): boolean {
  return isHead(word) || word.value === "#" || (word.value.startsWith("%") && word.value !== "%prec");
}

function amends({ value }: Word): boolean {
  return value === "%extend" || value === "%override";
}

function isHead({ name }: Word): boolean {
  return name === "RULE_HEAD" || name === "TERMINAL_HEAD";
}

function symbolsOf(words: readonly Word[]): GrammarSymbol[] {
  const first = words[0]!;
  const statement = { start: first.start, end: words.at(-1)!.end };
  const headWord = words.find(isHead);
  const head = headWord ? symbolsInHead(headWord, statement, !amends(first)) : [];
  const parameters = new Set(head.filter(({ kind }) => kind === "parameter").map(({ text }) => text));
  const from = first.value === "%import" && words[1]?.name === "STRING" ? pathOf(words[1]) : undefined;
  let changesModes = false;

  const kindOf = ({ name, value }: Word, index: number): GrammarSymbol["kind"] => {
    if (name !== "NAME") return KINDS.get(name) ?? (/^[%#]/.test(value) ? "directive" : "operator");
    if (changesModes || (first.value === "#" && index === 1)) return "mode";
    if (first.value === "%highlight" && index === 1) return "builtin";
    if (words[index - 1]?.value === "->") return "alias";
    if (words[index + 1]?.value === "=") return "label";
    return parameters.has(value) ? "parameter" : kindBySpelling(value);
  };
  return words.flatMap((word, index): GrammarSymbol | GrammarSymbol[] => {
    if (isHead(word)) return head;
    const { value: text, start, end } = word;
    changesModes ||= headWord?.name === "TERMINAL_HEAD" && text === "->";
    const kind = kindOf(word, index);
    const defines = kind === "mode" && !changesModes;
    return { kind, text, start, end, defines, statement, from: index === 1 || word.name === "NAME" ? from : undefined };
  });
}

/** The name, parameters and priority. After `%extend` or `%override`, the name only refers to its definition. */
function symbolsInHead(head: Word, statement: GrammarSymbol["statement"], isNew: boolean): GrammarSymbol[] {
  return [...head.value.matchAll(/-?\w+/g)].map(({ 0: text, index }, position) => {
    const start = head.start + index;
    const kind = position === 0 ? kindBySpelling(text) : head.value[index - 1] === "." ? "number" : "parameter";
    const defines = position === 0 ? isNew : kind === "parameter";
    return { kind, text, start, end: start + text.length, defines, statement };
  });
}

export function kindBySpelling(name: string): "rule" | "terminal" {
  return /^_*[A-Z]/.test(name) && !name.endsWith("_") ? "terminal" : "rule";
}

function pathOf({ value }: Word): string | undefined {
  try {
    return readString(value, new Source(value).span(0)).text;
  } catch (thrown) {
    if (thrown instanceof PatoisError) return undefined;
    throw thrown;
  }
}
