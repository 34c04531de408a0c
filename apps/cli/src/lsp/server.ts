// The language server's life: how it starts, what it listens to, and how it ends.

import { finished } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import { Exit } from "../io/exit.js";
import { Client } from "./client.js";
import { Files, fileOf } from "./files.js";
import { Lifecycle } from "./lifecycle.js";
import { Project } from "./project.js";
import { Publisher } from "./publisher.js";
import { answerRequests } from "./requests.js";

/** How long messages that arrived just before the end of the input have to be answered. */
const DRAIN_MS = 200;

const WATCHED = ["**/patois.json", "**/*.{patois,boho,lark,g4}"];

/** Serves one editor. The process ends on its `exit`, at the end of its input, or when the editor dies. */
export async function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): Promise<Exit> {
  const writer = new StreamMessageWriter(output);
  const lifecycle = new Lifecycle(writer);
  const connection = createConnection(new StreamMessageReader(input), writer, { messageStrategy: lifecycle });
  let publisher: Publisher | undefined;

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    const client = new Client(capabilities);
    const files = new Files();
    const project = new Project();
    for (const uri of workspaceFolders?.map((folder) => folder.uri) ?? (rootUri ? [rootUri] : [])) {
      files.folders.add(fileOf(uri));
    }
    publisher = new Publisher(connection, client, project, files);
    followDocuments(connection, files, project, publisher);
    followWorkspace(connection, client, files, publisher);
    answerRequests(connection, client, files, project);
    lifecycle.phase = "running";
    return { capabilities: client.offer(), serverInfo: { name: "patois", version: manifest.version } };
  });
  connection.onShutdown(() => {
    lifecycle.phase = "shut down";
    publisher?.stop();
  });
  connection.listen();

  // A stream error counts as the end of the input.
  await finished(input, { writable: false }).catch(() => undefined);
  publisher?.stop();
  await sleep(DRAIN_MS);
  // Once initialised, the library's watch on the editor's process would keep this one alive.
  if (lifecycle.phase !== "new") process.exit(lifecycle.phase === "running" ? Exit.fault : Exit.success);
  return Exit.success;
}

/** Documents are kept by path, because an editor may spell one file's URI in several ways. */
function followDocuments(connection: Connection, files: Files, project: Project, publisher: Publisher): void {
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    files.open.set(fileOf(uri), TextDocument.create(uri, languageId, version, text));
    publisher.schedule();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = files.open.get(fileOf(uri));
    if (document !== undefined) TextDocument.update(document, contentChanges, version);
    publisher.schedule();
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    const file = fileOf(uri);
    files.open.delete(file);
    project.forget(file);
    publisher.forget(file);
    publisher.schedule();
  });
}

function followWorkspace(connection: Connection, client: Client, files: Files, publisher: Publisher): void {
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    for (const { uri } of event.removed) files.folders.delete(fileOf(uri));
    for (const { uri } of event.added) files.folders.add(fileOf(uri));
  });
  connection.onDidChangeWatchedFiles(publisher.schedule);
  connection.onInitialized(() => {
    if (!client.workspace.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = WATCHED.map((globPattern) => ({ globPattern }));
    // If the editor declines, the publisher's polling still finds the changes.
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  });
}
