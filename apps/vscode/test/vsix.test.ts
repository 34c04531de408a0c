import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { pack } from "../scripts/pack.js";
import { mockVscode } from "./mock-vscode.js";

const scratch = mkdtempSync(join(tmpdir(), "patois-vsix-"));
const installed = (file) => join(scratch, "installed/extension", file);
const read = (file) => readFileSync(installed(file), "utf8");
const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

function write(path, content) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), content);
}

beforeAll(async () => {
  const archive = readFileSync(await pack(join(scratch, "packed")));
  for (const [path, bytes] of Object.entries(unzipSync(archive))) write(`installed/${path}`, bytes);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test("holds every file that its manifest names", () => {
  const { languages, grammars } = JSON.parse(read("package.json")).contributes;
  for (const { configuration } of languages) expect(JSON.parse(read(configuration)).comments.lineComment).toBe("//");
  for (const { path, scopeName } of grammars) expect(JSON.parse(read(path)).scopeName).toBe(scopeName);
});

test("holds the licences of what it bundles", () => {
  expect(read("LICENSE.txt")).toContain("MIT");
  for (const name of ["vscode-languageclient", "vscode-languageserver", "vscode-jsonrpc", "semver", "minimatch"]) {
    expect(read("THIRD-PARTY-NOTICES.md")).toContain(`# ${name} `);
  }
});

test("holds a server that answers `initialize`, given the arguments of VS Code's client", async () => {
  const args = ["--stdio", `--clientProcessId=${process.pid}`];
  const server = fork(installed("server.cjs"), args, { silent: true, execArgv: [], cwd: scratch });
  const exited = once(server, "exit");
  let output = "";
  server.stdout.on("data", (data) => {
    output += data;
  });
  const params = { processId: process.pid, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  try {
    const answer = await eventually(() => JSON.parse(output.split("\r\n\r\n")[1]));
    expect(answer).toMatchObject({ id: 1, result: { serverInfo: { name: "patois" } } });
  } finally {
    server.stdin.end();
    await exited;
  }
});

describe("once activated", () => {
  const configure = (...extensions) =>
    write("project/patois.json", JSON.stringify({ version: 1, languages: [{ extensions, grammar: "sums.patois" }] }));
  const { vscode, seen, user } = mockVscode(join(scratch, "project"));
  const context = { subscriptions: [], asAbsolutePath: installed };
  const extension = { exports: undefined };

  beforeAll(async () => {
    write("project/sums.patois", 'start: @INT ("+" @INT)*');
    write("project/broken/patois.json", "{");
    configure(".sums");
    const { main } = JSON.parse(read("package.json"));
    const require = createRequire(installed(main));
    extension.exports = {};
    const load = compileFunction(read(main), ["module", "exports", "require"]);
    load(extension, extension.exports, (name) => (name === "vscode" ? vscode : require(name)));
    await extension.exports.activate(context);
    expect(seen.log).toEqual([]);
  });
  afterAll(async () => {
    await extension.exports.deactivate();
    for (const subscription of context.subscriptions) subscription.dispose();
  });

  test("has the commands that its manifest names", () => {
    const { commands } = JSON.parse(read("package.json")).contributes;
    expect([...seen.commands.keys()]).toEqual(commands.map(({ command }) => command));
  });

  test.each([
    ["a.patois", "patois", "start: missing", "missing"],
    ["a.lark", "lark", "start: missing\n", "missing"],
    ["A.g4", "antlr", "grammar A; start: missing;", "missing"],
    ["a.banana", "banana", "let = 1", "expected"],
    ["a.calc", "calc", "1 +", "expected"],
    ["a.SUMS", "plaintext", "1+", "expected"],
  ])("shows the errors in %s", async (name, language, text, message) => {
    const document = await user.open(name, language, text);
    await eventually(() => expect(document.diagnostics()?.join()).toContain(message));
  });

  test("completes a built-in name", async () => {
    const document = await user.open("c.banana", "banana", "le");
    expect(await document.completions(2)).toContain("len");
  });

  test("serves an extension that is added to patois.json", async () => {
    const document = await user.open("a.more", "plaintext", "1+");
    configure(".sums", ".more");
    await user.save("patois.json");
    await eventually(() => expect(document.diagnostics()?.join()).toContain("expected"));
  });

  test("serves open documents again after a restart", async () => {
    const document = await user.open("b.calc", "calc", "1 +");
    await eventually(() => expect(document.diagnostics()).toHaveLength(1));
    seen.diagnostics.clear();
    await seen.commands.get("patois.restartServer")();
    await eventually(() => expect(document.diagnostics()).toHaveLength(1));
  });

  test("asks for a grammar if there is none to draw", async () => {
    await user.open("notes.txt", "plaintext", "");
    await seen.commands.get("patois.showDiagram")();
    expect(seen.messages).toEqual([expect.stringContaining("Open a .patois")]);
    expect(seen.panels).toEqual([]);
  });

  test("keeps a diagram up to date, under a strict policy", async () => {
    const document = await user.open("drawn.patois", "patois", 'start: "<script>"');
    await seen.commands.get("patois.showDiagram")();
    const [panel] = seen.panels;
    const { webview } = panel;
    expect(panel.options).toMatchObject({ enableScripts: false, localResourceRoots: [] });
    expect(webview.html).toContain("Syntax of start");
    expect(webview.html).not.toMatch(/<script|unsafe-| style=|cannot be drawn/);
    const [, policy] = /^<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="(.*?)">/.exec(webview.html);
    expect(policy).toMatch(/^default-src 'none';/);
    for (const [, sheet] of webview.html.matchAll(/<style>([^<]*)/g)) {
      expect(policy).toContain(createHash("sha256").update(sheet).digest("base64"));
    }

    await document.prepend('added: "a"\n');
    await eventually(() => expect(webview.html).toContain("Syntax of added"));
    await document.prepend("broken: (\n");
    await eventually(() => expect(webview.html).toContain("cannot be drawn"));
    expect(webview.html).toContain("Syntax of added");

    await user.open("other.lark", "lark", 'start: other\nother: "b"\n');
    await eventually(() => expect(webview.html).toContain("Syntax of other"));
    expect(panel.title).toBe("Diagram of other.lark");
  });
});
