// A language module imports the Patois packages. Where they are not installed beside it, it gets the CLI's own.

import { createRequire, register } from "node:module";

/** The bundled files, each with the package and the subpath that it stands for. */
const LIBRARIES = [
  { file: "lexer", name: "@patois/lexer", subpath: "" },
  { file: "parser", name: "@patois/parser", subpath: "" },
  { file: "tree", name: "@patois/parser", subpath: "/tree" },
  { file: "evaluator", name: "@patois/evaluator", subpath: "" },
];

/** Node runs module hooks on a thread of their own, so they are passed as source text. */
const HOOKS = `
let fallbacks;
export function initialize(data) { fallbacks = data; }
export function resolve(specifier, context, next) {
  return Object.hasOwn(fallbacks, specifier) ? { url: fallbacks[specifier], shortCircuit: true } : next(specifier, context);
}`;

function isInstalled(name: string, beside: string): boolean {
  try {
    createRequire(beside).resolve(`${name}/package.json`);
    return true;
  } catch {
    return false;
  }
}

/** Resolves each Patois package that is not installed beside `moduleFile` to the CLI's bundled copy. */
export function lendLibraries(moduleFile: string): void {
  const missing = LIBRARIES.filter(({ name }) => !isInstalled(name, moduleFile));
  if (missing.length === 0) return;
  // The build puts this code in dist/full, beside the `libraries` folder.
  const urls = missing.map(({ file, name, subpath }) => [
    name + subpath,
    new URL(`libraries/${file}.js`, import.meta.url).href,
  ]);
  register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: Object.fromEntries(urls) });
}
