// The `indent` option: which terminals take part in what Lark's `Indenter` does.

import { fail } from "../../../grammar/error.js";
import type { IndenterTables } from "../../../runtime/tables.js";
import type { LarkGrammar } from "../read/load.js";
import type { Terminals } from "./terminals.js";

/** The names of terminals. */
export interface IndentOptions {
  /** Matches a line break and the indentation after it. Default: `_NEWLINE` or `_NL`, whichever is defined. */
  readonly newline?: string | undefined;
  /** Default: `_INDENT`. */
  readonly indent?: string | undefined;
  /** Default: `_DEDENT`. */
  readonly dedent?: string | undefined;
  /** Line breaks between these do not count. Default: `LPAR`, `LSQB` and `LBRACE`. */
  readonly open?: readonly string[] | undefined;
  /** Default: `RPAR`, `RSQB` and `RBRACE`. */
  readonly close?: readonly string[] | undefined;
  /** How many spaces a tab counts for. Default: 8. */
  readonly tabWidth?: number | undefined;
}

/** Marks the terminals as used, and returns what makes the tables once they are numbered. */
export function planIndenter(
  option: boolean | IndentOptions | undefined,
  { definitions: { byName }, span }: LarkGrammar,
  terminals: Terminals,
): ((number: (name: string) => number) => IndenterTables) | undefined {
  const {
    newline = byName.has("_NL") && !byName.has("_NEWLINE") ? "_NL" : "_NEWLINE",
    indent = "_INDENT",
    dedent = "_DEDENT",
    open = ["LPAR", "LSQB", "LBRACE"],
    close = ["RPAR", "RSQB", "RBRACE"],
    tabWidth = 8,
  } = typeof option === "object" ? option : {};
  const declared = (name: string): boolean => byName.has(name) && byName.get(name)!.body === undefined;
  if (!(option ?? (declared(indent) && declared(dedent) && byName.has(newline)))) return undefined;
  if (!(Number.isInteger(tabWidth) && tabWidth > 0)) throw new RangeError("tabWidth must be a whole number above 0");
  for (const name of [newline, indent, dedent]) {
    if (!terminals.has(name)) fail("undefined-name", `the indent option needs a terminal '${name}'`, span);
    terminals.use(name);
  }
  const isUsed = (name: string): boolean => terminals.used.has(name);
  return (number) => ({
    newline: number(newline),
    indent: number(indent),
    dedent: number(dedent),
    open: open.filter(isUsed).map(number),
    close: close.filter(isUsed).map(number),
    tabWidth,
  });
}
