// Functions: their parameters, and their bodies, which a module lowers only when they are first called.

import type { Expression, FunctionDef, Lambda } from "@patois/parser/python";
import { currentRealm, ir, type Node } from "../../../index.js";
import { type FunctionInfo, repr } from "../kernel/index.js";
import { readItem } from "../ops/containers.js";
import { equipFunction } from "../ops/definitions.js";
import { unpack } from "../ops/unpack.js";
import { capturesOf } from "./deferral.js";
import { lowerExpression } from "./expressions.js";
import { docstringOf } from "./imports.js";
import { plainText } from "./literals.js";
import { refuse } from "./refuse.js";
import { Scope, type Unit } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { generatorBody, generatorKind, noteFunctionBody } from "./yields.js";

export function lowerAnnotation(node: Expression, scope: Scope): Node {
  if (scope.unit.postponesAnnotations) {
    const text = plainText(node);
    return ir.constant(text === undefined ? node.source.text.slice(node.start, node.end) : repr(text));
  }
  if (node.name !== "starred") return lowerExpression(node, scope);
  return ir.op(readItem, ir.op(unpack, lowerExpression(node.fields.value, scope), ir.constant(1)), ir.constant(0));
}

/** A function's annotations: names and values by turns. */
export function lowerAnnotations({ fields }: FunctionDef, scope: Scope): Node[] {
  const annotations: Node[] = [];
  for (let i = 0; i < fields.parameters.length; i++) {
    const parameter = fields.parameters[i]!;
    if (parameter.name === "slash") continue;
    const { name, annotation } = parameter.fields;
    if (annotation !== undefined)
      annotations.push(ir.constant(scope.nameOf(name!)), lowerAnnotation(annotation, scope));
  }
  if (fields.returns !== undefined) annotations.push(ir.constant("return"), lowerAnnotation(fields.returns, scope));
  return annotations;
}

class Parameters {
  /** In the order in which arguments are bound. */
  readonly names = new Set<string>();
  readonly variables: symbol[] = [];
  readonly positional: string[] = [];
  readonly keywordOnly: string[] = [];
  readonly defaults: Node[] = [];
  /** Names and values by turns. */
  readonly keywordDefaults: Node[] = [];
  positionalOnly = 0;
  restName: string | undefined = undefined;
  kwargsName: string | undefined = undefined;

  constructor({ fields: { parameters } }: FunctionDef | Lambda, scope: Scope) {
    let afterStar = false;
    for (let i = 0; i < parameters.length; i++) {
      const parameter = parameters[i]!;
      const kind = parameter.name;
      if (kind === "slash") this.positionalOnly = this.positional.length;
      afterStar ||= kind === "star_parameter";
      const token = kind === "slash" ? undefined : parameter.fields.name;
      if (token === undefined) continue;
      const name = scope.nameOf(token);
      if (this.names.has(name)) refuse(token, `duplicate argument '${name}' in function definition`);
      this.names.add(name);
      this.variables.push(Symbol(name));
      if (kind === "star_parameter") this.restName = name;
      else if (kind !== "parameter") this.kwargsName = name;
      else {
        (afterStar ? this.keywordOnly : this.positional).push(name);
        if (parameter.fields.default === undefined) continue;
        const value = lowerExpression(parameter.fields.default, scope);
        if (afterStar) this.keywordDefaults.push(ir.constant(name), value);
        else this.defaults.push(value);
      }
    }
  }
}

/** A variable that is declared `nonlocal` belongs in the function's `__closure__`, even if the body never reads it. */
function captureNonlocals(scope: Scope): Node[] {
  const { declared, read } = scope.facts;
  if (declared.size === 0) return [];
  const unread = [...declared].filter(([name, { as }]) => as === "nonlocal" && !read.has(name) && scope.ownerOf(name));
  return unread.map(([name]) => ir.get(scope.ownerOf(name)!.variables.get(name)!, ir.constant(null)));
}

/** A function's body. It can be lowered more than once, since an attempt may overflow the host's stack. */
class Body {
  /** The variables besides the parameters, as of the latest lowering. The core reads them after it asks for the body. */
  readonly locals: symbol[] = [];
  readonly isAsync: boolean;
  private isWhole = false;
  private cellNames: readonly string[] | undefined = undefined;
  private readonly depth: number;
  private readonly iterableDepth: number;

  constructor(
    private node: FunctionDef | Lambda,
    private readonly parameters: Parameters,
    private readonly outer: Scope,
    readonly qualname: string,
  ) {
    this.isAsync = node.name === "function_def" && node.fields.async !== undefined;
    this.depth = outer.unit.depth;
    this.iterableDepth = outer.iterableDepth;
  }

