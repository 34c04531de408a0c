// The part of `sys` that describes the interpreter.

import { numbers, type Value } from "../../../index.js";
import { apply, Dict, Keywords, type Members } from "../kernel/index.js";
import { namespaceType } from "../types/namespace.js";
import { structSequence } from "./struct-sequence.js";

const HEX_VERSION = 0x030b00f0;

/** A named tuple of `sys`. */
export function record(name: string, fields: Readonly<Record<string, Value>>): Value {
  return structSequence("sys", name, Object.keys(fields).join(" "))(...Object.values(fields));
}

function numberFormats(): Members {
  return {
    byteorder: "little",
    maxsize: 2n ** 63n - 1n,
    maxunicode: 0x10ffff,
    float_repr_style: "short",
    float_info: record("float_info", {
      max: numbers.float(Number.MAX_VALUE),
      max_exp: 1024,
      max_10_exp: 308,
      min: 2 ** -1022,
      min_exp: -1021,
      min_10_exp: -307,
      dig: 15,
      mant_dig: 53,
      epsilon: Number.EPSILON,
      radix: 2,
      rounds: 1,
    }),
  };
}

/** The members of `sys` that tell which Python this is. They show nothing of the host. */
export function interpreterMembers(): Members {
  const version = record("version_info", { major: 3, minor: 11, micro: 0, releaselevel: "final", serial: 0 });
  const implementation = { name: "patois", cache_tag: null, version, hexversion: HEX_VERSION };
  return {
    ...numberFormats(),
    platform: "patois",
    // `platform` parses this, and needs the compiler in brackets.
    version: "3.11.0 (Patois) [JavaScript]",
    version_info: version,
    hexversion: HEX_VERSION,
    implementation: apply(namespaceType, Keywords.join([], Dict.of(Object.entries(implementation)))),
    "getdefaultencoding()": () => "utf-8",
  };
}
