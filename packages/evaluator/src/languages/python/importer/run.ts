// Running a module's definition, to fill the module.

import { allocate, type Closure, currentRealm, type SharedProgram, spend } from "../../../index.js";
import { Builtin, builtinNamed, perSandbox } from "../kernel/index.js";
import { raisingSyntaxErrors } from "../types/code.js";
import { compiler, type Origin } from "../types/compiler.js";
import { noteNamespace } from "../types/frame.js";
import type { Module } from "../types/module.js";
import { cached } from "./cache.js";
import { decodeSource } from "./coding.js";
import { locate, STANDARD_ROOT } from "./files.js";
import type { Found } from "./find.js";

const LIBRARY_FILE = "<frozen ";

/** Whether `file` names a built-in module that is written in Python. */
export function isLibraryFile(file: string | undefined): boolean {
  return file?.startsWith(LIBRARY_FILE) === true;
}

/** The price of compiling, for each character of source. It is the same whether or not the cache has the module. */
const STEPS_FOR_LIBRARY = 4;
const STEPS_FOR_GUEST = 16;
const BYTES_PER_CHARACTER = 64;

/**
 * The standard modules that serve definitions and set-up. Their loops go over members, parameters or options, and are
 * mostly over sooner than they could be compiled.
 */
const DEFINING =
  /^_?(?:abc|argparse|contextlib|dataclasses|enum|functools|gettext|importlib|inspect|types|typing|warnings)(?:[._]|$)/;

const everLoaded = perSandbox(() => new Set<string>());

/**
 * Charges for a load, and returns where the module comes from. The host has only so many modules, so the first load
 * of each is cheap, or even free. A program can ask for more by reloading one, or by writing a file of its own.
 */
function admit({ name, definition, file }: Found): Origin {
  const { libraries, hostModules } = currentRealm();
  const place = file === undefined ? undefined : locate(file);
  const isGuests = file !== undefined && place === undefined;
  const isStandard = file === undefined ? !hostModules.includes(name) : place?.library.root === STANDARD_ROOT;
  const key = place === undefined ? name : `${libraries.indexOf(place.library)}/${place.within}`;
  const isFirst = !isGuests && !everLoaded().has(key);
  if (isFirst) everLoaded().add(key);
  if (!isFirst || (file !== undefined && !isStandard)) {
    const size = typeof definition === "function" ? 256 : definition.length;
    spend((isFirst ? STEPS_FOR_LIBRARY : STEPS_FOR_GUEST) * size);
    allocate(BYTES_PER_CHARACTER * size);
  }
  return isStandard ? "standard" : isGuests ? "guest" : "host";
}

function runSource(text: string, file: string, origin: Origin, module: Module): void {
  // Parsing is within `share` too, so that its time does not count against the first sandbox alone.
  const compile = (): SharedProgram => currentRealm().share(() => compiler.lowerModule(text, file, origin));
  // What a guest wrote must not outlive its sandbox, or push the host's modules out of the cache.
  const build = (): SharedProgram =>
    origin === "guest" ? compile() : cached(`${origin} ${file}`, text, () => currentRealm().untimed(compile));
  // A fault in one of the host's `modules` is for the host to see, so a program cannot catch it.
  const program = file.startsWith("<") && origin === "host" ? build() : raisingSyntaxErrors(text, file, build);
  const hasShortLoops = origin === "standard" && DEFINING.test(module.name);
  const body = program.link(compiler.linkageOf(module, hasShortLoops)) as Closure;
  noteNamespace(body.code.site.source, module.dict);
  currentRealm().start(body, origin === "standard");
}

export function runDefinition(found: Found, module: Module): void {
  const origin = admit(found);
  const { name, definition } = found;
  const file = found.file ?? (origin === "host" ? `<${name}>` : `${LIBRARY_FILE}${name}>`);
  if (typeof definition !== "function") runSource(decodeSource(definition, file), file, origin, module);
  else {
    for (const [key, value] of definition()) {
      if (value instanceof Builtin && value !== builtinNamed(value.name)) value.module ??= name;
      module.dict.set(key, value);
    }
  }
}
