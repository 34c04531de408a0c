import { fileURLToPath } from "node:url";
import { mergeConfig } from "vitest/config";
import base from "../../vitest.base.js";

const SOURCES = fileURLToPath(new URL("src/", import.meta.url)).replaceAll("\\", "/");

// Vite reads a re-export through a getter that swallows errors, so a stack overflow there turns into `undefined`.
// Several tests overflow the stack on purpose. Constants in place of the re-exports cannot fail so.
function bindReExports(code: string, id: string): string | undefined {
  if (!id.startsWith(SOURCES)) return undefined;
  return code.replace(/export \{([^}]*)\} from (".*");/g, "export const {$1} = await import($2);");
}

export default mergeConfig(base, { plugins: [{ name: "bind-re-exports", enforce: "post", transform: bindReExports }] });
