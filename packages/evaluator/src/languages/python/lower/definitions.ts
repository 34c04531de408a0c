// The statements `def` and `class`.

import { type ClassDef, type FunctionDef, identifier, type Lambda } from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { makeDict } from "../ops/containers.js";
import { defineClass, exposeCell, newClassCell } from "../ops/definitions.js";
import { findName, MISSING } from "../ops/names.js";
import { lowerArguments } from "./calls.js";
import { lowerExpression } from "./expressions.js";
import { makeFunction } from "./functions.js";
import { docstringOf } from "./imports.js";
import { Scope } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { assignName } from "./targets.js";

/** Gives a module or a class its `__annotations__`, if it will need them. */
export function prepareAnnotations(scope: Scope): Node {
  if (!scope.facts.hasAnnotations) return ir.constant(null);
  const found = ir.op(findName, scope.locals(), ir.constant("__annotations__"));
  return ir.if(ir.same(found, ir.constant(MISSING)), scope.store("__annotations__", ir.op(makeDict, ir.list([]))));
}

export function lowerLambda(node: Lambda, scope: Scope): Node {
  return makeFunction(node, "<lambda>", scope);
}

function define({ fields }: FunctionDef | ClassDef, value: Node, scope: Scope): Node {
  const decorated = fields.decorators.reduceRight(
    (inner, decorator) => ir.at(decorator, ir.call(lowerExpression(decorator, scope), [inner])),
    ir.at(fields.name, value),
  );
  return assignName(fields.name, decorated, scope);
}

export function lowerFunction(node: FunctionDef, scope: Scope): Node {
  return define(node, makeFunction(node, identifier(node.fields.name), scope), scope);
}

export function lowerClass(node: ClassDef, outer: Scope): Node {
  const name = identifier(node.fields.name);
  const { statements } = node.fields.body.fields;
  const scope = new Scope(outer.unit, "class", outer, outer.qualify(name), name).declare(statements);
  const namespace = Symbol("namespace");
  scope.namespace = () => ir.get(namespace);
  const doc = docstringOf(statements);
  const steps = [
    scope.store(
      "__module__",
      outer.unit.globals.moduleName === null ? ir.constant("builtins") : outer.unit.globals.load("__name__"),
    ),
    scope.store("__qualname__", ir.constant(scope.qualname)),
    prepareAnnotations(scope),
    ...(doc === undefined ? [] : [scope.store("__doc__", ir.constant(doc))]),
    lowerStatements(statements, scope),
  ];
  const { classCell } = scope;
  const cell = classCell === undefined ? ir.constant(null) : ir.get(classCell);
  if (classCell !== undefined) steps.push(scope.store("__classcell__", ir.op(exposeCell, cell)));
  const body = ir.fn([namespace], ir.sequence(steps), { name });
  const args = lowerArguments(node.fields.arguments, ir.constant(null), outer);
  const made = ir.op(defineClass, body, ir.constant(name), args, cell);
  return define(node, classCell === undefined ? made : ir.let(classCell, ir.op(newClassCell), made), outer);
}
