// The answers to an editor's requests about one document.

import { Source } from "@patois/lexer";
import { complete, folds, highlight } from "@patois/parser/editor";
import { GrammarNavigator, grammarSymbols } from "@patois/parser/editor/notation";
import type * as Protocol from "vscode-languageserver/node.js";
import { CompletionItemKind, LSPErrorCodes, ResponseError, SymbolKind } from "vscode-languageserver/node.js";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Stretch, toFolds, toLocation, toRange } from "./convert.js";
import { type Files, fileOf, importsThrough } from "./files.js";
import type { OpenProgram } from "./program.js";
import type { Role } from "./project.js";
import { toSemanticTokens } from "./semantic-tokens.js";

/** The requests that a document can answer. Each kind of document supports only some. */
export interface Features {
  semanticTokens?(): Protocol.SemanticTokens;
  folds?(): Protocol.FoldingRange[];
  completion?(position: Protocol.Position): Protocol.CompletionList;
  outline?(): Protocol.DocumentSymbol[];
  definition?(position: Protocol.Position): Protocol.Location[];
  references?(position: Protocol.Position, withDefinitions: boolean): Protocol.Location[];
  prepareRename?(position: Protocol.Position): Protocol.Range | undefined;
  rename?(position: Protocol.Position, name: string): Protocol.WorkspaceEdit;
}

const COMPLETION_KINDS = {
  keyword: CompletionItemKind.Keyword,
  operator: CompletionItemKind.Operator,
  name: CompletionItemKind.Variable,
} as const;

const OUTLINE_KINDS: ReadonlyMap<string, SymbolKind> = new Map([
  ["rule", SymbolKind.Function],
  ["terminal", SymbolKind.Constant],
  ["mode", SymbolKind.Namespace],
]);

export function featuresOf(document: TextDocument, role: Role, files: Files): Features {
  if (role.kind === "program") return programFeatures(document, role.program);
  return role.kind === "patois" ? grammarFeatures(document, files) : {};
}

function programFeatures(document: TextDocument, program: OpenProgram): Features {
  const { parser, source } = program;
  const inEditor = <Part extends Stretch>(parts: readonly Part[]): Part[] =>
    parts.map((part) => program.inEditor(part));
  return {
    semanticTokens: () => toSemanticTokens(source, inEditor(highlight(parser, program.parsed.text))),
    folds: () => toFolds(source, inEditor(folds(parser, program.parsed.text))),
    completion(position: Protocol.Position): Protocol.CompletionList {
      const offset = program.parsedOffset(document.offsetAt(position));
      if (offset === undefined) return { isIncomplete: false, items: [] };
      const { from, items } = complete(parser, program.parsed.text, offset);
      const range = toRange(source, program.inEditor({ start: from, end: offset }));
      return {
        // The items are filtered by the word so far, so the editor must ask again when that changes.
        isIncomplete: from < offset,
        items: items.map(({ label, kind }) => {
          return { label, kind: COMPLETION_KINDS[kind], textEdit: { range, newText: label } };
        }),
      };
    },
  };
}

function grammarFeatures(document: TextDocument, files: Files): Features {
  const text = document.getText();
  const file = fileOf(document.uri);
  const source = new Source(text, file);
  const navigator = (): GrammarNavigator => new GrammarNavigator({ file, text }, importsThrough(files.read));
  const at = (position: Protocol.Position): number => document.offsetAt(position);
  return {
    semanticTokens: () => toSemanticTokens(source, grammarSymbols(text)),
    folds: () => toFolds(source, [...new Set(grammarSymbols(text).map(({ statement }) => statement))]),
    outline: () =>
      grammarSymbols(text)
        .filter(({ kind, defines }) => defines && OUTLINE_KINDS.has(kind))
        .map((symbol) => ({
          name: symbol.text,
          kind: OUTLINE_KINDS.get(symbol.kind)!,
          range: toRange(source, symbol.statement),
          selectionRange: toRange(source, symbol),
        })),
    definition: (position) =>
      navigator()
        .definitions(at(position))
        .map((span) => toLocation(span, files)),
    references: (position, withDefinitions) =>
      navigator()
        .references(at(position), files.grammarsAround(file))
        .filter(({ defines }) => withDefinitions || !defines)
        .map(({ span }) => toLocation(span, files)),
    prepareRename(position: Protocol.Position): Protocol.Range | undefined {
      const names = navigator();
      const name = names.nameAt(at(position));
      return name && names.definitions(at(position)).length > 0 ? toRange(source, name) : undefined;
    },
    rename(position: Protocol.Position, name: string): Protocol.WorkspaceEdit {
      const outcome = navigator().rename(at(position), name, files.grammarsAround(file));
      if ("refusal" in outcome) throw new ResponseError(LSPErrorCodes.RequestFailed, outcome.refusal);
      const changes: Record<string, Protocol.TextEdit[]> = {};
      for (const { uri, range } of outcome.spans.map((span) => toLocation(span, files))) {
        changes[uri] ??= [];
        changes[uri].push({ range, newText: name });
      }
      return { changes };
    },
  };
}
