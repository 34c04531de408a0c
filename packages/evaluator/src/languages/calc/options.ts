// The options of `createCalc`, and the settings that calc's parts are made from.

import { suggest } from "@patois/lexer";
import type { Arithmetic } from "./arithmetic.js";
import type { Spelling } from "./spelling.js";
import { didYouMean } from "./values.js";

/** The options of `createCalc`. */
export interface CalcOptions {
  /** `"float"`, the default: numbers are doubles. `"decimal"`: they are decimals of 34 significant digits. */
  readonly numbers?: "float" | "decimal" | undefined;
  /** The IANA time zone that dates are read in, such as `"Europe/Oslo"`. The default is UTC. */
  readonly timeZone?: string | undefined;
  /** The language whose alphabet `sort` orders text by, as a BCP 47 tag such as `"de"`. */
  readonly locale?: string | undefined;
  /** Whether numbers are written as `2,5`. Then `;` separates arguments and items. */
  readonly decimalComma?: boolean | undefined;
  /** Whether formulas ignore letter case. */
  readonly ignoreCase?: boolean | undefined;
}

/** Checked options, with the parts that they select. Only `createCalc` imports the parts that `calc` lacks. */
export interface Settings extends CalcOptions {
  /** The lowering takes its literals and operators from here, and the built-ins their functions of numbers. */
  readonly arithmetic: Arithmetic;
  /** What `decimalComma` and `ignoreCase` change. */
  readonly spelling?: Spelling;
}

interface Check {
  readonly wanted: string;
  accepts(value: unknown): boolean;
}

/** A check of text that `Intl` must know. */
function knownTo(wanted: string, use: (text: string) => unknown): Check {
  const accepts = (value: unknown): boolean => {
    try {
      return typeof value === "string" && Boolean(use(value));
    } catch {
      return false;
    }
  };
  return { wanted, accepts };
}

function checks(): Record<keyof CalcOptions, Check> {
  const flag: Check = { wanted: "true or false", accepts: (value) => typeof value === "boolean" };
  return {
    numbers: { wanted: '"float" or "decimal"', accepts: (value) => value === "float" || value === "decimal" },
    timeZone: knownTo('a time zone such as "Europe/Oslo"', (timeZone) => new Intl.DateTimeFormat("en", { timeZone })),
    locale: knownTo('a language tag such as "de"', (tag) => new Intl.Collator(tag)),
    decimalComma: flag,
    ignoreCase: flag,
  };
}

function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** A copy of the options. It throws a `TypeError` for one that is unknown or has a bad value. */
export function checkOptions(options: CalcOptions): CalcOptions {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`createCalc needs an object of options, got ${quote(options)}`);
  }
  const known = new Map(Object.entries(checks()));
  const copy = { ...options };
  for (const [name, value] of Object.entries(copy)) {
    const check = known.get(name);
    if (check === undefined) {
      throw new TypeError(
        [`createCalc has no option '${name}'`, ...didYouMean(suggest(name, known.keys()))].join("; "),
      );
    }
    if (value !== undefined && !check.accepts(value)) {
      throw new TypeError(`createCalc's option '${name}' must be ${check.wanted}, got ${quote(value)}`);
    }
  }
  return copy;
}