  /** A new scope for the body, with its names. If an outline left the body out, it is parsed now. */
  enter(unit: Unit = { ...this.outer.unit, depth: this.depth }): Scope {
    const { names, variables, positional, keywordOnly } = this.parameters;
    const scope = new Scope(unit, "function", this.outer, this.qualname);
    for (let i = 0; i < variables.length; i++) scope.variables.set(variables[i]!.description!, variables[i]!);
    this.expand();
    scope.declare([this.node.fields.body], names);
    scope.iterableDepth = this.iterableDepth;
    scope.firstParameter = positional[0];
    scope.namedParameters = positional.concat(keywordOnly);
    scope.isAsync = this.isAsync;
    // A loop over the object is the handler for these two methods.
    if (this.qualname.endsWith(".__next__")) scope.expected = ["StopIteration"];
    if (this.qualname.endsWith(".__getitem__") && !this.outer.facts.bound.has("__iter__"))
      scope.expected = ["LookupError"];
    return scope;
  }

  private expand(): void {
    const { node, outer } = this;
    if (this.isWhole || node.name === "lambda") return;
    this.node = outer.unit.outline?.expander(node)?.() ?? node;
    this.isWhole = true;
  }

  lower(scope: Scope): Node {
    const { node, locals } = this;
    const kind = generatorKind(scope);
    if (node.name === "function_def") noteFunctionBody(node.fields.body, scope);
    const steps =
      node.name === "lambda"
        ? lowerExpression(node.fields.body, scope)
        : ir.sequence(
            captureNonlocals(scope).concat(
              lowerStatements(node.fields.body.fields.statements, scope),
              ir.constant(null),
            ),
          );
    locals.length = 0;
    scope.variables.forEach((variable, name) => {
      if (!this.parameters.names.has(name)) locals.push(variable);
    });
    this.cellNames = [...scope.cellNames].sort();
    return kind ? generatorBody(steps, kind) : steps;
  }

  /** The names of the variables besides the parameters, and of those that inner scopes read. */
  names(): { readonly locals: readonly string[]; readonly cells: readonly string[] } {
    // Nothing within `share` is charged, so the cost is the same whether or not some sandbox has called the function.
    if (this.cellNames === undefined) {
      currentRealm().share(() => {
        this.lower(this.enter());
        return [ir.nothing(), this.node.source];
      });
    }
    return { locals: this.locals.map(({ description }) => description!), cells: this.cellNames! };
  }
}

const YIELD = /\byield\b/;

export function makeFunction(node: FunctionDef | Lambda, name: string, outer: Scope): Node {
  const { outline, annotator, globals } = outer.unit;
  const isDef = node.name === "function_def";
  const parameters = new Parameters(node, outer);
  const annotate = isDef ? annotator?.(node, outer) : undefined;
  const annotations = isDef && annotate === undefined ? lowerAnnotations(node, outer) : [];
  const body = new Body(node, parameters, outer, outer.qualify(name));
  const captures = outline && capturesOf(node.fields.body, outer);
  // A body that is not known to be valid is lowered now even if it waits, to find its errors.
  const isUnread = captures !== undefined && isDef && outline!.isValid(node.fields.body);
  const scope = isUnread && !YIELD.test(node.fields.body.text) ? undefined : body.enter(outer.unit);
  const lowered = isUnread ? undefined : body.lower(scope!);
  const kind = scope === undefined ? (body.isAsync ? "coroutine" : undefined) : generatorKind(scope);

  const { variables, positional, defaults, keywordDefaults } = parameters;
  const info: FunctionInfo = {
    positional,
    positionalOnly: parameters.positionalOnly,
    hasRest: parameters.restName !== undefined,
    keywordOnly: parameters.keywordOnly,
    hasKwargs: parameters.kwargsName !== undefined,
    restName: parameters.restName,
    kwargsName: parameters.kwargsName,
    name,
    qualname: body.qualname,
    module: globals.moduleName,
    doc: (isDef ? docstringOf(node.fields.body.fields.statements) : undefined) ?? null,
    start: node.start,
    globals: globals.given,
    kind,
    delegates: body.isAsync || scope?.facts.delegates === true,
    variables: body,
  };
  const closure = ir.fn(variables, captures === undefined ? lowered! : () => body.lower(body.enter()), {
    name,
    locals: body.locals,
    captures: captures?.length ? captures : undefined,
    generator: kind !== undefined,
    adapted: variables.length > positional.length,
    info,
  });
  if (defaults.length + keywordDefaults.length + annotations.length === 0 && annotate === undefined) return closure;
  const listOf = (nodes: Node[]): Node => (nodes.length === 0 ? ir.constant(null) : ir.list(nodes));
  return ir.op(equipFunction, closure, listOf(defaults), listOf(keywordDefaults), annotate ?? listOf(annotations));
}
