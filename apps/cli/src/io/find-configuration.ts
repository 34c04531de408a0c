import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The nearest patois.json, in the folder of the absolute path `file` or above. */
export function findConfiguration(file: string): string | undefined {
  const folder = dirname(file);
  if (folder === file) return undefined;
  const path = join(folder, "patois.json");
  return existsSync(path) ? path : findConfiguration(folder);
}
