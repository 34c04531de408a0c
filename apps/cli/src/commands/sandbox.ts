import type { SandboxOptions } from "@patois/evaluator";
import { DEFAULT_DEPTH, type Options } from "../command-line/table.js";
import { UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";

const MEGABYTE = 2 ** 20;

/** The user runs their own code here, so only depth is limited unless they ask for more. */
export function sandboxOptions(options: Options): Pick<SandboxOptions, "backend" | "limits"> {
  return {
    backend: options.backend ?? "auto",
    limits: {
      steps: options["max-steps"] ?? Infinity,
      depth: options["max-depth"] ?? DEFAULT_DEPTH,
      memoryBytes: Math.ceil((options["max-memory"] ?? Infinity) * MEGABYTE),
      timeMs: options.timeout ?? Infinity,
    },
  };
}

export function standardStreams(host: Host): Pick<SandboxOptions, "readLine" | "write" | "writeError"> {
  return { readLine: () => lineForProgram(host), write: host.write, writeError: host.writeError };
}

/** Reads a line. A program sees only an error's message, so the hint is appended to the message. */
function lineForProgram(host: Host): string | undefined {
  try {
    return host.readLine();
  } catch (error) {
    throw error instanceof UsageError && error.hint ? new UsageError(`${error.message}; ${error.hint}`) : error;
  }
}
