// Assignment in all its forms, and `del`.

import type { AnnotatedAssign, Assign, AugmentedAssign, Expression, Subscript } from "@patois/parser/python";
import type { Token } from "@patois/parser/runtime";
import { ir, type Native, type Node } from "../../../index.js";
import { binaryOperators, readAttribute, writeAttribute } from "../kernel/index.js";
import { itemsOf, readItem, removeAttribute, removeItem, writeItem } from "../ops/containers.js";
import { readItemOrFault } from "../ops/expected.js";
import { pairsOf } from "../ops/pairs.js";
import { readSlice, writeSlice } from "../ops/subscripts.js";
import { unpack, unpackAround, unpackCopy, unpacked } from "../ops/unpack.js";
import { type BinarySymbol, lowerExpression, lowerOptional, orRaise, siteOf } from "./expressions.js";
import { lowerAnnotation } from "./functions.js";
import { refuse } from "./refuse.js";
import type { Scope } from "./scope.js";

/** Beyond this, `a, b = c, d` makes its tuple after all, which keeps the IR shallow. */
const MAX_PARALLEL = 16;

/** Reads `object[index]`. A slice's bounds go straight to the operator, with no slice object. */
export function lowerSubscript({ fields: { value, index } }: Subscript, scope: Scope): Node {
  const object = lowerExpression(value, scope);
  if (index.name !== "slice") {
    const key = lowerExpression(index, scope);
    return scope.expected.includes("LookupError")
      ? orRaise(ir.op(readItemOrFault, object, key))
      : ir.op(readItem, object, key);
  }
  const { lower, upper, step } = index.fields;
  return ir.op(readSlice, object, ...[lower, upper, step].map((bound) => lowerOptional(bound, scope)));
}

export function assignName(name: Token, value: Node, scope: Scope): Node {
  if (name.value === "__debug__") refuse(name, "cannot assign to __debug__");
  return scope.store(scope.nameOf(name), value);
}

/** Evaluates `value`, and then whatever the target needs. */
export function assign(target: Expression, value: Node, scope: Scope): Node {
  if (target.name === "NAME") return assignName(target, value, scope);
  return scope.nested(target, () => {
    switch (target.name) {
      case "attribute": {
        const object = lowerExpression(target.fields.value, scope);
        return ir.once(value, (given) => ir.op(writeAttribute, object, siteOf(target.fields.name, scope), given));
      }
      case "subscript": {
        const { index } = target.fields;
        const object = lowerExpression(target.fields.value, scope);
        const isRun = index.name === "slice" && index.fields.step === undefined;
        const keys = (isRun ? [index.fields.lower, index.fields.upper] : [index]).map((key) =>
          lowerOptional(key, scope),
        );
        return ir.once(value, (given) => ir.op(isRun ? writeSlice : writeItem, object, ...keys, given));
      }
      case "tuple":
      case "list":
        return assignEach(target.fields.items, value, scope);
      case "starred":
        return assign(target.fields.value, value, scope);
      default:
        return refuse(target, "cannot assign to expression");
    }
  });
}

function assignEach(targets: readonly Expression[], value: Node, scope: Scope): Node {
  const star = targets.findIndex(({ name }) => name === "starred");
  const count = ir.constant(targets.length);
  // Only a target that is not a name could change the list while items are still to be read from it.
  const exact = targets.slice(0, -1).every(({ name }) => name === "NAME") ? unpack : unpackCopy;
  const all = star < 0 ? ir.op(exact, value, count) : ir.op(unpackAround, value, count, ir.constant(star));
  return ir.once(all, (items) =>
    ir.sequence(targets.map((target, i) => assign(target, ir.op(unpacked, items, ir.constant(i)), scope))),
  );
}

/** The operator that gives a loop its items, which are assigned to `target`. */
export function itemsFor(target: Expression): Native {
  return unstarredItems(target)?.length === 2 ? pairsOf : itemsOf;
}

function unstarredItems(node: Expression): readonly Expression[] | undefined {
  if ((node.name !== "tuple" && node.name !== "list") || node.fields.items.length > MAX_PARALLEL) return undefined;
  return node.fields.items.some(({ name }) => name === "starred") ? undefined : node.fields.items;
}

export function lowerAssign({ fields }: Assign, scope: Scope): Node {
  const { targets, value } = fields;
  if (targets.length > 1) {
    return ir.once(lowerExpression(value, scope), (given) =>
      ir.sequence(targets.map((target) => assign(target, given, scope))),
    );
  }
  const [lefts, rights] = [unstarredItems(targets[0]!), unstarredItems(value)];
  if (lefts === undefined || lefts.length !== rights?.length)
    return assign(targets[0]!, lowerExpression(value, scope), scope);
  const held = rights.map((right) => ({ name: Symbol("item"), value: lowerExpression(right, scope) }));
  const stores = ir.sequence(lefts.map((left, i) => assign(left, ir.get(held[i]!.name), scope)));
  return held.reduceRight((body, item) => ir.let(item.name, item.value, body), stores);
}

export function lowerAugmented({ fields }: AugmentedAssign, scope: Scope): Node {
  const { target } = fields;
  const { inPlace } = binaryOperators[fields.operator.value.slice(0, -1) as BinarySymbol];
  const update = (old: Node): Node => ir.op(inPlace, ir.at(target, old), lowerExpression(fields.value, scope));
  if (target.name === "attribute") {
    const site = (): Node => siteOf(target.fields.name, scope);
    return ir.once(lowerExpression(target.fields.value, scope), (object) =>
      ir.op(writeAttribute, object, site(), update(ir.op(readAttribute, object, site()))),
    );
  }
  if (target.name !== "subscript") return assign(target, update(lowerExpression(target, scope)), scope);
  return ir.once(lowerExpression(target.fields.value, scope), (object) =>
    ir.once(lowerExpression(target.fields.index, scope), (index) =>
      ir.op(writeItem, object, index, update(ir.op(readItem, object, index))),
    ),
  );
}

export function lowerAnnotated(node: AnnotatedAssign, scope: Scope): Node {
  const { target, annotation, value } = node.fields;
  const steps: Node[] = [];
  if (value !== undefined) steps.push(assign(target, lowerExpression(value, scope), scope));
  else if (target.name === "attribute" || target.name === "subscript")
    steps.push(lowerExpression(target.fields.value, scope));
  const name = target.name === "NAME" && target.start === node.start ? scope.nameOf(target) : undefined;
  const declared = name === undefined || scope.kind === "module" ? undefined : scope.facts.declared.get(name);
  if (declared !== undefined) refuse(node, `annotated name '${name}' can't be ${declared.as}`);
  if (scope.kind === "function") return ir.sequence(steps);
  const type = lowerAnnotation(annotation, scope);
  steps.push(name === undefined ? type : ir.op(writeItem, scope.load("__annotations__"), ir.constant(name), type));
  return ir.sequence(steps);
}

export function lowerDelete(target: Expression, scope: Scope): Node {
  return scope.nested(target, () => {
    switch (target.name) {
      case "NAME":
        return scope.remove(scope.nameOf(target));
      case "attribute": {
        const name = ir.constant(scope.nameOf(target.fields.name));
        return ir.op(removeAttribute, lowerExpression(target.fields.value, scope), name);
      }
      case "subscript": {
        const { value, index } = target.fields;
        return ir.op(removeItem, lowerExpression(value, scope), lowerExpression(index, scope));
      }
      case "tuple":
      case "list":
        return ir.sequence(target.fields.items.map((item) => lowerDelete(item, scope)));
      default:
        return refuse(target, "cannot delete expression");
    }
  });
}
