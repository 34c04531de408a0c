// Calls. A positional one is the core's direct call, and a method call makes no bound method.

import { type Attribute, type Call, type Expression, identifier } from "@patois/parser/python";
import { ir, type Native, type Node } from "../../../index.js";
import { KeywordCall, loadMethod, superMethodLoader } from "../kernel/index.js";
import {
  addKeywords,
  addMapping,
  isBuiltinNamed,
  isText,
  makeKeywords,
  mergeKeywords,
  spreadArguments,
} from "../ops/arguments.js";
import { append, makeDict } from "../ops/containers.js";
import { bindFrame, FRAME_READERS, readsFrame } from "../ops/eval.js";
import { EXPECTED_CALLS } from "../ops/expected.js";
import { superType } from "../types/super.js";
import { lowerComprehension } from "./comprehensions.js";
import { lowerExpression, orRaise, siteOf } from "./expressions.js";
import { lowerItems } from "./literals.js";
import { reductionOf } from "./reductions.js";
import type { Scope } from "./scope.js";

type Argument = Call["fields"]["arguments"][number];

let loadSuperMethod: Native | undefined;

function isPositional(argument: Argument): argument is Argument & Expression {
  const { name } = argument;
  return name !== "keyword" && name !== "double_starred";
}

function isSpread({ name }: Argument): boolean {
  return name === "starred" || name === "double_starred";
}

/** A new array of the arguments, as `apply` takes it. `callee` is for error messages, and is used many times. */
export function lowerArguments(args: readonly Argument[], callee: Node, scope: Scope): Node {
  const spread = (list: Node, iterable: Node): Node => ir.op(spreadArguments, list, iterable, callee);
  const positional = lowerItems(args.filter(isPositional), scope, spread);
  if (args.every(isPositional)) return positional;
  if (args.every(({ name }) => name !== "double_starred")) {
    const [names, values] = readKeywords(args, scope);
    return ir.op(append, positional, ir.op(makeKeywords, ir.constant(names), ir.list(values)));
  }
  const [first, ...others] = args.filter(
    (argument) => argument.name === "keyword" || argument.name === "double_starred",
  );
  if (others.length === 0) return ir.op(addMapping, positional, lowerExpression(first!.fields.value, scope), callee);
  let keywords = ir.op(makeDict, ir.list([]));
  for (const argument of args) {
    if (isPositional(argument)) continue;
    let more = lowerExpression(argument.fields.value, scope);
    if (argument.name === "keyword")
      more = ir.op(makeDict, ir.list([ir.constant(identifier(argument.fields.name)), more]));
    keywords = ir.op(mergeKeywords, keywords, more, callee);
  }
  return ir.op(addKeywords, positional, keywords);
}

function readKeywords(args: readonly Argument[], scope: Scope): [names: string[], values: Node[]] {
  const keywords = args.filter((argument) => argument.name === "keyword");
  const names = keywords.map(({ fields }) => identifier(fields.name));
  const values = keywords.map(({ fields }) => lowerExpression(fields.value, scope));
  return [names, values];
}

/** A call with no `*` or `**`. */
function plainCall(callee: Node, leading: readonly Node[], args: readonly Argument[], scope: Scope): Node {
  const positional = leading.slice();
  for (let i = 0; i < args.length; i++) {
    const argument = args[i]!;
    if (isPositional(argument)) positional.push(lowerExpression(argument, scope));
  }
  if (positional.length === leading.length + args.length) return ir.call(callee, positional);
  const [names, values] = readKeywords(args, scope);
  return ir.call(ir.constant(new KeywordCall(names)), [callee, ...positional, ...values]);
}

/** For `super(Class, self)`: its two arguments. The second is a name, and so can be read twice. */
function givenToSuper(node: Expression, scope: Scope): [cls: Node, self: Node] | undefined {
  if (node.name !== "call" || node.fields.arguments.length !== 2) return undefined;
  const [callee, cls, self] = [node.fields.callee, ...node.fields.arguments];
  if (callee.name !== "NAME" || callee.value !== "super" || cls?.name !== "NAME" || self?.name !== "NAME")
    return undefined;
  return [lowerExpression(cls, scope), lowerExpression(self, scope)];
}

