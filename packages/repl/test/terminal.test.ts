// The editor, as a terminal emulator shows it.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { banana } from "@patois/evaluator/banana";
import { python } from "@patois/evaluator/python";
import xterm from "@xterm/headless";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runRepl } from "../src/index.js";
import { widthOf } from "../src/terminal/layout.js";
import { piped, scratch } from "./streams.js";

const [UP, DOWN, RIGHT, LEFT] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"];
const paste = (text) => `\x1b[200~${text}\x1b[201~`;
const FIXTURE = new URL("fixtures/history-v1.jsonl", import.meta.url);

function open({ language = banana, columns = 80, rows = 24, ...options } = {}) {
  const screen = new xterm.Terminal({ cols: columns, rows, convertEol: true, allowProposedApi: true });
  const input = new PassThrough();
  const output = new Writable({
    write(chunk, _, done) {
      screen.write(chunk);
      done();
    },
  });
  Object.assign(output, { columns, rows });
  runRepl(language, { input, output, interactive: true, color: true, ...options });
  /** Sends each piece by itself, and gives the screen after the greeting, with `|` at the cursor. */
  const type = async (...pieces) => {
    for (const piece of pieces) {
      input.write(piece);
      await setImmediate();
    }
    await new Promise((resolve) => screen.write("", resolve));
    const { active } = screen.buffer;
    const lines = Array.from({ length: active.length }, (_, y) => {
      const line = active.getLine(y);
      if (y !== active.baseY + active.cursorY) return line.translateToString().trimEnd();
      return `${line.translateToString(false, 0, active.cursorX)}|${line.translateToString(false, active.cursorX).trimEnd()}`;
    });
    return lines
      .slice(lines.findIndex((line) => line.startsWith(">")))
      .join("\n")
      .trimEnd();
  };
  return { type, screen, output };
}

describe("editing", () => {
  test.each([
    ["an earlier line", ["[1,\r", "2]", UP, "\x05", "7,"], "> [1,7,|\n. 2]"],
    ["down again", ["[1,\r", "2]", UP, DOWN, "\x01", RIGHT], "> [1,\n. 2|]"],
    ["words", ["ab cd ef", "\x17", "\x1bb", "\x19"], "> ab ef|cd"],
    ["cutting", ["ab cd ef", "\x01", "\x1bd", "\x1bf", "\x0b", "\x1b\x7f"], ">  |"],
    ["whole characters", ["ae\u0301😀b", LEFT, "\x7f", "\x7f", "\x1b[3~"], "> a|"],
    ["a sequence that arrives in pieces", ["ab", "\x1b", "[", "D"], "> a|b"],
    ["Alt-Enter", ["1", "\x1b\r", "+ 2\r"], "> 1\n. + 2\n3\n> |"],
    ["Ctrl-C", ["(1\r", "+", "\x03"], "> (1\n. +^C\n> |"],
    ["Ctrl-L", ["1\r", "2", "\x0c"], "> 2|"],
    ["control characters stay text", [paste("\x1b[2J")], "> <U+001B>[2J|"],
    ["completing a name", ["let banana = 1\r", "1 + ban", "\t"], "> let banana = 1\n> 1 + banana|"],
    ["completing a keyword", ["if (1) { 2 } el", "\t"], "> if (1) { 2 } else|"],
    ["completing a command and its code", [":tim", "\t", " fir", "\t"], "> :time first|"],
    ["listing choices", [":t", "\t"], "> :t|\n:time    :tokens  :tree"],
    ["indenting", ["[\r", "\t"], "> [\n.     |"],
    ["a marked paste", [paste("if (false) { 1 }\relse { 2 }"), "\r"], "> if (false) { 1 }\n. else { 2 }\n2\n> |"],
    [
      "an unmarked one",
      ["if (false) {\r\n\t1 }\r\nelse { 2 }\r\n3\r\n"],
      "> if (false) {\n.     1 }\n. else { 2 }\n2\n> 3\n3\n> |",
    ],
  ])("%s", async (_, keys, screen) => {
    expect(await open().type(...keys)).toBe(screen);
  });

  test("an unmarked paste may have empty lines inside a block", async () => {
    const screen = await open({ language: python }).type("def f():\r\tx = 6\r\r\r\treturn x * 7\r\rf()\r");
    expect(screen).toMatch(/\n>>> f\(\)\n42\n>>> \|$/);
  });

  test("colours follow the grammar", async () => {
    const { type, screen } = open();
    await type("le", 't x = "a" + 1');
    const colors = [2, 6, 10, 16].map((x) => screen.buffer.active.getLine(1).getCell(x).getFgColor());
    expect(colors).toEqual([5, -1, 2, 3]);
  });

  test("wide characters wrap whole", async () => {
    expect(await open({ columns: 10 }).type('"日本語日本"', LEFT, LEFT)).toBe('> "日本語\n日|本"');
  });

  // The emulator's own table of widths is too old to judge these.
  test("recent emoji are wide, and a spacing mark takes a cell", () => {
    expect(["🥲", "🫠", "का", "e\u0301"].map(widthOf)).toEqual([2, 2, 2, 1]);
  });

  test("an entry taller than the screen scrolls, and is left behind once", async () => {
    const { type } = open({ rows: 3 });
    expect(await type(paste("[1,\n2,\n3,\n4,\n5]"), UP, UP, UP, UP)).toBe("> [1|,\n. 2,\n. 3,");
    expect(await type("\r")).toBe("> [1,\n. 2,\n. 3,\n. 4,\n. 5]\n[1, 2, 3, 4, 5]\n> |");
  });

  test("a wider window is used", async () => {
    const { type, screen, output } = open({ columns: 10 });
    await type("1234567890");
    screen.resize(30, 24);
    Object.assign(output, { columns: 30 }).emit("resize");
    expect(await type()).toBe("> 1234567890|");
  });

  test("drawing after every key ends as drawing once does", async () => {
    const key = fc.constantFrom("let ", "日本", '"', "12345", "\x1b\r", "\x7f", "\x15", "\x01", UP, DOWN, LEFT, RIGHT);
    await fc.assert(
      fc.asyncProperty(fc.array(key, { maxLength: 40, size: "max" }), async (keys) => {
        expect(await open({ columns: 9, rows: 60 }).type(...keys)).toBe(
          await open({ columns: 9, rows: 60 }).type(keys.join("")),
        );
      }),
      { seed: 1, numRuns: 25 },
    );
  });
});

