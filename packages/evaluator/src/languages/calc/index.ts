import { parser } from "@patois/parser/calc";
import { defineLanguage, Fault, type Language } from "../../index.js";
import { floats } from "./arithmetic.js";
import { builtinsOf } from "./builtins/index.js";
import { Defined, lowerProgram } from "./lower.js";
import { type CalcOptions, checkOptions, type Settings } from "./options.js";
import { didYouMean, show } from "./values.js";

export type { CalcOptions } from "./options.js";

function assemble(settings: Settings): Language {
  return defineLanguage({
    name: "calc",
    extensions: [".calc"],
    parser,
    lower: (program, purpose) => lowerProgram(program, purpose, settings),
    builtins: builtinsOf(settings),
    records: "view",
    // Recursion with no end should be an error, not a loop.
    tailCalls: false,
    show: (value) => (value instanceof Defined ? `defined ${value.name}` : show(value)),
    unknownName: (name, similar) => new Fault(`undefined variable '${name}'`, didYouMean(similar)),
  });
}

/** calc: formulas and filters over numbers, text, lists and the host's records. It is `createCalc()`. */
export const calc: Language = assemble({ arithmetic: floats });

/**
 * Makes a calc with decimal numbers, a time zone, or local ways of writing.
 * @throws TypeError if an option is unknown or has a bad value.
 */
export function createCalc(options: CalcOptions = {}): Language {
  return assemble({ ...checkOptions(options), arithmetic: floats });
}
