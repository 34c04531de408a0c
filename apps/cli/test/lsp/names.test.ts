// Outline, definitions, references, rename, completion and hover, in programs and in grammars.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { localServer, startEditor } from "./editor.js";
import { configuration, PROJECT, SYMBOLS } from "./project.js";

vi.setConfig({ testTimeout: 60_000 });

const scratch = mkdtempSync(join(tmpdir(), "patois-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Opens `marked` without its `^`, and asks at that place. */
async function open(name, marked, files = {}) {
  const editor = await startEditor(localServer(), scratch, { ...PROJECT, ...files });
  await editor.open(name, marked.replace("^", ""));
  return { ...editor, at: (method, params) => editor.askAt(method, name, marked, params) };
}

const outlineOf = (symbols) =>
  symbols.map(({ name, children = [] }) => (children.length > 0 ? `${name}(${outlineOf(children)})` : name)).join(" ");

describe("rename", () => {
  test.each([
    ["a.rules", "let ^x = 1; fn f(x) { x; } f(x);", "let z = 1; fn f(x) { x; } f(z);"],
    ["a.rules", "let x = 1; fn f(x) { ^x; } f(x);", "let x = 1; fn f(z) { z; } f(x);"],
    ["a.rules", "^f(); fn f() { f(); } fn g() { fn f() {} f(); }", "z(); fn z() { z(); } fn g() { fn f() {} f(); }"],
    ["a.rules", "let ^x = 1; { let x = x; x; } x;", "let z = 1; { let x = z; x; } z;"],
    ["a.rules", "let x = 1;\r\nlet = ;\r\nf(x^);", "let z = 1;\r\nlet = ;\r\nf(z);"],
    ["a.banana", `let ^x = 1; let x = x + 1; "x \${x}"`, `let z = 1; let z = z + 1; "x \${z}"`],
    ["a.banana", "let x = 1; for (^x in x) { x }; x", "let x = 1; for (z in x) { z }; x"],
    ["a.banana", "for (i in a) { let y = i }; ^y", "for (i in a) { let z = i }; z"],
    ["a.banana", "let f = fn() { ^g() }; let g = fn(g) { g }", "let f = fn() { z() }; let z = fn(g) { g }"],
    ["a.calc", "^x = 1\nf(x) = x\n{x: `x`}.x + f(x)", "z = 1\nf(x) = x\n{x: z}.x + f(z)"],
    ["a.calc", "f(x) = f(x)\n^f(map(a, f => f))", "z(x) = z(x)\nz(map(a, f => f))"],
    ["a.calc", "x = 1\nf(^x) = x + 1\nx", "x = 1\nf(z) = z + 1\nx"],
  ])("in %s: %j", async (name, marked, expected) => {
    const editor = await open(name, marked);
    expect(editor.applied(await editor.at("rename", { newName: "z" }))).toEqual({ [name]: expected });
  });

  test.each([
    ["let ^x = 1;", "let", "cannot be a name"],
    ["let ^x = 1;", "y = 1; let z", "cannot be a name"],
    ["let ^x = 1;", "y ", "cannot be a name"],
    ["let ^x = 1; let y = 2;", "y", "already used"],
    ["let ^x = 1; fn f(y) { x; }", "y", "already used"],
    ["let ^x = 1; print(x);", "print", "already used"],
    ["^print(1);", "show", "no definition"],
    ["print(1);^", "show", "no name here"],
  ])("of %j to %j is refused", async (marked, newName, reason) => {
    const editor = await open("a.rules", marked);
    await expect(editor.at("rename", { newName })).rejects.toThrow(reason);
  });

  test.each([
    ['function: "fn" NAME "(" NAME* ")" "{" NAME* "}"', 'function > NAME:not([text="u"])', "fn ^f(a) {}", "f"],
    ['function: "for" name=NAME "in" NAME', "function > .name", "for ^a in b", ""],
  ])("a scope's own name is told from its variables in %s", async (rule, definitions, marked, outline) => {
    const editor = await open("a.rules", marked, {
      "rules.patois": `start: function*\n${rule}\nNAME: /[a-z]+/\n%ignore " "`,
      "patois.json": configuration({ definitions, scopes: "function" }),
    });
    expect(outlineOf(await editor.ask("documentSymbol", "a.rules"))).toBe(outline);
  });
});

test("a user's program has definitions, references and hover", async () => {
  const editor = await open("a.rules", PROJECT["a.rules"].replace("tax(rate", "tax(ra^te"));
  const places = async (method, params) => (await editor.at(method, params)).map(editor.show);
  expect(await places("definition")).toEqual(["a.rules:0:4 rate"]);
  const uses = ["a.rules:1:35 rate", "a.rules:2:4 rate"];
  expect(await places("references", { context: { includeDeclaration: false } })).toEqual(uses);
  expect(await places("references", { context: { includeDeclaration: true } })).toEqual(["a.rules:0:4 rate", ...uses]);
  expect((await editor.at("prepareRename")).start).toEqual({ line: 2, character: 4 });
  expect((await editor.at("hover")).contents.value).toBe("```\nlet rate = 2;\n```");
});

test.each([
  ["a.rules", PROJECT["a.rules"], "rate tax(due)"],
  ["a.banana", "let f = fn(a) { let b = a; for (c in b) { } }; let g = 1", "f(b) g"],
  ["a.calc", "rate = 2\ntax(net) = net * rate", "rate tax"],
  ["a.lark", 'start: list{A}\nlist{x}: x+\nA: "a"', "start list A"],
  ["a.g4", "grammar a; top : A ; A : 'a' ;", "top A"],
])("%s has an outline", async (name, text, expected) => {
  const editor = await open(name, text);
  expect(outlineOf(await editor.ask("documentSymbol", name))).toBe(expected);
});

test("a bad selector is reported in patois.json, and nothing is renamed by the others", async () => {
  const editor = await open("a.rules", "let ^x = 1;", {
    "patois.json": configuration({ ...SYMBOLS, scopes: "funtion" }),
  });
  await editor.open("patois.json");
  const faults = await editor.diagnostics("patois.json");
  expect(faults.map(({ message }) => message)).toEqual([expect.stringContaining("did you mean 'function'")]);
  expect(editor.show({ uri: editor.uri("patois.json"), ...faults[0] })).toMatch(/ "funtion"$/);
  expect(await editor.at("prepareRename")).toBeNull();
});

const LIBRARY = { "lib.patois": '// Not this.\n\n// Letters.\nWORD: /[a-z]+/\nwords: WORD+ // Nor this.\nW: "w"' };

test.each([
  ["a.rules", "let va = 1; fn f(vb) { let vc = 1; } fn vd(ve) { v^", ["va", "vd", "ve"]],
  ["a.banana", "let f = fn(pux) { }; pu^", ["push", "puts"]],
  ["a.calc", "f(sqx) = 1\ng(sqy) = 1 + sq^", ["sqrt", "sqy"]],
  ["a.py", "isinst^", ["isinstance"]],
  ["a.patois", 'start: it^\nitem: "a"\nITEMS: "b"\nother: "c"', ["item", "ITEMS"]],
  ["a.patois", 'list{each}: ea^\nother{easy}: "a"', ["each"]],
  ["a.patois", "start: @N^", ["@NUMBER", "@NAME"]],
  ["a.patois", 'start: "a"\n%i^', ["%ignore", "%import", "%indent"]],
  ["a.patois", "%highlight k^", ["keyword"]],
  ["a.patois", 'A: "a" -> +^\n#inner', ["inner"]],
  ["a.patois", '%import "lib.patois" (wo^', ["WORD", "words"]],
  ["a.patois", '%import "lib.patois" (WORD)\nstart: W^', ["WORD"]],
  ["a.patois", 'start: "st^"', []],
  ["a.patois", "start: start // st^", []],
  ["a.lark", 'start: it^\nitem: "a"', ["item"]],
  ["a.g4", "grammar a; top : it^ ; item : 'a' ;", ["item"]],
])("%s completes %j", async (name, marked, expected) => {
  const editor = await open(name, marked, LIBRARY);
  expect((await editor.at("completion")).items.map(({ label }) => label)).toEqual(expected);
});

test.each([
  ["a.patois", 'start: it^em\nitem: "a"\n    | "b"\nx: "c"', '```patois\nitem: "a"\n    | "b"\n```'],
  ["a.patois", '%import "lib.patois" (WORD)\nstart: ^WORD', "```patois\n// Letters.\nWORD: /[a-z]+/\n```"],
  ["a.patois", '%import "lib.patois" (^W)', '```patois\nW: "w"\n```'],
  ["a.patois", 'start: ^A\nA: "```"', '````patois\nA: "```"\n````'],
  ["a.patois", "start: @W^S", "```patois\n@WS: /\\s+/\n```"],
  ["a.patois", "start: mis^sing", undefined],
  ["a.lark", 'start: it^em\nitem: "a"\n', '```\nitem: "a"\n```'],
  ["a.g4", "grammar a;\ntop : it^em ;\nitem\n  : 'a'\n  ;", "```\nitem\n  : 'a'\n  ;\n```"],
])("%s shows the definition in %j", async (name, marked, expected) => {
  const editor = await open(name, marked, LIBRARY);
  expect((await editor.at("hover"))?.contents.value).toBe(expected);
});
