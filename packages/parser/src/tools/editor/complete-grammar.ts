// Completion inside a grammar. It goes by tokens alone, because the statement being typed is usually broken.

import { LAYOUT_TERMINALS } from "../../generator/expand/supplied.js";
import { BUILTIN_TERMINALS } from "../../grammar/builtins.js";
import type { LoadOptions } from "../../notations/patois/imports.js";
import { HIGHLIGHT_KINDS } from "../../runtime/tables.js";
import type { GrammarFile } from "./navigator.js";
import { type GrammarSymbol, grammarSymbols } from "./symbols.js";

interface Suggestion {
  readonly label: string;
  readonly kind: GrammarSymbol["kind"];
}

const DIRECTIVES = "extend general highlight ignore import indent left name nonassoc override prec right soft"
  .split(" ")
  .map((name) => `%${name}`);

const MAX_WORD = 200;

/** The names that may be typed at `offset`, in place of the word that begins at `from`. */
export function completeGrammar(
  { file, text }: GrammarFile,
  offset: number,
  resolve?: LoadOptions["resolve"],
): { from: number; items: Suggestion[] } {
  const typed = /[%@]?\w*$/.exec(text.slice(Math.max(offset - MAX_WORD, 0), offset))![0];
  const from = offset - typed.length;
  // With a word at the cursor, the scanner says which kind of word belongs there. It finds none in a string or regex.
  const symbols = grammarSymbols(`${text.slice(0, from)}zq${text.slice(offset)}`);
  const word = symbols.find(({ start, kind }) => start === from && kind !== "comment");
  if (word === undefined) return { from, items: [] };
  const library = word.from === undefined ? undefined : resolve?.(word.from, file);
  const all = library ? definedIn(grammarSymbols(library.text)) : suggest(typed, word, symbols);
  const fitting = all.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
  return { from, items: [...new Map(fitting.map((item) => [item.label, item])).values()] };
}

function suggest(typed: string, word: GrammarSymbol, symbols: readonly GrammarSymbol[]): Suggestion[] {
  if (typed.startsWith("%")) return labelled(DIRECTIVES, "directive");
  if (word.kind === "builtin") return labelled(HIGHLIGHT_KINDS, "builtin");
  const others = symbols.filter((symbol) => symbol !== word);
  if (word.kind === "mode" || word.kind === "alias" || word.kind === "label") {
    return others.filter(({ kind }) => kind === word.kind).map(suggestionOf);
  }
  return [
    ...others.filter(({ kind, statement }) => kind === "parameter" && statement === word.statement).map(suggestionOf),
    ...definedIn(others),
    ...labelled(others.some(({ text }) => text === "%indent") ? LAYOUT_TERMINALS.keys() : [], "terminal"),
    ...labelled(BUILTIN_TERMINALS.keys(), "builtin"),
  ];
}

/** The rules and terminals that a grammar defines or imports. */
function definedIn(symbols: readonly GrammarSymbol[]): Suggestion[] {
  return symbols
    .filter(({ kind, defines, from }) => (kind === "rule" || kind === "terminal") && (defines || from !== undefined))
    .map(suggestionOf);
}

function suggestionOf({ text, kind }: GrammarSymbol): Suggestion {
  return { label: text, kind };
}

function labelled(labels: Iterable<string>, kind: Suggestion["kind"]): Suggestion[] {
  return [...labels].map((label) => ({ label, kind }));
}
