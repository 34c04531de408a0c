// From a grammar's path to its module, apart from any bundler.

import { dirname, extname, relative, resolve, sep } from "node:path";
import { type Diagnostic, PatoisError, Source } from "@patois/lexer";
import { generateParser } from "@patois/parser";
import { generateAntlrParser } from "@patois/parser/antlr";
import { generateLarkParser } from "@patois/parser/lark";
import { decode, readIfPresent, writeDeclarations } from "./files.js";
import type { GrammarSettings, PluginOptions } from "./options.js";

/** The modules that the plugin loads. One with a query, such as Vite's `?raw`, is left to the bundler. */
export const GRAMMAR_FILE = /\.(?:patois|lark|g4)$/;

/** What came of building a grammar. */
export interface Outcome {
  /** The module, unless the grammar has errors. */
  readonly module?: { readonly javascript: string; readonly declarations: string };
  /** Errors and warnings. Their files are relative to the working directory. */
  readonly diagnostics: readonly Diagnostic[];
  /** The bytes of each file that the build looked for, by absolute path. A missing file has none. */
  readonly inputs: ReadonlyMap<string, Buffer | undefined>;
}

/** Rollup and esbuild load every module at each rebuild, so the loader keeps a result until one of its inputs changes. */
export function createLoader(options: PluginOptions = {}): (id: string) => Outcome {
  const outcomes = new Map<string, Outcome>();
  return (id: string): Outcome => {
    const path = resolve(id);
    const settings = (typeof options === "function" ? options(path) : options) ?? {};
    const last = outcomes.get(path);
    const outcome = last !== undefined && isCurrent(last) ? last : build(path, settings);
    outcomes.set(path, outcome);
    const isInstalled = path.split(sep).includes("node_modules");
    if (outcome.module === undefined || settings.declarations === false || isInstalled) return outcome;
    try {
      writeDeclarations(path, outcome.module.declarations);
      return outcome;
    } catch (error) {
      // The bundle does not need the types, so a read-only folder must not stop it.
      const message = `cannot write this grammar's types: ${(error as Error).message}`;
      const span = new Source("", nameOf(path)).span(0);
      const hints = ["set the plugin's option 'declarations' to false"];
      const warning: Diagnostic = { severity: "warning", code: "cannot-write", message, span, hints };
      return { ...outcome, diagnostics: [...outcome.diagnostics, warning] };
    }
  };
}

function isCurrent({ inputs }: Outcome): boolean {
  return [...inputs].every(([path, before]) => {
    const now = readIfPresent(path);
    return before === undefined ? now === undefined : now?.equals(before);
  });
}

function build(path: string, { start, parser, indent }: GrammarSettings): Outcome {
  const inputs = new Map<string, Buffer | undefined>();
  const read = (input: string): { file: string; text: string } | undefined => {
    const bytes = readIfPresent(input);
    inputs.set(input, bytes);
    const file = nameOf(input);
    return bytes && { file, text: decode(bytes, file) };
  };
  try {
    const grammar = read(path);
    if (grammar === undefined) throw new Error(`cannot find ${nameOf(path)}`);
    const { javascript, declarations, warnings } = generatorFor(path)(grammar.text, {
      file: grammar.file,
      start,
      parser,
      indent,
      resolve: (name, from) => read(resolve(dirname(from ?? path), name)),
    });
    return { module: { javascript, declarations }, diagnostics: warnings, inputs };
  } catch (error) {
    if (error instanceof PatoisError) return { diagnostics: error.diagnostics, inputs };
    throw error;
  }
}

function generatorFor(path: string): typeof generateLarkParser {
  const extension = extname(path);
  if (extension === ".lark") return generateLarkParser;
  return extension === ".g4" ? generateAntlrParser : generateParser;
}

function nameOf(path: string): string {
  return relative(process.cwd(), path);
}
