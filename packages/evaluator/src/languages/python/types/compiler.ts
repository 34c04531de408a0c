// The compiler, as `eval`, `exec` and `import` see it.
//
// Compiled code calls the runtime, and these parts of the runtime call the compiler. To keep that circle out of the
// imports, the runtime knows only this interface, and `setup.ts` hands it the implementation from `lower`.

import type { Source } from "@patois/lexer";
import type { Root } from "@patois/parser/python";
import type { Linkage, Node, Value } from "../../../index.js";
import type { Dict } from "../kernel/index.js";
import type { Module } from "./module.js";

/** Ours and CPython's modules are `standard`. The `host` supplies the rest of its libraries, and its `modules`. */
export type Origin = "standard" | "host" | "guest";

/** Lowers Python's trees to the core IR while a program runs. */
export interface Compiler {
  /** Parses and lowers a module, for `Realm.share`. A function is lowered for good only when it is first called. */
  lowerModule(text: string, file: string, origin: Origin): readonly [Node, Source];
  /** What makes such code run as the body of `module`. */
  linkageOf(module: Module, hasShortLoops: boolean): Linkage;
  /** Lowers code for `eval` or `exec`. With `echoes`, it shows the value of each expression statement. */
  lowerDynamic(tree: Root, globals: Dict, locals: Value, echoes: boolean): Node;
}

/** The compiler that all sandboxes share. It is set before any guest code runs. */
export let compiler: Compiler;

/** Hands the compiler to the runtime. */
export function installCompiler(implementation: Compiler): void {
  compiler = implementation;
}
