// The compiler, as `eval`, `exec` and `import` see it.
//
// Compiled code calls the runtime, and these parts of the runtime call the compiler. To keep that circle out of the
// imports, the runtime knows only this interface, and `setup.ts` hands it the implementation from `lower`.

import type { Outline, Root, Module as Tree } from "@patois/parser/python";
import type { Linkage, Node, Value } from "../../../index.js";
import type { Dict } from "../kernel/index.js";
import type { Module } from "./module.js";

/** Lowers Python's trees to the core IR while a program runs. */
export interface Compiler {
  /** Lowers the body of a module, for `Realm.share`. With `postpones`, its imports of standard modules may wait. */
  lowerModule(tree: Tree, postpones: boolean): Node;
  /** As `lowerModule`, for source that is known to be free of errors. A function that is never called is never lowered. */
  lowerOutline(outline: Outline): Node;
  /** What makes such code run as the body of `module`. */
  linkageOf(module: Module): Linkage;
  /** Lowers code for `eval` or `exec`. With `echoes`, it shows the value of each expression statement. */
  lowerDynamic(tree: Root, globals: Dict, locals: Value, echoes: boolean): Node;
}

/** The compiler that all sandboxes share. It is set before any guest code runs. */
export let compiler: Compiler;

/** Hands the compiler to the runtime. */
export function installCompiler(implementation: Compiler): void {
  compiler = implementation;
}
