// Small generated functions that stand between a caller and a callee.
//
// A wrapper that is written once in JavaScript has one set of type feedback for all that it wraps, so the engine can
// inline nothing through it. A language can generate a wrapper for each function, class or call instead.

import type { Entry } from "../runtime/callable.js";
import { currentRealm } from "../runtime/meter/runs.js";
import type { Inline, Snippet } from "../runtime/native.js";

/** What `generateEntry` gives the function that writes its expression. */
export interface EntryWriter {
  /** The template tag, as for `Inline`. */
  readonly js: Parameters<Inline>[0];
  /** The function's parameters. */
  readonly params: readonly Snippet[];
  /** Makes a scratch variable. */
  variable(): Snippet;
}

class Text implements Snippet {
  readonly constant: undefined = undefined;

  constructor(readonly text: string) {}
}

let serial = 0;

/**
 * Makes a JavaScript function of `count` parameters that returns the expression which `write` gives, or `undefined` if
 * that declines. With `gathers`, the last parameter is an array of the remaining arguments.
 * The result is also `undefined` where the sandbox may not generate code.
 */
export function generateEntry(
  count: number,
  write: (writer: EntryWriter) => Snippet | undefined,
  gathers: boolean = false,
): Entry | undefined {
  if (!currentRealm().mayGenerateCode()) return undefined;
  const constants: unknown[] = [];
  const params = Array.from({ length: count }, (_, i) => new Text(`a${i}`));
  const variables = ["x"];
  const spell = (value: unknown): string => {
    if (value instanceof Text) return value.text;
    if (Array.isArray(value) && value.every((item) => item instanceof Text)) return value.map(spell).join(",");
    return `k${constants.push(value) - 1}`;
  };
  const result = write({
    js: (parts, ...values) => new Text(`(${parts.reduce((text, part, i) => text + spell(values[i - 1]) + part)})`),
    params,
    variable: () => new Text(`v${variables.push(`v${variables.length}`) - 1}`),
  });
  if (result === undefined) return undefined;
  const list = params.map(({ text }, i) => (gathers && i === count - 1 ? `...${text}` : text));
  // The serial number keeps V8 from sharing type feedback between functions with the same text.
  const body = `"use strict";return(function(${list}){let ${variables};return ${spell(result)}})//${serial++}`;
  return new Function(...constants.map((_, i) => `k${i}`), body)(...constants);
}
