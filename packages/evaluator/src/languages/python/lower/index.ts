// From Python's tree to the core IR.

import { type Eval, parse, type Root, type Module as Tree } from "@patois/parser/python";
import { currentRealm, ir, type Node, type Purpose, type Value } from "../../../index.js";
import { swapHandling } from "../ops/exceptions.js";
import type { Module } from "../types/module.js";
import { prepareAnnotations } from "./definitions.js";
import { lowerExpression } from "./expressions.js";
import { type Globals, moduleGlobals, programGlobals } from "./globals.js";
import { docstringOf, readFutures } from "./imports.js";
import { Scope } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { shareGlobalDeclarations } from "./survey.js";

export interface Setting {
  readonly globals: Globals;
  /** The mapping for the top level's own names, where that is not the globals. */
  readonly locals?: Value | undefined;
  /** As a purpose; `"single"` shows every value, the last one too, as `compile` does in that mode. */
  readonly purpose: Purpose | "single";
}

export function lowerCode(tree: Tree | Eval, { globals, locals, purpose }: Setting): Node {
  const statements = tree.name === "module" ? tree.fields.statements : [];
  const echoes = purpose === "echo" || purpose === "single";
  const scope = new Scope({ globals, echoes, ...readFutures(statements), depth: 0 }, "module").declare([tree]);
  if (locals !== undefined) {
    scope.namespace = () => ir.constant(locals);
    shareGlobalDeclarations(tree, scope.facts);
  }
  if (tree.name === "eval") return lowerExpression(tree.fields.value, scope);

  const last = purpose === "value" || purpose === "echo" ? statements.at(-1) : undefined;
  const final = last?.name === "expression_statement" ? last.fields.value : undefined;
  const body = final === undefined ? statements : statements.slice(0, -1);
  const doc = echoes ? undefined : docstringOf(body);
  const steps = [prepareAnnotations(scope), lowerStatements(body, scope)];
  if (doc !== undefined) steps.unshift(scope.store("__doc__", ir.constant(doc)));
  return ir.sequence([...steps, final === undefined ? ir.nothing() : lowerExpression(final, scope)]);
}

/** A program for the main module. */
export function lowerProgram(tree: Root, purpose: Purpose): Node {
  // A run that met a limit inside a handler never left it.
  const reset = ir.op(swapHandling, ir.constant(null));
  return ir.sequence([reset, lowerCode(tree, { globals: programGlobals(), purpose })]);
}

/** Runs the source of a module that is written in Python. */
export function runModuleSource(source: string, file: string, module: Module): void {
  const tree = parse(source, { file });
  const program = lowerCode(tree, { globals: moduleGlobals(module), purpose: "script" });
  currentRealm().load(program, tree.source).apply([]);
}
