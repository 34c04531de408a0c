// Hints for the syntax errors of people who write numbers in another way.

import type { Start, Node as Syntax } from "@patois/parser/calc";
import { ParseError, type Parser } from "@patois/parser/runtime";

/** A parser of calc, in any of its spellings. */
export type CalcParser = Parser<Start, Syntax>;

/** Advice for an error at the start of `after`, if there is any. */
export type Hinter = (before: string, after: string) => string | undefined;

/** How much text on each side of an error a hinter is shown. */
const REACH = 40;

/** For a comma inside a number, where decimals take a point. */
export function pointHint(before: string, after: string): string | undefined {
  const whole = /(?<![\w.])\d+$/.exec(before)?.[0];
  const rest = /^,(\d+)/.exec(after)?.[1];
  if (whole === undefined || rest === undefined) return undefined;
  const hint = `write decimals with a point, as in ${whole}.${rest}`;
  return rest.length === 3 ? `${hint}, and thousands with no separator, as in ${whole}${rest}` : hint;
}

/** For the ways of writing numbers that no option allows. */
function numberHint(before: string, after: string): string | undefined {
  if (/\d%\s*of\s+$/i.test(before)) return "to take a percentage of a value, multiply: 15% * x";
  if (/%\s*$/.test(before) && /^(?:[*/)\],;]|$)/.test(after)) return "a percent sign goes straight after digits: 15%";
  return /\d[^\S\r\n]$/.test(before) && /^\d{3}\b/.test(after) ? "write numbers with no spaces in them" : undefined;
}

/** A parser that adds the advice of `hinter` to its errors. */
export function withHints(parser: CalcParser, hinter: Hinter): CalcParser {
  const parse: CalcParser["parse"] = (text, options) => {
    try {
      return parser.parse(text, options);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const { offset } = error;
      const [before, after] = [text.slice(Math.max(0, offset - REACH), offset), text.slice(offset, offset + REACH)];
      const hint = hinter(before, after) ?? numberHint(before, after);
      throw hint === undefined ? error : new ParseError({ ...error.diagnostics[0]!, hints: [hint] }, error);
    }
  };
  return { ...parser, parse };
}
