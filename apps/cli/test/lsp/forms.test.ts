// The commands and the language server must agree about a file, however it was saved.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createParser } from "@patois/parser";
import { afterAll, describe, expect, test, vi } from "vitest";
import { OpenProgram } from "../../src/lsp/program.js";
import { patois } from "../patois.js";
import { localServer, startEditor } from "./editor.js";

vi.setConfig({ testTimeout: 60_000 });

const scratch = mkdtempSync(join(tmpdir(), "patois-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const GRAMMAR = String.raw`
start: line*
line: ("allow" NAME | block)? NL
block: "{" line* "}"
NAME: /[a-z😀]+/
NL: "\n"
%ignore " "
`;
const CONFIGURATION = JSON.stringify({ version: 1, languages: [{ extensions: [".rules"], grammar: "g.patois" }] });

const crlf = (text) => text.replaceAll("\n", "\r\n");
const FORMS = {
  LF: (text) => text,
  CRLF: crlf,
  CR: (text) => text.replaceAll("\n", "\r"),
  "mixed line breaks": (text) => text.replace("\n", "\r\n"),
  "no final line break": (text) => text.slice(0, -1),
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "a #! line": (text) => `#!/usr/bin/env rules\n${text}`,
  "all of these": (text) => crlf(`\uFEFF#!/usr/bin/env rules\n${text.slice(0, -1)}`),
};

/** Opens `text` in an editor, and checks that the server reports errors where `patois parse --recover` does. */
async function open(text, grammar = GRAMMAR) {
  const files = { "g.patois": grammar, "patois.json": CONFIGURATION, "a.rules": text };
  const editor = await startEditor(localServer(), scratch, files);
  await editor.open("a.rules");
  const diagnostics = await editor.diagnostics("a.rules");
  const { exit, stderr } = await patois(["parse", "g.patois", "a.rules", "--recover"], { files });
  const places = diagnostics.map(({ range: { start } }) => {
    const mark = start.line === 0 && text.startsWith("\uFEFF") ? 1 : 0;
    return `a.rules:${start.line + 1}:${start.character + 1 - mark}`;
  });
  expect(places).toEqual(stderr.match(/^a\.rules:\d+:\d+/gm) ?? []);
  expect(exit).toBe(places.length > 0 ? 1 : 0);
  const textAt = (range) => editor.show({ uri: editor.uri("a.rules"), range }).replace(/^\S+ /, "");
  return { editor, textAt, marked: diagnostics.map(({ range }) => textAt(range)) };
}

describe.each(Object.entries(FORMS))("with %s", (_, save) => {
  test("a valid program has no errors, and has tokens, folds and completion", async () => {
    const text = save("allow 😀\n{\nallow b\n}\nallow c\n");
    const { editor, marked, textAt } = await open(text);
    expect(marked).toEqual([]);
    const words = (await editor.tokens("a.rules")).map((token) => token.split(" ")[1]);
    expect(words).toEqual(["allow", "😀", "allow", "b", "allow", "c"]);
    const top = text.includes("#!") ? 1 : 0;
    expect(await editor.ask("foldingRange", "a.rules")).toContainEqual({ startLine: top + 1, endLine: top + 3 });
    const { items } = await editor.askAt("completion", "a.rules", "al^low c");
    expect(items.map(({ label, textEdit }) => [label, textAt(textEdit.range)])).toEqual([["allow", "al"]]);
  });

  test("errors are marked in the editor's own text", async () => {
    expect((await open(save("allow 😀 ?\nallow b\nallow c !\nallow d\n"))).marked).toEqual(["?", "!"]);
  });
});

test("a grammar that needs CRLF gets it", async () => {
  const grammar = GRAMMAR.replace(String.raw`"\n"`, String.raw`"\r\n"`);
  expect((await open("allow a\r\nallow b", grammar)).marked).toEqual([]);
  expect((await open("allow a\r\nallow b ?\r\n", grammar)).marked).toEqual(["?"]);
});

test("nothing is completed in a skipped #! line", async () => {
  const { editor } = await open("#!al\nallow a\n");
  expect((await editor.askAt("completion", "a.rules", "#!al^")).items).toEqual([]);
});

test.each(["allow a\n", "\uFEFFallow a\r\n"])("the valid program %j is parsed once", (text) => {
  const parser = createParser(GRAMMAR);
  const counted = { parse: vi.fn((form) => parser.parse(form)), recover: vi.fn() };
  const program = new OpenProgram({ parser: counted }, text, "a.rules");
  expect(program.diagnostics()).toEqual([]);
  expect(program.parsed.text).toBe("allow a\n");
  expect(counted.parse).toHaveBeenCalledOnce();
  expect(counted.recover).not.toHaveBeenCalled();
});
