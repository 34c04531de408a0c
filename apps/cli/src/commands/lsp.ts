import type { Options } from "../command-line/table.js";
import type { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { serve } from "../lsp/server.js";

export async function main(_: readonly string[], options: Options, host: Host): Promise<Exit> {
  const exit = await serve(host.input(), process.stdout);
  // The protocol's library reads this option itself, and its watch on that process would keep this one alive.
  if (options.clientProcessId !== undefined) process.exit(exit);
  return exit;
}
