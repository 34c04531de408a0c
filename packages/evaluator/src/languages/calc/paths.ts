// Lowering paths: a value followed by fields, items and calls, as in `order?.items[0].total()`.

import type { Field, Index, IndexCall, MethodCall, Node as Syntax } from "@patois/parser/calc";
import { ir, type Lower, type Node } from "../../index.js";
import type { Context } from "./context.js";
import { isName, nameOf, ungrouped, unquote } from "./literals.js";
import { argument, checkedCall, operand, optionalVariable } from "./names.js";

type Step = Field | Index | MethodCall | IndexCall;

function isStep(node: Syntax): node is Step {
  return node.name === "field" || node.name === "index" || isCall(node);
}

function isCall(node: Syntax): node is MethodCall | IndexCall {
  return node.name === "method_call" || node.name === "index_call";
}

function isOptional(step: Step | undefined): boolean {
  return step?.fields.optional !== undefined;
}

function isNull(value: Node): Node {
  return ir.same(value, ir.constant(null));
}

/** `mayLack` says whether a field or item that is missing reads as `null`. */
function lowerStep(step: Step, whole: Node, mayLack: boolean, lower: Lower<Syntax>, context: Context): Node {
  const { key } = step.fields;
  const isNamed = step.name === "field" || step.name === "method_call";
  const reader = mayLack && !isCall(step) ? context.optionalPart : context.part;
  const value = ir.at(key, ir.op(reader, whole, isNamed ? ir.constant(nameOf(key)) : lower(key)));
  if (!isCall(step)) return value;
  const name = isNamed ? nameOf(key) : key.name === "STRING" ? unquote(key) : "<function>";
  const args = step.fields.arguments.map((each) => argument(each, lower, context));
  return ir.at(step, checkedCall(value, name, args));
}

/**
 * As in JavaScript, `?.` ends the whole path with `null` if what stands before it is missing or null. The last
 * `lenient` steps give `null` for whatever is missing.
 */
function lowerSteps(root: Syntax, steps: Step[], lenient: number, lower: Lower<Syntax>, context: Context): Node {
  const firstLenient = steps.length - lenient;
  const rootMayLack = isOptional(steps[0]) || (lenient > 0 && firstLenient === 0);
  let value = rootMayLack ? optionalStart(root, lower, context) : operand(root, lower, context);
  const guards: [name: symbol, value: Node][] = [];
  for (const [i, step] of steps.entries()) {
    if (isOptional(step)) {
      const name = Symbol("whole");
      guards.push([name, value]);
      value = ir.get(name);
    }
    const mayLack = i >= firstLenient || isOptional(step) || isOptional(steps[i + 1]);
    value = lowerStep(step, value, mayLack, lower, context);
  }
  return guards.reduceRight(
    (rest, [name, whole]) => ir.let(name, whole, ir.if(isNull(ir.get(name)), ir.constant(null), rest)),
    value,
  );
}

function optionalStart(node: Syntax, lower: Lower<Syntax>, context: Context): Node {
  const inner = ungrouped(node);
  return isName(inner) ? optionalVariable(inner, context) : lower(node);
}

/** A path whose parts must be there, except beside a `?.`. */
export function path(last: Step, lower: Lower<Syntax>, context: Context): Node {
  const steps: Step[] = [];
  let root: Syntax = last;
  for (; isStep(root); root = root.fields.whole) steps.push(root);
  return lowerSteps(root, steps.reverse(), 0, lower, context);
}

/** Any value, but a path is `null` if a part of it after its last call is missing. */
export function optionalPath(node: Syntax, lower: Lower<Syntax>, context: Context): Node {
  const steps: Step[] = [];
  let root = ungrouped(node);
  for (; isStep(root) && !isCall(root); root = ungrouped(root.fields.whole)) steps.push(root);
  if (steps.length === 0) return optionalStart(root, lower, context);
  return lowerSteps(root, steps.reverse(), steps.length, lower, context);
}
