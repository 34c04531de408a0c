import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { runCli } from "../src/commands/dispatch.js";

/** Runs the CLI in this process, in a fresh folder that holds `files`. */
export async function patois(args, { files = {}, stdin = "", color = false } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "patois-"));
  const result = { stdout: "", stderr: "", exit: 0 };
  const lines = stdin.length === 0 ? [] : String(stdin).replace(/\n$/, "").split(/\r?\n/);
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    }
    result.exit = await runCli(args, {
      cwd,
      color,
      input: () => Readable.from([Buffer.from(stdin)]),
      readLine: () => lines.shift(),
      terminal: () => undefined,
      write: (text) => {
        result.stdout += text;
      },
      writeError: (text) => {
        result.stderr += text;
      },
      report: (text) => {
        result.stderr += text;
      },
    });
    return result;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
