import { createVitePlugin } from "unplugin";
import type { PluginOptions } from "./grammar/options.js";
import { createHooks } from "./hooks/plugin.js";

/** The Vite plugin. Importing a `.patois`, `.lark` or `.g4` file gives its generated module. */
export default function patois(options?: PluginOptions): {
  /** The name that the bundler shows in messages. */
  name: string;
} {
  // unplugin's type allows an array, which only a factory of several plugins gives.
  return createVitePlugin<PluginOptions | undefined, false>(createHooks)(options) as { name: string };
}
