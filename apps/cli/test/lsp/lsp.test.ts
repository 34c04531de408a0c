import { execSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { localServer, spawnServer, startEditor } from "./editor.js";
import { PROJECT } from "./project.js";

vi.setConfig({ testTimeout: 60_000 });

const scratch = mkdtempSync(join(tmpdir(), "patois-"));
const cli = join(scratch, "dist/main.js");
const start = (files) => startEditor(localServer(), scratch, files);
const startProcess = (files) => startEditor(spawnServer(cli), scratch, files);
const crlf = (...lines) => lines.join("\r\n");
const codes = (expected) => (diagnostics) => expect(diagnostics.map(({ code }) => code)).toEqual(expected);
const places = (diagnostics) => diagnostics.map(({ range: { start } }) => `${start.line}:${start.character}`);

beforeAll(() => {
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
  execSync(`npm run --silent build -- --silent --out-dir "${join(scratch, "dist")}"`);
});
afterAll(() => rmSync(scratch, { recursive: true }));

describe("a grammar", () => {
  const files = {
    "main.patois": crlf('%import "lib/words.patois" (WORD)', 'start: "😀" list{WORD}', 'list{x}: x ("," x)*'),
    "lib/words.patois": crlf("/* 😀", "*/ WORD: /[a-z]+/"),
    "other.boho": crlf('%import "lib/words.patois" (WORD)', "start: WORD"),
    "unrelated.patois": crlf("start: WORD", 'WORD: "w"'),
  };

  test("is checked while it is typed, and cleared when it is closed", async () => {
    const editor = await start();
    await editor.open("g.patois", crlf("start: item", 'item: "😀" itme'));
    const [fault] = await editor.diagnostics("g.patois", codes(["undefined-name"]));
    expect(editor.show({ uri: editor.uri("g.patois"), ...fault })).toBe("g.patois:1:11 itme");
    expect(fault.message).toBe("undefined rule 'itme'\nhint: did you mean 'item'?");
    await editor.replace("g.patois", "itme", '| item "+" item');
    await editor.diagnostics("g.patois", codes([expect.stringContaining("conflict")]));
    await editor.replace("g.patois", '| item "+" item', '\r\nitem: "b"');
    const [twice] = await editor.diagnostics("g.patois", codes(["duplicate-definition"]));
    expect(editor.show(twice.relatedInformation[0].location)).toBe("g.patois:1:0 item");
    await editor.close("g.patois");
    await editor.diagnostics("g.patois", codes([]));
  });

  test("imports from open documents before the disk, and a library needs no start rule", async () => {
    const editor = await start(files);
    await editor.open("main.patois");
    await editor.open("lib/words.patois");
    await editor.diagnostics("main.patois", codes([]));
    await editor.diagnostics("lib/words.patois", codes([]));
    await editor.replace("lib/words.patois", "/[a-z]+/", "LETTERS");
    const [fault] = await editor.diagnostics("main.patois", codes(["undefined-name"]));
    expect(editor.show({ uri: editor.uri("main.patois"), ...fault })).toBe('main.patois:0:8 "lib/words.patois"');
    expect(editor.show(fault.relatedInformation[0].location)).toBe("lib/words.patois:1:9 LETTERS");
    await editor.close("lib/words.patois");
    await editor.diagnostics("main.patois", codes([]));
  });

  test.each([
    ["UTF-8 with a byte-order mark", (text) => `\uFEFF${text}`],
    ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("imports from a file on disk in %s", async (_, save) => {
    const editor = await start({ ...files, "lib/words.patois": save("/* 😀 */ WORD: /[a-zé]+/\r\n") });
    await editor.open("main.patois");
    await editor.diagnostics("main.patois", codes([]));
    const range = { start: { line: 0, character: 9 }, end: { line: 0, character: 13 } };
    const uri = editor.uri("lib/words.patois");
    expect(await editor.askAt("definition", "main.patois", "{WO^RD}")).toEqual([{ uri, range }]);
  });

  test("has definitions, references and renames across files", async () => {
    const editor = await start(files);
    await editor.open("main.patois");
    const find = async (method, params) =>
      (await editor.askAt(method, "main.patois", "{WO^RD}", params)).map(editor.show).sort();
    expect(await find("definition")).toEqual(["lib/words.patois:1:3 WORD"]);
    expect(await find("references", { context: { includeDeclaration: false } })).toEqual([
      "main.patois:0:28 WORD",
      "main.patois:1:17 WORD",
      "other.boho:0:28 WORD",
      "other.boho:1:7 WORD",
    ]);
    expect(await find("references", { context: { includeDeclaration: true } })).toHaveLength(5);

    const rename = (newName) => editor.askAt("rename", "main.patois", "{WORD^}", { newName });
    const { "unrelated.patois": _, ...related } = files;
    expect(editor.applied(await rename("ID"))).toEqual(
      Object.fromEntries(Object.entries(related).map(([name, text]) => [name, text.replaceAll("WORD", "ID")])),
    );
    await expect(rename("word")).rejects.toThrow("'word' would be a rule");
    expect(await editor.askAt("prepareRename", "main.patois", "l^ist")).toEqual({
      start: { line: 1, character: 12 },
      end: { line: 1, character: 16 },
    });
    expect(await editor.askAt("prepareRename", "main.patois", '"^,"')).toBeNull();
  });

  test("has an outline, tokens and folds, even when it is broken", async () => {
    const editor = await start();
    await editor.open("g.patois", crlf("/* 😀", '*/ a{x}: k=x "😀" (', "  | B -> c", "#m", "B: /b/"));
    const outline = await editor.ask("documentSymbol", "g.patois");
    expect(outline.map(({ name, range }) => `${name} ${range.start.line}-${range.end.line}`)).toEqual([
      "a 1-2",
      "m 3-3",
      "B 4-4",
    ]);
    expect((await editor.tokens("g.patois")).filter((token) => !token.startsWith("operator")).join(", ")).toBe(
      'comment /* 😀, comment */, function a, parameter x, property k, parameter x, string "😀", type B, class c, ' +
        "keyword #, namespace m, type B, regexp /b/",
    );
    expect(await editor.ask("foldingRange", "g.patois")).toEqual([
      { startLine: 0, endLine: 1 },
      { startLine: 1, endLine: 2 },
    ]);
  });

  test("in Lark's notation is checked", async () => {
    const editor = await start();
    await editor.open("g.lark", crlf("%import common.INT", 'start: "😀" INT missing', ""));
    expect(places(await editor.diagnostics("g.lark"))).toEqual(["1:16"]);
  });

  test("in ANTLR's notation is checked, and a fault of its lexer is shown where the lexer is named", async () => {
    const editor = await start();
    await editor.open("L.g4", "lexer grammar L;\nA : 'a' MISSING ;\n");
    await editor.open("P.g4", "parser grammar P;\noptions { tokenVocab = L; }\ntop : A EOF ;\n");
    expect(places(await editor.diagnostics("L.g4"))).toEqual(["1:8"]);
    expect(places(await editor.diagnostics("P.g4"))).toEqual(["1:23"]);
  });

  test.each([
    ["g.g4", "grammar g; top : k 'x' 'y' EOF | j 'x' 'z' EOF ; k : 'a' ; j : 'a' ;", {}],
    ["g.lark", 'start: k "x" "y" | j "x" "z"\nk: "a"\nj: "a"', { parser: "general" }],
  ])("%s checks a program with the general parser", async (grammar, text, more) => {
    const languages = [{ extensions: [".two"], grammar, ...more }];
    const editor = await start({ [grammar]: text, "patois.json": JSON.stringify({ version: 1, languages }) });
    await editor.open("a.two", "axx");
    expect(places(await editor.diagnostics("a.two"))).toEqual(["0:2"]);
  });
});

describe("a program", () => {
  test.each([
    ["a.banana", crlf('let a = "😀" + ;', "let b = 1;", "let = 2;"), ["0:15", "2:4"]],
    ["a.py", crlf('a = "😀" + * 2', "b = 1", "c = = 2", ""), ["0:11", "2:4"]],
    ["a.py", crlf("a = 1", "f() = 2", ""), ["1:0"]],
    ["a.calc", crlf("1 + 2", '"😀" + * 2'), ["1:7"]],
    ["a.banana", "\uFEFFlet = 1;", ["0:5"]],
  ])("%s shows all its syntax errors", async (name, text, expected) => {
    const editor = await start();
    await editor.open(name, text);
    expect(places(await editor.diagnostics(name))).toEqual(expected);
  });

  test("has completion, tokens and folds, saved or not", async () => {
    const editor = await start();
    const name = "untitled:1";
    await editor.open(name, crlf("def f(result):", '    """😀', '    """', '    "😀"; re', "", "f(1)"), "python");
    const { items } = await editor.askAt("completion", name, "; re^");
    expect(items.map(({ label }) => label)).toEqual(expect.arrayContaining(["return", "result"]));
    expect(items[0].textEdit.range).toEqual({ start: { line: 3, character: 10 }, end: { line: 3, character: 12 } });
    expect(await editor.tokens(name)).toEqual(
      expect.arrayContaining(["keyword def", 'string """😀', 'string     """', "variable re", "number 1"]),
    );
    expect(await editor.ask("foldingRange", name)).toContainEqual({ startLine: 0, endLine: 3 });
  });
});

describe("patois.json", () => {
  const grammar = crlf('rules: ("allow" NAME ";")*', "NAME: /[a-z]+/", "%ignore /\\s+/");
  const entry = { extensions: [".rules"], grammar: "rules.patois", start: "rules" };
  const configuration = (...languages) => JSON.stringify({ version: 1, languages });

  test("maps a file type to a grammar, and follows changes to both", async () => {
    const editor = await start({ "rules.patois": grammar });
    await editor.open("deep/a.rules", crlf("allow a;", "deny b;", "al"));
    await editor.diagnostics("deep/a.rules", codes([]));
    editor.write("patois.json", configuration(entry));
    await editor.diagnostics("deep/a.rules", (found) => expect(places(found)[0]).toBe("1:0"));
    expect((await editor.askAt("completion", "deep/a.rules", "al^low")).items[0].label).toBe("allow");
    expect((await editor.tokens("deep/a.rules")).slice(0, 2)).toEqual(["keyword allow", "variable a"]);

    editor.write("rules.patois", grammar.replace('"allow"', '("allow" | "deny")'));
    await editor.diagnostics("deep/a.rules", (found) => expect(places(found)).toEqual(["2:0"]));
    await editor.open("rules.patois");
    await editor.diagnostics("rules.patois", codes([]));
    await editor.replace("rules.patois", "NAME", "NAM");
    await editor.diagnostics("deep/a.rules", codes(["broken-grammar"]));
  });

  test("has its faults reported where they stand", async () => {
    const editor = await start({ "rules.patois": grammar, "patois.json": "{" });
    await editor.open("a.rules", "");
    await editor.diagnostics("patois.json", (found) => expect(places(found)).toEqual(["0:1"]));
    for (const [text, message, place] of [
      ["[]", "expected an object", "["],
      ['{"version": 2, "languages": []}', "reads version 1", "2"],
      ['{"languages": []}', "'version' is missing", "{"],
      ['{"version": 1, "version": 1, "languages": []}', "given twice", '"version"'],
      ['{"version": 1, "languages": 5}', "expected an array", "5"],
      [configuration({ ...entry, strat: "a" }), "did you mean 'start'?", '"strat"'],
      [configuration({ ...entry, start: null }), "expected a string", "null"],
      [configuration({ ...entry, grammar: "a\0b" }), "cannot read the grammar", '"a\\u0000b"'],
      [configuration({ ...entry, grammar: "." }), "cannot read the grammar", '"."'],
      [configuration({ ...entry, extensions: ["*.rules"] }), "expected an extension", '"*.rules"'],
      [configuration(entry, entry), "mapped twice", '".rules"'],
    ]) {
      await editor.open("patois.json", text);
      const faults = await editor.diagnostics("patois.json");
      expect(faults.map((fault) => fault.message)).toEqual([expect.stringContaining(message)]);
      expect(editor.show({ uri: editor.uri("patois.json"), ...faults[0] }).split(" ")[1]).toBe(place);
    }
  });

  test("cannot make the server run a module", async () => {
    const editor = await startProcess({
      "patois.json": configuration({ ...entry, grammar: "language.js" }),
      "language.js": "process.exit(3);",
    });
    await editor.open("a.rules", "");
    await editor.diagnostics("a.rules", codes(["broken-grammar"]));
  });
});

describe("the server", () => {
  test("answers every request about any text", async () => {
    const editor = await startProcess();
    const piece = fc.constantFrom(
      ..."a A : ( ) { } \" ' / /* # %import -> | = 1 def fn 😀 \ud800 \0 \r \r\n \t".split(" "),
      " ",
    );
    const texts = fc.sample(fc.array(piece, { maxLength: 25 }), { seed: 1, numRuns: 20 });
    const names = texts.flatMap((_, index) =>
      ["patois", "lark", "g4", "py", "banana", "calc"].map((end) => `${index}.${end}`),
    );
    const params = { position: { line: 0, character: 3 }, context: { includeDeclaration: true } };
    const methods =
      "hover completion definition references prepareRename documentSymbol foldingRange semanticTokens/full";
    for (const name of names) {
      await editor.open(name, texts[Number.parseInt(name, 10)].join(""));
      await Promise.all(methods.split(" ").map((method) => editor.ask(method, name, params)));
    }
    for (const name of names) {
      expect((await editor.diagnostics(name)).map(({ code }) => code)).not.toContain("internal-error");
    }
    expect(await editor.ask("definition", "never-opened.patois", params)).toBeNull();
  });

  test("takes the id of the editor's process, and still ends with its input", async () => {
    const server = spawnServer(cli, `--clientProcessId=${process.pid}`);
    server.stdin.end();
    expect(await server.exited).toBe(0);
  });

  test.skipIf(spawnSync("nvim", ["--version"]).error)("serves a user's language to Neovim", () => {
    const root = mkdtempSync(join(scratch, "neovim-"));
    for (const [name, text] of Object.entries(PROJECT)) writeFileSync(join(root, name), text);
    const script = join(root, "drive.lua");
    copyFileSync(new URL("neovim.lua", import.meta.url), script);
    const homes = Object.fromEntries(["CONFIG", "DATA", "STATE", "CACHE"].map((name) => [`XDG_${name}_HOME`, root]));
    const { status, stderr } = spawnSync("nvim", ["--headless", "--clean", "-n", "-c", "luafile drive.lua"], {
      cwd: root,
      env: { ...process.env, ...homes, SERVER: JSON.stringify([process.execPath, cli, "lsp", "--stdio"]) },
      encoding: "utf8",
      timeout: 50_000,
    });
    expect(status, stderr).toBe(0);
    expect(JSON.parse(readFileSync(join(root, "seen.json"), "utf8"))).toEqual({
      outline: ["rate", "tax", "due"],
      definition: [2, 7],
      completion: ["rate"],
      errorLines: [4],
      hover: '```patois\nblock: "{" _statement* "}"\n```',
      exit: 0,
    });
    expect(readFileSync(join(root, "a.rules"), "utf8")).toBe(PROJECT["a.rules"].replaceAll("rate", "share"));
  });

  test.each([
    ["shutdown", "exit", 0],
    ["shutdown", "the end of input", 0],
    ["nothing", "exit", 1],
    ["nothing", "the end of input", 1],
  ])("after %s, ends on %s with code %i", async (first, last, code) => {
    const { client, server } = await startProcess();
    if (first === "shutdown") await client.sendRequest("shutdown");
    if (last === "exit") await client.sendNotification("exit");
    else server.stdin.end();
    expect(await server.exited).toBe(code);
  });
});
