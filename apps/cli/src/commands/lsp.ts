import type { Options } from "../command-line/table.js";
import type { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { serve } from "../lsp/server.js";

export function main(_: readonly string[], _options: Options, host: Host): Promise<Exit> {
  return serve(host.input(), process.stdout);
}
