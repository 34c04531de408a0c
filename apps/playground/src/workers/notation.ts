// Colours and completions for a grammar's own text.

import type { Completion, Highlight, HighlightKind } from "@patois/parser/editor";
import { type GrammarSymbol, grammarSymbols } from "@patois/parser/editor/notation";
import { antlrColours, isAntlr } from "./antlr.js";
import type { Completions } from "./markup.js";

const MAX_COLOURED = 200_000;

const COLOURS: Record<GrammarSymbol["kind"], HighlightKind> = {
  rule: "name",
  parameter: "name",
  alias: "name",
  terminal: "keyword",
  builtin: "keyword",
  mode: "operator",
  directive: "operator",
  label: "punctuation",
  operator: "punctuation",
  string: "string",
  regex: "number",
  number: "number",
  comment: "comment",
};

const NAMES: readonly GrammarSymbol["kind"][] = ["rule", "terminal", "parameter", "mode"];

export function grammarColours(text: string): Highlight[] {
  if (isAntlr(text)) return antlrColours(text.slice(0, MAX_COLOURED));
  return grammarSymbols(text.slice(0, MAX_COLOURED)).map(({ start, end, kind }) => ({
    start,
    end,
    kind: COLOURS[kind],
  }));
}

/** The names that the grammar defines, where a name is being used. */
export function completeGrammar(text: string, offset: number): Completions {
  if (isAntlr(text)) return { from: offset, items: [] };
  const symbols = grammarSymbols(text);
  const here = symbols.find(({ start, end, kind }) => kind !== "operator" && start < offset && offset <= end);
  const from = here?.start ?? offset;
  if (here !== undefined && (here.defines || !NAMES.includes(here.kind))) return { from, items: [] };
  const typed = text.slice(from, offset);
  const names = new Set(symbols.filter((each) => each.defines && each.text.startsWith(typed)).map((each) => each.text));
  return { from, items: [...names].sort().map((label): Completion => ({ label, kind: "name" })) };
}
