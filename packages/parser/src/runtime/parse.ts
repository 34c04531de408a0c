// From a text to a tree or a syntax error. A bundle that only parses includes just this file and its imports.

import { CarefulReader, readThrough } from "./engine/careful.js";
import { type Extensions, needsExtensions } from "./engine/extensions.js";
import { FAILED, run } from "./engine/loop.js";
import { Machine } from "./engine/machine.js";
import { Reader } from "./engine/reader.js";
import { keepSpecimens } from "./engine/specimens.js";
import { ParseError, syntaxError } from "./errors.js";
import { checkVersion } from "./stored.js";
import type { AnyTables, Tables } from "./tables.js";
import { documentOf, makeNode } from "./tree/nodes.js";
import type { ParseOptions, SyntaxNode } from "./types.js";

/** The `parse` of a generated module whose grammar needs no extensions. Other code should call `loadParser`. */
export function loadParse<Root extends SyntaxNode>(
  tables: Tables,
): (text: string, options?: Omit<ParseOptions, "trace">) => Root {
  checkVersion(tables);
  if (needsExtensions(tables)) throw new TypeError("these tables need loadParser");
  const machineFor = lazyMachine(tables);
  return (text, options) => parse(machineFor(text), text, options) as Root;
}

/** A function that gives the `Machine` for `tables`. It unpacks them on its first call, so that importing is cheap. */
export function lazyMachine(tables: AnyTables, extensions?: Extensions): (text: string) => Machine {
  let unpacked: Machine | undefined;
  return (text: string): Machine => {
    if (typeof text !== "string") throw new TypeError(`the text to parse must be a string, got ${typeof text}`);
    if (unpacked === undefined) {
      unpacked = new Machine(tables, extensions);
      keepSpecimens(unpacked);
    }
    return unpacked;
  };
}

export function parse(machine: Machine, text: string, options: ParseOptions | undefined): SyntaxNode {
  const tree = attempt(machine, text, options, (reader, rule) => run(reader, rule, undefined));
  if (tree === FAILED) throw explain(machine, text, options);
  return makeNode(documentOf(machine, text, tree.buffer, options), tree.root);
}

/** Gives `use` a reader for the text. If it fails, the general parser may find other tokens for a second try. */
export function attempt<Result>(
  machine: Machine,
  text: string,
  options: ParseOptions | undefined,
  use: (reader: Reader, rule: number) => Result | typeof FAILED,
): Result | typeof FAILED {
  const { general } = machine;
  const rule = startRule(machine, options);
  const result = general?.isDynamic ? FAILED : use(new Reader(machine, text, options?.file), rule);
  if (result !== FAILED) return result;
  const reader = general?.reread(text, options?.file, rule);
  return reader ? use(reader, rule) : FAILED;
}

/**
 * The error for a text that failed to parse. The fast run records nothing, so this parses again with a `CarefulReader`.
 */
export function explain(machine: Machine, text: string, options: ParseOptions | undefined): ParseError {
  const reader = new CarefulReader(machine, text, options?.file);
  // The careful reading takes every predicate as true.
  const refusal =
    readThrough(reader, startRule(machine, options)) && machine.antlr?.guards?.refusal(text, options?.file);
  return refusal ? new ParseError(refusal, { incomplete: false, expected: [] }) : syntaxError(reader);
}

export function startRule({ starts, names }: Machine, options: ParseOptions | undefined): number {
  const name = options?.start;
  if (name === undefined) return 0;
  const rule = starts.findIndex((type) => names[type] === name);
  if (rule >= 0) return rule;
  const hint = `it can start from ${starts.map((type) => names[type]).join(", ")}`;
  throw new RangeError(`this parser has no start rule '${name}'; ${hint}`);
}
