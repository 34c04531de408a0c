// `yield`, `yield from`, `await` and `async for`.

import type { Await, Node as Syntax, Yield, YieldFrom } from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { type FunctionInfo, type GeneratorKind, parseSignature } from "../kernel/index.js";
import { chainTo, swapHandling } from "../ops/exceptions.js";
import {
  advanceDelegate,
  awaitContext,
  awaitNext,
  awaitValue,
  delegateResult,
  delegateTo,
  endsAsyncLoop,
  leaveGenerator,
  markYielded,
  runTopLevel,
} from "../ops/generators.js";
import { MISSING } from "../ops/names.js";
import { noteRegion } from "../types/async-regions.js";
import { PROBE } from "../types/delegate.js";
import { lowerExpression, lowerOptional } from "./expressions.js";
import { refuse } from "./refuse.js";
import type { Scope } from "./scope.js";

/** What a call of the function with this scope makes, unless it is a plain function. */
export function generatorKind({ isAsync, facts }: Scope): GeneratorKind | undefined {
  if (isAsync) return facts.yields ? "async generator" : "coroutine";
  return facts.yields ? "generator" : undefined;
}

/** Notes whether a host function's promise is an awaitable in the body of a `def`. A lambda follows its surroundings. */
export function noteFunctionBody(body: Syntax, scope: Scope): void {
  let around: Scope | undefined = scope;
  while (around !== undefined && !(around.kind === "function" && around.isAsync)) around = around.outer;
  if (around !== undefined) noteRegion(body, scope.isAsync);
}

/** A function that the source does not define: that of a generator expression, or of a top level that awaits. */
export function implicitFunction(
  name: string,
  params: symbol[],
  body: Node,
  kind: GeneratorKind,
  scope: Scope,
  generator: boolean = true,
): Node {
  const { moduleName, given } = scope.unit.globals;
  const info: FunctionInfo = {
    ...parseSignature(`${name}(${params.map(({ description }) => description).join(", ")})`),
    qualname: scope.qualname || name,
    module: moduleName,
    globals: given,
    doc: null,
    kind,
    delegates: scope.isAsync,
  };
  return ir.fn(params, scope.kind === "module" ? body : generatorBody(body, kind), { name, generator, info });
}

/** Runs a program's top level, as a coroutine if it has turned out to await. */
export function topLevel(body: Node, scope: Scope): Node {
  if (!scope.isAsync) return body;
  return ir.op(runTopLevel, ir.call(implicitFunction("<module>", [], body, "coroutine", scope), []));
}

/** A `StopIteration` must not escape from a generator (PEP 479). */
export function generatorBody(body: Node, kind: GeneratorKind): Node {
  const fault = Symbol("fault");
  return ir.try(body, fault, ir.throw(ir.op(leaveGenerator, ir.get(fault), ir.constant(kind))));
}

/** A generator that pauses inside a handler takes the exception that it is handling along with it. */
function pause(value: Node, { outerHandling }: Scope): Node {
  if (outerHandling === undefined) return ir.yield(value);
  const fault = Symbol("fault");
  const resumed = (item: Node, own: Node): Node =>
    ir.try(ir.yield(item), fault, ir.throw(ir.op(chainTo, ir.get(fault), own)));
  return ir.once(value, (item) =>
    ir.once(ir.op(swapHandling, ir.get(outerHandling)), (own) =>
      ir.finally(resumed(item, own), ir.store(outerHandling, ir.op(swapHandling, own))),
    ),
  );
}

/** Passes items up from a `Delegate` until it ends, and gives its result. */
function delegate(made: Node, scope: Scope): Node {
  // What goes back to the delegate is the value sent, or the fault thrown in.
  const [message, fault] = [Symbol("message"), Symbol("fault")];
  return ir.once(made, (delegate) => {
    const item = ir.store(message, ir.op(advanceDelegate, delegate, ir.get(message)));
    const reply = ir.store(message, ir.try(pause(ir.get(message), scope), fault, ir.get(fault)));
    const loop = ir.while(ir.not(ir.same(item, ir.constant(MISSING))), reply);
    return ir.let(message, ir.constant(null), ir.sequence([loop, ir.op(delegateResult, delegate)]));
  });
}

/** A `yield` in a generator that also has `yield from`, and so may be asked what it delegates to. */
function pauseProbed(value: Node, scope: Scope): Node {
  const message = Symbol("message");
  const isProbe = ir.same(ir.store(message, pause(ir.get(message), scope)), ir.constant(PROBE));
  return ir.let(
    message,
    value,
    ir.sequence([ir.while(isProbe, ir.store(message, ir.constant(null))), ir.get(message)]),
  );
}

export function lowerYield(node: Yield | YieldFrom, scope: Scope): Node {
  if (scope.kind === "comprehension") refuse(node, `'yield' inside ${scope.description}`);
  if (scope.kind !== "function") refuse(node, "'yield' outside function");
  const value = lowerOptional(node.fields.value, scope);
  if (node.name === "yield_from") {
    if (scope.isAsync) refuse(node, "'yield from' inside async function");
    return delegate(ir.op(delegateTo, value), scope);
  }
  if (scope.isAsync) return pause(ir.op(markYielded, value), scope);
  return scope.facts.delegates ? pauseProbed(value, scope) : pause(value, scope);
}

/** The scope whose frame pauses for an `await` in `scope`. A comprehension other than a generator has no frame. */
function frameScope(scope: Scope): Scope {
  return scope.kind === "comprehension" && scope.description !== "generator expression"
    ? frameScope(scope.outer!)
    : scope;
}

/** Refuses `node` unless its frame may await. A generator expression or a top level that may becomes asynchronous. */
export function requireAsync(node: Syntax, scope: Scope, message: string): void {
  const owner = frameScope(scope);
  if (owner.kind === "comprehension" || owner.mayAwait) owner.isAsync = true;
  if (owner.isAsync) return;
  refuse(node, owner === scope ? message : "asynchronous comprehension outside of an asynchronous function");
}

export function lowerAwait(node: Await, scope: Scope): Node {
  requireAsync(node, scope, `'await' outside ${scope.kind === "function" ? "async " : ""}function`);
  if (scope.host.kind !== "function" || !scope.host.isAsync) noteRegion(node, true);
  return delegate(ir.op(awaitValue, lowerExpression(node.fields.value, scope)), frameScope(scope));
}

/** Awaits what `__aenter__` or `__aexit__` gave. */
export function awaitMethod(result: Node, method: string, scope: Scope): Node {
  return delegate(ir.op(awaitContext, result, ir.constant(method)), scope);
}

/** As `ir.each`, over an asynchronous iterator. */
export function eachAsync(item: symbol, iterator: Node, body: Node, scope: Scope): Node {
  const fault = Symbol("fault");
  const ended = ir.if(ir.op(endsAsyncLoop, ir.get(fault)), ir.break(), ir.throw(ir.get(fault)));
  return ir.once(iterator, (source) => {
    const next = ir.try(delegate(ir.op(awaitNext, source), frameScope(scope)), fault, ended);
    return ir.while(ir.constant(true), ir.let(item, next, body));
  });
}
