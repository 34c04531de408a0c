// A field of an f-string or of `str.format`. The exact built-in types skip the lookup of `__format__`.

import { numbers, spend, strings, type Value } from "../../../../index.js";
import { format } from "../../kernel/index.js";
import { formatText, parseFormatSpec } from "../format-spec.js";
import { formatFloat, formatInteger } from "../number-format.js";

/** Python's `format`. */
export function formatValue(value: Value, spec: string): string {
  const isText = typeof value === "string";
  if (spec === "" || !(isText || typeof value === "number" || value instanceof numbers.Float))
    return format(value, spec);
  spend(1);
  if (isText) {
    strings.flatten(value);
    return formatText(value, spec, "str");
  }
  return numbers.isInteger(value)
    ? formatInteger(value, parseFormatSpec(spec, "int"))
    : formatFloat(numbers.toNumber(value), parseFormatSpec(spec, "float"));
}
