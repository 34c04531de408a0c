// The rules of LSP 3.17 about a server's life and a client's capabilities, and the server's own request.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { connect, localServer, startEditor } from "./editor.js";
import { PROJECT } from "./project.js";

vi.setConfig({ testTimeout: 60_000 });

const scratch = mkdtempSync(join(tmpdir(), "patois-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const start = (capabilities) => startEditor(localServer(), scratch, PROJECT, capabilities);

test("only what comes between initialize and shutdown counts", async () => {
  const client = connect(localServer());
  const textDocument = { uri: "untitled:1", languageId: "patois", version: 1, text: 'start: "a"' };
  const initialize = () => client.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  const outline = () => client.sendRequest("textDocument/documentSymbol", { textDocument });
  await client.sendNotification("textDocument/didOpen", { textDocument });
  await expect(outline()).rejects.toMatchObject({ code: -32002 });
  await expect(client.sendRequest("shutdown")).rejects.toMatchObject({ code: -32002 });
  await initialize();
  expect(await outline()).toBeNull();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await client.sendNotification("textDocument/didOpen", { textDocument });
  expect(await outline()).toHaveLength(1);
  await client.sendRequest("shutdown");
  for (const request of [outline, initialize]) await expect(request()).rejects.toMatchObject({ code: -32600 });
});

test("a drive letter has no case", async () => {
  const editor = await start();
  await editor.open("file:///C:/p/lib.patois", 'A: "a"');
  await editor.open("file:///c%3A/p/main.patois", '%import "lib.patois" (A)\nstart: A');
  await editor.client.sendNotification("textDocument/didChange", {
    textDocument: { uri: "file:///c%3A/p/lib.patois", version: 9 },
    contentChanges: [{ text: '\nA: "a"' }],
  });
  const found = await editor.ask("definition", "file:///C:/p/main.patois", { position: { line: 1, character: 7 } });
  expect(found).toMatchObject([{ uri: "file:///C:/p/lib.patois", range: { start: { line: 1 } } }]);
});

test("an editor with no capabilities gets the oldest forms", async () => {
  const editor = await start({});
  expect(editor.capabilities.renameProvider).toBe(true);
  await editor.open("a.rules");
  expect(await editor.ask("documentSymbol", "a.rules")).toMatchObject([
    { name: "rate", location: { uri: editor.uri("a.rules") } },
    { name: "tax" },
    { name: "due", containerName: "tax" },
  ]);
  expect((await editor.askAt("hover", "a.rules", "^rate")).contents).toEqual({
    kind: "plaintext",
    value: "let rate = 2;",
  });
  const { items } = await editor.askAt("completion", "a.rules", "2^;");
  expect(items).toMatchObject([{ label: ";", kind: 1 }]);
  await editor.open("g.patois", 'start: "a"\nstart: "b"');
  const [fault] = await editor.diagnostics("g.patois");
  expect(fault.relatedInformation).toBeUndefined();
  expect(fault.message).toContain("g.patois:1:1: ");
  expect(editor.requests).toEqual([]);
});

test("an editor's capabilities are used, and its limits kept", async () => {
  const editor = await start({
    workspace: {
      workspaceEdit: { documentChanges: true },
      workspaceFolders: true,
      didChangeWatchedFiles: { dynamicRegistration: true },
      semanticTokens: { refreshSupport: true },
    },
    textDocument: {
      rename: { prepareSupport: true },
      foldingRange: { rangeLimit: 1 },
      semanticTokens: { tokenTypes: ["number", "keyword"], tokenModifiers: [] },
    },
  });
  expect(editor.capabilities.renameProvider).toEqual({ prepareProvider: true });
  await editor.open("a.rules", "let a = 1;\n{\n}\n{\n}");
  expect(await editor.tokens("a.rules")).toEqual(["keyword let", "number 1"]);
  expect(await editor.ask("foldingRange", "a.rules")).toHaveLength(1);
  await editor.diagnostics("a.rules");

  await editor.open("rules.patois", `${PROJECT["rules.patois"]}\n`);
  await vi.waitFor(
    () =>
      expect(editor.requests).toMatchObject([
        { params: { registrations: [{ method: "workspace/didChangeWatchedFiles" }] } },
        { method: "workspace/semanticTokens/refresh" },
      ]),
    { timeout: 15_000 },
  );

  const other = await start();
  other.write("user.patois", `%import ${JSON.stringify(editor.path("rules.patois"))} (NAME)`);
  const event = { added: [{ uri: other.uri(""), name: "other" }], removed: [] };
  await editor.client.sendNotification("workspace/didChangeWorkspaceFolders", { event });
  const { documentChanges } = await editor.askAt("rename", "rules.patois", "^NAME:", { newName: "ID" });
  expect(documentChanges.map(({ textDocument }) => textDocument)).toEqual([
    { uri: editor.uri("rules.patois"), version: 2 },
    { uri: other.uri("user.patois"), version: null },
  ]);
});

test.each([
  ["g.patois", 'start: greeting\ngreeting: "hi"', true],
  ["g.lark", 'start: greeting\ngreeting: "hi"', true],
  ["g.g4", "grammar g; greeting : 'hi' ;", true],
  ["g.patois", "greeting: (", false],
  ["g.banana", "greeting", false],
])("patois/diagram of %s with %j", async (name, text, isDrawn) => {
  const editor = await start();
  await editor.open(name, text);
  const answer = await editor.client.sendRequest("patois/diagram", { textDocument: { uri: editor.uri(name) } });
  expect(answer).toEqual(isDrawn ? { html: expect.stringMatching(/<svg.*greeting/s) } : null);
});
