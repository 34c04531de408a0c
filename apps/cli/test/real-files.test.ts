import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test, vi } from "vitest";
import { readBestForm } from "../src/io/forms.js";
import { LineReader } from "../src/io/lines.js";
import { textOf } from "../src/io/read.js";
import { patois } from "./patois.js";

const root = fs.mkdtempSync(join(tmpdir(), "patois-"));
afterAll(() => fs.rmSync(root, { recursive: true }));

const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");
const SAVED = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16LE": (text) => utf16(`\uFEFF${text}`),
  "UTF-16BE": (text) => utf16(`\uFEFF${text}`).swap16(),
  "unmarked UTF-16LE": utf16,
  "unmarked UTF-16BE": (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "UTF-16 and CRLF": (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "no final newline": (text) => text.slice(0, -1),
};
const PROGRAMS = {
  banana: '// note\nlet a = "é😀"\nputs(a)\n',
  calc: '# note\na = "é😀"\na\n',
  python: '# note\nif True:\n    a = """é\n😀"""\nprint(a[0] + a[2:])\n',
};
const GRAMMARS = {
  "g.patois": '// words\n%import "word.patois" (WORD)\nstart: (WORD _END)+\n_END: /\\n/\n',
  "word.patois": "WORD: /[a-zé]+/ // letters\n",
  "g.lark": '// words\nstart: (WORD "\\n")+\n%import .word.WORD\n',
  "word.lark": "WORD: /[a-zé]+/ // letters\n",
};
const LINES = fileURLToPath(new URL("fixtures/lines.js", import.meta.url));
const TREE = { exit: 0, stdout: "start:\n  'WORD' 'é'\n  'WORD' 'b'\n", stderr: "" };
const TESTS = "patois test 1\ngrammar: g.patois\n=== é\né\nb\n\n---\nstart:\n";

describe.each(Object.entries(SAVED))("with %s", (_, save) => {
  test.each(Object.entries(PROGRAMS))("a %s program runs, with a #! line too", async (lang, program) => {
    for (const backend of ["js", "vm"]) {
      const flags = ["--lang", lang, "--backend", backend];
      const files = { program: save(`#!/usr/bin/env -S patois run\n${program}`) };
      const expected = { exit: 0, stdout: expect.stringMatching(/^"?é😀"?\n$/), stderr: "" };
      expect(await patois(["run", "program", ...flags], { files })).toEqual(expected);
      expect(await patois(["run", "-", ...flags], { stdin: save(program) })).toEqual(expected);
    }
  });

  test.each(["g.patois", "g.lark"])("%s, its import and its input give the same tree", async (grammar) => {
    const files = Object.entries({ ...GRAMMARS, input: "é\nb\n" }).map(([name, text]) => [name, save(text)]);
    expect(await patois(["parse", grammar, "input"], { files: Object.fromEntries(files) })).toEqual(TREE);
  });

  test("--recover finds the same faults", async () => {
    const recover = (stdin) => patois(["parse", "g.patois", "-", "--recover"], { files: GRAMMARS, stdin });
    const result = await recover(save("a?\nb\n"));
    expect(result.stderr.match(/error:/g)).toHaveLength(1);
    expect(result).toEqual(await recover("a?\nb\n"));
  });

  test("a language whose grammar needs a final line break and has no comments runs, with a #! line too", async () => {
    for (const top of ["", "#!/usr/bin/env -S patois run\n"]) {
      const stdin = save(`${top}1\n2\n`);
      expect(await patois(["eval", "-", "--lang", LINES], { stdin })).toEqual({ exit: 0, stdout: "2\n", stderr: "" });
      for (const command of ["run", "check", "parse", "tokens", "disassemble"]) {
        expect(await patois([command, "-", "--lang", LINES], { stdin })).toMatchObject({ exit: 0, stderr: "" });
      }
    }
    expect((await patois(["run", "-", "--lang", LINES], { stdin: save("#!x\n1\n?\n") })).stderr).toContain(
      "<stdin>:3:1",
    );
  });

  test(":load reads a program", async () => {
    const result = await patois([], { files: { a: save(PROGRAMS.banana) }, stdin: ":load a\n" });
    expect(result).toMatchObject({ exit: 0, stdout: "é😀\n" });
  });

  test("an input that fits is read once", () => {
    const read = vi.fn(() => "tree");
    expect(readBestForm(textOf(Buffer.from(save("a\nb\n")), "input"), read).result()).toBe("tree");
    expect(read).toHaveBeenCalledOnce();
  });

  test.each([4, 6, 100])("piped lines are read, %i bytes at a time", (size) => {
    let rest = Buffer.from(save("ab é😀\n\nc\n"));
    const reader = new LineReader((bytes) => {
      const count = rest.copy(bytes, 0, 0, size);
      rest = rest.subarray(count);
      return count;
    });
    expect([1, 2, 3, 4].map(() => reader.next())).toEqual(["ab é😀", "", "c", undefined]);
  });
});

test.each([
  ["UTF-16BE", SAVED["UTF-16BE"], []],
  ["CR", SAVED.CR, []],
  ["Latin-1", latin1, ["--encoding", "latin1"]],
  ["GBK", (text) => latin1(text.replaceAll("é", "\xa8\xa6")), ["--encoding", "cp936"]],
])("--update keeps a test file in %s", async (_, save, flags) => {
  for (const [name, text] of Object.entries(GRAMMARS)) fs.writeFileSync(join(root, name), text);
  const path = join(root, "g.tests");
  fs.writeFileSync(path, save(TESTS));
  expect((await patois(["test", "--update", path, ...flags])).exit).toBe(0);
  expect(fs.readFileSync(path)).toEqual(Buffer.from(save(TESTS.replace("start:\n", TREE.stdout))));
});

test("a grammar that insists on CRLF gets it, and its faults are placed rightly", async () => {
  const files = { "g.patois": 'start: (WORD "\\r\\n")+\nWORD: /[a-zé]+/' };
  expect(await patois(["parse", "g.patois", "-"], { files, stdin: "é\r\nb\r\n" })).toEqual(TREE);
  expect(await patois(["parse", "g.patois", "-"], { files, stdin: "é\r\nb" })).toEqual(TREE);
  expect((await patois(["parse", "g.patois", "-"], { files, stdin: "a\r\nb?\r\n" })).stderr).toContain("<stdin>:2:2");
});

describe("other encodings", () => {
  test.each([
    ["a code page", latin1('1\r\nputs("\xe9")'), "a.banana:2:7: these bytes are not UTF-8"],
    ["a fault far in", latin1(`${"1\n".repeat(70_000)}2\xff`), "a.banana:70001:2:"],
    ["a character cut short", Buffer.from("é€").subarray(0, -1), "a.banana:1:2:"],
    ["half a surrogate pair", utf16("\uFEFFab\uD800c"), "a.banana:1:3: these bytes are not UTF-16LE"],
  ])("%s is refused with its place", async (_, bytes, message) => {
    const { exit, stderr } = await patois(["run", "a.banana"], { files: { "a.banana": bytes } });
    expect(exit).toBe(2);
    expect(stderr).toContain(message);
    expect(stderr).toContain("--encoding");
  });

  test(":load and piped lines are refused likewise", async () => {
    const { stderr } = await patois([], { files: { a: latin1("1\xe9") }, stdin: ":load a\n" });
    expect(stderr).toMatch(/a:1:2: .*\nhint: .*--encoding/);
    const reader = new LineReader((bytes) => latin1("a\n\xe9\n").copy(bytes));
    expect(reader.next()).toBe("a");
    expect(() => reader.next()).toThrow("<stdin>:2: these bytes are not UTF-8");
  });

  test("--encoding reads a code page, and leaves a UTF-8 grammar alone", async () => {
    const flags = ["--encoding", "cp1252"];
    expect((await patois(["run", "-", ...flags], { stdin: latin1('puts("\x80\xe9")') })).stdout).toBe("€é\n");
    const given = { files: GRAMMARS, stdin: latin1("é\nb\n") };
    expect(await patois(["parse", "g.patois", "-", ...flags], given)).toEqual(TREE);
  });

  test("a Python file may declare its encoding", async () => {
    const files = { "a.py": latin1('#!/bin/patois\n# -*- coding: latin-1 -*-\nprint("é")') };
    expect((await patois(["run", "a.py"], { files })).stdout).toBe("é\n");
  });

  test.each([
    ["cp932", "\x82\xa0", "あ"],
    ["cp949", "\xb0\xa1", "가"],
    ["mac_roman", "\x8e", "é"],
  ])("Python's name %s is known", async (name, bytes, text) => {
    const files = { "a.py": latin1(`# coding: ${name}\nprint("${bytes}")`) };
    expect((await patois(["run", "a.py"], { files })).stdout).toBe(`${text}\n`);
  });

  test("Windows' additions to EUC-KR are read or refused, never garbled", async () => {
    const { stdout, stderr } = await patois(["run", "-", "--encoding", "cp949"], { stdin: latin1('puts("\x8c\x63")') });
    expect(stdout + stderr).toMatch(/^똠\n$|<stdin>:1:7: these bytes are not EUC-KR/);
  });

  test("an unknown encoding and UTF-32 are named", async () => {
    expect((await patois(["eval", "1", "--encoding", "elvish"])).stderr).toContain("unknown encoding 'elvish'");
    const stdin = Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]);
    expect((await patois(["eval", "-"], { stdin })).stderr).toContain("it is UTF-32 text");
  });
});

