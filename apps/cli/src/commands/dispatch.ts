import manifest from "../../package.json" with { type: "json" };
import { parseCommandLine } from "../command-line/parse.js";
import type { CommandName, Options } from "../command-line/table.js";
import { encodingNamed } from "../io/decode.js";
import { Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { reportError } from "../io/report.js";

interface CommandModule {
  main(operands: readonly string[], options: Options, host: Host): Promise<Exit>;
}

/** Each command is imported on demand, so that a run loads only the code that it needs. */
const MODULES: Readonly<Record<CommandName, () => Promise<CommandModule>>> = {
  repl: () => import("./repl.js"),
  run: () => import("./run.js"),
  eval: () => import("./eval.js"),
  parse: () => import("./parse.js"),
  tokens: () => import("./tokens.js"),
  check: () => import("./check.js"),
  disassemble: () => import("./disassemble.js"),
  test: () => import("./test.js"),
  diagram: () => import("./diagram.js"),
  generate: () => import("./generate.js"),
  init: () => import("./init.js"),
  lsp: () => import("./lsp.js"),
};

/** Carries out a command line. It never throws. */
export async function runCli(args: readonly string[], host: Host): Promise<Exit> {
  try {
    const request = parseCommandLine(args);
    switch (request.kind) {
      case "version":
        host.write(`${manifest.version}\n`);
        return Exit.success;
      case "help":
        host.write((await import("../command-line/help.js")).help(request.command));
        return Exit.success;
      case "command": {
        const { main } = await MODULES[request.command]();
        return await main(request.operands, request.options, withEncoding(host, request.options.encoding));
      }
    }
  } catch (error) {
    return reportError(error, host);
  }
}

function withEncoding(host: Host, label: string | undefined): Host {
  if (label === undefined) return host;
  const encoding = encodingNamed(label);
  if (encoding === undefined) {
    throw new UsageError(`unknown encoding '${label}'`, "--encoding takes names such as utf-16le, latin1 or shift_jis");
  }
  return { ...host, encoding, readLine: () => host.readLine(encoding) };
}
