import type { Native, Value } from "../../../index.js";
import type { CalcOptions, Settings } from "../options.js";
import { callbacks } from "./callbacks.js";
import { dateFunctions } from "./dates.js";
import { lists } from "./lists.js";
import { maths } from "./maths.js";
import { patterns } from "./patterns.js";
import { rounding } from "./rounding.js";
import { sorter } from "./sort.js";
import { text } from "./text.js";

/** The functions that depend on the time zone or the locale. */
function localFunctions(options: CalcOptions): Native[] {
  return [sorter(options), ...dateFunctions(options)];
}

/** The functions of plain calc. A calc with options has others of the same names, so do not compare by identity. */
export const functions: ReadonlyMap<string, Native> = new Map(
  [...maths, ...rounding, ...text, ...lists, ...callbacks, ...patterns, ...localFunctions({})].map((builtin) => [
    builtin.name,
    builtin,
  ]),
);

export function builtinsOf(settings: Settings): Record<string, Value> {
  const { arithmetic, timeZone, locale } = settings;
  const local = (timeZone ?? locale) === undefined ? [] : localFunctions(settings);
  // The arithmetic's functions come last, because the decimal ones replace `num`.
  const all = [...functions.values(), ...local, ...arithmetic.functions];
  return { ...arithmetic.constants, ...Object.fromEntries(all.map((builtin) => [builtin.name, builtin])) };
}
