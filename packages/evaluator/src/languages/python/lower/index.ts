// From Python's tree to the core IR.

import { type Eval, type Outline, parse, type Root, type Module as Tree } from "@patois/parser/python";
import { canWait, currentRealm, ir, type Node, type Purpose, type Value } from "../../../index.js";
import { swapHandling } from "../ops/exceptions.js";
import { runExitFunctions } from "../ops/exit.js";
import type { Compiler } from "../types/compiler.js";
import { prepareAnnotations } from "./definitions.js";
import { lowerExpression } from "./expressions.js";
import { dictGlobals, type Globals, MODULE_GLOBALS, programGlobals } from "./globals.js";
import { docstringOf, readFutures } from "./imports.js";
import { linkageOf } from "./linkage.js";
import { Scope, type Unit } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { shareGlobalDeclarations } from "./survey.js";
import { topLevel } from "./yields.js";

interface Setting {
  readonly globals: Globals;
  /** The mapping for the top level's own names, where that is not the globals. */
  readonly locals?: Value | undefined;
  /** As a purpose; `"single"` shows every value, the last one too, as `compile` does in that mode. */
  readonly purpose: Purpose | "single";
  /** Whether `await` may stand at the top level. */
  readonly mayAwait?: boolean;
  readonly outline?: Outline;
  readonly annotator?: Unit["annotator"];
  /** Lowers the top level, where some of its statements may wait until their names are read. */
  readonly lowerTop?: typeof lowerStatements;
}

/** Chooses, for a module, which statements wait until their names are read. */
export interface Laziness {
  /** Parses a module, with as little work on its functions as is safe. */
  read(text: string, file: string, isValid: boolean): Outline;
  ofHostModule(tree: Tree): Partial<Pick<Setting, "globals" | "lowerTop" | "annotator">>;
  ofStandardModule(tree: Tree): Pick<Setting, "globals" | "lowerTop" | "annotator">;
}

let laziness: Laziness | undefined;

/** Lets statements wait in the modules that are lowered from now on. */
export function installLaziness(installed: Laziness): void {
  laziness = installed;
}

function lowerCode(tree: Tree | Eval, setting: Setting): Node {
  const { globals, locals, purpose, mayAwait = false, outline, annotator, lowerTop = lowerStatements } = setting;
  const statements = tree.name === "module" ? tree.fields.statements : [];
  const echoes = purpose === "echo" || purpose === "single";
  const scope = new Scope(
    {
      globals,
      echoes,
      outline,
      annotator,
      isAscii: !/[^\0-\x7f]/.test(tree.source.text),
      depth: 0,
      ...readFutures(statements),
    },
    "module",
  ).declare([tree]);
  scope.mayAwait = mayAwait;
  if (locals !== undefined) {
    scope.namespace = () => ir.constant(locals);
    shareGlobalDeclarations(tree, scope.facts);
  }
  if (tree.name === "eval") return lowerExpression(tree.fields.value, scope);

  const last = purpose === "value" || purpose === "echo" ? statements.at(-1) : undefined;
  const final = last?.name === "expression_statement" ? last.fields.value : undefined;
  const body = final === undefined ? statements : statements.slice(0, -1);
  const doc = echoes ? undefined : docstringOf(body);
  const steps = [prepareAnnotations(scope), lowerTop(body, scope)];
  if (doc !== undefined) steps.unshift(scope.store("__doc__", ir.constant(doc)));
  if (final === undefined) return ir.sequence([topLevel(ir.sequence(steps), scope), ir.nothing()]);
  return topLevel(ir.sequence([...steps, lowerExpression(final, scope)]), scope);
}

/** A program for the main module. */
export function lowerProgram(tree: Root, purpose: Purpose): Node {
  // A run that met a limit inside a handler never left it.
  const reset = ir.op(swapHandling, ir.constant(null));
  const program = lowerCode(tree, { globals: programGlobals(), purpose, mayAwait: canWait() });
  const mayUseAtexit = purpose === "script" && currentRealm().libraries.length > 0;
  return ir.sequence([reset, mayUseAtexit ? ir.finally(program, ir.op(runExitFunctions)) : program]);
}

function readWhole(text: string, file: string, isValid: boolean): Outline {
  return { tree: parse(text, { file }), expander: () => undefined, isValid: () => isValid };
}

/** The compiler for `import`, `eval` and `exec`. */
export const compiler: Compiler = {
  lowerModule(text, file, origin) {
    const outlined = (laziness?.read ?? readWhole)(text, file, origin === "standard");
    const { tree } = outlined;
    const waits =
      origin === "guest" ? undefined : laziness?.[origin === "host" ? "ofHostModule" : "ofStandardModule"](tree);
    return [lowerCode(tree, { globals: MODULE_GLOBALS, ...waits, purpose: "script", outline: outlined }), tree.source];
  },
  linkageOf,
  lowerDynamic: (tree, globals, locals, echoes) =>
    lowerCode(tree, {
      globals: dictGlobals(globals),
      locals: locals === globals ? undefined : locals,
      purpose: echoes ? "single" : "script",
    }),
};
