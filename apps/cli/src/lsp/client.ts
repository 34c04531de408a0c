// Gives each answer the shape that the editor said it can take.

import type * as Protocol from "vscode-languageserver/node.js";
import { CompletionItemKind, MarkupKind, TextDocumentSyncKind } from "vscode-languageserver/node.js";
import { type Files, fileOf } from "./files.js";
import { legendFor } from "./semantic-tokens.js";

/** Source text to show over a range of the document. */
export interface Excerpt {
  readonly text: string;
  /** The name by which an editor colours the text. */
  readonly language: string;
  readonly range: Protocol.Range;
}

/** One editor's capabilities, and what follows from them. */
export class Client {
  readonly legend: Protocol.SemanticTokensLegend;
  readonly #text: Protocol.TextDocumentClientCapabilities;
  readonly workspace: Protocol.WorkspaceClientCapabilities;

  constructor({ textDocument, workspace }: Protocol.ClientCapabilities) {
    this.#text = textDocument ?? {};
    this.workspace = workspace ?? {};
    this.legend = legendFor(this.#text.semanticTokens);
  }

  /** What the server offers to this editor. */
  offer(): Protocol.ServerCapabilities {
    return {
      positionEncoding: "utf-16",
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      completionProvider: {},
      hoverProvider: true,
      definitionProvider: true,
      referencesProvider: true,
      renameProvider: this.#text.rename?.prepareSupport ? { prepareProvider: true } : true,
      documentSymbolProvider: true,
      foldingRangeProvider: true,
      semanticTokensProvider: { legend: this.legend, full: true },
      ...(this.workspace.workspaceFolders && {
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      }),
    };
  }

  hover({ text, language, range }: Excerpt): Protocol.Hover {
    const format = this.#text.hover?.contentFormat?.find((kind) => MarkupKind.is(kind));
    if (format !== MarkupKind.Markdown) return { contents: { kind: MarkupKind.PlainText, value: text }, range };
    // A fence that is longer than any in the text keeps all of it as code.
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = "`".repeat(longest + 1);
    return {
      contents: { kind: format, value: `${fence}${language.replace(/[^\w-]/g, "")}\n${text}\n${fence}` },
      range,
    };
  }

  outline(uri: string, symbols: Protocol.DocumentSymbol[]): Protocol.DocumentSymbol[] | Protocol.SymbolInformation[] {
    if (this.#text.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
    const flatten = (level: Protocol.DocumentSymbol[], containerName?: string): Protocol.SymbolInformation[] =>
      level.flatMap(({ name, kind, range, children = [] }) => [
        { name, kind, location: { uri, range }, ...(containerName !== undefined && { containerName }) },
        ...flatten(children, name),
      ]);
    return flatten(symbols);
  }

  completion({ isIncomplete, items }: Protocol.CompletionList): Protocol.CompletionList {
    // An editor that lists its kinds must cope with any other. One that lists none knows only the oldest.
    if (this.#text.completion?.completionItemKind?.valueSet) return { isIncomplete, items };
    const isKnown = ({ kind = CompletionItemKind.Text }: Protocol.CompletionItem): boolean =>
      kind <= CompletionItemKind.Reference;
    return {
      isIncomplete,
      items: items.map((item) => (isKnown(item) ? item : { ...item, kind: CompletionItemKind.Text })),
    };
  }

  folds(ranges: Protocol.FoldingRange[]): Protocol.FoldingRange[] {
    return ranges.slice(0, this.#text.foldingRange?.rangeLimit ?? ranges.length);
  }

  /** With versions, the editor can refuse an edit to a document that has changed since. */
  edit(places: readonly Protocol.Location[], newText: string, files: Files): Protocol.WorkspaceEdit {
    const changes = new Map<string, Protocol.TextEdit[]>(places.map(({ uri }) => [uri, []]));
    for (const { uri, range } of places) changes.get(uri)!.push({ range, newText });
    if (!this.workspace.workspaceEdit?.documentChanges) return { changes: Object.fromEntries(changes) };
    return {
      documentChanges: [...changes].map(([uri, edits]) => ({
        textDocument: { uri, version: files.open.get(fileOf(uri))?.version ?? null },
        edits,
      })),
    };
  }

  /** Related places become lines of the message for an editor that cannot link to them. */
  diagnostics(params: Protocol.PublishDiagnosticsParams): Protocol.PublishDiagnosticsParams {
    const { relatedInformation: hasLinks, versionSupport } = this.#text.publishDiagnostics ?? {};
    const inline = ({ relatedInformation = [], ...rest }: Protocol.Diagnostic): Protocol.Diagnostic => {
      const notes = relatedInformation.map(
        ({ message, location: { uri, range } }) =>
          `${fileOf(uri)}:${range.start.line + 1}:${range.start.character + 1}: ${message}`,
      );
      return { ...rest, message: [rest.message, ...notes].join("\n") };
    };
    const { uri, version, diagnostics } = params;
    return {
      uri,
      diagnostics: hasLinks ? diagnostics : diagnostics.map(inline),
      ...(versionSupport && version !== undefined && { version }),
    };
  }
}
