import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Language } from "@patois/evaluator";
import { UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { diagnosticsOf, messageOf } from "../io/report.js";
import { lendLibraries } from "./bundled-libraries.js";

/** The suffixes that are tried on a module's path, in order. */
const ENDINGS = [
  "",
  ".js",
  ".mjs",
  ".cjs",
  ".ts",
  ".mts",
  ".cts",
  "/index.js",
  "/index.mjs",
  "/index.cjs",
  "/index.ts",
];

/** Runs the module at `path`, and gives the language that is its default export or its only one. */
export async function importLanguage(path: string, host: Host): Promise<Language> {
  const file = ENDINGS.map((ending) => resolve(host.cwd, path) + ending).find(isFile);
  if (file === undefined) throw new UsageError(`cannot load ${path}: no such file`);

  const exports = await importModule(file).catch((error: unknown) => {
    // A fault in the module's grammar has a place, and is best shown as it is.
    if (diagnosticsOf(error).length > 0) throw error;
    throw new UsageError(`cannot load ${path}: ${summaryOf(error)}`);
  });
  if (isLanguage(exports.default)) return exports.default;
  // A compiled `module.exports = language` arrives as it is.
  if (isLanguage(exports)) return exports;

  // The exports of a CommonJS module arrive inside `default`.
  const [language, ...others] = new Set(Object.values({ ...Object(exports.default), ...exports }).filter(isLanguage));
  if (language !== undefined && others.length === 0) return language;
  throw new UsageError(
    `${path} exports ${language === undefined ? "no language" : "several languages"}`,
    "make the result of defineLanguage its default export",
  );
}

async function importModule(file: string): Promise<Record<string, unknown>> {
  const libraries = await lendLibraries(file);
  if (!/\.[cm]?ts$/i.test(file)) {
    try {
      return await import(pathToFileURL(file).href);
    } catch (error) {
      // JavaScript may import TypeScript, such as a generated parser. Node refuses that before it runs anything.
      if (!["ERR_UNKNOWN_FILE_EXTENSION", "ERR_MODULE_NOT_FOUND"].includes(Object(error).code)) throw error;
    }
  }
  return (await import("./typescript.js")).importTypeScript(file, libraries);
}

/** The first line of an error's message. The compiler puts the place of a syntax error on a second line, which is kept. */
function summaryOf(error: unknown): string {
  const [first = "", second = ""] = messageOf(error).split("\n");
  return /:\d+:\d+$/.test(second) ? `${first.trim()} (${second.trim()})` : first;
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
