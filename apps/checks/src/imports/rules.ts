// The rules on who may import what. They keep each layer usable without those above it,
// and the built-in languages on the same footing as a user's.

import { isBuiltin } from "node:module";
import { posix } from "node:path";

/** Each layer may import only those before it. Any other package is an add-on or an app, which may import them all. */
const LAYERS = ["@patois/lexer", "@patois/parser", "@patois/evaluator", "@patois/repl"];
/** Optional libraries, which no layer may import. */
const ADD_ONS = ["@patois/python-stdlib", "@patois/plugin", "@patois/codemirror"];
const PORTABLE = [
  "@patois/lexer",
  "@patois/parser",
  "@patois/evaluator",
  "@patois/python-stdlib",
  "@patois/codemirror",
];
/** The one folder of a portable layer that may use Node. It is a subpath of its own, which nothing else imports. */
const NODE_ONLY = "src/isolated/";

export interface Package {
  readonly name: string;
  readonly dependencies: readonly string[];
  /** Each public specifier, with its source file relative to the package. */
  readonly entries: ReadonlyMap<string, string>;
}

/** An import, seen from the importing file. `file` is relative to the package and uses `/`. */
export interface Import {
  readonly owner: Package;
  readonly file: string;
  readonly specifier: string;
}

/** Why an import is not allowed, if it is not. */
export function importFault(use: Import, packages: readonly Package[]): string | undefined {
  const { owner, file, specifier } = use;
  if (specifier.startsWith(".")) return relativeFault(use);
  const isSource = file.startsWith("src/");
  if (isBuiltin(specifier)) {
    return isSource && PORTABLE.includes(owner.name) && !file.startsWith(NODE_ONLY)
      ? `${owner.name} must run without Node`
      : undefined;
  }

  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  const target = packages.find((other) => other.name === name);
  if (target === undefined) {
    const isPublished = isSource && [...LAYERS, ...ADD_ONS].includes(owner.name);
    return isPublished && !owner.dependencies.includes(name) ? `${name} is not a dependency` : undefined;
  }
  const entry = target.entries.get(specifier);
  if (entry === undefined) return `${name} does not export it`;
  return dependencyFault(owner, name) ?? languageFault(use, entry);
}

/** Why `owner` may not depend on the workspace package `name`, if it may not. */
export function dependencyFault(owner: Package, name: string): string | undefined {
  if (LAYERS.includes(owner.name) && ADD_ONS.includes(name)) return `${name} is an add-on, which no layer may import`;
  const rank = (layer: string): number => (LAYERS.includes(layer) ? LAYERS.indexOf(layer) : LAYERS.length);
  return rank(name) > rank(owner.name) ? `${name} comes after ${owner.name} in the dependency order` : undefined;
}

function relativeFault(use: Import): string | undefined {
  const { owner, file, specifier } = use;
  const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
  // The examples are no package, so their tests have no name to import them by.
  if (owner.name === "@patois/checks" && file.startsWith("test/") && target.startsWith("../../examples/"))
    return undefined;
  if (target.startsWith("../")) return "it leaves the package; import another package by its name";
  if (!file.startsWith("src/")) return undefined;

  if (target.startsWith(NODE_ONLY) && !file.startsWith(NODE_ONLY)) return `${owner.name} must run without Node`;

  const language = languageOf(file);
  const isPublic = [...owner.entries.values()].includes(target);
  if (language !== undefined && languageOf(target) !== language && !isPublic) {
    return "a language may import only its own folder and public entry points";
  }
  return languageFault(use, target);
}

function languageFault({ owner, file }: Import, target: string): string | undefined {
  const isCore = LAYERS.includes(owner.name) && file.startsWith("src/") && languageOf(file) === undefined;
  return isCore && languageOf(target) !== undefined ? "a core may not import a language" : undefined;
}

function languageOf(file: string): string | undefined {
  return /^src\/languages\/([^/]+)\//.exec(file)?.[1];
}
