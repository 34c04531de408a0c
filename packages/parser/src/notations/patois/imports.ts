// `%import`: reads a grammar and those that it imports, and finds what each name means in each of them.

import { Source } from "@patois/lexer";
import { didYouMean, fail } from "../../grammar/error.js";
import type { Grammar, Import } from "../../grammar/model.js";
import { amend, amendmentsOf, checkAmendments } from "./amend.js";
import { link, type Module } from "./link.js";
import { readGrammar } from "./read.js";

export interface LoadOptions {
  /** The grammar's name in diagnostics. */
  readonly file?: string | undefined;
  /** Finds the grammar that `%import "path"` means in the file `from`, or returns `undefined` if there is none. */
  readonly resolve?:
    | ((
        path: string,
        from: string | undefined,
      ) =>
        | {
            /** The imported grammar's name, which is shown in diagnostics and identifies it among imports. */
            readonly file: string;
            /** The imported grammar's text. */
            readonly text: string;
          }
        | undefined)
    | undefined;
}

const MAX_IMPORT_DEPTH = 100;

export function loadGrammar(text: string, { file, resolve }: LoadOptions): Grammar {
  const loaded = new Map<string, Module>();

  const load = (source: Source, importers: readonly (string | undefined)[]): Module => {
    const grammar = readGrammar(source);
    const module: Module = { grammar, scope: new Map() };
    for (const { name } of [...grammar.rules, ...grammar.terminals]) module.scope.set(name, { module, name });
    const chain = [...importers, source.file];
    const libraries = new Map<string, Module>();
    for (const request of grammar.imports) {
      const { path, span } = request;
      const hints = resolve === undefined ? ["pass a 'resolve' option that reads it"] : [];
      const found = resolve?.(path, source.file) ?? fail("import-not-found", `cannot find '${path}'`, span, hints);
      if (chain.includes(found.file)) fail("import-cycle", `importing '${path}' leads back here`, span);
      if (chain.length > MAX_IMPORT_DEPTH) {
        fail("grammar-too-large", `imports are nested more than ${MAX_IMPORT_DEPTH} deep`, span);
      }
      if (!loaded.has(found.file)) loaded.set(found.file, load(new Source(found.text, found.file), chain));
      bind(module, loaded.get(found.file)!, request);
      libraries.set(path, loaded.get(found.file)!);
    }
    checkAmendments(grammar, module.scope, (name) => [...libraries].find(([, { scope }]) => scope.has(name))?.[0]);
    return module;
  };
  const root = load(new Source(text, file), []);
  return loaded.size === 0 ? amend(root.grammar, amendmentsOf(root.grammar)) : link(root, [...loaded.values()]);
}

function bind({ scope }: Module, library: Module, { names, path }: Import): void {
  for (const { name, span } of names) {
    const binding =
      library.scope.get(name) ??
      fail("undefined-name", `'${path}' does not define '${name}'`, span, didYouMean(name, [...library.scope.keys()]));
    if ((scope.get(name) ?? binding) !== binding) {
      fail("duplicate-definition", `'${name}' is defined twice`, span, [
        "rename one, or take it out of this list; to change the imported one, use %extend or %override",
      ]);
    }
    scope.set(name, binding);
  }
}
