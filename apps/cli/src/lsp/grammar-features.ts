// The answers about a grammar in the Patois notation.

import { Source } from "@patois/lexer";
import { completeGrammar, GrammarNavigator, grammarSymbols } from "@patois/parser/editor/notation";
import type * as Protocol from "vscode-languageserver/node.js";
import { CompletionItemKind, SymbolKind } from "vscode-languageserver/node.js";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Excerpt } from "./client.js";
import { toFolds, toLocation, toRange } from "./convert.js";
import type { Features } from "./features.js";
import { type Files, fileOf, importsThrough } from "./files.js";
import { toSemanticTokens } from "./semantic-tokens.js";

const OUTLINE_KINDS: ReadonlyMap<string, SymbolKind> = new Map([
  ["rule", SymbolKind.Function],
  ["terminal", SymbolKind.Constant],
  ["mode", SymbolKind.Namespace],
]);

const COMPLETION_KINDS: ReadonlyMap<string, CompletionItemKind> = new Map([
  ["rule", CompletionItemKind.Function],
  ["terminal", CompletionItemKind.Constant],
  ["builtin", CompletionItemKind.Constant],
  ["parameter", CompletionItemKind.Variable],
  ["mode", CompletionItemKind.Module],
  ["directive", CompletionItemKind.Keyword],
]);

/** Names are followed through imports, and through the other grammars of the workspace. */
export function grammarFeatures(document: TextDocument, files: Files): Features {
  const text = document.getText();
  const file = fileOf(document.uri);
  const source = new Source(text, file);
  const resolve = importsThrough(files.read);
  const navigator = new GrammarNavigator({ file, text }, resolve);
  const at = (position: Protocol.Position): number => document.offsetAt(position);
  return {
    semanticTokens: (legend) => toSemanticTokens(source, grammarSymbols(text), legend),
    folds: () => toFolds(source, [...new Set(grammarSymbols(text).map(({ statement }) => statement))]),
    completion(position: Protocol.Position): Protocol.CompletionList {
      const { from, items } = completeGrammar({ file, text }, at(position), resolve);
      const range = toRange(source, { start: from, end: at(position) });
      return {
        isIncomplete: from < at(position),
        items: items.map(({ label, kind }) => {
          return { label, kind: COMPLETION_KINDS.get(kind)!, textEdit: { range, newText: label } };
        }),
      };
    },
    hover(position: Protocol.Position): Excerpt | undefined {
      const found = navigator.describe(at(position));
      return found && { text: found.text, language: "patois", range: toRange(source, found) };
    },
    outline: () =>
      grammarSymbols(text)
        .filter(({ kind, defines }) => defines && OUTLINE_KINDS.has(kind))
        .map((symbol) => ({
          name: symbol.text,
          kind: OUTLINE_KINDS.get(symbol.kind)!,
          range: toRange(source, symbol.statement),
          selectionRange: toRange(source, symbol),
        })),
    definition: (position) => navigator.definitions(at(position)).map((span) => toLocation(span, files)),
    references: (position, withDefinitions) =>
      navigator
        .references(at(position), files.grammarsAround(file))
        .filter(({ defines }) => withDefinitions || !defines)
        .map(({ span }) => toLocation(span, files)),
    prepareRename(position: Protocol.Position): Protocol.Range | undefined {
      const name = navigator.nameAt(at(position));
      return name && navigator.definitions(at(position)).length > 0 ? toRange(source, name) : undefined;
    },
    rename(position: Protocol.Position, name: string): Protocol.Location[] | { readonly refusal: string } {
      const outcome = navigator.rename(at(position), name, files.grammarsAround(file));
      return "refusal" in outcome ? outcome : outcome.spans.map((span) => toLocation(span, files));
    },
  };
}
