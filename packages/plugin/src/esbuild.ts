import { createEsbuildPlugin } from "unplugin";
import type { PluginOptions } from "./grammar/options.js";
import { createHooks } from "./hooks/plugin.js";

/** The esbuild plugin. Importing a `.patois`, `.lark` or `.g4` file gives its generated module. */
export default function patois(options?: PluginOptions): {
  /** The name that the bundler shows in messages. */
  name: string;
  /** esbuild calls this with its build. */
  setup(build: object): void | Promise<void>;
} {
  return createEsbuildPlugin<PluginOptions | undefined, false>(createHooks)(options);
}
