// The language server's life: its capabilities, its handlers, and how it ends.

import { finished } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Connection,
  createConnection,
  type ServerCapabilities,
  StreamMessageReader,
  StreamMessageWriter,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import { Exit } from "../io/exit.js";
import { type Features, featuresOf } from "./features.js";
import { Files, fileOf } from "./files.js";
import { Project } from "./project.js";
import { Publisher } from "./publisher.js";
import { LEGEND } from "./semantic-tokens.js";

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  completionProvider: {},
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

/** How long messages that arrived just before the end of the input have to be answered. */
const DRAIN_MS = 200;

/** Serves one editor. The process ends on its `exit`, at the end of its input, or when the editor dies. */
export async function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): Promise<Exit> {
  const connection = createConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
  const files = new Files();
  const project = new Project();
  const publisher = new Publisher(connection, project, files);
  let exit: Exit | undefined;

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    exit = Exit.fault;
    for (const uri of workspaceFolders?.map((folder) => folder.uri) ?? (rootUri ? [rootUri] : [])) {
      files.folders.add(fileOf(uri));
    }
    return { capabilities: CAPABILITIES, serverInfo: { name: "patois", version: manifest.version } };
  });
  connection.onShutdown(() => {
    exit = Exit.success;
    publisher.stop();
  });
  followDocuments(connection, files, project, publisher);
  answerRequests(connection, ({ uri }) => {
    const file = fileOf(uri);
    const document = files.open.get(file);
    return document ? featuresOf(document, project.roleOf(file, document.languageId, files.read), files) : {};
  });
  connection.listen();

  // A stream error counts as the end of the input.
  await finished(input, { writable: false }).catch(() => undefined);
  publisher.stop();
  await sleep(DRAIN_MS);
  // Once initialised, the library's watch on the editor's process would keep this one alive.
  if (exit !== undefined) process.exit(exit);
  return Exit.success;
}

function followDocuments(connection: Connection, files: Files, project: Project, publisher: Publisher): void {
  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    files.open.set(fileOf(document.uri), document);
    publisher.schedule();
  });
  documents.onDidClose(({ document }) => {
    files.open.delete(fileOf(document.uri));
    project.forget(fileOf(document.uri));
    publisher.forget(fileOf(document.uri));
    publisher.schedule();
  });
  connection.onDidChangeWatchedFiles(publisher.schedule);
  documents.listen(connection);
}

function answerRequests(connection: Connection, of: (document: TextDocumentIdentifier) => Features): void {
  connection.languages.semanticTokens.on(({ textDocument }) => of(textDocument).semanticTokens?.() ?? { data: [] });
  connection.onFoldingRanges(({ textDocument }) => of(textDocument).folds?.());
  connection.onCompletion(({ textDocument, position }) => of(textDocument).completion?.(position));
  connection.onDocumentSymbol(({ textDocument }) => of(textDocument).outline?.());
  connection.onDefinition(({ textDocument, position }) => of(textDocument).definition?.(position));
  connection.onReferences(({ textDocument, position, context }) =>
    of(textDocument).references?.(position, context.includeDeclaration),
  );
  connection.onPrepareRename(({ textDocument, position }) => of(textDocument).prepareRename?.(position));
  connection.onRenameRequest(({ textDocument, position, newName }) => of(textDocument).rename?.(position, newName));
}
