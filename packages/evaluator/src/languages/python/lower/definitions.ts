// Functions and classes.

import {
  type Block,
  type ClassDef,
  type Expression,
  type FunctionDef,
  identifier,
  type Lambda,
} from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { type FunctionInfo, repr, type Signature } from "../kernel/index.js";
import { makeDict, readItem } from "../ops/containers.js";
import { defineClass, equipFunction, exposeCell, newClassCell } from "../ops/definitions.js";
import { findName, MISSING } from "../ops/names.js";
import { unpack } from "../ops/unpack.js";
import { lowerArguments } from "./calls.js";
import { lowerBody } from "./deferral.js";
import { lowerExpression } from "./expressions.js";
import { docstringOf } from "./imports.js";
import { plainText } from "./literals.js";
import { refuse } from "./refuse.js";
import { Scope } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { assignName } from "./targets.js";
import { generatorBody, generatorKind, noteFunctionBody } from "./yields.js";

export function lowerAnnotation(node: Expression, scope: Scope): Node {
  if (scope.unit.postponesAnnotations) {
    const text = plainText(node);
    return ir.constant(text === undefined ? node.source.text.slice(node.start, node.end) : repr(text));
  }
  if (node.name !== "starred") return lowerExpression(node, scope);
  return ir.op(readItem, ir.op(unpack, lowerExpression(node.fields.value, scope), ir.constant(1)), ir.constant(0));
}

/** Gives a module or a class its `__annotations__`, if it will need them. */
export function prepareAnnotations(scope: Scope): Node {
  if (!scope.facts.hasAnnotations) return ir.constant(null);
  const found = ir.op(findName, scope.locals(), ir.constant("__annotations__"));
  return ir.if(ir.same(found, ir.constant(MISSING)), scope.store("__annotations__", ir.op(makeDict, ir.list([]))));
}

interface Parameters {
  /** In the order in which arguments are bound. */
  readonly names: ReadonlySet<string>;
  readonly signature: Signature & Pick<FunctionInfo, "restName" | "kwargsName">;
  readonly defaults: Node[];
  /** Names and values by turns. */
  readonly keywordDefaults: Node[];
  readonly annotations: Node[];
}

function readParameters({ fields }: FunctionDef | Lambda, scope: Scope): Parameters {
  const names = new Set<string>();
  const [positional, keywordOnly]: [string[], string[]] = [[], []];
  const [defaults, keywordDefaults, annotations]: [Node[], Node[], Node[]] = [[], [], []];
  let restName: string | undefined;
  let kwargsName: string | undefined;
  let positionalOnly = 0;
  let afterStar = false;
  for (const parameter of fields.parameters) {
    if (parameter.name === "slash") positionalOnly = positional.length;
    afterStar ||= parameter.name === "star_parameter";
    if (parameter.name === "slash" || parameter.fields.name === undefined) continue;
    const name = scope.nameOf(parameter.fields.name);
    if (names.has(name)) refuse(parameter.fields.name, `duplicate argument '${name}' in function definition`);
    names.add(name);
    const { annotation } = parameter.fields;
    if (annotation !== undefined) annotations.push(ir.constant(name), lowerAnnotation(annotation, scope));
    if (parameter.name === "star_parameter") restName = name;
    else if (parameter.name === "double_star_parameter") kwargsName = name;
    else {
      (afterStar ? keywordOnly : positional).push(name);
      if (parameter.fields.default === undefined) continue;
      const value = lowerExpression(parameter.fields.default, scope);
      if (afterStar) keywordDefaults.push(ir.constant(name), value);
      else defaults.push(value);
    }
  }
  if ("returns" in fields && fields.returns !== undefined)
    annotations.push(ir.constant("return"), lowerAnnotation(fields.returns, scope));
  const [hasRest, hasKwargs] = [restName !== undefined, kwargsName !== undefined];
  const signature = { positional, positionalOnly, hasRest, keywordOnly, hasKwargs, restName, kwargsName };
  return { names, signature, defaults, keywordDefaults, annotations };
}

/** A variable that is declared `nonlocal` belongs in the function's `__closure__`, even if the body never reads it. */
function captureNonlocals(scope: Scope): Node[] {
  const { declared, read } = scope.facts;
  const unread = [...declared].filter(([name, { as }]) => as === "nonlocal" && !read.has(name) && scope.ownerOf(name));
  return unread.map(([name]) => ir.get(scope.ownerOf(name)!.variables.get(name)!, ir.constant(null)));
}

function makeFunction(node: FunctionDef | Lambda, name: string, outer: Scope): Node {
  const { names, signature, defaults, keywordDefaults, annotations } = readParameters(node, outer);
  const scope = new Scope(outer.unit, "function", outer, outer.qualify(name)).declare([node.fields.body], names);
  scope.iterableDepth = outer.iterableDepth;
  scope.firstParameter = signature.positional[0];
  scope.namedParameters = [...signature.positional, ...signature.keywordOnly];
  scope.isAsync = node.name === "function_def" && node.fields.async !== undefined;
  const statements = node.name === "lambda" ? [] : node.fields.body.fields.statements;
  const kind = generatorKind(scope);
  if (node.name === "function_def") noteFunctionBody(node.fields.body, scope);
  const expand = node.name === "lambda" ? undefined : outer.unit.expander?.(node);
  const variables = [...scope.variables.values()];
  const locals = variables.slice(names.size);
  let isStub = expand !== undefined;
  /** Parses the body that an outline left out. The core reads `locals` only after it has asked for the body. */
  const complete = (inner: Scope): Block => {
    const block = expand!().fields.body;
    noteFunctionBody(block, inner.declare([block], names));
    locals.splice(0, locals.length, ...[...inner.variables.values()].slice(names.size));
    isStub = false;
    return block;
  };
  const body = lowerBody(node.fields.body, scope, (inner) => {
    const own = expand === undefined ? statements : complete(inner).fields.statements;
    const steps =
      node.name === "lambda"
        ? lowerExpression(node.fields.body, inner)
        : ir.sequence([...captureNonlocals(inner), lowerStatements(own, inner), ir.constant(null)]);
    return kind ? generatorBody(steps, kind) : steps;
  });

  const doc = docstringOf(statements) ?? null;
  const info: FunctionInfo = {
    // Spreading the signature here would cost V8 more than all the rest of this function.
    positional: signature.positional,
    positionalOnly: signature.positionalOnly,
    hasRest: signature.hasRest,
    keywordOnly: signature.keywordOnly,
    hasKwargs: signature.hasKwargs,
    restName: signature.restName,
    kwargsName: signature.kwargsName,
    name,
    qualname: scope.qualname,
    module: outer.unit.globals.moduleName,
    doc,
    start: node.start,
    globals: outer.unit.globals.given,
    kind,
    delegates: scope.isAsync || scope.facts.delegates,
    localNames: () => {
      if (isStub) complete(scope.fork());
      return locals.map(({ description }) => description!);
    },
    cellNames: [...scope.cellNames].sort(),
  };
  const closure = ir.fn(variables.slice(0, names.size), body, {
    name,
    locals,
    generator: kind !== undefined,
    adapted: names.size > signature.positional.length,
    info,
  });
  const extras = [defaults, keywordDefaults, annotations];
  if (extras.every(({ length }) => length === 0)) return closure;
  return ir.op(equipFunction, closure, ...extras.map((nodes) => ir.list(nodes)));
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
