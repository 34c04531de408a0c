// The options that change how formulas are written: `decimalComma` and `ignoreCase`.

import { parserFor } from "@patois/parser/calc";
import type { Context } from "./context.js";
import { type CalcParser, pointHint, withHints } from "./hints.js";
import { foldCase, ignoringCase } from "./letter-case.js";
import type { CalcOptions } from "./options.js";

/** The parts of calc that depend on how formulas are written. */
export interface Spelling {
  readonly parser: CalcParser;
  /** The form in which names are compared, if case is ignored. */
  readonly foldName?: (name: string) => string;
  /** Makes the context in which one program is lowered. */
  readonly adapt?: (context: Context) => Context;
}

/** For a comma between items, or a point inside a number, where decimals take a comma. */
function commaHint(before: string, after: string): string | undefined {
  if (after.startsWith(",")) return "separate arguments and items with ';', since ',' is the decimal sign";
  if (!/\d\.?$/.test(before) || !/^\.?\d/.test(after)) return undefined;
  return "write decimals with a comma, and no thousands separator: 1234,5";
}

/** The spelling that the options choose. */
export function spellingOf({ decimalComma, ignoreCase }: CalcOptions): Spelling {
  const parser = withHints(parserFor({ decimalComma, ignoreCase }), decimalComma ? commaHint : pointHint);
  return ignoreCase ? { parser, foldName: foldCase, adapt: ignoringCase } : { parser };
}
