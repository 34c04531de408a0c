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

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TYPES))].filter((type) => type !== undefined),
  tokenModifiers: ["declaration"],
};

/** A token that spans lines is sent a line at a time, as few editors accept anything else. */
export function toSemanticTokens(
  source: Source,
  marks: readonly (Stretch & { readonly kind: Kind; readonly defines?: boolean })[],
): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { kind, start, end, defines } of marks) {
    const type = TYPES[kind];
    if (type === undefined) continue;
    for (const { 0: piece, index } of source.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = toRange(source, { start: start + index, end: start + index }).start;
      builder.push(line, character, piece.length, LEGEND.tokenTypes.indexOf(type), defines ? 1 : 0);
    }
  }
  return { data: builder.build().data };
}
