// Comprehensions. Only a generator expression is a function; the others are loops with variables of their own.

import type {
  DictComprehension,
  GeneratorNode,
  ListComprehension,
  NamedExpression,
  SetComprehension,
} from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { addToSet, append, makeDict, makeSet, writeItem } from "../ops/containers.js";
import { asyncItemsOf, markYielded } from "../ops/generators.js";
import { lowerExpression } from "./expressions.js";
import type { Reduction } from "./reductions.js";
import { refuse } from "./refuse.js";
import { Scope } from "./scope.js";
import { lowerIterable } from "./statements.js";
import { assign, assignName } from "./targets.js";
import { eachAsync, implicitFunction, requireAsync } from "./yields.js";

type Comprehension = ListComprehension | SetComprehension | DictComprehension | GeneratorNode;

const KINDS = {
  list_comprehension: ["<listcomp>", "list comprehension"],
  set_comprehension: ["<setcomp>", "set comprehension"],
  dict_comprehension: ["<dictcomp>", "dict comprehension"],
  generator: ["<genexpr>", "generator expression"],
} as const;

function lowerSource({ fields }: Comprehension["fields"]["clauses"][number], scope: Scope): Node {
  scope.iterableDepth++;
  const source =
    fields.async === undefined
      ? lowerIterable(fields.iterable, fields.target, scope)
      : ir.op(asyncItemsOf, lowerExpression(fields.iterable, scope));
  scope.iterableDepth--;
  return source;
}

/** Lowers the clauses, the first of them over `first`. The function returned puts their loops around a body. */
function lowerLoops(node: Comprehension, first: Node, scope: Scope): (innermost: Node) => Node {
  const loops = node.fields.clauses.map((clause, i) => {
    const item = Symbol("item");
    const source = i === 0 ? first : lowerSource(clause, scope);
    const bind = assign(clause.fields.target, ir.get(item), scope);
    const tests = clause.fields.conditions.map((condition) => lowerExpression(condition, scope));
    const test = tests.length === 0 ? undefined : tests.reduce((all, next) => ir.and(all, next));
    const each = clause.fields.async === undefined ? ir.each : eachAsync;
    return (inner: Node) => each(item, source, ir.sequence([bind, test ? ir.if(test, inner) : inner]), scope);
  });
  return (innermost) =>
    [...scope.variables.values()].reduce(
      (body, variable) => ir.let(variable, undefined, body),
      loops.reduceRight((inner, loop) => loop(inner), innermost),
    );
}

function addElement(node: Exclude<Comprehension, GeneratorNode>, result: Node, scope: Scope): Node {
  if (node.name === "dict_comprehension")
    return ir.op(writeItem, result, lowerExpression(node.fields.key, scope), lowerExpression(node.fields.value, scope));
  const add = node.name === "list_comprehension" ? append : addToSet;
  return ir.op(add, result, lowerExpression(node.fields.element, scope));
}

/** A call that exhausts the generator expression which is its only argument. */
export interface Consumer {
  readonly reduction: Reduction;
  /** Whether the callee is the built-in that `reduction` stands for. */
  readonly isBuiltin: Node;
  call(argument: Node): Node;
}

function lowerGenerator(node: GeneratorNode, first: Node, scope: Scope, consumer: Consumer | undefined): Node {
  const [source, element] = [Symbol(".0"), lowerExpression(node.fields.element, scope)];
  // An `await` in a later clause makes the generator asynchronous, so the `yield` is chosen after they are lowered.
  const loopsAround = lowerLoops(node, ir.get(source), scope);
  const kind = scope.isAsync ? "async generator" : "generator";
  const loops = loopsAround(ir.yield(scope.isAsync ? ir.op(markYielded, element) : element));
  const generator = (items: Node): Node =>
    ir.call(implicitFunction("<genexpr>", [source], loops, kind, scope), [items]);
  if (consumer === undefined) return generator(first);
  const { reduction, isBuiltin, call } = consumer;
  if (scope.isAsync) return call(ir.at(node, generator(ir.at(node, first))));
  const body = ir.at(node, reduction.run(loopsAround, element));
  const fused = ir.at(node, implicitFunction("<genexpr>", [source], body, kind, scope, false));
  return ir.once(ir.at(node, first), (items) => {
    const result = ir.call(fused, [items]);
    return ir.if(isBuiltin, reduction.finish?.(result, call) ?? result, call(ir.at(node, generator(items))));
  });
}

/** With a `consumer`, the result is that of its call. */
export function lowerComprehension(node: Comprehension, outer: Scope, consumer?: Consumer): Node {
  const { clauses } = node.fields;
  const [name, description] = KINDS[node.name];
  const scope = new Scope(outer.unit, "comprehension", outer, outer.qualify(name));
  scope.declare(clauses.map(({ fields }) => fields.target));
  scope.description = description;
  scope.iterableDepth = outer.iterableDepth;
  if (clauses.some(({ fields }) => fields.async !== undefined))
    requireAsync(node, scope, "asynchronous comprehension outside of an asynchronous function");
  const first = lowerSource(clauses[0]!, outer);

  if (node.name === "generator") return lowerGenerator(node, first, scope, consumer);
  const none = ir.list([]);
  const empty =
    node.name === "list_comprehension" ? none : ir.op(node.name === "set_comprehension" ? makeSet : makeDict, none);
  return ir.once(empty, (result) =>
    ir.sequence([lowerLoops(node, first, scope)(addElement(node, result, scope)), result]),
  );
}

/** `:=` binds in the scope around any comprehensions that it stands in. */
export function lowerWalrus(node: NamedExpression, scope: Scope): Node {
  const { target, value } = node.fields;
  const name = scope.nameOf(target);
  const { host } = scope;
  if (scope.iterableDepth > 0)
    refuse(node, "assignment expression cannot be used in a comprehension iterable expression");
  for (let inner = scope; inner !== host; inner = inner.outer!) {
    if (inner.variables.has(name))
      refuse(target, `assignment expression cannot rebind comprehension iteration variable '${name}'`);
    if (host.kind === "class")
      refuse(target, "assignment expression within a comprehension cannot be used in a class body");
  }
  return assignName(target, lowerExpression(value, scope), scope);
}
