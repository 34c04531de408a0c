// Each sample of a program runs in a fresh process, so no JIT starts warm. The process times
// itself from reading the source to the program's end, which leaves out its own start-up.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Backend } from "@patois/evaluator";
import type { Contender, Sample } from "../row.js";

export interface Interpreter {
  readonly name: string;
  readonly command: string;
  /** Of the files that it runs. */
  readonly extension: string;
  time(file: string): Sample;
}

/** The code that runs before the clock starts: nothing, or the import statements at the program's top level. */
export function firstLines(file: string, imports: Imports): string {
  if (imports === "timed") return "";
  return (readFileSync(file, "utf8").match(/^(?:from \S+ )?import (?:\([^)]*\)|.*)/gm) ?? []).join("\n");
}

export function isInstalled({ command }: Interpreter): boolean {
  return spawnSync(command, ["--version"]).error === undefined;
}

/** Whether a Python program's time includes its imports. */
export type Imports = "timed" | "untimed";

export function patois(
  extension: string,
  backend: Backend,
  limits: "on" | "off",
  imports: Imports = "timed",
): Interpreter {
  const runner = fileURLToPath(new URL("run-program.js", import.meta.url));
  return selfTimed("Patois", process.execPath, extension, (file) => [
    runner,
    file,
    backend,
    limits,
    firstLines(file, imports),
  ]);
}

export const LUA: Interpreter = selfTimed(
  "Lua 5.4",
  "lua5.4",
  "lua",
  (file) => ["-", file],
  "local start = os.clock(); dofile(arg[1]); io.stderr:write((os.clock() - start) * 1000)",
);

/** The system's own build, which is profile-optimised, as one from a version manager often is not. */
export const cpython = (imports: Imports): Interpreter =>
  selfTimed(
    "CPython 3.11",
    "/usr/bin/python3.11",
    "py",
    (file) => ["-I", "-", file, firstLines(file, imports)],
    `import sys, time
exec(sys.argv[2], {})
start = time.process_time()
exec(compile(open(sys.argv[1]).read(), sys.argv[1], "exec"), {"__name__": "__main__"})
sys.stderr.write(str((time.process_time() - start) * 1000))`,
  );

export const CPYTHON: Interpreter = cpython("timed");

/** CPython importing modules from their cached bytecode. It starts without `site`, which would import some of them. */
export function importing(modules: readonly string[]): Contender {
  const program = `import sys, time
start = time.process_time()
import ${modules}
sys.stderr.write(str((time.process_time() - start) * 1000))
print(*(module.__name__ for module in [${modules}]))`;
  const { name, time } = selfTimed(CPYTHON.name, CPYTHON.command, "py", (file) => ["-I", "-S", file], program);
  return { name, sample: () => time("-") };
}

/** The command prints the program's output, and its milliseconds on standard error. */
function selfTimed(
  name: string,
  command: string,
  extension: string,
  args: (file: string) => string[],
  input = "",
): Interpreter {
  return {
    name,
    command,
    extension,
    time(file) {
      const { status, stdout, stderr, error } = spawnSync(command, args(file), { input, encoding: "utf8" });
      const ms = Number(stderr);
      if (status !== 0 || !(ms > 0)) throw new Error(`${name} did not finish: ${error?.message ?? stderr}`);
      return { ms, result: stdout.trim() };
    },
  };
}
