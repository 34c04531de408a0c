// Finding a module by its name: among the host's modules, then in the folders of `sys.path` or of the package's
// `__path__`, then among the built-in modules. Last comes a folder without `__init__.py`, as in PEP 420.

import { currentRealm, type Value } from "../../../index.js";
import { Dict, perSandbox, str } from "../kernel/index.js";
import { join, listFolder, mounted, readFile, STANDARD_ROOT } from "./files.js";

/** A module's source in Python, or a function that makes its members. */
export type ModuleDefinition = string | (() => Map<string, Value>);

/** Modules by their dotted names. */
export type Library = Readonly<Record<string, ModuleDefinition>>;

/** What the search knows of a module. */
export interface Found {
  readonly name: string;
  readonly definition: ModuleDefinition | Uint8Array;
  /** The path of its source, if that is a file. */
  readonly file?: string | undefined;
  /** For a package, the folders that hold its modules. */
  readonly folders?: string[] | undefined;
}

let standard: Library = {};

/** CPython has these compiled in, so that no file hides them. */
const COMPILED_IN = /^(?:sys|builtins|time|itertools|math)$/;

/** Hands over the standard library. Its modules use the importer, so the importer cannot import them. */
export function installLibrary(library: Library): void {
  standard = library;
}

/** The sandbox's built-in modules: Python's own, and the natives that its libraries bring. */
export const builtInModules: () => Library = perSandbox(() =>
  Object.assign({}, ...currentRealm().libraries.map(({ natives }) => natives?.modules), standard),
);

function noMembers(): Map<string, Value> {
  return new Map();
}

function leadsTo(name: string, others: readonly string[]): boolean {
  const prefix = `${name}.`;
  return others.some((other) => other.startsWith(prefix));
}

function findSupplied(name: string): Found | undefined {
  const realm = currentRealm();
  const supplied = realm.hostModule(name);
  if (supplied === undefined) return undefined;
  const folders = leadsTo(name, realm.hostModules) ? [] : undefined;
  if (typeof supplied === "string") return { name, definition: supplied, folders };
  if (!(supplied instanceof Dict)) return undefined;
  return { name, definition: () => new Map(supplied.entries().map(([key, value]) => [str(key), value])), folders };
}

function findBuiltIn(name: string): Found | undefined {
  const modules = builtInModules();
  if (!Object.hasOwn(modules, name)) return undefined;
  const folders = mounted().has(STANDARD_ROOT) ? [join(STANDARD_ROOT, name)] : [];
  // The standard library adds `re._parser`.
  const isPackage = name === "re" || leadsTo(name, Object.keys(modules));
  return { name, definition: modules[name]!, folders: isPackage ? folders : undefined };
}

/** The package or the module whose path, without any extension, is `stem`. */
function findFile(name: string, stem: string): Found | undefined {
  for (const file of [`${stem}/__init__.py`, `${stem}.py`]) {
    const definition = readFile(file);
    if (definition !== undefined)
      return { name, definition, file, folders: file === `${stem}.py` ? undefined : [stem] };
  }
  return undefined;
}

/** A library may be unable to list its folders, so a folder is also known by the `wanted` modules in it. */
function isFolder(name: string, stem: string, wanted: readonly string[]): boolean {
  if (listFolder(stem) !== undefined) return true;
  const inner = wanted.filter((other) => other.startsWith(`${name}.`));
  return inner.some((other) => findFile(other, stem + other.slice(name.length).replaceAll(".", "/")) !== undefined);
}

/**
 * Whether a folder is the `Lib` of an installed CPython, which CPython itself recognises by `os.py`. Its `re`, `json` and
 * the like need C code, so they must not hide the built-in modules.
 */
function isForeignLib(folder: string): boolean {
  return folder !== STANDARD_ROOT && readFile(join(folder, "os.py")) !== undefined;
}

/** A module in C may have a folder of type stubs under its own name, which must not pass for an empty package. */
function isBesideExtension(stem: string): boolean {
  const slash = stem.lastIndexOf("/") + 1;
  const prefix = `${stem.slice(slash)}.`;
  return (
    listFolder(stem.slice(0, slash))?.some((name) => name.startsWith(prefix) && /\.(?:so|pyd)$/.test(name)) === true
  );
}

/** Searches for the module with this dotted name. `wanted` names all that the import statement may go on to ask for. */
export function find(name: string, folders: readonly string[], wanted: readonly string[] = []): Found | undefined {
  // No library is asked about a compiled-in module, so one that loads lazily stays unloaded.
  const isCompiledIn = COMPILED_IN.test(name) && !currentRealm().hostModules.includes(name);
  const first = isCompiledIn ? findBuiltIn(name) : findSupplied(name);
  if (first !== undefined) return first;
  const last = name.slice(name.lastIndexOf(".") + 1);
  const stems = last === "" || last.includes("/") ? [] : folders.map((folder) => join(folder, last));
  const builtIn = findBuiltIn(name);
  for (const [index, stem] of stems.entries()) {
    const found = findFile(name, stem);
    if (found !== undefined && (builtIn === undefined || !isForeignLib(folders[index]!))) return found;
  }
  if (builtIn !== undefined) return builtIn;
  const portions = stems.filter((stem) => isFolder(name, stem, wanted) && !isBesideExtension(stem));
  const isPackage = portions.length > 0 || leadsTo(name, currentRealm().hostModules);
  return isPackage ? { name, definition: noMembers, folders: portions } : undefined;
}
