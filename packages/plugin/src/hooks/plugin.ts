// The plugin, as unplugin gives it to each bundler.

import { resolve } from "node:path";
import { type Diagnostic, PatoisError, renderDiagnostic } from "@patois/lexer";
import type { UnpluginContextMeta, UnpluginMessage, UnpluginOptions } from "unplugin";
import { createLoader, GRAMMAR_FILE } from "../grammar/load.js";
import type { PluginOptions } from "../grammar/options.js";
import { esbuildHooks } from "./esbuild.js";

const name = "patois";

/** Makes the hooks of one use of the plugin. */
export function createHooks(options: PluginOptions | undefined, { framework }: UnpluginContextMeta): UnpluginOptions {
  const load = createLoader(options);
  if (framework === "esbuild") return { name, esbuild: esbuildHooks(load) };

  /** The inputs of each grammar whose last build failed. */
  const broken = new Map<string, ReadonlyMap<string, unknown>>();
  return {
    name,
    load: {
      filter: { id: GRAMMAR_FILE },
      handler(id): { code: string; map: { mappings: "" } | null } | undefined {
        // webpack applies the filter to the path without its query, and a NUL marks another plugin's virtual module.
        if (!GRAMMAR_FILE.test(id) || id.startsWith("\0")) return undefined;
        const { module, diagnostics, inputs } = load(id);
        const native = this.getNativeBuildContext?.();
        for (const [path, bytes] of inputs) {
          // Only Rollup does not watch a module that a plugin loads.
          if (path === resolve(id) && framework !== "rollup") continue;
          if (bytes === undefined && native?.framework === "webpack") native.loaderContext?.addMissingDependency(path);
          // Vite takes a watched file for an import, which must exist if the module loads.
          else if (bytes !== undefined || module === undefined) this.addWatchFile(path);
        }
        // The tables stand for no place in the grammar, and Rollup's way to say so is an empty source map.
        const map = framework === "webpack" ? null : ({ mappings: "" } as const);
        if (module !== undefined) {
          broken.delete(id);
          for (const warning of diagnostics) this.warn(messageAt(warning, renderDiagnostic(warning)));
          return { code: module.javascript, map };
        }
        broken.set(id, inputs);
        const { message } = new PatoisError(diagnostics);
        this.error(messageAt(diagnostics[0]!, message));
        // Only webpack goes on after an error, and its development server still runs the bundle.
        return { code: `throw new Error(${JSON.stringify(message)});`, map };
      },
    },
    vite: {
      // Vite records nothing of a module that fails to load, so it would not see that an import has been mended.
      hotUpdate({ file }): void {
        if (![...broken.values()].some((inputs) => inputs.has(resolve(file)))) return;
        this.environment.hot.send({ type: "full-reload" });
      },
    },
  };
}

/** Bundlers count columns from 0. The stack is empty because the fault is in the grammar, not in the plugin. */
function messageAt({ code, span }: Diagnostic, message: string): UnpluginMessage {
  const file = resolve(span.file ?? "");
  return { message, id: file, pluginCode: code, stack: "", loc: { file, line: span.line, column: span.col - 1 } };
}
