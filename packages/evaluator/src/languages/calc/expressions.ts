import type {
  Binary,
  Call,
  Equality,
  Field,
  Index,
  Logical,
  Membership,
  MethodCall,
  Ordering,
  Node as Syntax,
} from "@patois/parser/calc";
import { ir, type Lower, type Lowerings, type Native, type Node } from "../../index.js";
import { optionalPart, part } from "./access.js";
import { takesOnlyData } from "./builtins/index.js";
import { isName, nameOf, numberOf, reject, unquote } from "./literals.js";
import {
  checkedCall,
  dataArgument,
  namedCall,
  operandName,
  optionalVariable,
  variable,
  variableOrFunction,
} from "./names.js";
import { binary, condition, factorial, signs } from "./operators.js";

type Lowerer = Lower<Syntax>;

const CONSTANTS = { true: true, false: false, null: null };
const ALWAYS_BOOLEAN = new Set(["logical", "negation", "equality", "ordering", "membership"]);
/** The functions whose argument may be missing. */
const PROBES = new Set(["exists", "empty"]);
/** By their tokens' names, which unlike their text need not be cut out and hashed. */
const OPERATORS = new Map(Object.entries(binary).map(([symbol, operator]) => [`"${symbol}"`, operator]));

function operatorOf(token: Syntax): Native {
  return OPERATORS.get(token.name)!;
}

/** Most of a formula's nodes are of this form, and reading them by position spares making their `fields`. */
function infix({ children }: Binary | Equality | Logical | Ordering): Record<"left" | "operator" | "right", Syntax> {
  return { left: children[0]!, operator: children[1]!, right: children[2]! };
}

function ungrouped(node: Syntax): Syntax {
  let inner = node;
  while (inner.name === "group") inner = inner.fields.inner;
  return inner;
}

function test(node: Syntax, lower: Lowerer): Node {
  const { name } = node;
  const isBoolean = ALWAYS_BOOLEAN.has(name === "group" ? ungrouped(node).name : name);
  return isBoolean ? lower(node) : ir.at(node, ir.op(condition, lower(node)));
}

function operand(node: Syntax, lower: Lowerer): Node {
  return isName(node) ? operandName(node) : lower(node);
}

function argument(node: Syntax, lower: Lowerer): Node {
  return isName(node) ? variableOrFunction(node) : lower(node);
}

function read(reader: Native, whole: Node, node: Field | Index | MethodCall, lower: Lowerer): Node {
  const { key } = node.fields;
  return ir.at(key, ir.op(reader, whole, node.name === "index" ? lower(key) : ir.constant(nameOf(key))));
}

/** A path such as `order.items[0]`, which is `null` if any part of it is missing. */
function optional(node: Syntax, lower: Lowerer): Node {
  const steps: (Field | Index)[] = [];
  let root = ungrouped(node);
  for (; root.name === "field" || root.name === "index"; root = ungrouped(root.fields.whole)) steps.push(root);
  const start = isName(root) ? optionalVariable(root) : lower(root);
  return steps.reduceRight((whole, step) => read(optionalPart, whole, step, lower), start);
}

/** `a < b <= c` is `a < b and b <= c`, with `b` evaluated once. */
function ordering(last: Ordering, lower: Lowerer): Node {
  const fields = infix(last);
  if (fields.left.name !== "ordering")
    return ir.op(operatorOf(fields.operator), lower(fields.left), lower(fields.right));
  const links = [last];
  for (let node: Syntax = fields.left; node.name === "ordering"; node = node.fields.left) links.push(node);
  links.reverse();
  const middle = Symbol("middle");
  const tests = links.map((link, i) => {
    const { left, operator, right } = link.fields;
    const first = i === 0 ? lower(left) : ir.get(middle);
    const second = link === last ? lower(right) : ir.store(middle, lower(right));
    return ir.at(link, ir.op(operatorOf(operator), first, second));
  });
  return ir.let(middle, ir.constant(null), tests.reduce(ir.and));
}

