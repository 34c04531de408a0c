import { homedir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { type ReplOptions, type ReplResult, runGrammarRepl, runRepl } from "@patois/repl";
import type { Options } from "../command-line/table.js";
import { Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { textOf } from "../io/read.js";
import { xdgFolder } from "../io/xdg.js";
import { DEFAULT_LANGUAGE, loadLanguage } from "../languages/choose.js";
import { withNumbers } from "../languages/decimal.js";
import { librariesFor } from "../python/imports.js";
import { openMount } from "../python/mount.js";
import { sandboxOptions } from "./sandbox.js";

export async function main(_: readonly string[], options: Options, host: Host): Promise<Exit> {
  const terminal = host.terminal();
  const { errorCount, exitCode } = await start(options, host, {
    ...sandboxOptions(options),
    ...(terminal && { input: host.input(), historyFolder: historyFolder() }),
    libraries: librariesFor(options, host),
    files: options.mount === undefined ? undefined : openMount(options.mount, host.cwd),
    readLine: host.readLine,
    output: terminal ?? streamTo(host.write),
    errorOutput: streamTo(host.writeError),
    interactive: terminal !== undefined,
    color: host.color,
    cwd: host.cwd,
    decode: (bytes, path) => textOf(bytes, path, host.encoding).text,
    loadLanguage: async (name) => withNumbers(await loadLanguage(name, host), name === "calc" ? options : {}),
  });
  if (exitCode !== undefined) return exitCode;
  // Errors set the exit code only for piped input. At a terminal, the user has already seen them.
  return errorCount > 0 && terminal === undefined ? Exit.fault : Exit.success;
}

async function start(options: Options, host: Host, settings: ReplOptions): Promise<ReplResult> {
  if (options.grammar === undefined) {
    const stray = (["start", "indent"] as const).find((name) => options[name] !== undefined);
    if (stray !== undefined) throw new UsageError(`--${stray} needs --grammar`);
    return runRepl(await withNumbers(await loadLanguage(options.lang ?? DEFAULT_LANGUAGE, host), options), settings);
  }
  if (options.lang !== undefined) throw new UsageError("give either --grammar or --lang, not both");
  if (options.decimal) throw new UsageError("give either --grammar or --decimal, not both");
  const { followGrammar } = await import("../grammars/follow.js");
  return runGrammarRepl(await followGrammar(options.grammar, options, host), settings);
}

function historyFolder(): string | undefined {
  const { PATOIS_HISTORY } = process.env;
  if (PATOIS_HISTORY !== undefined) return PATOIS_HISTORY || undefined;
  try {
    return join(xdgFolder("XDG_STATE_HOME") ?? join(homedir(), ".local", "state"), "patois", "history");
  } catch {
    // The user has no home.
    return undefined;
  }
}

function streamTo(write: (text: string) => void): Writable {
  return new Writable({
    decodeStrings: false,
    write(text: string, _: BufferEncoding, done: () => void): void {
      write(text);
      done();
    },
  });
}
