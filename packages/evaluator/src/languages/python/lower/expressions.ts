// Expressions. The chains that real programs make long, operators down the left and conditionals down the right, are
// walked with loops.

import type { Binary, Comparator, Compare, Conditional, Expression, Logical } from "@patois/parser/python";
import type { Token } from "@patois/parser/runtime";
import { ir, type Node } from "../../../index.js";
import {
  binaryOperators,
  type Comparison,
  comparisons,
  readAttribute,
  Site,
  Tuple,
  unaryOperators,
} from "../kernel/index.js";
import { isIdentical, isIn, makeSlice } from "../ops/containers.js";
import { isFault, readAttributeOrFault } from "../ops/expected.js";
import { setOf } from "../types/set.js";
import { lowerCall } from "./calls.js";
import { lowerComprehension, lowerWalrus } from "./comprehensions.js";
import { lowerLambda } from "./definitions.js";
import { constantOf, constantsOf, lowerDict, lowerFormatted, lowerItems, lowerSet, lowerTuple } from "./literals.js";
import { refuse } from "./refuse.js";
import type { Scope } from "./scope.js";
import { lowerSubscript } from "./targets.js";
import { lowerAwait, lowerYield } from "./yields.js";

export type BinarySymbol = keyof typeof binaryOperators;

/** A new inline cache for the attribute of this name. */
export function siteOf(name: Token, scope: Scope): Node {
  return ir.constant(new Site(scope.nameOf(name)));
}

/** The result of an operator that may give a fault, which is then raised. */
export function orRaise(outcome: Node): Node {
  return ir.once(outcome, (result) => ir.if(ir.op(isFault, result), ir.throw(result), result));
}

export function lowerOptional(node: Expression | undefined, scope: Scope): Node {
  return node === undefined ? ir.constant(null) : lowerExpression(node, scope);
}

export function lowerExpression(node: Expression, scope: Scope): Node {
  if (node.name === "NAME") return ir.at(node, scope.load(scope.nameOf(node)));
  const constant = constantOf(node);
  return constant === undefined ? scope.nested(node, lowerCompound) : ir.constant(constant);
}

function lowerCompound(node: Expression, scope: Scope): Node {
  switch (node.name) {
    case "binary":
    case "logical":
      return lowerOperators(node, scope);
    case "unary": {
      const symbol = node.fields.operator.value as keyof typeof unaryOperators | "not";
      const operand = lowerExpression(node.fields.operand, scope);
      return symbol === "not" ? ir.not(operand) : ir.op(unaryOperators[symbol], operand);
    }
    case "compare":
      return lowerCompare(node, scope);
    case "conditional":
      return lowerConditional(node, scope);
    case "attribute": {
      const mayLack = scope.expected.includes("AttributeError");
      const object = lowerExpression(node.fields.value, scope);
      const read = ir.op(mayLack ? readAttributeOrFault : readAttribute, object, siteOf(node.fields.name, scope));
      return mayLack ? orRaise(read) : read;
    }
    case "subscript":
      return lowerSubscript(node, scope);
    case "slice": {
      const { lower, upper, step } = node.fields;
      return ir.op(makeSlice, ...[lower, upper, step].map((bound) => lowerOptional(bound, scope)));
    }
    case "call":
      return lowerCall(node, scope);
    case "string":
      return lowerFormatted(node, scope);
    case "list":
      return lowerItems(node.fields.items, scope);
    case "tuple":
      return lowerTuple(node.fields.items, scope);
    case "set":
      return lowerSet(node.fields.items, scope);
    case "dict":
      return lowerDict(node, scope);
    case "list_comprehension":
    case "set_comprehension":
    case "dict_comprehension":
    case "generator":
      return scope.nested(node, () => lowerComprehension(node, scope), node.fields.clauses.length);
    case "named_expression":
      return lowerWalrus(node, scope);
    case "lambda":
      return lowerLambda(node, scope);
    case "yield":
    case "yield_from":
      return lowerYield(node, scope);
    case "await":
      return lowerAwait(node, scope);
    default:
      return refuse(node, "can't use starred expression here");
  }
}

function lowerOperators(outermost: Binary | Logical, scope: Scope): Node {
  const links: (Binary | Logical)[] = [];
  let first: Expression = outermost;
  for (; first.name === "binary" || first.name === "logical"; first = first.fields.left) links.push(first);
  return links.reduceRight(
    (left, link) => {
      const symbol = link.fields.operator.value as BinarySymbol | "and" | "or";
      const right = lowerExpression(link.fields.right, scope);
      const isLogical = symbol === "and" || symbol === "or";
      return ir.at(link, isLogical ? ir[symbol](left, right) : ir.op(binaryOperators[symbol].plain, left, right));
    },
    lowerExpression(first, scope),
  );
}

function lowerConditional(outermost: Conditional, scope: Scope): Node {
  const branches: [Conditional, Node, Node][] = [];
  let last: Expression = outermost;
  for (; last.name === "conditional"; last = last.fields.orelse)
    branches.push([last, lowerExpression(last.fields.test, scope), lowerExpression(last.fields.body, scope)]);
  return branches.reduceRight(
    (orelse, [place, test, body]) => ir.at(place, ir.if(test, body, orelse)),
    lowerExpression(last, scope),
  );
}

/** A display of constants that is only searched is made once. */
function lowerSearched(node: Expression, scope: Scope): Node {
  const items = node.name === "list" || node.name === "set" ? constantsOf(node.fields.items) : undefined;
  if (items === undefined) return lowerExpression(node, scope);
  return ir.constant(node.name === "set" ? setOf(items) : new Tuple(items));
}

function comparison({ fields }: Comparator, left: Node, right: Node, rightSyntax: Expression): Node {
  const symbol = fields.operator.value as Comparison | "in" | "is";
  if (symbol !== "in" && symbol !== "is") return ir.op(comparisons[symbol], left, right);
  const isSingleton = ["none", "true", "false"].includes(rightSyntax.name);
  const test =
    symbol === "is" && isSingleton ? ir.same(left, right) : ir.op(symbol === "in" ? isIn : isIdentical, left, right);
  return fields.negated === undefined ? test : ir.not(test);
}

function lowerCompare({ fields }: Compare, scope: Scope): Node {
  const { operators, comparators } = fields;
  const middle = Symbol("operand");
  const tests = operators.map((operator, i) => {
    const left = i === 0 ? lowerExpression(fields.left, scope) : ir.get(middle);
    const syntax = comparators[i]!;
    if (i < operators.length - 1)
      return comparison(operator, left, ir.store(middle, lowerExpression(syntax, scope)), syntax);
    const lower = operator.fields.operator.value === "in" ? lowerSearched : lowerExpression;
    return comparison(operator, left, lower(syntax, scope), syntax);
  });
  const all = tests.reduce((earlier, test) => ir.and(earlier, test));
  return tests.length === 1 ? all : ir.let(middle, ir.constant(null), all);
}
