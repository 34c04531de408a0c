import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { banana } from "@patois/evaluator/banana";
import { calc } from "@patois/evaluator/calc";
import { python } from "@patois/evaluator/python";
import { expect, test } from "vitest";
import { piped, scratch } from "./streams.js";

test.each([
  [":help", /:vars +List.*:load FILE.*:quit/s],
  ['let a = [1, "x"]\nlet len = 2\n:vars', /^a = \[1, "?x"?\]\nlen = 2\n$/],
  [":tokens 1 + x", /^1:1 +\w+ +"1"\n1:3 .*"\+"\n1:5 .*"x"\n$/],
  [":ir puts(1)", /call/],
  [":time 6 * 7", /^42\n[\d.]+ ms, \d+ steps?\n$/],
  ["let a = 1\n:reset\n:vars", /^$/],
  [":quit\n1", /^$/],
  ['let b = 1\n{"a"\n:b}["a"]', /^1\n$/],
])("%j", async (input, output) => {
  expect(await piped([input])).toEqual({ output: expect.stringMatching(output), errors: "", errorCount: 0 });
});

test.each([
  [":vras", "unknown command ':vras'\nhint: did you mean ':vars'?"],
  [":constructor", ":help lists them"],
  [":tree", "needs some code"],
  [":tree )", "<repl>:1:1: error"],
  [":load", "needs a file"],
  [":load nothing", "cannot read nothing: no such file"],
  [":load .", "it is not a file"],
  [":save x", "nothing to save"],
  ["let a = 1\n:save .", "cannot write .: it is not a file"],
  [":lang calc", "no other languages"],
])("%j is an error, and the session goes on", async (input, error) => {
  const result = await piped([`${input}\n7`], { cwd: scratch() });
  expect(result).toEqual({ output: "7\n", errors: expect.stringContaining(error), errorCount: 1 });
});

test(":tree shows the last entry by default", async () => {
  expect((await piped(["1 + 2\n:tree"])).output).toBe(`3\n${banana.parser.parse("1 + 2").pretty()}\n`);
});

test(":vars has no effect, and survives a value that cannot be shown", async () => {
  const input = "class A:\n  def __repr__(self): 1 / 0\n\n5\na = A()\nn = None\nz = 'x' * 500\n:vars\n_";
  const { output } = await piped([input], {}, python);
  expect(output).toMatch(/\na = \(cannot be shown\)\nn = None\nz = 'x{99}\.\.\.\n5\n$/);
});

test.each([
  [banana, "let a = 1 // one\nnope\n[a]\nlet b = a\n-1\n"],
  [calc, "a = 1\nnope\n-1\nb = a\n(2)\n"],
  [python, "def a():\n  return 1\n\nnope\nb = a()\n[b]\n"],
])(":load brings back what :save wrote (%#)", async (language, input) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "my work"), "old");
  await piped([`${input}:save my work`], { cwd }, language);
  expect(readdirSync(cwd)).toEqual(["my work"]);
  expect(readFileSync(join(cwd, "my work"), "utf8")).not.toMatch(/nope|old/);
  const loaded = await piped([':load "my work"\nb'], { cwd }, language);
  expect(loaded).toMatchObject({ errors: "", output: expect.stringMatching(/\n1\n$/) });
});

test.each(["\n", "\r\n", "\r"])(
  ":save makes its folder, and leaves out a loaded #! line that ends in %j",
  async (end) => {
    const cwd = scratch();
    writeFileSync(join(cwd, "script"), `#!/usr/bin/env -S patois run${end}let b = a`);
    await piped(["let a = 1\n:load script\n:save new/all"], { cwd });
    expect(readFileSync(join(cwd, "new/all"), "utf8")).toBe("let a = 1\nlet b = a\n");
  },
);

test(":load refuses a file past the size limit unread", async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "huge"), "");
  truncateSync(join(cwd, "huge"), 256 * 2 ** 20 + 1);
  expect((await piped([":load huge"], { cwd })).errors).toContain("larger than the limit of 256 MB");
});

test(":lang changes the language", async () => {
  expect((await piped([":lang calc\n:reset\n:lang\n7 / 2"], { loadLanguage: () => calc })).output).toBe("calc\n3.5\n");
});

test("an embedding program adds and removes commands", async () => {
  const greet = { summary: "Say hello", run: async (name, { print }) => print(`hello ${name}`) };
  const { output } = await piped([":greet  you \n:help"], { commands: { greet, save: null } });
  expect(output).toMatch(/^hello you\n.*:greet +Say hello\n$/s);
  expect(output).not.toContain(":save");
});
