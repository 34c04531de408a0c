// How a listing spells constants, variables and functions. Whatever a user wrote is clipped and made printable.

import { printable } from "@patois/lexer";
import { Code, type Variable } from "../code/code.js";
import { Float } from "../numbers/tower.js";
import type { Site } from "../runtime/fault.js";
import { Native } from "../runtime/native.js";
import { Cell } from "../runtime/value.js";
import { formatValue } from "../values/format.js";

/** One line of a listing, and where in the source it comes from. */
export interface Row {
  readonly text: string;
  readonly site?: Site | undefined;
}

const MAX_TEXT = 100;

export function clip(text: string): string {
  if (text.length <= MAX_TEXT) return printable(text);
  return `${printable(text.slice(0, MAX_TEXT).replace(/[\ud800-\udbff]$/, ""))}...`;
}

export class Names {
  /** The functions met so far, numbered, since several may have one name. */
  readonly functions = new Map<Code, number>();
  private readonly globals = new Map<Cell, string>();

  constructor(program: Code) {
    this.functions.set(program, 0);
  }

  /** Notes the names of the globals that `code` uses, which their cells do not know. */
  learnGlobals(code: Code): void {
    for (const step of code.instructions) if ("cell" in step) this.globals.set(step.cell, step.name);
  }

  variable({ name, slot }: Variable): string {
    if (name === undefined) return `r${slot}`;
    return clip(typeof name === "string" ? name : `<${name.description ?? ""}>`);
  }

  constant(value: unknown): string {
    if (value === undefined) return "nothing";
    if (value instanceof Cell) return `@${clip(this.globals.get(value) ?? "(cell)")}`;
    if (value instanceof Native) return `'${clip(value.name)}'`;
    if (value instanceof Code) {
      if (!this.functions.has(value)) this.functions.set(value, this.functions.size);
      return `${clip(value.name ?? "")}#${this.functions.get(value)}`;
    }
    if (typeof value === "string") return clip(JSON.stringify(value.slice(0, MAX_TEXT)));
    if (Object.is(value, -0)) return "-0";
    if (value instanceof Float) return formatValue(value);
    return typeof value === "object" && value !== null ? "<object>" : clip(String(value));
  }
}
