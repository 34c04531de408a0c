import type { Source } from "@patois/lexer";
import type { highlight } from "@patois/parser/editor";
import type { GrammarSymbol } from "@patois/parser/editor/notation";
import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from "vscode-languageserver/node.js";
import { type Stretch, toRange } from "./convert.js";

type Kind = GrammarSymbol["kind"] | ReturnType<typeof highlight>[number]["kind"];

/** Only the protocol's standard types, which every theme colours. */
const TYPES: Readonly<Record<Kind, string | undefined>> = {
  keyword: "keyword",
  name: "variable",
  number: "number",
  string: "string",
  comment: "comment",
  operator: "operator",
  punctuation: undefined,
  rule: "function",
  terminal: "type",
  parameter: "parameter",
  mode: "namespace",
  label: "property",
  alias: "class",
  builtin: "macro",
  directive: "keyword",
  regex: "regexp",
};

/** Our types and modifiers, without those that the editor does not know. */
export function legendFor(known: Partial<SemanticTokensLegend> | undefined): SemanticTokensLegend {
  const types = [...new Set(Object.values(TYPES))].filter((type) => type !== undefined);
  return {
    tokenTypes: types.filter((type) => known?.tokenTypes?.includes(type) ?? true),
    tokenModifiers: ["declaration"].filter((modifier) => known?.tokenModifiers?.includes(modifier) ?? true),
  };
}

/** A token that spans lines is sent a line at a time, as few editors accept anything else. */
export function toSemanticTokens(
  source: Source,
  marks: readonly (Stretch & { readonly kind: Kind; readonly defines?: boolean })[],
  { tokenTypes, tokenModifiers }: SemanticTokensLegend,
): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { kind, start, end, defines } of marks) {
    const type = tokenTypes.indexOf(TYPES[kind] ?? "");
    if (type < 0) continue;
    for (const { 0: piece, index } of source.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = toRange(source, { start: start + index, end: start + index }).start;
      builder.push(line, character, piece.length, type, defines && tokenModifiers.length > 0 ? 1 : 0);
    }
  }
  return { data: builder.build().data };
}
