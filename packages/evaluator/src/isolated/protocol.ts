// What the host and the guest's process say to each other, above the level of calls.

import type { RunOptions, SandboxOptions } from "../sandbox/options.js";
import type { LibraryParts } from "./libraries.js";

/** A class in the `expose` option, as the guest's process learns of it. */
export interface ExposedClass {
  readonly name: string;
  /** The index of its nearest exposed ancestor, which comes before it, or -1. */
  readonly parent: number;
  readonly getters: readonly string[];
  readonly methods: readonly string[];
}

/** The host's first call. */
export interface Greeting {
  /** A specifier that the guest's process can import. */
  readonly module: string;
  readonly classes: readonly ExposedClass[];
  /** Reads a getter of an exposed instance or, given `args`, calls a method. */
  use(instance: object, name: string, args?: unknown[]): unknown;
  log(method: "log" | "error", line: string): void;
}

/** The answer to the greeting. Each function crosses as a handle. */
export interface Service {
  open(options: Omit<SandboxOptions, "libraries">, libraries: readonly LibraryParts[]): Promise<void>;
  /** Runs a program. `id` names the run for `abort`. */
  run(id: number, source: string, options: RunOptions): Promise<unknown>;
  abort(id: number): void;
  files(): Map<string, Uint8Array>;
}
