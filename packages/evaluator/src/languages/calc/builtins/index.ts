import type { Native, Value } from "../../../index.js";
import type { Settings } from "../options.js";
import { callbacks } from "./callbacks.js";
import { lists } from "./lists.js";
import { maths } from "./maths.js";
import { rounding } from "./rounding.js";
import { text } from "./text.js";

export const functions: ReadonlyMap<string, Native> = new Map(
  [...maths, ...rounding, ...text, ...lists, ...callbacks].map((builtin) => [builtin.name, builtin]),
);

/** Whether `name` is a built-in function that calls none of its arguments. */
export function takesOnlyData(name: string): boolean {
  const builtin = functions.get(name);
  return builtin !== undefined && !callbacks.includes(builtin);
}

export function builtinsOf({ arithmetic }: Settings): Record<string, Value> {
  // The arithmetic's functions come last, because the decimal ones replace `num`.
  const all = [...functions.values(), ...arithmetic.functions];
  return { ...arithmetic.constants, ...Object.fromEntries(all.map((builtin) => [builtin.name, builtin])) };
}
