import { parser } from "@patois/parser/calc";
import { defineLanguage, Fault, type Language } from "../../index.js";
import { floats } from "./arithmetic.js";
import { builtinsOf } from "./builtins/index.js";
import { analysisOf } from "./check/index.js";
import { decimalArithmetic } from "./decimal/index.js";
import { pointHint, withHints } from "./hints.js";
import { Defined, lowererOf } from "./lower.js";
import { type CalcOptions, checkOptions, type Settings } from "./options.js";
import { spellingOf } from "./spelling.js";
import { didYouMean, show, toHost } from "./values.js";

export type { CalcOptions } from "./options.js";

function assemble(settings: Settings): Language {
  return defineLanguage({
    name: "calc",
    extensions: [".calc"],
    parser: settings.spelling?.parser ?? withHints(parser, pointHint),
    foldName: settings.spelling?.foldName,
    lower: lowererOf(settings),
    builtins: builtinsOf(settings),
    analysis: analysisOf(settings.spelling?.parser ?? parser, settings.spelling?.foldName),
    records: "view",
    fromBigInt: settings.arithmetic.fromBigInt,
    toHost,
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
  const checked = checkOptions(options);
  const arithmetic = checked.numbers === "decimal" ? decimalArithmetic() : floats;
  return assemble({ ...checked, arithmetic, spelling: spellingOf(checked) });
}
