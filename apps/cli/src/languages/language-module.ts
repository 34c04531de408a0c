import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Language } from "@patois/evaluator";
import { UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { diagnosticsOf, messageOf } from "../io/report.js";
import { lendLibraries } from "./bundled-libraries.js";

/** The suffixes that are tried on a module's path, in order. */
const ENDINGS = ["", ".js", ".mjs", ".cjs", ".ts", "/index.js", "/index.mjs"];

/** Runs the module at `path`, and gives the language that is its default export or its only one. */
export async function importLanguage(path: string, host: Host): Promise<Language> {
  const file = ENDINGS.map((ending) => resolve(host.cwd, path) + ending).find(isFile);
  if (file === undefined) throw new UsageError(`cannot load ${path}: no such file`);
  lendLibraries(file);

  const exports: Record<string, unknown> = await import(pathToFileURL(file).href).catch((error: unknown) => {
    // A fault in the module's grammar has a place, and is best shown as it is.
    if (diagnosticsOf(error).length > 0) throw error;
    throw new UsageError(`cannot load ${path}: ${messageOf(error).split("\n")[0]}`);
  });
  if (isLanguage(exports.default)) return exports.default;

  // The exports of a CommonJS module arrive inside `default`.
  const [language, ...others] = new Set(Object.values({ ...Object(exports.default), ...exports }).filter(isLanguage));
  if (language !== undefined && others.length === 0) return language;
  throw new UsageError(
    `${path} exports ${language === undefined ? "no language" : "several languages"}`,
    "make the result of defineLanguage its default export",
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isLanguage(value: unknown): value is Language {
  const candidate: Partial<Language> = Object(value);
  return typeof candidate.name === "string" && typeof candidate.parse === "function" && "parser" in candidate;
}
