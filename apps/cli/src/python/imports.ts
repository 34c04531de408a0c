// What a Python program can import: the modules beside it, those of each `--path`, and CPython's library.

import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Language, Library, SandboxOptions } from "@patois/evaluator";
import type { Options } from "../command-line/table.js";
import { UsageError } from "../io/exit.js";
import type { Host } from "../io/host.js";
import { STANDARD_INPUT } from "../io/read.js";
import { folderLibrary } from "./folder.js";
import { loadStdlib } from "./load-stdlib.js";
import { openMount, realOrSame } from "./mount.js";

/** Where the program's own folder appears to be. */
const PROGRAM_ROOT = "/lib/main";

/** They must share the bundle of Python's kernel, so they are loaded with the language and not with `stdlib`. */
let natives: Library["natives"];

/** Loads Python, with the native modules of its standard library. */
export async function loadPython(): Promise<Language> {
  ({ natives } = await import("@patois/evaluator/python/natives"));
  return (await import("@patois/evaluator/python")).python;
}

/** `stdlib`, which is megabytes of text, and so is not read until a program looks for a module in it. */
const lazyStdlib: Library = Object.defineProperties((path: string) => loadStdlib()(path), {
  root: { value: "/lib/python3.11" },
  list: { get: () => loadStdlib().list },
  modules: { get: () => loadStdlib().modules },
  natives: { get: () => natives },
});

function pathLibrary(folder: string, index: number, host: Host): Library {
  const path = resolve(host.cwd, folder);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return folderLibrary(path, `/lib/path${index + 1}`);
  throw new UsageError(`--path needs a folder, and '${folder}' is not one`);
}

/** The libraries of the `--path` options, and then the standard one. @throws UsageError */
export function librariesFor({ path = [] }: Options, host: Host): Library[] {
  return [...path.map((folder, index) => pathLibrary(folder, index, host)), lazyStdlib];
}

/** The sandbox's settings for imports and files. `program` is the path of the file to run, if there is one. @throws UsageError */
export function importOptions(
  language: Language,
  options: Options,
  host: Host,
  program: string = STANDARD_INPUT,
): Pick<SandboxOptions, "libraries" | "globals" | "files"> {
  const libraries = librariesFor(options, host);
  if (language.name !== "python" && options.mount !== undefined)
    throw new UsageError(`--mount is for Python, and ${language.name} has no files`);
  if (language.name !== "python") return options.path === undefined ? {} : { libraries };
  const files = options.mount === undefined ? undefined : openMount(options.mount, host.cwd);
  if (program === STANDARD_INPUT) return { libraries, files };
  const path = resolve(host.cwd, program);
  return {
    libraries: [folderLibrary(dirname(path), PROGRAM_ROOT), ...libraries],
    files,
    // A program in the lent folder is named by its place there, so that it finds the data beside it.
    globals: { __file__: files?.guestPath(realOrSame(path)) ?? `${PROGRAM_ROOT}/${basename(program)}` },
  };
}
