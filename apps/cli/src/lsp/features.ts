import type * as Protocol from "vscode-languageserver/node.js";
import type { Excerpt } from "./client.js";

/** The requests that a document can answer. Each kind of document supports only some. */
export interface Features {
  semanticTokens?(legend: Protocol.SemanticTokensLegend): Protocol.SemanticTokens;
  folds?(): Protocol.FoldingRange[];
  completion?(position: Protocol.Position): Protocol.CompletionList | Promise<Protocol.CompletionList>;
  hover?(position: Protocol.Position): Excerpt | undefined;
  outline?(): Protocol.DocumentSymbol[];
  definition?(position: Protocol.Position): Protocol.Location[];
  references?(position: Protocol.Position, withDefinitions: boolean): Protocol.Location[];
  prepareRename?(position: Protocol.Position): Protocol.Range | undefined;
  /** The places to write `name`, or why that would break something. */
  rename?(position: Protocol.Position, name: string): Protocol.Location[] | { readonly refusal: string };
  diagram?(): { html: string } | undefined;
}