/** For `super()` in a method: the class and the instance that it stands for. */
function impliedBySuper(node: Expression, scope: Scope): [cls: Node, self: Node] | undefined {
  if (node.name !== "call" || node.fields.arguments.length > 0) return undefined;
  const { callee } = node.fields;
  const { host } = scope;
  if (callee.name !== "NAME" || callee.value !== "super" || host.firstParameter === undefined) return undefined;
  const cls = host.enclosingClass();
  return cls && [cls, host.load(host.firstParameter)];
}

function lowerMethodCall(callee: Attribute, args: readonly Argument[], scope: Scope): Node {
  const { value, name } = callee.fields;
  const implied = impliedBySuper(value, scope) ?? givenToSuper(value, scope);
  if (implied === undefined) {
    return ir.once(lowerExpression(value, scope), (self) =>
      plainCall(ir.at(callee, ir.op(loadMethod, self, siteOf(name, scope))), [self], args, scope),
    );
  }
  loadSuperMethod ??= superMethodLoader(superType);
  const method = ir.op(loadSuperMethod, scope.load("super"), ...implied, siteOf(name, scope));
  return plainCall(ir.at(callee, method), [implied[1]], args, scope);
}

/** There are no frames to inspect, so a built-in such as `locals` is handed the caller's variables. */
function lowerCallee({ fields }: Call, scope: Scope): Node {
  const callee = lowerExpression(fields.callee, scope);
  const most = fields.callee.name === "NAME" ? FRAME_READERS.get(fields.callee.value) : undefined;
  if (most === undefined || fields.arguments.length > most) return callee;
  return ir.once(callee, (found) =>
    ir.if(ir.op(readsFrame, found), ir.op(bindFrame, found, scope.unit.globals.dict(), scope.locals()), found),
  );
}

/** The clauses are compiled twice, and so would be those of a nested generator expression, so their number is limited. */
const MAX_REDUCED_CLAUSES = 3;
const MAX_REDUCED_LENGTH = 2000;

/** A call such as `sum(x for x in xs)`, or `undefined` for any other (see `reductions.ts`). */
function lowerReduction({ fields: { callee, arguments: args } }: Call, scope: Scope): Node | undefined {
  const generator = args[0];
  if (args.length !== 1 || generator?.name !== "generator") return undefined;
  const isJoin =
    callee.name === "attribute" && callee.fields.name.value === "join" && !impliedBySuper(callee.fields.value, scope);
  const name = callee.name === "NAME" && callee.value !== "join" ? callee.value : "";
  const reduction = reductionOf(isJoin ? "join" : name);
  if (reduction === undefined || generator.end - generator.start > MAX_REDUCED_LENGTH) return undefined;
  if (generator.text.match(/\bfor\b/g)!.length > MAX_REDUCED_CLAUSES) return undefined;
  const consume = (isBuiltin: Node, call: (argument: Node) => Node): Node =>
    scope.nested(generator, () => lowerComprehension(generator, scope, { reduction, isBuiltin, call }));
  if (!isJoin) {
    return ir.once(lowerExpression(callee, scope), (found) =>
      consume(ir.op(isBuiltinNamed, found, ir.constant(name)), (argument) => ir.call(found, [argument])),
    );
  }
  return ir.once(lowerExpression(callee.fields.value, scope), (self) =>
    ir.once(ir.at(callee, ir.op(loadMethod, self, siteOf(callee.fields.name, scope))), (method) =>
      consume(ir.op(isText, self), (argument) => ir.call(method, [self, argument])),
    ),
  );
}

export function lowerCall(node: Call, scope: Scope): Node {
  const { callee, arguments: args } = node.fields;
  if (args.some(isSpread))
    return ir.once(lowerCallee(node, scope), (found) => ir.apply(found, lowerArguments(args, found, scope)));
  const reduced = lowerReduction(node, scope);
  if (reduced !== undefined) return reduced;
  if (callee.name === "attribute") return lowerMethodCall(callee, args, scope);
  const known = callee.name === "NAME" ? EXPECTED_CALLS.get(callee.value) : undefined;
  if (known?.count === args.length && scope.expected.includes(known.error) && args.every(isPositional))
    return orRaise(plainCall(ir.op(known.swap, lowerExpression(callee, scope)), [], args, scope));
  return plainCall(lowerCallee(node, scope), impliedBySuper(node, scope) ?? [], args, scope);
}