function literalOf(node: Syntax): number | string | undefined {
  return node.name === "NUMBER" ? numberOf(node) : node.name === "STRING" ? unquote(node) : undefined;
}

/** Nothing can change a list, so one of literals is made just once. */
function list(items: readonly Syntax[], lower: Lowerer): Node {
  const literals = items.map(literalOf);
  return literals.includes(undefined) ? ir.list(items.map(lower)) : ir.constant(literals);
}

function membership({ fields: { item, negated, whole } }: Membership, lower: Lowerer): Node {
  // `x in ("EU")` is a choice of one, not a search in its letters.
  const single = whole.name === "group" && literalOf(whole.fields.inner) !== undefined;
  const found = ir.op(binary.in, lower(item), single ? list([whole.fields.inner], lower) : lower(whole));
  return negated === undefined ? found : ir.not(found);
}

function methodCall(node: MethodCall, lower: Lowerer): Node {
  const method = read(part, operand(node.fields.whole, lower), node, lower);
  const args = node.fields.arguments.map((each) => argument(each, lower));
  return checkedCall(method, nameOf(node.fields.key), args);
}

function call({ fields }: Call, lower: Lowerer): Node {
  const name = nameOf(fields.name);
  const args = fields.arguments.map((node) => {
    if (PROBES.has(name)) return optional(node, lower);
    return isName(node) && takesOnlyData(name) ? dataArgument(node) : argument(node, lower);
  });
  return namedCall(fields.name, name, args);
}

function parameterNames(parameters: readonly Syntax[]): string[] {
  const names = new Set<string>();
  for (const parameter of parameters) {
    if (!isName(parameter)) reject(parameter, "bad-parameter", "a parameter must be a name");
    const name = nameOf(parameter);
    if (names.has(name)) reject(parameter, "bad-parameter", `duplicate parameter '${name}'`);
    names.add(name);
  }
  return [...names];
}

export const lowerings: Lowerings<Syntax> = {
  definition: ({ fields: { head, body } }, lower) => {
    const name = nameOf(head.fields.name);
    return ir.define(name, ir.fn(parameterNames(head.fields.arguments), lower(body), { name }));
  },
  assignment: ({ fields }, lower) => ir.define(nameOf(fields.target), argument(fields.value, lower)),
  lambda: ({ fields }, lower) => ir.fn(parameterNames(fields.parameters), lower(fields.body), { name: "<lambda>" }),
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
    return ir.op(operatorOf(operator), lower(left), lower(right));
  },
  ordering,
  membership,
  default: ({ fields }, lower) =>
    ir.once(optional(fields.value, lower), (value) =>
      ir.if(ir.same(value, ir.constant(null)), lower(fields.fallback), value),
    ),
  binary: (node, lower) => {
    const { left, operator, right } = infix(node);
    return ir.op(operatorOf(operator), operand(left, lower), operand(right, lower));
  },
  signed: ({ fields }, lower) => ir.op(signs[fields.operator.value as "+" | "-"], operand(fields.operand, lower)),
  factorial: ({ fields }, lower) => ir.op(factorial, operand(fields.operand, lower)),
  field: (node, lower) => read(part, operand(node.fields.whole, lower), node, lower),
  index: (node, lower) => read(part, operand(node.fields.whole, lower), node, lower),
  group: ({ fields }, lower) => lower(fields.inner),
  list: ({ fields }, lower) => list(fields.items, lower),
  choices: ({ fields }, lower) => list(fields.items, lower),
  constant: ({ fields }) => ir.constant(CONSTANTS[fields.word.value as keyof typeof CONSTANTS]),
  call,
  method_call: methodCall,
  NAME: variable,
  QUOTED_NAME: variable,
  NUMBER: (token) => ir.constant(numberOf(token)),
  STRING: (token) => ir.constant(unquote(token)),
};
