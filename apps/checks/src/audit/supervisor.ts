// Keeps a worker process going, and replaces it when an operation hangs or kills it.

import { type ChildProcess, fork } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundle } from "../bundle.js";
import type { Reply, Request } from "./serve.js";

// With one thread, CPU time is exact, and a busy machine cannot starve the optimising compiler.
const NODE_FLAGS = ["--single-threaded", "--expose-gc", "--max-old-space-size=1024"];

/** Puts requests to a worker, one at a time. */
export class Supervisor {
  readonly #folder: string = mkdtempSync(join(tmpdir(), "patois-audit-"));
  readonly #bundle: string = join(this.#folder, "worker.mjs");
  #child: ChildProcess | undefined;

  /** `entry` is a module that calls `serve`. A worker that is silent for `hangMs` is taken to hang. */
  constructor(
    entry: string,
    private readonly hangMs: number,
  ) {
    // The worker is bundled as a release is. Under tsx, making a closure costs several times as much.
    bundle(entry, this.#bundle);
  }

  /** The worker's reply. If it hangs or dies over an operation, that is the finding. */
  ask(request: Request): Promise<Reply> {
    this.#child ??= fork(this.#bundle, { execArgv: NODE_FLAGS });
    const child = this.#child;
    return new Promise((resolve, reject) => {
      let code = "";
      const stopListening = (): void => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
      };
      const giveUp = (fault: "hang" | "crash"): void => {
        stopListening();
        this.retire();
        if (request.operation === undefined) reject(new Error(`the audit's worker did not start: ${fault}`));
        else resolve({ finding: { name: request.operation.name, code, fault } });
      };
      let timer: NodeJS.Timeout | undefined;
      child.on("exit", () => giveUp("crash"));
      child.on("message", (message: Reply | string) => {
        if (typeof message === "string") {
          code = message;
          // The clock starts with the first message, so that a slow start is no hang.
          timer = timer?.refresh() ?? setTimeout(() => giveUp("hang"), this.hangMs);
        } else {
          stopListening();
          resolve(message);
        }
      });
      child.send(request);
    });
  }

  /** Ends the worker and removes its files. */
  close(): void {
    this.retire();
    rmSync(this.#folder, { recursive: true });
  }

  /** Ends the worker. The next request starts another. */
  retire(): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}
