import { PassThrough } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { banana } from "@patois/evaluator/banana";
import { calc } from "@patois/evaluator/calc";
import { python } from "@patois/evaluator/python";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runRepl } from "../src/index.js";
import { piped, sink } from "./streams.js";

async function typed(keys, language = banana) {
  const input = Object.assign(new PassThrough(), { isTTY: true });
  const output = sink({ isTTY: true });
  const done = runRepl(language, { input, output });
  input.write(`${keys}\x04`);
  return { ...(await done), screen: stripVTControlCharacters(output.text).replaceAll("\r", "") };
}

describe("over a pipe", () => {
  test.each([
    ["shows only results", "let a = 2;\na * 3\n", "6\n"],
    ["skips blank lines and comments", "\n  \n// note\n1\n", "1\n"],
    ["joins the lines of an unfinished entry", "let f = fn(x) {\n\n  x + // more\n 1\n}\nf(1)\n", "2\n"],
    ["runs an entry of several lines once", "puts(1); [\n2][0]\n", "1\n2\n"],
    ["takes a byte-order mark, CRLF and no final line break", "\uFEFF1\r\n2", "1\n2\n"],
  ])("%s", async (_, input, output) => {
    expect(await piped([input])).toEqual({ output, errors: "", errorCount: 0 });
  });

  test("keeps definitions after errors", async () => {
    const { output, errors, errorCount } = await piped(["let a = 1\na + true\n)\na\n"]);
    expect([output, errorCount]).toEqual(["1\n", 2]);
    expect(errors).toMatch(/^<repl>:1:\d+: error: type mismatch: INTEGER \+ BOOLEAN/);
  });

  test("reports an entry that the input leaves unfinished", async () => {
    expect(await piped(["(1 +\n"])).toMatchObject({ errorCount: 1, errors: expect.stringContaining("end of") });
  });

  test("serves any language", async () => {
    expect((await piped(["f(x) = x / 2\nf(7)\n"], {}, calc)).output).toBe("defined f\n3.5\n");
  });

  test("passes globals and limits to the sandbox, and survives a host function that throws", async () => {
    const fail = () => {
      throw new Error("no such order");
    };
    const input = "fail()\nlet f = fn(n) { 1 + f(n) }; f(0)\nanswer\n";
    const { output, errors } = await piped([input], { globals: { answer: 42, fail }, limits: { depth: 10 } });
    expect(output).toBe("42\n");
    expect(errors).toMatch(/no such order.*depth limit/s);
  });

  test("colours diagnostics only when asked", async () => {
    expect((await piped(["x"])).errors).not.toContain("\x1b[");
    expect((await piped(["x"], { color: true })).errors).toContain("\x1b[");
  });

  test("does not care where the input is cut", async () => {
    const bytes = Buffer.from('let s = "é😀";\r\nputs(s,\r\n 1)\r\n');
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length), async (cut) => {
        expect(await piped([bytes.subarray(0, cut), bytes.subarray(cut)])).toEqual(await piped([bytes]));
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

describe("at a terminal", () => {
  test("greets, and prompts differently inside an entry", async () => {
    expect((await typed("1 +\r2\r")).screen).toMatch(
      /^Patois REPL for \w+\. .* Ctrl-D leaves\.\n> 1 \+\n\. 2\n3\n> \n$/,
    );
  });

  test("Ctrl-C drops the entry and keeps the definitions", async () => {
    const { screen, errorCount } = await typed("let a = 41\r(1 +\r2 *\x03a + 1\r");
    expect(screen).toContain("\n42\n");
    expect(errorCount).toBe(0);
  });
});

describe("a language with its own manners", () => {
  const session = (text, options) => piped([text], options, python);

  test.each([
    ["an empty line ends a block", "if 0:\n  print(1)\nelse:\n  print(2)\n\n3\n", "2\n3\n"],
    ["but not a bracket or a long string", "[1,\n\n2]\n'''a\n\nb'''\n", "[1, 2]\n'a\\n\\nb'\n"],
    ["the end of the input ends a block too", "for n in 'ab':\n  print(n)", "a\nb\n"],
    ["None is not shown, and leaves _ alone", "2\nNone\n_ + 1\n", "2\n3\n"],
  ])("%s", async (_, text, output) => {
    expect(await session(text)).toEqual({ output, errors: "", errorCount: 0 });
  });

  test("errors are shown as the language reports them", async () => {
    const { output, errors } = await session("if 1:\n\n1 / 0\n2\n");
    expect(errors).toMatch(/IndentationError: .*\nTraceback .*\nZeroDivisionError: division by zero\n$/s);
    expect(output).toBe("2\n");
  });

  test("a program can end the session", async () => {
    expect(await session("exit(3)\n1\n")).toEqual({ output: "", errors: "", errorCount: 0, exitCode: 3 });
  });

  test("programs and entries can share one supply of lines", async () => {
    const lines = ["input()", "fig", "1"];
    expect((await session("", { readLine: () => lines.shift() })).output).toBe("'fig'\n1\n");
  });

  test("it has its own prompts", async () => {
    expect((await typed("if 1:\r  print(7)\r\r", python)).screen).toContain(">>> if 1:\n...   print(7)\n... \n7\n>>> ");
  });
});

describe("a long piped entry", () => {
  test.each([
    ["in brackets", `len([\n${"'(', # )\n".repeat(1500)}])\n7\n`],
    ["in a block", `def f():\n  n = 0\n${"  n += 1\n".repeat(1500)}  return n\n\nf()\n7\n`],
    ["with many branches", `if 0:\n  1\n${"elif 0:\n  2\n".repeat(1000)}else:\n  print(1500)\n\n7\n`],
  ])("%s is not parsed again at every line", async (_, text) => {
    let read = 0;
    const continues = (entry) => {
      read += entry.length;
      return python.repl.continues(entry);
    };
    const { output } = await piped([text], {}, { ...python, repl: { ...python.repl, continues } });
    expect(output).toBe("1500\n7\n");
    expect(read).toBeLessThan(20 * text.length);
  });
});
