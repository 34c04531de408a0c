// A language module imports the Patois packages. Where they are not installed beside it, it gets the CLI's own.

import { existsSync } from "node:fs";
import Module, { createRequire, register } from "node:module";

/** The bundled files, each with the package and the subpath that it stands for. */
const LIBRARIES = [
  { file: "lexer", name: "@patois/lexer", subpath: "" },
  { file: "parser", name: "@patois/parser", subpath: "" },
  { file: "runtime", name: "@patois/parser", subpath: "/runtime" },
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

/**
 * Resolves each Patois package that is not installed beside `moduleFile` to the CLI's bundled copy, for `import` and
 * for `require`. Gives the exports of those copies, by specifier.
 */
export async function lendLibraries(moduleFile: string): Promise<Record<string, unknown>> {
  // The build puts this code in dist/full, beside the `libraries` folder. The sources have no copies to lend.
  const urls = LIBRARIES.filter(({ name }) => !isInstalled(name, moduleFile))
    .map(({ file, name, subpath }) => [name + subpath, new URL(`libraries/${file}.js`, import.meta.url).href] as const)
    .filter(([, url]) => existsSync(new URL(url)));
  if (urls.length === 0) return {};
  const lent: Record<string, unknown> = {};
  for (const [specifier, url] of urls) lent[specifier] = await import(url);
  register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: Object.fromEntries(urls) });
  // On Node 20 the hooks do not see `require`.
  const { require: load } = Module.prototype;
  Module.prototype.require = function (specifier: string): unknown {
    return Object.hasOwn(lent, specifier) ? lent[specifier] : load.call(this, specifier);
  };
  return lent;
}
