// Expands a native's `inline` template at one site.
//
// Only the template's own text is written out. Whatever it interpolates is either a snippet that we made, or a value
// that goes into the table of constants, so a guest's text cannot become code.

import { Constant, type Operand } from "../code/code.js";
import type { Inline, Snippet } from "../runtime/native.js";
import type { Emitter } from "./emit.js";

class Text implements Snippet {
  constructor(
    readonly text: string,
    readonly constant: unknown = undefined,
  ) {}
}

/** The expression that `inline` writes for these operands, or `general` if it declines. */
export function expand(
  out: Emitter,
  inline: Inline,
  general: string,
  args: readonly Operand[],
  read: (operand: Operand) => string = (operand) => out.read(operand),
): string {
  const write = (value: unknown): string => {
    if (value instanceof Text) return value.text;
    return Array.isArray(value) && value[0] instanceof Text ? value.map(write).join(",") : out.literal(value);
  };
  const js = (parts: TemplateStringsArray, ...values: unknown[]): Snippet =>
    new Text(`(${parts.reduce((text, part, i) => text + write(values[i - 1]) + part)})`);
  const operands = args.map(
    (arg) => new Text(read(arg), arg instanceof Constant ? out.linker.link(arg.value) : undefined),
  );
  const result = inline(js, new Text(general), ...operands);
  // Each instruction must stay on one line (see `stack.ts`).
  return result === undefined ? general : write(result).replaceAll("\n", " ");
}