describe("Python", () => {
  test.each([
    ["a line after a colon is indented", ["if 1:  # why\r"], ">>> if 1:  # why\n...     |"],
    ["and so are the lines after it", ["if 1:\r", "if 2:\r", "x = 1\r"], /\n\.\.\. {9}x = 1\n\.\.\. {9}\|$/],
    ["a blank line ends the block", ["if 1:\r", "6 * 7\r", "\r"], ">>> if 1:\n...     6 * 7\n...\n42\n>>> |"],
    ["Backspace goes out a level", ["if 0:\r", "1\r", "\x7f", "else:\r", "2\r", "\r"], /\n\.\.\. else:\n.*\n.*\n2\n/],
    ["a header may take several lines", ["if (1 and\r", "  2):\r"], /\n\.\.\. {5}\|$/],
    ["a colon in brackets opens no block", ["{1:\r"], ">>> {1:\n... |"],
    ["nor does one in a comment", ["(1, # so:\r"], /\n\.\.\. \|$/],
    ["a string is left as it is typed", ["if 1:\r", 'x = """a:\r'], /\n\.\.\. \|$/],
    ["a bracket in a string is no bracket", ["if '(' + '\\'#':\r"], /\n\.\.\. {5}\|$/],
    ["lines that arrive one by one keep their own margin", ["if 1:\r", "  x = 1\r", "  x\r", "\r"], /\n1\n>>> \|$/],
    ["a module's attribute", ["import math\r", "1 + math.sq", "\t"], /math\.sqrt\|$/],
    ["a list of them", ["import math\r", "math.is", "\t"], /\|\nisclose +isfinite +isinf +isnan +isqrt$/],
    ["one that is imported on first use", ["import collections\r", "collections.Chai", "\t"], /ChainMap\|$/],
    ["a method of a built-in type", ["s = ''\r", "s.up", "\t"], /s\.upper\|$/],
    ["nothing after a call", ["abc = 1\r", "f().ab", "\t"], /f\(\)\.ab\|$/],
  ])("%s", async (_, keys, screen) => {
    const shown = await open({ language: python }).type(...keys);
    if (typeof screen === "string") expect(shown).toBe(screen);
    else expect(shown).toMatch(screen);
  });

  test("completing attributes runs no guest code", async () => {
    const { type } = open({ language: python });
    const program = `class A:
  __slots__ = "slot", "__dict__"
  def __dir__(self): print("ran")
  def __getattr__(self, name): print("ran")
  @property
  def prop(self): print("ran"); return ""
a = A(); a.own = []; a.slot = ""`;
    await type(paste(program), "\r", "\x0c");
    expect(await type("a.", "\t")).toBe(">>> a.|\nown   prop  slot");
    expect(await type("prop.up", "\t")).toBe(">>> a.prop.up|");
    expect(await type(" a.own.app", "\t", " a.slot.up", "\t", " A.__sl", "\t")).toBe(
      ">>> a.prop.up a.own.append a.slot.upper A.__slots__|",
    );
  });
});

describe("history", () => {
  const file = (folder) => join(folder, `${banana.name}.jsonl`);

  test.each([
    [[UP], '> "é😀"|'],
    [[UP, UP], "> [1,\n.   2]|"],
    [["new", UP, DOWN], "> new|"],
    [["\x12", "2"], "> [1,\n.   2]|\nsearch: 2"],
    [["\x12", "2", "\x12", LEFT], "> let answer = 4|2"],
    [["\x12", "z"], "> |\nfailed search: z"],
    [["x", "\x12", "2z", "\x7f", "\x07"], "> x|"],
    [["\x12", "1,", "\r"], "> [1,\n.   2]\n[1, 2]\n> |"],
  ])("version 1 is read: %j", async (keys, screen) => {
    const historyFolder = scratch();
    copyFileSync(FIXTURE, file(historyFolder));
    expect(await open({ historyFolder }).type(...keys)).toBe(screen);
  });

  test("two sessions at once write version 1, and lose nothing", async () => {
    const historyFolder = join(scratch(), "new");
    const [one, two] = [open({ historyFolder }), open({ historyFolder })];
    await one.type("let answer = 42\r", "\r", "let answer = 42\r");
    await two.type("[1,\r", "  2]\r");
    await one.type('"é😀"\r');
    expect(readFileSync(file(historyFolder), "utf8")).toBe(readFileSync(FIXTURE, "utf8"));
  });

  test("another version is left alone, and a place that cannot be written is no error", async () => {
    const folder = scratch();
    const later = '{"format":"patois-history","version":2}\n"x"';
    writeFileSync(file(folder), later);
    for (const historyFolder of [folder, file(folder)]) {
      expect(await open({ historyFolder }).type("1\r", UP, UP)).toBe("> 1\n1\n> 1|");
    }
    expect(readFileSync(file(folder), "utf8")).toBe(later);
  });

  test("none is kept over a pipe", async () => {
    const historyFolder = scratch();
    await piped(["1\n"], { historyFolder });
    expect(readdirSync(historyFolder)).toEqual([]);
  });
});
