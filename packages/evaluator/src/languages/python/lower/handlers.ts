// `try` and `with`.

import { type ContextItem, type Handler, type Try, type With, withItems } from "@patois/parser/python";
import { ir, type Node } from "../../../index.js";
import { finishSharing, noteRaised, startSharing, takeShare } from "../ops/except-star.js";
import {
  caughtException,
  enterHandler,
  exitArguments,
  faultAfterExit,
  findAsyncEnter,
  findAsyncExit,
  findEnter,
  findExit,
  matches,
  swapHandling,
} from "../ops/exceptions.js";
import { lowerExpression } from "./expressions.js";
import type { Scope } from "./scope.js";
import { lowerBlock } from "./statements.js";
import { assign, assignName } from "./targets.js";
import { awaitMethod, requireAsync } from "./yields.js";

/** Runs `body` with the exception of `fault`, unless that is null, as the one being handled. */
function handling(fault: symbol, scope: Scope, body: () => Node): Node {
  const saved = Symbol("handling");
  const { outerHandling } = scope;
  scope.outerHandling ??= saved;
  const lowered = body();
  scope.outerHandling = outerHandling;
  return ir.let(saved, ir.op(enterHandler, ir.get(fault)), ir.finally(lowered, ir.op(swapHandling, ir.get(saved))));
}

/** The name after `as` is bound for the handler's body alone. */
function lowerHandlerBody({ fields: { name, body } }: Handler, exception: Node, scope: Scope): Node {
  if (name === undefined) return lowerBlock(body, scope);
  const clear = ir.sequence([assignName(name, ir.constant(null), scope), scope.remove(scope.nameOf(name))]);
  return ir.sequence([assignName(name, exception, scope), ir.finally(lowerBlock(body, scope), clear)]);
}

function lowerStarHandlers(handlers: readonly Handler[], fault: symbol, scope: Scope): Node {
  const { loopsOutsideStar } = scope;
  scope.loopsOutsideStar = scope.loops.length;
  const isSome = (value: Node): Node => ir.not(ir.same(value, ir.constant(null)));
  const lowered = ir.once(ir.op(startSharing, ir.get(fault)), (sharing) => {
    const clauses = handlers.map((handler) => {
      const [share, raised] = [Symbol("share"), Symbol("fault")];
      const taken = ir.at(handler, ir.op(takeShare, sharing, lowerExpression(handler.fields.type!, scope)));
      const body = handling(share, scope, () =>
        lowerHandlerBody(handler, ir.op(caughtException, ir.get(share)), scope),
      );
      const guarded = ir.try(body, raised, ir.op(noteRaised, sharing, ir.get(share), ir.get(raised)));
      return ir.let(share, taken, ir.if(isSome(ir.get(share)), guarded));
    });
    return ir.sequence([
      ...clauses,
      ir.once(ir.op(finishSharing, sharing), (left) => ir.if(isSome(left), ir.throw(left))),
    ]);
  });
  scope.loopsOutsideStar = loopsOutsideStar;
  return lowered;
}

function lowerHandlers(handlers: readonly Handler[], fault: symbol, scope: Scope): Node {
  if (handlers[0]!.fields.star !== undefined) return lowerStarHandlers(handlers, fault, scope);
  return handlers.reduceRight(
    (otherwise, handler) => {
      const { type } = handler.fields;
      const body = lowerHandlerBody(handler, ir.op(caughtException, ir.get(fault)), scope);
      if (type === undefined) return body;
      return ir.at(handler, ir.if(ir.op(matches, ir.get(fault), lowerExpression(type, scope)), body, otherwise));
    },
    ir.throw(ir.get(fault)),
  );
}

const EXPECTABLE = /(?:Key|Index|Lookup|Attribute|Value)Error|StopIteration/g;

function lowerExcept({ fields: { body, handlers, orelse } }: Try, scope: Scope): Node {
  const { expected } = scope;
  const named = handlers.flatMap(({ fields }) => fields.type?.text.match(EXPECTABLE) ?? []);
  scope.expected = [...new Set([...expected, ...named.map((name) => name.replace(/Key|Index/, "Lookup"))])];
  const attempt = lowerBlock(body, scope);
  scope.expected = expected;
  if (handlers.length === 0) return attempt;
  const fault = Symbol("fault");
  const handler = handling(fault, scope, () => lowerHandlers(handlers, fault, scope));
  if (orelse === undefined) return ir.try(attempt, fault, handler);
  const done = Symbol("try");
  const guarded = ir.try(attempt, fault, ir.sequence([handler, ir.exit(done)]));
  return ir.block(done, ir.sequence([guarded, lowerBlock(orelse, scope)]));
}

export function lowerTry(node: Try, scope: Scope): Node {
  const body = lowerExcept(node, scope);
  if (node.fields.finalbody === undefined) return body;
  const [fault, pending] = [Symbol("fault"), Symbol("pending")];
  const noted = ir.try(body, fault, ir.throw(ir.store(pending, ir.get(fault))));
  const finalizer = handling(pending, scope, () => lowerBlock(node.fields.finalbody, scope));
  return ir.let(pending, ir.constant(null), ir.finally(noted, finalizer));
}

function lowerContext({ context, target }: ContextItem, body: Node, scope: Scope, isAsync: boolean): Node {
  const settled = (result: Node, method: string): Node => (isAsync ? awaitMethod(result, method, scope) : result);
  const [fault, exit, entered] = [Symbol("fault"), Symbol("exit"), Symbol("entered")];
  const none = (): Node => ir.constant(null);
  const bound = target === undefined ? body : ir.sequence([assign(target, ir.get(entered), scope), body]);
  // `exit` is cleared when an exception calls it, so that the finalizer does not call it again.
  const onFault = (manager: Node): Node =>
    ir.once(ir.get(exit), (method) => {
      const swallows = settled(ir.apply(method, ir.op(exitArguments, manager, ir.get(fault))), "__aexit__");
      return ir.sequence([
        ir.store(exit, none()),
        ir.if(ir.not(swallows), ir.throw(ir.op(faultAfterExit, ir.get(fault)))),
      ]);
    });
  const guarded = (manager: Node): Node => {
    const leave = settled(ir.call(ir.get(exit), [manager, none(), none(), none()]), "__aexit__");
    const otherwise = ir.if(ir.not(ir.same(ir.get(exit), none())), leave);
    return ir.finally(
      ir.try(
        bound,
        fault,
        handling(fault, scope, () => onFault(manager)),
      ),
      otherwise,
    );
  };
  return ir.once(lowerExpression(context, scope), (manager) =>
    ir.once(ir.op(isAsync ? findAsyncEnter : findEnter, manager), (enter) =>
      ir.let(
        exit,
        ir.op(isAsync ? findAsyncExit : findExit, manager),
        ir.let(entered, settled(ir.call(enter, [manager]), "__aenter__"), guarded(manager)),
      ),
    ),
  );
}

export function lowerWith(node: With, scope: Scope): Node {
  const isAsync = node.fields.async !== undefined;
  if (isAsync) requireAsync(node, scope, "'async with' outside async function");
  const items = withItems(node);
  const lower = (): Node =>
    items.reduceRight((body, item) => lowerContext(item, body, scope, isAsync), lowerBlock(node.fields.body, scope));
  return scope.nested(node, lower, 2 * items.length);
}
