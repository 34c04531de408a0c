import { existsSync, mkdirSync, readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { createServer } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import forVite from "../src/vite.js";
import { bundlers, esbuildConfig } from "./bundlers.js";
import { output, printing, project, write } from "./project.js";

const CLEAN = { errors: "", warnings: "" };
const WORDS = 'start: WORD+\nWORD: /[a-z]+/\n%ignore " "\n';
const IMPORTING = {
  "main.js": printing("rules.patois", "ab"),
  "rules.patois": '%import "./lib/words.patois" (WORD)\nstart: WORD+\n',
};

/** A watcher may start to listen some time after its build, so the edit is made again until it is noticed. */
const editUntil = (root, files, check) =>
  vi.waitFor(
    async () => {
      write(root, files);
      await vi.waitFor(check, { timeout: 10_000 });
    },
    { timeout: 90_000 },
  );

describe.each(Object.entries(bundlers))("%s", (name, bundler) => {
  test("bundles each notation, with its imports", async () => {
    const root = project({
      "main.js": 'import "./a.js"; import "./b.js"; import "./c.js";',
      "a.js": printing("rules.patois", "ab"),
      "rules.patois": IMPORTING["rules.patois"],
      "lib/words.patois": "\uFEFFWORD: /[a-z]/\r\n",
      "b.js": printing("lib/list.lark", "1,x"),
      "lib/list.lark": 'start: INT "," NAME\n%import common.INT\n%import .names.NAME\n',
      "lib/names.lark": "NAME: /[a-z]+/\n",
      "c.js": printing("Pair.g4", "x1"),
      "Pair.g4": "parser grammar Pair; options { tokenVocab = Tokens; } pair : ID INT ;",
      "Tokens.g4": "lexer grammar Tokens; ID : [a-z]+ ; INT : [0-9]+ ;",
    });
    expect(await bundler.build(root)).toEqual(CLEAN);
    expect(output(root)).toBe("start a b\nstart 1 x\npair x 1\n");
    for (const name of ["rules.d.patois.ts", "lib/list.d.lark.ts", "Pair.d.g4.ts"]) {
      expect(existsSync(join(root, name)), name).toBe(true);
    }
  });

  test("shows an error at its place in an imported grammar", async () => {
    const { errors } = await bundler.build(project({ ...IMPORTING, "lib/words.patois": "\nWORD: LETER\n" }));
    expect(errors).toMatch(/words\.patois:2:7: .*LETER/);
    expect(errors).not.toMatch(/plugin[\\/]src/);
  });

  test("passes warnings on", async () => {
    const root = project({ "main.js": printing("rules.patois", "a"), "rules.patois": `${WORDS}spare: WORD\n` });
    expect(await bundler.build(root)).toEqual({ errors: "", warnings: expect.stringMatching(/patois:4:1: .*spare/) });
  });

  test("rebuilds when a grammar or its import is made, changed, broken or mended", async () => {
    const root = project({ ...IMPORTING, "lib/other.txt": "" });
    let errors: string | undefined;
    onTestFinished(
      await bundler.watch(root, (text) => {
        errors = text;
      }),
    );
    const prints = (text) => () => {
      expect(errors).toBe("");
      expect(output(root)).toBe(text);
    };
    await vi.waitFor(() => expect(errors).toContain("cannot find './lib/words.patois'"), { timeout: 90_000 });
    // Rolldown, which builds for Vite, cannot watch a file that does not exist, so the importer is saved again.
    const importer = name === "vite" ? { "rules.patois": IMPORTING["rules.patois"] } : {};
    await editUntil(root, { "lib/words.patois": "WORD: /[a-z]/\n", ...importer }, prints("start a b\n"));
    await editUntil(root, { "lib/words.patois": "WORD: LETER\n" }, () => expect(errors).toContain("LETER"));
    await editUntil(root, { "lib/words.patois": "WORD: /[a-z]+/\n" }, prints("start ab\n"));
    await editUntil(root, { "rules.patois": 'start: "a" B\nB: "b"\n' }, prints("start b\n"));
  });
});

test.each(["vite", "webpack"])("%s still imports a grammar's text with ?raw", async (name) => {
  const root = project({ "main.js": 'import text from "./a.patois?raw"; console.log(text);', "a.patois": WORDS });
  expect(await bundlers[name].build(root)).toEqual(CLEAN);
  expect(output(root)).toBe(`${WORDS}\n`);
});

test("Vite's server reloads the page when an import is mended, and again when it changes", async () => {
  const root = project({ ...IMPORTING, "lib/words.patois": "WORD: LETER\n" });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [forVite()],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const { client } = server.environments;
  const send = vi.spyOn(client.hot, "send");
  const reloads = () => expect(send).toHaveBeenCalledWith(expect.objectContaining({ type: "full-reload" }));
  const code = async () => (await client.transformRequest("/rules.patois")).code;

  await expect(code()).rejects.toMatchObject({ loc: { file: join(root, "lib/words.patois"), line: 1, column: 6 } });
  await editUntil(root, { "lib/words.patois": "WORD: /[a-z]/\n" }, reloads);
  const first = await code();
  send.mockClear();
  await editUntil(root, { "lib/words.patois": "WORD: /[0-9]+/\n" }, async () => {
    reloads();
    expect(await code()).not.toBe(first);
  });
});

test("esbuild gets the source line, a column in bytes and the hints", async () => {
  const root = project({ "main.js": printing("a.patois", ""), "a.patois": 'start: "é" WORT\nWORD: "w"\n' });
  const { errors } = await build(esbuildConfig(root)).catch((failure) => failure);
  expect(errors).toMatchObject([
    {
      location: { file: "a.patois", line: 1, column: 12, length: 4, lineText: 'start: "é" WORT' },
      notes: [{ text: "did you mean 'WORD'?" }, { location: { file: "main.js" } }],
    },
  ]);
});

test("bytes that are not UTF-8 are refused at their place", async () => {
  const root = project({ "main.js": printing("a.patois", ""), "a.patois": Buffer.from('\nstart: "é"', "latin1") });
  expect((await bundlers.esbuild.build(root)).errors).toBe("a.patois:2:9: these bytes are not UTF-8 text");
});

test("a function gives each grammar its settings", async () => {
  const root = project({ "main.js": printing("a.patois", "xx"), "a.patois": 'many: X | many many\nX: "x"\n' });
  const settings = { [join(root, "a.patois")]: { start: "many", parser: "general", declarations: false } };
  expect((await bundlers.esbuild.build(root, (file) => settings[file])).errors).toBe("");
  expect(output(root)).toBe("many x x\n");
  expect(existsSync(join(root, "a.d.patois.ts"))).toBe(false);
});

describe("declarations", () => {
  const files = { "main.js": printing("a.patois", "a"), "a.patois": WORDS };

  test("are not written again unless they change", async () => {
    const root = project(files);
    await bundlers.esbuild.build(root);
    utimesSync(join(root, "a.d.patois.ts"), 1, 1);
    await bundlers.esbuild.build(root);
    expect(statSync(join(root, "a.d.patois.ts")).mtimeMs).toBe(1000);
  });

  test("are not written into an installed package", async () => {
    const root = project({ "main.js": printing("node_modules/x/a.patois", "a"), "node_modules/x/a.patois": WORDS });
    expect(await bundlers.esbuild.build(root)).toEqual(CLEAN);
    expect(readdirSync(join(root, "node_modules/x"))).toEqual(["a.patois"]);
  });

  test("that cannot be written give a warning", async () => {
    const root = project(files);
    mkdirSync(join(root, "a.d.patois.ts"));
    expect(await bundlers.esbuild.build(root)).toEqual({
      errors: "",
      warnings: expect.stringContaining("cannot write"),
    });
  });
});
