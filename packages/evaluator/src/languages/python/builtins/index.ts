import type { Value } from "../../../index.js";
import { namespace } from "../kernel/index.js";
import { aiter, anext } from "../types/async-generator.js";
import { consoleFunctions } from "./console.js";
import { conversions } from "./conversions.js";
import { introspection } from "./introspection.js";
import { enumerateType, filterType, mapType, reversedType, zipType } from "./iterators.js";
import { reductions } from "./reductions.js";

export function builtinFunctions(): Map<string, Value> {
  return namespace(
    {
      ...consoleFunctions(),
      ...conversions(),
      ...introspection(),
      ...reductions(),
      "aiter(async_iterable, /)": aiter,
      "anext(async_iterator, default=, /)": anext,
      map: mapType,
      filter: filterType,
      zip: zipType,
      enumerate: enumerateType,
      reversed: reversedType,
    },
    0,
  );
}
