// The REPL in a real pseudo-terminal.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import xterm from "@xterm/headless";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";

const hasPty = spawnSync("python3", ["-c", "import pty"]).status === 0;
const folder = mkdtempSync(join(tmpdir(), "patois-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function start(...args) {
  const cli = [
    process.execPath,
    "--import",
    "tsx",
    "--import",
    "../../scripts/import-py.js",
    "--conditions=@patois/source",
    "src/start.ts",
    "repl",
    ...args,
  ];
  const child = spawn("python3", ["test/fixtures/pty-relay.py", ...cli], {
    env: { ...process.env, TERM: "xterm", PATOIS_HISTORY: folder },
  });
  onTestFinished(() => void child.kill());
  const screen = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  child.stdout.on("data", (bytes) => screen.write(bytes));
  const text = () => {
    const { active } = screen.buffer;
    return Array.from({ length: active.length }, (_, y) => active.getLine(y).translateToString().trimEnd())
      .join("\n")
      .trimEnd();
  };
  /** Types, and waits until the screen matches. */
  const type = (keys, pattern) => {
    child.stdin.write(keys);
    return vi.waitFor(() => expect(text()).toMatch(pattern), { timeout: 30_000, interval: 20 });
  };
  const leave = async (keys) => {
    child.stdin.write(keys);
    return (await once(child, "exit"))[0];
  };
  await type("", />$/);
  return { type, leave };
}

describe.skipIf(!hasPty)("in a pseudo-terminal (needs python3 with its pty module)", { timeout: 90_000 }, () => {
  test.each(["js", "vm"])("Ctrl-C stops a program on %s and keeps the definitions", async (backend) => {
    const { type, leave } = await start("--backend", backend);
    await type('let kept = 41; puts("go"); while (true) {}\r', /\ngo$/);
    await type("\x03", /\nInterrupted\.\n>$/);
    await type("kep\t", /> kept$/);
    await type(" + 1\r", /\n42\n>$/);
    expect(await leave("\x04")).toBe(0);
  });

  test("Python reads input, is stopped while it waits, and exits with its code", async () => {
    const { type, leave } = await start("--lang", "python");
    await type("name = input('Who? ')\r", /\nWho\?$/);
    await type("Adx\x7fa\r", /\nWho\? Ada\n>>>$/);
    await type(
      "\x1b[200~try:\r  input('Again? ')\r\rexcept BaseException:\r  print('caught')\r\x1b[201~\r",
      /\nAgain\?$/,
    );
    await type("\x03", /\nAgain\? \^C\nInterrupted\.\n>>>$/);
    await type("import time; print('zz'); time.sleep(600)\r", /\nzz$/);
    await type("\x03", /\nInterrupted\.\n>>>$/);
    await type("name\r", /\n'Ada'\n>>>$/);
    expect(await leave("exit(3)\r")).toBe(3);
  });

  test("history outlasts the process", async () => {
    expect(await (await start("--lang", "calc")).leave("(6 *\r7)\r:quit\r")).toBe(0);
    await (await start("--lang", "calc")).type("\x126 *\r", /> \(6 \*\n\. 7\)\n42\n>$/);
  });

  test.each(["patois", "lark"])("a .%s grammar is reloaded when it changes", async (extension) => {
    const file = join(folder, `words.${extension}`);
    writeFileSync(file, "start: old\nold: WORD\nWORD: /[a-z]+/\n");
    const { type } = await start("--grammar", file);
    await type("abc\r", /\nstart:\n +old.*abc.*\n>$/s);
    writeFileSync(file, "start: missing\n");
    await type("def\r", /> def\n.*missing.*still in use\.\nstart:\n +old.*def.*\n>$/s);
    writeFileSync(file, "start: fresh\nfresh: DIGITS\nDIGITS: /[0-9]+/\n");
    await type("12\r", /> 12\nReloaded .*\nstart:\n +fresh.*12.*\n>$/s);
  });
});
