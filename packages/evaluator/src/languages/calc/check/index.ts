import type { Start } from "@patois/parser/calc";
import type { Analysis } from "../../../index.js";
import { checkTypes } from "./checker.js";
import type { Fold } from "./names.js";
import { pathsOf } from "./paths.js";
import { warningsOf } from "./warnings.js";

/** What calc can tell of a program without running it. `parser` reads the program's dialect. */
export function analysisOf(parser: { parse(text: string): Start }, fold: Fold = (name) => name): Analysis<Start> {
  return {
    check: (program, types) => checkTypes(program, types, fold),
    paths: (program, variables) => pathsOf(program, variables, fold),
    warnings: (program, { script }) => warningsOf(program, script, (text) => parser.parse(text)),
  };
}
