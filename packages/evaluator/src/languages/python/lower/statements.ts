// Statements, with conditions and loops in full.

import type {
  Assert,
  Block,
  Break,
  Continue,
  Expression,
  For,
  If,
  Return,
  Statement,
  While,
} from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";

import { failAssertion, raiseAgain, toFault, toFaultFrom } from "../ops/exceptions.js";
import { asyncItemsOf } from "../ops/generators.js";
import { display } from "../ops/text.js";
import { itemsOrCounter, withoutRange } from "../types/range.js";
import { lowerClass, lowerFunction } from "./definitions.js";
import { lowerExpression, lowerOptional } from "./expressions.js";
import { lowerTry, lowerWith } from "./handlers.js";
import { lowerImport, lowerImportFrom } from "./imports.js";
import { lowerMatch } from "./patterns.js";
import { refuse } from "./refuse.js";
import type { Scope } from "./scope.js";
import { assign, itemsFor, lowerAnnotated, lowerAssign, lowerAugmented, lowerDelete } from "./targets.js";
import { eachAsync, requireAsync } from "./yields.js";

export function lowerStatements(statements: readonly Statement[], scope: Scope): Node {
  const steps = new Array<Node>(statements.length);
  for (let i = 0; i < steps.length; i++) steps[i] = scope.nested(statements[i]!, lowerStatement);
  return ir.sequence(steps);
}

export function lowerBlock(block: Block | undefined, scope: Scope): Node {
  return block === undefined ? ir.constant(null) : lowerStatements(block.fields.statements, scope);
}

/** Gives `value`, and keeps it as `_` unless it is `None`. */
function rememberEcho(value: Node, scope: Scope): Node {
  return ir.once(value, (shown) => ir.if(ir.same(shown, ir.constant(null)), shown, scope.store("_", shown)));
}

function lowerStatement(node: Statement, scope: Scope): Node {
  switch (node.name) {
    case "expression_statement": {
      const value = lowerExpression(node.fields.value, scope);
      return scope.unit.echoes && scope.kind === "module" ? ir.op(display, rememberEcho(value, scope)) : value;
    }
    case "assign":
      return lowerAssign(node, scope);
    case "augmented_assign":
      return lowerAugmented(node, scope);
    case "annotated_assign":
      return lowerAnnotated(node, scope);
    case "delete":
      return ir.sequence(node.fields.targets.map((target) => lowerDelete(target, scope)));
    case "if":
      return lowerIf(node, scope);
    case "while":
      return lowerLoop(node, scope, (body) => ir.while(lowerExpression(node.fields.test, scope), body));
    case "for":
      return lowerFor(node, scope);
    case "break":
    case "continue":
    case "return":
      return lowerJump(node, scope);
    case "raise": {
      const { exception, cause } = node.fields;
      if (exception === undefined) return ir.throw(ir.op(raiseAgain));
      const raised = lowerExpression(exception, scope);
      return ir.throw(cause ? ir.op(toFaultFrom, raised, lowerExpression(cause, scope)) : ir.op(toFault, raised));
    }
    case "assert":
      return lowerAssert(node, scope);
    case "try":
      return lowerTry(node, scope);
    case "with":
      return lowerWith(node, scope);
    case "match":
      return lowerMatch(node, scope);
    case "function_def":
      return lowerFunction(node, scope);
    case "class_def":
      return lowerClass(node, scope);
    case "import":
      return lowerImport(node.fields.names, scope);
    case "import_from":
      return lowerImportFrom(node, scope);
    case "global":
    case "nonlocal":
    case "pass":
      return ir.constant(null);
  }
}

function lowerJump(node: Break | Continue | Return, scope: Scope): Node {
  const { loops, loopsOutsideStar } = scope;
  if (node.name === "return" && scope.kind !== "function") refuse(node, "'return' outside function");
  if (node.name === "return" ? loopsOutsideStar !== undefined : loopsOutsideStar === loops.length)
    refuse(node, "'break', 'continue' and 'return' cannot appear in an except* block");
  if (node.name === "return") {
    if (scope.isAsync && scope.facts.yields && node.fields.value !== undefined)
      refuse(node, "'return' with value in async generator");
    return ir.return(lowerOptional(node.fields.value, scope));
  }
  if (loops.length === 0)
    refuse(node, node.name === "break" ? "'break' outside loop" : "'continue' not properly in loop");
  if (node.name === "continue") return ir.continue();
  const block = loops.at(-1);
  return block === undefined ? ir.break() : ir.exit(block);
}

function lowerIf(first: If, scope: Scope): Node {
  const branches: [If, Node, Node][] = [];
  let last: If | Block | undefined = first;
  for (; last?.name === "if"; last = last.fields.orelse)
    branches.push([last, lowerExpression(last.fields.test, scope), lowerBlock(last.fields.body, scope)]);
  return branches.reduceRight(
    (orelse, [place, test, body]) => ir.at(place, ir.if(test, body, orelse)),
    lowerBlock(last, scope),
  );
}

function lowerLoop({ fields }: For | While, scope: Scope, repeat: (body: Node) => Node): Node {
  const block = fields.orelse && Symbol("loop");
  scope.loops.push(block);
  const body = lowerBlock(fields.body, scope);
  scope.loops.pop();
  const loop = repeat(body);
  return block === undefined ? loop : ir.block(block, ir.sequence([loop, lowerBlock(fields.orelse, scope)]));
}

/** The source of an `ir.each` that walks `node`. A plain call of `range` makes a counted loop. */
export function lowerIterable(node: Expression, target: Expression, scope: Scope): Node {
  const isRange = node.name === "call" && node.fields.callee.name === "NAME" && node.fields.callee.value === "range";
  const args = isRange ? node.fields.arguments : [];
  if (!isRange || args.length === 0 || args.length > 3 || args.some(({ name }) => /keyword|starred/.test(name)))
    return ir.op(itemsFor(target), lowerExpression(node, scope));
  const callee = ir.op(withoutRange, lowerExpression(node.fields.callee, scope));
  const bounds = args.map((arg) => lowerExpression(arg as Expression, scope));
  return ir.op(itemsOrCounter, ir.at(node, ir.call(callee, bounds)));
}

function lowerFor(node: For, scope: Scope): Node {
  const isAsync = node.fields.async !== undefined;
  if (isAsync) requireAsync(node, scope, "'async for' outside async function");
  const item = Symbol("item");
  const { iterable, target } = node.fields;
  const items = isAsync
    ? ir.op(asyncItemsOf, lowerExpression(iterable, scope))
    : lowerIterable(iterable, target, scope);
  const bind = assign(target, ir.get(item), scope);
  const each = isAsync ? eachAsync : ir.each;
  return lowerLoop(node, scope, (body) => each(item, items, ir.sequence([bind, body]), scope));
}

function lowerAssert({ fields }: Assert, scope: Scope): Node {
  const test = lowerExpression(fields.test, scope);
  const args = fields.message === undefined ? [] : [lowerExpression(fields.message, scope)];
  return ir.if(ir.not(test), ir.throw(ir.op(failAssertion, ir.list(args))));
}
