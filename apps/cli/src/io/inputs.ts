import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Host } from "./host.js";

/** The files that some work has read or looked for, to tell when it must be done again. */
export class Inputs {
  /** The host to do the work with. */
  readonly host: Host;
  // Comparing stamps, unlike `fs.watch`, survives a file that is replaced or missing, on any file system.
  readonly #stamps = new Map<string, string>();

  constructor(host: Host) {
    this.host = { ...host, willRead: (path) => this.#note(resolve(host.cwd, path)) };
  }

  get count(): number {
    return this.#stamps.size;
  }

  haveChanged(): boolean {
    return [...this.#stamps].some(([file, stamp]) => stampOf(file) !== stamp);
  }

  #note(file: string): void {
    if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
  }
}

function stampOf(file: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(file);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return "missing";
  }
}