describe("characters from a word processor are named", () => {
  test.each(["banana", "python"])("in %s", async (lang) => {
    expect((await patois(["eval", "--lang", lang, "a = “b”"])).stderr).toContain("left curly double quote");
  });

  test("but calc reads them as quotes", async () => {
    expect((await patois(["eval", "--lang", "calc", "a = “b”"])).stdout).toBe('"b"\n');
  });

  test.each([
    ["g.patois", "start: “a”", "left curly double quote"],
    ["g.lark", "start: “a”", "left curly double quote"],
    ["g.lark", 'start:\u00a0"a"', "no-break space"],
    ["a.py", "a =\u00a01", "no-break space"],
  ])("in %s: %s", async (name, text, message) => {
    expect((await patois(["check", name], { files: { [name]: text } })).stderr).toContain(message);
  });

  test("in an input", async () => {
    const { stderr } = await patois(["parse", "g.patois", "-"], { files: GRAMMARS, stdin: "a\u00a0\n" });
    expect(stderr).toContain("no-break space");
  });
});

test("a file past the size limit is refused unread", async () => {
  const path = join(root, "huge.banana");
  fs.writeFileSync(path, "");
  fs.truncateSync(path, 256 * 2 ** 20 + 1);
  const { exit, stderr } = await patois(["run", path]);
  expect([exit, stderr]).toEqual([2, `patois: cannot read ${path}: it is larger than the limit of 256 MB\n`]);
});
