// `_plain_pickle`: pickles of plain data, in protocols 4 and 5.
//
// Plain data is `None`, booleans, floats, safe integers, strings and bytes, in lists, tuples and dictionaries. No guest
// code runs here. On meeting anything else the work is abandoned, and `pickle.py` starts again.

import type { Value } from "../../../../index.js";
import { Bytes, bytesType, namespace, Tuple } from "../../kernel/index.js";
import { readPickle } from "./read.js";
import { writePickle } from "./write.js";

/** Both functions give `None` for what they leave to Python, so `loads` gives its value in a tuple. */
export function plainPickleModule(): Map<string, Value> {
  return namespace(
    {
      "dumps(value, protocol, /)": (value: Value, protocol: Value) =>
        protocol === 4 || protocol === 5 ? (writePickle(value, protocol) ?? null) : null,
      "loads(data, /)": (data: Value) => {
        const value = data instanceof Bytes && data.type === bytesType ? readPickle(data.data) : undefined;
        return value === undefined ? null : new Tuple([value]);
      },
    },
    8,
  );
}
