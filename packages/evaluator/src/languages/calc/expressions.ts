// Lowering statements and expressions.

import type { Binary, Call, Equality, Logical, Membership, Ordering, Node as Syntax } from "@patois/parser/calc";
import { ir, type Lower, type Lowerings, type Native, type Node, type Value } from "../../index.js";
import type { Context } from "./context.js";
import { isName, numberOf, reject, ungrouped, unquote } from "./literals.js";
import { argument, argumentsOf, callee, checkedCall, operand, variable } from "./names.js";
import { condition } from "./operators.js";
import { optionalPath, path } from "./paths.js";
import { record } from "./records.js";

type Lowerer = Lower<Syntax>;

const CONSTANTS = { '"true"': true, '"false"': false, '"null"': null };
/** The functions whose argument may be missing. */
export const PROBES: ReadonlySet<string> = new Set(["exists", "empty"]);

function operatorOf(token: Syntax, { operators }: Context): Native {
  return operators.get(token.name)!;
}

/** Most of a formula's nodes are of this form, and reading them by position spares making their `fields`. */
function infix({ children }: Binary | Equality | Logical | Ordering): Record<"left" | "operator" | "right", Syntax> {
  return { left: children[0]!, operator: children[1]!, right: children[2]! };
}

/** Whether a node of this name always gives true or false. */
export function isBoolean(name: string): boolean {
  return (
    name === "ordering" || name === "equality" || name === "logical" || name === "negation" || name === "membership"
  );
}

function test(node: Syntax, lower: Lowerer): Node {
  return isBoolean(ungrouped(node).name) ? lower(node) : ir.at(node, ir.op(condition, lower(node)));
}

/** `a < b <= c` is `a < b and b <= c`, with `b` evaluated once. */
function ordering(last: Ordering, lower: Lowerer, context: Context): Node {
  const fields = infix(last);
  if (fields.left.name !== "ordering")
    return ir.op(operatorOf(fields.operator, context), lower(fields.left), lower(fields.right));
  const links = [last];
  for (let node: Syntax = fields.left; node.name === "ordering"; node = node.fields.left) links.push(node);
  links.reverse();
  const middle = Symbol("middle");
  const tests = links.map((link, i) => {
    const { left, operator, right } = link.fields;
    const first = i === 0 ? lower(left) : ir.get(middle);
    const second = link === last ? lower(right) : ir.store(middle, lower(right));
    return ir.at(link, ir.op(operatorOf(operator, context), first, second));
  });
  return ir.let(middle, ir.constant(null), tests.reduce(ir.and));
}

function literalOf(node: Syntax, { arithmetic }: Context): Value | undefined {
  if (node.name === "percentage") return arithmetic.percent.apply([numberOf(node.fields.number, arithmetic)]);
  return node.name === "NUMBER" ? numberOf(node, arithmetic) : node.name === "STRING" ? unquote(node) : undefined;
}

/** Nothing can change a list, so one of literals is made just once. */
function list(items: readonly Syntax[], lower: Lowerer, context: Context): Node {
  const literals = items.map((item) => literalOf(item, context));
  return literals.includes(undefined) ? ir.list(items.map(lower)) : ir.constant(literals);
}

/** What follows `in`. There, `("EU")` is a choice of one, and no text to search in. */
export function searched(whole: Syntax, lower: Lowerer, context: Context): Node {
  const single = whole.name === "group" && literalOf(whole.fields.inner, context) !== undefined;
  return single ? list([whole.fields.inner], lower, context) : lower(whole);
}

function membership({ fields: { item, negated, whole } }: Membership, lower: Lowerer, context: Context): Node {
  const found = ir.op(context.arithmetic.binary.in, lower(item), searched(whole, lower, context));
  return negated === undefined ? found : ir.not(found);
}

function call(node: Call, lower: Lowerer, context: Context): Node {
  const { fields } = node;
  const name = context.variableOf(fields.name);
  const args = PROBES.has(context.fold(name))
    ? fields.arguments.map((each) => optionalPath(each, lower, context))
    : argumentsOf(node, name, lower, context);
  return checkedCall(callee(name, fields.name), name, args);
}

function parameterNames(parameters: readonly Syntax[], context: Context): string[] {
  const names = new Set<string>();
  for (const parameter of parameters) {
    if (!isName(parameter)) reject(parameter, "bad-parameter", "a parameter must be a name");
    const name = context.variableOf(parameter);
    if (names.has(name)) reject(parameter, "bad-parameter", `duplicate parameter '${name}'`);
    names.add(name);
  }
  return [...names];
}

/** The lowering of each kind of node. */
export function loweringsOf(context: Context): Lowerings<Syntax> {
  return {
    definition: ({ fields: { head, body } }, lower) => {
      const name = context.variableOf(head.fields.name);
      return ir.define(name, ir.fn(parameterNames(head.fields.arguments, context), lower(body), { name }));
    },
    assignment: ({ fields }, lower) =>
      ir.define(context.variableOf(fields.target), argument(fields.value, lower, context)),
    lambda: ({ fields }, lower) =>
      ir.fn(parameterNames(fields.parameters, context), lower(fields.body), { name: "<lambda>" }),
    conditional: ({ fields }, lower) =>
      ir.if(test(fields.test, lower), lower(fields.consequent), lower(fields.alternate)),
    logical: (node, lower) => {
      const { left, operator, right } = infix(node);
      const { name } = operator;
      return (name === '"and"' || name === '"&&"' ? ir.and : ir.or)(test(left, lower), test(right, lower));
    },
    negation: ({ fields }, lower) => ir.not(test(fields.operand, lower)),
    equality: (node, lower) => {
      const { left, operator, right } = infix(node);
      return ir.op(operatorOf(operator, context), lower(left), lower(right));
    },
    ordering: (node, lower) => ordering(node, lower, context),
    membership: (node, lower) => membership(node, lower, context),
    default: ({ fields }, lower) =>
      ir.once(optionalPath(fields.value, lower, context), (value) =>
        ir.if(ir.same(value, ir.constant(null)), lower(fields.fallback), value),
      ),
    binary: (node, lower) => {
      const { left, operator, right } = infix(node);
      return ir.op(operatorOf(operator, context), operand(left, lower, context), operand(right, lower, context));
    },
    signed: ({ fields }, lower) =>
      ir.op(
        context.arithmetic.signs[fields.operator.name === '"+"' ? "+" : "-"],
        operand(fields.operand, lower, context),
      ),
    factorial: ({ fields }, lower) => ir.op(context.arithmetic.factorial, operand(fields.operand, lower, context)),
    percentage: (node) => ir.constant(literalOf(node, context)!),
    field: (node, lower) => path(node, lower, context),
    index: (node, lower) => path(node, lower, context),
    method_call: (node, lower) => path(node, lower, context),
    index_call: (node, lower) => path(node, lower, context),
    record: (node, lower) => record(node, lower, context),
    group: ({ fields }, lower) => lower(fields.inner),
    list: ({ fields }, lower) => list(fields.items, lower, context),
    choices: ({ fields }, lower) => list(fields.items, lower, context),
    constant: ({ fields }) => ir.constant(CONSTANTS[fields.word.name]),
    call: (node, lower) => call(node, lower, context),
    NAME: (token) => variable(context.variableOf(token)),
    QUOTED_NAME: (token) => variable(context.variableOf(token)),
    NUMBER: (token) => ir.constant(numberOf(token, context.arithmetic)),
    STRING: (token) => ir.constant(unquote(token)),
  };
}
