import { currentRealm, fail, type Native, native, numbers, strings, type Value } from "../../../index.js";
import { inspect, typeName } from "../values.js";
import { notSupported } from "./arguments.js";
import { collections } from "./collections.js";
import { functional } from "./functional.js";
import { json } from "./json.js";
import { maths, rounded, rounding } from "./maths.js";
import { join, text } from "./text.js";

/** `value` without its surrounding space, if it is written as `pattern` says. */
function numeral(value: string, pattern: RegExp, type: string): string {
  const trimmed = strings.read(value).trim();
  return pattern.test(trimmed)
    ? trimmed.replace(/^\+/, "")
    : fail(`could not parse ${JSON.stringify(value)} as ${type}`);
}

const conversions: readonly Native[] = [
  native("str", inspect),
  native("type", typeName),
  native(
    "int",
    (value) => {
      if (typeof value === "string") return numbers.parseInteger(numeral(value, /^[+-]?\d+$/, "integer"));
      if (typeof value === "boolean") return Number(value);
      return numbers.isNumeric(value) ? rounded("int", value, Math.trunc) : notSupported("int", value);
    },
    { inline: rounding(Math.trunc) },
  ),
  native("float", (value) => {
    if (typeof value === "string")
      return numbers.float(Number(numeral(value, /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/, "float")));
    return numbers.isNumeric(value) ? numbers.float(numbers.toNumber(value)) : notSupported("float", value);
  }),
];

const output: readonly Native[] = [
  native.variadic("puts", (values) => {
    for (const value of values) currentRealm().write(`${inspect(value)}\n`);
    return null;
  }),
  native.variadic("print", (values) => {
    currentRealm().write(`${join(values, " ")}\n`);
    return null;
  }),
];

const functions = [output, conversions, collections, functional, text, maths, json].flat();

export const builtins: Readonly<Record<string, Value>> = {
  ...Object.fromEntries(functions.map((builtin) => [builtin.name, builtin])),
  pi: Math.PI,
};
