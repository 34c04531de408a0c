// Has a child process run test files, and replaces the process if it dies.

import { type ChildProcess, fork } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { type Outcome, WHOLE_FILE } from "./suite.js";

/** Steps bound every test, so only a built-in that fails to charge for its work can take this long. */
const HANG_MS = 20 * 60_000;

/** One file to run. */
export interface Job {
  readonly name: string;
  /** The paths of `driver.py`, and of the file to write the outcomes to. */
  readonly driver: string;
  readonly results: string;
  /** A pattern for the names of the tests to run. */
  readonly only: string;
  /** The tests that fail without being run. */
  readonly omitted: readonly string[];
  readonly verbose: boolean;
}

/** Runs one job at a time. */
export class Runner {
  private child: ChildProcess | undefined = undefined;

  /** `script` is the bundle of `child.ts`. */
  constructor(private readonly script: string) {}

  async run(job: Job): Promise<Outcome[]> {
    writeFileSync(job.results, "");
    const death = await this.send(job);
    const outcomes = (readFileSync(job.results, "utf8").match(/^.+/gm) ?? []).map((line): Outcome => JSON.parse(line));
    if (death === undefined) return outcomes;
    this.child = undefined;
    return [...outcomes, { test: WHOLE_FILE, status: "failed", reason: `its process ends with ${death}` }];
  }

  close(): void {
    this.child?.kill();
  }

  /** Gives the signal or exit code, if the process ends before the job does. */
  private send(job: Job): Promise<string | undefined> {
    this.child ??= fork(this.script, { execArgv: [] });
    const { child } = this;
    const watchdog = setTimeout(() => child.kill("SIGKILL"), HANG_MS);
    return new Promise<string | undefined>((resolve) => {
      child.once("message", () => resolve(undefined));
      child.once("exit", (code, signal) => resolve(String(signal ?? code)));
      child.send(job);
    }).finally(() => {
      clearTimeout(watchdog);
      child.removeAllListeners("message").removeAllListeners("exit");
    });
  }
}
