import { createWebpackPlugin } from "unplugin";
import type { PluginOptions } from "./grammar/options.js";
import { createHooks } from "./hooks/plugin.js";

/** The webpack plugin. Importing a `.patois`, `.lark` or `.g4` file gives its generated module. */
export default function patois(options?: PluginOptions): {
  /** webpack calls this with its compiler. */
  apply(compiler: object): void;
} {
  return createWebpackPlugin<PluginOptions | undefined, false>(createHooks)(options);
}
