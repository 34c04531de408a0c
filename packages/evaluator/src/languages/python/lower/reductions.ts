// A generator expression that goes straight into `sum`, `any`, `list` and the like, as a plain loop.
//
// Nothing else can see such a generator, so there is no need to suspend it for each item. A program may rebind the
// name, so the call tests its callee, and makes the generator after all if that is not the built-in.

import { ir, type Node } from "../../../index.js";
import { binaryOperators, comparisons } from "../kernel/index.js";
import { addToSet, append, makeSet } from "../ops/containers.js";
import { MISSING } from "../ops/names.js";

/** What a built-in does with a generator's items. */
export interface Reduction {
  /** The loops' result. `loops` puts the expression's clauses around what is done with each item. */
  run(loops: (body: Node) => Node, item: Node): Node;
  /** The call's result, where that is not the loops' result itself. */
  finish?(result: Node, call: (argument: Node) => Node): Node;
}

function gathering(empty: () => Node, add: typeof append): Reduction {
  return { run: (loops, item) => ir.once(empty(), (all) => ir.sequence([loops(ir.op(add, all, item)), all])) };
}

function folding(start: () => Node, step: (held: symbol, item: Node) => Node): Reduction {
  const held = Symbol("result");
  return { run: (loops, item) => ir.let(held, start(), ir.sequence([loops(step(held, item)), ir.get(held)])) };
}

function searching(stopsAt: boolean): Reduction {
  const found = (item: Node): Node => ir.if(stopsAt ? item : ir.not(item), ir.return(ir.constant(stopsAt)));
  return { run: (loops, item) => ir.sequence([loops(found(item)), ir.constant(!stopsAt)]) };
}

function choosing(symbol: "<" | ">"): Reduction {
  const isMissing = (value: Node): Node => ir.same(value, ir.constant(MISSING));
  const step = (best: symbol, element: Node): Node =>
    ir.once(element, (item) =>
      ir.if(ir.or(isMissing(ir.get(best)), ir.op(comparisons[symbol], item, ir.get(best))), ir.store(best, item)),
    );
  return {
    ...folding(() => ir.constant(MISSING), step),
    // With no items, the built-in raises its own error.
    finish: (result, call) => ir.once(result, (best) => ir.if(isMissing(best), call(ir.list([])), best)),
  };
}

/** The reduction that a built-in of this name makes, if it is one of them. `join` stands for the method of `str`. */
export function reductionOf(name: string): Reduction | undefined {
  switch (name) {
    case "sum":
      return folding(
        () => ir.constant(0),
        (total, item) => ir.store(total, ir.op(binaryOperators["+"].plain, ir.get(total), item)),
      );
    case "any":
    case "all":
      return searching(name === "any");
    case "min":
    case "max":
      return choosing(name === "min" ? "<" : ">");
    case "set":
      return gathering(() => ir.op(makeSet, ir.list([])), addToSet);
    case "list":
      return gathering(() => ir.list([]), append);
    case "tuple":
    case "sorted":
    case "join":
      return { ...reductionOf("list")!, finish: (items, call) => call(items) };
    default:
      return undefined;
  }
}
