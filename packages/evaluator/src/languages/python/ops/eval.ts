// The built-ins that see their caller's variables. Lowered code hands those over where it calls one by its name;
// called in any other way, they see the main module's.

import { type Callable, finish, type Native, native, spend, type Task, type Value } from "../../../index.js";
import { isInstanceOf } from "../builtins/introspection.js";
import { fspath, pathText } from "../files/paths.js";
import { decodeSource } from "../importer/coding.js";
import { importModule } from "../importer/import.js";
import { loadedModules } from "../importer/state.js";
import {
  Builtin,
  builtin,
  callMethod,
  type Dict,
  dictType,
  getAttribute,
  isInstance,
  isRaised,
  PySyntaxError,
  toArray,
  toIndex,
  typeError,
  typeName,
  typeOf,
  unwrap,
} from "../kernel/index.js";
import { Code, compileSource } from "../types/code.js";
import { sortValues } from "../types/sort.js";
import { asBytes } from "../types/text/binary.js";
import { mainDict } from "./names.js";

/** Each with the most arguments at which it still needs the caller's variables. */
export const FRAME_READERS: ReadonlyMap<string, number> = new Map([
  ["eval", 3],
  ["exec", 3],
  ["globals", 0],
  ["locals", 0],
  ["vars", 0],
  ["dir", 0],
]);

interface Frame {
  readonly globals: Dict;
  readonly locals: Value;
}

function mainFrame(): Frame {
  const globals = mainDict();
  return { globals, locals: globals };
}

function frameFrom(mode: "eval" | "exec", globals: Value, locals: Value, caller: () => Frame): Frame {
  if (locals !== null && typeOf(locals).lookup("__getitem__") === undefined)
    typeError(
      mode === "eval" ? "locals must be a mapping" : `locals must be a mapping or None, not ${typeName(locals)}`,
    );
  if (globals === null) return locals === null ? caller() : { ...caller(), locals };
  if (!isInstance(globals, dictType))
    typeError(mode === "eval" ? "globals must be a dict" : `exec() globals must be a dict, not ${typeName(globals)}`);
  return { globals: unwrap(globals) as Dict, locals: locals === null ? globals : locals };
}

const STEPS_PER_STAGE = 60;
const STEPS_PER_ERROR = 1500;

/** Charges for the part of parsing or lowering that does not depend on the length of the text. */
function compiling<Result>(stage: () => Result): Result {
  spend(STEPS_PER_STAGE);
  try {
    return stage();
  } catch (error) {
    if (isRaised(error, PySyntaxError)) spend(STEPS_PER_ERROR);
    throw error;
  }
}

/** Source in bytes honours its `# coding:` line. */
function decoded(source: Value, file: string): Value {
  const bytes = asBytes(source);
  return bytes === undefined ? unwrap(source) : decodeSource(bytes.data, file);
}

function load(code: Code, { globals, locals }: Frame): Callable {
  return compiling(() => code.load(globals, locals));
}

function evaluator(mode: "eval" | "exec", caller: () => Frame): Builtin {
  function* task(source: Value, globals: Value = null, locals: Value = null): Task {
    const frame = frameFrom(mode, globals, locals, caller);
    const code =
      source instanceof Code
        ? source
        : compiling(() => compileSource(decoded(source, "<string>"), "<string>", mode, mode));
    const result: Value | undefined = yield { call: load(code, frame), args: [] };
    return mode === "exec" || result === undefined ? null : result;
  }
  const run = (source: Value, globals?: Value, locals?: Value): Value => finish(task(source, globals, locals));
  return builtin(`${mode}(source, globals=, locals=, /)`, { run, task });
}

function reader(name: string, caller: () => Frame): Builtin {
  if (name === "eval" || name === "exec") return evaluator(name, caller);
  if (name === "dir") return builtin("dir()", () => sortValues(toArray(callMethod(caller().locals, "keys"))));
  return builtin(`${name}()`, () => (name === "globals" ? caller().globals : caller().locals));
}

export const readsFrame: Native = native(
  "reads frame",
  (callee: Value) => callee instanceof Builtin && callee.owner === undefined && FRAME_READERS.has(callee.name),
);

export const bindFrame: Native = native("bind frame", (callee: Builtin, globals: Dict, locals: Value) =>
  reader(callee.name, () => ({ globals, locals })),
);

/** The flag by which `ast.parse` asks for a tree. */
const ONLY_AST = 0x400;

function isSyntaxTree(value: Value): boolean {
  const module = loadedModules().get("_ast");
  return module !== undefined && isInstanceOf(value, getAttribute(module, "AST"));
}

function compile(source: Value, path: Value, mode: Value, flags: Value = 0): Value {
  const file = pathText(fspath(path));
  const wantsTree = (toIndex(flags) & ONLY_AST) !== 0;
  const isTree = isSyntaxTree(source);
  if (isTree && wantsTree) return source;
  const text = isTree ? callMethod(importModule("_ast_builder"), "unparse", source, mode) : source;
  const code = compiling(() => compileSource(decoded(text, file), file, mode, "compile"));
  if (wantsTree) return callMethod(importModule("_ast_builder"), "parse", code, mode);
  compiling(() => code.check());
  return code;
}

/** `eval`, `exec`, `compile`, `globals` and `locals`, by name. */
export function evalBuiltins(): Map<string, Value> {
  const all = ["eval", "exec", "globals", "locals"].map((name) => reader(name, mainFrame));
  all.push(builtin("compile(source, filename, mode, flags=, dont_inherit=, optimize=, *, _feature_version=)", compile));
  return new Map(all.map((each) => [each.name, each]));
}
