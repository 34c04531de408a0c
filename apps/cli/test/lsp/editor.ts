// An editor as the server sees one: a protocol client on its streams, with a project on disk.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { PassThrough } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { serve } from "../../src/lsp/server.js";

/** The built CLI's server, as an editor starts it. */
export function spawnServer(cli, ...options) {
  const child = spawn(process.execPath, [cli, "lsp", "--stdio", ...options], { stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void child.kill());
  const exited = once(child, "exit").then(([code]) => code);
  return { stdin: child.stdin, stdout: child.stdout, exited, editorId: process.pid };
}

/** A server in this process, where coverage sees it. Its input stays open, since the end would end the process. */
export function localServer() {
  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  return { stdin, stdout, exited: serve(stdin, stdout), editorId: null };
}

const CAPABILITIES = {
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    hover: { contentFormat: ["markdown", "plaintext"] },
    publishDiagnostics: { relatedInformation: true },
    rename: { prepareSupport: true },
  },
};

/** A client that has sent nothing yet. */
export function connect(server) {
  const client = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  // Fails the waiting requests at once if the server dies.
  client.onClose(() => client.dispose());
  client.listen();
  onTestFinished(() => client.dispose());
  return client;
}

export async function startEditor(server, scratch, files = {}, offered = CAPABILITIES) {
  const root = mkdtempSync(join(scratch, "my project é-"));
  const texts = new Map();
  const published = new Map();
  const uri = (name) => (/^(untitled|file):/.test(name) ? name : pathToFileURL(join(root, name)).href);
  const nameOf = (target) => relative(root, fileURLToPath(target)).replaceAll("\\", "/");
  const documentAt = (target) => TextDocument.create(target, "", 0, texts.get(target));
  const write = (name, text) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
    texts.set(uri(name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);

  const client = connect(server);
  const requests = [];
  client.onRequest((method, params) => void requests.push({ method, params }));
  client.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => published.set(uri, diagnostics));
  const { capabilities } = await client.sendRequest("initialize", {
    processId: server.editorId,
    rootUri: pathToFileURL(root).href,
    capabilities: offered,
  });
  await client.sendNotification("initialized", {});

  let version = 0;
  const position = (name, offset) => documentAt(uri(name)).positionAt(offset);
  const ask = (method, name, params = {}) =>
    client.sendRequest(`textDocument/${method}`, { textDocument: { uri: uri(name) }, ...params });
  return {
    server,
    client,
    capabilities,
    /** What the server has asked of the editor. */
    requests,
    uri,
    path: (name) => join(root, name),
    write,
    ask,
    open(name, text = texts.get(uri(name)), languageId = "") {
      texts.set(uri(name), text);
      published.delete(uri(name));
      const textDocument = { uri: uri(name), languageId, version: ++version, text };
      return client.sendNotification("textDocument/didOpen", { textDocument });
    },
    close: (name) => client.sendNotification("textDocument/didClose", { textDocument: { uri: uri(name) } }),
    /** Replaces the first `old`, as an incremental change. */
    replace(name, old, text) {
      const start = texts.get(uri(name)).indexOf(old);
      const range = { start: position(name, start), end: position(name, start + old.length) };
      texts.set(uri(name), texts.get(uri(name)).replace(old, text));
      published.delete(uri(name));
      const textDocument = { uri: uri(name), version: ++version };
      return client.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
    },
    /** Asks at the `^` of `context`, which is a piece of the document. */
    askAt(method, name, context, params = {}) {
      const offset = texts.get(uri(name)).indexOf(context.replace("^", "")) + context.indexOf("^");
      return ask(method, name, { position: position(name, offset), ...params });
    },
    /** Waits for diagnostics that pass `check`. */
    diagnostics: (name, check = () => {}) =>
      vi.waitFor(
        () => {
          if (!published.has(uri(name))) throw new Error(`nothing was published for ${name}`);
          check(published.get(uri(name)));
          return published.get(uri(name));
        },
        { timeout: 15_000, interval: 20 },
      ),
    /** `file:line:character text`, from 0. */
    show: ({ uri, range }) =>
      `${nameOf(uri)}:${range.start.line}:${range.start.character} ${documentAt(uri).getText(range)}`,
    applied: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [nameOf(uri), TextDocument.applyEdits(documentAt(uri), edits)]),
      ),
    async tokens(name) {
      const { data } = await ask("semanticTokens/full", name);
      const lines = texts.get(uri(name)).split(/\r\n?|\n/);
      const tokens = [];
      for (let index = 0, line = 0, start = 0; index < data.length; index += 5) {
        const [down, right, length, type] = data.slice(index, index + 4);
        line += down;
        start = down === 0 ? start + right : right;
        const { tokenTypes } = capabilities.semanticTokensProvider.legend;
        tokens.push(`${tokenTypes[type]} ${lines[line].slice(start, start + length)}`);
      }
      return tokens;
    },
  };
}
