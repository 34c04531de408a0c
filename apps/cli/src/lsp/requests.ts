// Routes each request to the features of its document, and each answer through the editor's capabilities.

import {
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node.js";
import { NOTATIONS } from "./built-in.js";
import type { Client } from "./client.js";
import { diagramOf } from "./diagram.js";
import type { Features } from "./features.js";
import { type Files, fileOf } from "./files.js";
import { grammarFeatures } from "./grammar-features.js";
import { OpenProgram } from "./program.js";
import { programFeatures } from "./program-features.js";
import type { Project } from "./project.js";

/** Sets the handlers of all requests about documents. */
export function answerRequests(connection: Connection, client: Client, files: Files, project: Project): void {
  const of = ({ uri }: TextDocumentIdentifier): Features => {
    const file = fileOf(uri);
    const document = files.open.get(file);
    if (document === undefined) return {};
    const role = project.roleOf(file, document.languageId, files.read);
    switch (role.kind) {
      case "program":
        return programFeatures(document, role.program);
      case "patois":
        return { ...grammarFeatures(document, files), diagram: () => diagramOf(file, "patois", files.read) };
      case "lark":
      case "antlr": {
        const { kind } = role;
        // These are not renamed, since the grammars that import them would break.
        const { rename, prepareRename, ...features } = programFeatures(
          document,
          new OpenProgram(NOTATIONS[kind], document.getText(), file),
        );
        return { ...features, diagram: () => diagramOf(file, kind, files.read) };
      }
      default:
        return {};
    }
  };

  connection.languages.semanticTokens.on(
    ({ textDocument }) => of(textDocument).semanticTokens?.(client.legend) ?? { data: [] },
  );
  connection.onFoldingRanges(({ textDocument }) => {
    const folds = of(textDocument).folds?.();
    return folds && client.folds(folds);
  });
  connection.onCompletion(async ({ textDocument, position }) => {
    const list = await of(textDocument).completion?.(position);
    return list && client.completion(list);
  });
  connection.onHover(({ textDocument, position }) => {
    const excerpt = of(textDocument).hover?.(position);
    return excerpt && client.hover(excerpt);
  });
  connection.onDocumentSymbol(({ textDocument }) => {
    const symbols = of(textDocument).outline?.();
    return symbols && client.outline(textDocument.uri, symbols);
  });
  connection.onDefinition(({ textDocument, position }) => of(textDocument).definition?.(position));
  connection.onReferences(({ textDocument, position, context }) =>
    of(textDocument).references?.(position, context.includeDeclaration),
  );
  connection.onPrepareRename(({ textDocument, position }) => of(textDocument).prepareRename?.(position));
  connection.onRenameRequest(({ textDocument, position, newName }) => {
    const outcome = of(textDocument).rename?.(position, newName);
    if (outcome && "refusal" in outcome) throw new ResponseError(LSPErrorCodes.RequestFailed, outcome.refusal);
    return outcome && client.edit(outcome, newName, files);
  });
  connection.onRequest(
    "patois/diagram",
    ({ textDocument }: { textDocument: TextDocumentIdentifier }) => of(textDocument).diagram?.() ?? null,
  );
}
