import { setTimeout as sleep } from "node:timers/promises";
import { type Exit, UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { Inputs } from "../io/inputs.js";
import { STANDARD_INPUT } from "../io/read.js";
import { reportError } from "../io/report.js";

const POLL_MS = 100;
/** An editor may empty a file before it writes the new text. */
const SETTLE_MS = 30;

/** Does `work` on `paths`, and again whenever a file that it read has changed, until the process is stopped. */
export async function watch(paths: readonly string[], host: Host, work: (host: Host) => Promise<Exit>): Promise<Exit> {
  if (paths.includes(STANDARD_INPUT)) throw new UsageError("cannot watch standard input");
  for (;;) {
    const inputs = new Inputs(host);
    const exit = await work(inputs.host).catch((error: unknown) => reportError(error, host));
    if (inputs.count === 0) return exit;
    host.report(`Watching ${inputs.count} ${inputs.count === 1 ? "file" : "files"} for changes. Ctrl+C stops.\n`);
    while (!inputs.haveChanged()) await sleep(POLL_MS);
    await sleep(SETTLE_MS);
  }
}
