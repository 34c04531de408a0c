// The ways through one alternative, each with the decisions that lead along it.
//
// The general parser prefers the derivation whose decisions, read in preorder, come first. A deterministic automaton
// would forget them, so this works on the network itself, from its end backwards. Where the ways onward grow many they
// move into a helper, `rest: b c | c`. Such a helper is reduced at the very end of the alternative, so it makes the
// parser fork no more than the written-out form would, and its decisions are still read in the right order.

import type { Span } from "@patois/lexer";
import type { Decision } from "../../runtime/spec.js";
import { link, type Node, sizeCounter } from "./network.js";
import { type Nonterminal, type Path, plainSlot, type Slot, type Term } from "./plain.js";

/** A way to the end of the alternative, as a list whose tail others share. */
type Way = { readonly length: number } & (
  | { readonly kind: "slot"; readonly slot: Slot; readonly rest: Way }
  | { readonly kind: "decision"; readonly value: number; readonly rest: Way }
  | { readonly kind: "end"; readonly precedence: number | undefined }
);

/** A node, as reached with some precedence. */
interface Place {
  readonly node: Node;
  /** That of the last terminal that had one. */
  readonly inherited: number | undefined;
  /** That of a `%prec` with no slot after it. */
  readonly explicit: number | undefined;
  users: number;
  next?: Place[];
  ways?: Way[];
}

/** The ways onward move into a helper if they are more than this, or if their users would copy more slots than this. */
const MAX_WAYS = 4;
const MAX_COPIED_SLOTS = 24;

/**
 * The ways through `term`, which has no unbounded repetition, the preferred first. `exits` gives the decision that
 * follows each list, and `define` makes a helper.
 */
export function orderedPaths(
  term: Term,
  span: Span,
  exits: ReadonlyMap<Slot["symbol"], number>,
  define: (paths: readonly Path[]) => Nonterminal,
): Path[] {
  const places = placesOf(term, span);
  for (const place of places) {
    const ways = waysFrom(place, exits);
    const filled = ways.filter(({ length }) => length > 0);
    const copied = (place.users - 1) * filled.reduce((sum, { length }) => sum + length - 1, 0);
    if (place.users === 0 || (filled.length <= MAX_WAYS && copied <= MAX_COPIED_SLOTS)) {
      const empty = ways.find(({ length }) => length === 0);
      place.ways = ways.filter((way) => way.length > 0 || way === empty);
      continue;
    }
    const slot = plainSlot(define(pathsOf(filled)));
    const helper: Way = { kind: "slot", slot, rest: { kind: "end", precedence: undefined, length: 0 }, length: 1 };
    place.ways = [helper, ...ways.filter(({ length }) => length === 0).slice(0, 1)];
  }
  return pathsOf(places.at(-1)!.ways!);
}

/** Each comes after those that it leads to. */
function placesOf(term: Term, span: Span): Place[] {
  const grow = sizeCounter(span);
  const known = new Map<Node, Place[]>();
  const reach = (node: Node, inherited: number | undefined, explicit: number | undefined): Place => {
    let place = known.get(node)?.find((each) => each.inherited === inherited && each.explicit === explicit);
    if (place === undefined) {
      place = { node, inherited, explicit, users: 0 };
      if (known.get(node)?.push(place)) grow();
      else known.set(node, [place]);
    }
    place.users++;
    return place;
  };
  const successors = ({ node, inherited, explicit }: Place): Place[] => {
    switch (node.kind) {
      case "step": {
        const { symbol } = node.slot;
        const own = symbol.kind === "terminal" ? symbol.precedence?.level : undefined;
        return [reach(node.next, own ?? inherited, undefined)];
      }
      case "fork":
        return node.branches.map((branch) => reach(branch, inherited, explicit));
      case "precedence":
        return [reach(node.next, inherited, node.level)];
      case "decision":
        return [reach(node.next, inherited, explicit)];
      case "accept":
        return [];
    }
  };

  const finished = new Set<Place>();
  const start = link(term, { kind: "accept" }, grow);
  const stack: Place[] = [{ node: start, inherited: undefined, explicit: undefined, users: 0 }];
  for (let place = stack.at(-1); place !== undefined; place = stack.at(-1)) {
    if (place.next !== undefined) finished.add(stack.pop()!);
    else {
      place.next = successors(place);
      for (const next of place.next) if (next.next === undefined) stack.push(next);
    }
  }
  return [...finished];
}

function waysFrom({ node, next = [], inherited, explicit }: Place, exits: ReadonlyMap<Slot["symbol"], number>): Way[] {
  switch (node.kind) {
    case "step": {
      const { slot } = node;
      const exit = exits.get(slot.symbol);
      return next[0]!.ways!.map((way): Way => {
        return { kind: "slot", slot, rest: exit === undefined ? way : decide(exit, way), length: way.length + 1 };
      });
    }
    case "fork":
      return next.flatMap(({ ways }, value) => ways!.map((way) => decide(value, way)));
    case "precedence":
      return next[0]!.ways!;
    case "decision":
      return next[0]!.ways!.map((way) => decide(node.value, way));
    case "accept":
      return [{ kind: "end", precedence: explicit ?? inherited, length: 0 }];
  }
}

function decide(value: number, rest: Way): Way {
  return { kind: "decision", value, rest, length: rest.length };
}

/** Of the ways that have the same symbols only the first is kept, since no other could win. */
function pathsOf(ways: readonly Way[]): Path[] {
  const paths = new Map<string, Path>();
  for (let way of ways) {
    const slots: Slot[] = [];
    const decisions: Decision[] = [];
    for (; way.kind !== "end"; way = way.rest) {
      if (way.kind === "slot") slots.push(way.slot);
      else decisions.push({ position: slots.length, choice: way.value });
    }
    const key = slots.map(({ symbol }) => symbol.id).join();
    if (!paths.has(key)) paths.set(key, { slots, decisions, precedence: way.precedence });
  }
  return [...paths.values()];
}
