import { extname } from "node:path";
import type { Language } from "@patois/evaluator";
import { didYouMean } from "../command-line/values.js";
import { UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { STANDARD_INPUT } from "../io/read.js";
import { loadPython } from "../python/imports.js";

interface BuiltIn {
  readonly name: string;
  /** A copy of the language's own list, so that a language can be chosen without loading them all. */
  readonly extensions: readonly string[];
  load(): Promise<Language>;
}

export const BUILT_INS: readonly BuiltIn[] = [
  {
    name: "banana",
    extensions: [".banana", ".monkey"],
    load: async () => (await import("@patois/evaluator/banana")).banana,
  },
  { name: "calc", extensions: [".calc"], load: async () => (await import("@patois/evaluator/calc")).calc },
  { name: "python", extensions: [".py"], load: loadPython },
];

/** The notations in which grammars are written. */
export type NotationName = "patois" | "lark" | "antlr";

const NOTATIONS = new Map<string, NotationName>([
  [".patois", "patois"],
  [".boho", "patois"],
  [".lark", "lark"],
  [".g4", "antlr"],
]);

export const DEFAULT_LANGUAGE = "banana";

/** The language that `--lang` names: a built-in one, or a module by its path. */
export async function loadLanguage(name: string, host: Host): Promise<Language> {
  const builtIn = BUILT_INS.find((language) => language.name === name);
  if (builtIn) return builtIn.load();
  if (/[./\\]/.test(name)) return (await import("./language-module.js")).importLanguage(name, host);
  const names = BUILT_INS.map((language) => language.name);
  throw new UsageError(
    `unknown language '${name}'`,
    didYouMean(name, names) ?? `give ${names.join(", ")}, or the path of a module such as ./${name}.js`,
  );
}

/** The name of the built-in language whose files are named like `path`. */
export function languageByExtension(path: string): string | undefined {
  return BUILT_INS.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()))?.name;
}

/** The language of the program at `path`, when `--lang` names none. */
export async function languageOfFile(path: string, host: Host): Promise<Language> {
  const name = path === STANDARD_INPUT ? DEFAULT_LANGUAGE : languageByExtension(path);
  if (name !== undefined) return loadLanguage(name, host);
  const known = BUILT_INS.flatMap(({ extensions }) => extensions).join(", ");
  throw new UsageError(
    `cannot tell the language of ${path}`,
    isGrammarFile(path)
      ? `a grammar needs an input: patois parse ${path} INPUT`
      : `name it with --lang or in a patois.json, or use one of the extensions ${known}`,
  );
}

export function isGrammarFile(path: string): boolean {
  return NOTATIONS.has(extname(path).toLowerCase());
}

/** The notation that a grammar's extension stands for. Any other name means Patois's own. */
export function notationByExtension(path: string): NotationName {
  return NOTATIONS.get(extname(path).toLowerCase()) ?? "patois";
}
