// A nondeterministic automaton over the slots of one alternative.
//
// Thompson, "Regular Expression Search Algorithm", CACM 11(6), 1968.

import type { Span } from "@patois/lexer";
import { fail } from "../../grammar/error.js";
import type { Slot, Term } from "./plain.js";

/** A fork lists the preferred branch first. */
export type Node =
  | { readonly kind: "step"; readonly id: number; readonly slot: Slot; readonly next: Node }
  | { readonly kind: "fork"; readonly branches: Node[] }
  | { readonly kind: "precedence"; readonly level: number; readonly next: Node }
  | { readonly kind: "decision"; readonly value: number; readonly next: Node }
  | { readonly kind: "accept" };

/** Bounds the nodes and edges made for one alternative. */
const MAX_SIZE = 50_000;

/** Gives a function that numbers each node or edge made for the alternative at `span`, and refuses too many. */
export function sizeCounter(span: Span): () => number {
  let size = 0;
  return (): number => {
    if (++size <= MAX_SIZE) return size;
    return fail("grammar-too-large", "this alternative is too large to expand", span, [
      "move a part of it into a rule of its own, or use '*' in place of a large count",
    ]);
  };
}

/** The node that matches `term` and goes on to `next`. */
export function link(term: Term, next: Node, grow: () => number): Node {
  const id = grow();
  switch (term.kind) {
    case "slot":
      return { kind: "step", id, slot: term.slot, next };
    case "precedence":
      return { kind: "precedence", level: term.level, next };
    case "decision":
      return { kind: "decision", value: term.value, next };
    case "sequence":
      return term.parts.reduceRight((rest: Node, part) => link(part, rest, grow), next);
    case "choice":
      return { kind: "fork", branches: term.parts.map((part) => link(part, next, grow)) };
    case "repeat": {
      const inOrder = (more: Node): Node[] => (term.lazy ? [next, more] : [more, next]);
      let rest = next;
      let required = term.min;
      if (term.max === Infinity) {
        const branches: Node[] = [];
        const loop: Node = { kind: "fork", branches };
        const body = link(term.part, loop, grow);
        branches.push(...inOrder(body));
        rest = required-- > 0 ? body : loop;
      } else {
        for (let count = term.min; count < term.max; count++) {
          rest = { kind: "fork", branches: inOrder(link(term.part, rest, grow)) };
        }
      }
      for (; required > 0; required--) rest = link(term.part, rest, grow);
      return rest;
    }
  }
}
