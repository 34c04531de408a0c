// `re.RegexFlag`. It acts like an `enum.IntFlag`, but spares every user of `re` the loading of `enum`.

import type { Integer, Value } from "../../../../index.js";
import {
  asInteger,
  bitAnd,
  bitOr,
  bitXor,
  defineType,
  getter,
  Instance,
  intType,
  NotImplemented,
  type PyType,
  perSandbox,
  toIndex,
} from "../../kernel/index.js";
import { Flag } from "./engine/syntax.js";

type NamedFlag = readonly [name: string, value: number, letter?: string];

/** In the order that a `RegexFlag` shows them. */
const FLAGS: readonly NamedFlag[] = [
  ["ASCII", Flag.Ascii, "A"],
  ["IGNORECASE", Flag.IgnoreCase, "I"],
  ["LOCALE", Flag.Locale, "L"],
  ["UNICODE", Flag.Unicode, "U"],
  ["MULTILINE", Flag.Multiline, "M"],
  ["DOTALL", Flag.DotAll, "S"],
  ["VERBOSE", Flag.Verbose, "X"],
  ["TEMPLATE", Flag.Template, "T"],
  ["DEBUG", Flag.Debug],
];
const ALL_FLAGS = 511;

const interned = perSandbox(() => new Map<number, Instance>());

function flagOf(bits: number): Instance {
  const flag = interned().get(bits) ?? new Instance(regexFlagType, bits);
  if ((bits & ~ALL_FLAGS) === 0) interned().set(bits, flag);
  return flag;
}

function spell(bits: number, flags: readonly NamedFlag[], prefix: string): string {
  const names = flags.filter(([, value]) => bits & value).map(([name]) => prefix + name);
  if (bits & ~ALL_FLAGS) names.push(`0x${((bits & ~ALL_FLAGS) >>> 0).toString(16)}`);
  return names.join("|") || `${prefix}NOFLAG`;
}

/** As a pattern's `repr` shows them. */
export function spellInOrderOfValue(bits: number): string {
  return spell(
    bits,
    FLAGS.toSorted((a, b) => a[1] - b[1]),
    "re.",
  );
}

export function flagConstants(): Record<string, Value> {
  const constants: Record<string, Value> = { NOFLAG: flagOf(0) };
  for (const [name, value, letter] of FLAGS) {
    constants[name] = flagOf(value);
    constants[letter ?? name] = flagOf(value);
  }
  return constants;
}

function bitwise(name: string, combine: (a: Integer, b: Integer) => Integer): Record<string, Value> {
  const run = (self: number, other: Value): Value => {
    const bits = asInteger(other);
    if (bits === undefined) return NotImplemented;
    const result = combine(self, bits);
    return typeof result === "number" ? flagOf(result) : result;
  };
  return { [`__${name}__(other, /)`]: run, [`__r${name}__(other, /)`]: run };
}

export const regexFlagType: PyType = defineType(
  "RegexFlag",
  () => ({
    "new(value, /)": (value: Value) => flagOf(toIndex(value) | 0),
    ...bitwise("or", bitOr),
    ...bitwise("and", bitAnd),
    ...bitwise("xor", bitXor),
    "__invert__()": (self: number) => flagOf(~self & ALL_FLAGS),
    "__contains__(flag, /)": (self: number, flag: Value) => (toIndex(flag) & ~self) === 0,
    "__repr__()": (self: number) => spell(self, FLAGS, "re."),
    name: getter((self: number) => spell(self, FLAGS, "")),
    value: getter((self: number) => self),
  }),
  { base: intType, module: "re", final: true },
);
