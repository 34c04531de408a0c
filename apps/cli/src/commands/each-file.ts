import { Exit } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { reportError } from "../io/report.js";

/** Works on every file, even after a bad one, and gives the worst outcome. */
export async function forEachFile(
  paths: readonly string[],
  host: Host,
  work: (path: string) => Promise<Exit>,
): Promise<Exit> {
  let worst: Exit = Exit.success;
  for (const path of paths)
    worst = Math.max(worst, await work(path).catch((error: unknown) => reportError(error, host)));
  return worst;
}
