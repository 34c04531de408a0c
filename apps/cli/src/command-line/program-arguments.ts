// After `patois run FILE`, a Python program's own options may be mixed with those of `run`.

import { suggest } from "@patois/lexer";
import { COMMANDS } from "./table.js";

/** A misspelling of one of these must be reported. Passed on to the program, it would quietly lift a limit. */
const LIMITS = ["max-steps", "max-depth", "max-memory", "timeout"];

/** Whether the option of this name, given after a program's file, is for the program. */
export function isForProgram(name: string): boolean {
  const own: readonly string[] = COMMANDS.run.options;
  return !own.includes(name) && suggest(name, LIMITS) === undefined;
}

/** Whether these operands and this `--lang` run a Python program, which is the only kind that takes arguments. */
export function runsPython([command, file]: readonly string[], lang: string | undefined): boolean {
  return command === "run" && file !== undefined && (lang === undefined ? /\.py$/i.test(file) : lang === "python");
}
