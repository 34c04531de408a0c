// The command line on the real process.

import { runCli } from "./commands/dispatch.js";
import { processHost } from "./io/process.js";

const host = processHost();

export const finished: Promise<void> = runCli(process.argv.slice(2), host).then((code) => {
  process.exitCode = code;
  host.flush();
});
