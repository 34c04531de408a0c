// Finds the cheapest derivation that the parser would turn into a given tree.
//
// A tree has lost its punctuation and its inlined rules, so we parse each node's children, with Earley's algorithm. A
// child is a terminal of that parse, and a dropped token is an empty step with a cost. Brackets need no special
// treatment: `"(" e ")"` is just a dearer way to derive a child. Items stand at sites (see `sites.ts`), and carry their
// first terminal and the terminals that may follow them, so a derivation that precedence forbids dies out. Items are
// taken cheapest first, as in Knuth's generalisation of Dijkstra's algorithm.
//
// Subtrees that differ only in their tokens' values have one shape, and each shape is parsed once from each site.

import type { Datum } from "./data.js";
import { ABSENT } from "./productions.js";
import type { Lookahead, Move, Site, Sites } from "./sites.js";
import { bit, NO_CHILD } from "./tries.js";

const NO_TERMINAL = -1;
// A line break is cheaper than a `;`, and any number of brackets is better than a child in the wrong field.
const LAYOUT_COST = 1;
const TOKEN_COST = 4;
const LABEL_COST = 1000;

export interface Shape {
  readonly id: number;
  readonly example: Datum;
  readonly children: readonly Shape[];
  /** By the site where the parse began: the finished items. */
  readonly results: Map<Site, readonly Item[]>;
  /** Whether any parse was begun, and whether any succeeded. */
  status: "untried" | "failed" | "derived";
  /** The most children that a parse got past, and the kinds that could have come next. */
  reached: number;
  expected: bigint;
}

/** What a derivation demands of its neighbours, and what it costs. */
interface Piece {
  readonly first: number;
  readonly lookahead: Lookahead;
  readonly cost: number;
}

export interface Item extends Piece {
  readonly site: Site;
  readonly call: Call;
  /** How many children lie before its end. */
  readonly position: number;
  /** The item that this one extends by `move`. */
  readonly previous: Item | undefined;
  readonly move: Move | undefined;
  /** The derivation of the move's nonterminal. `depth` says how many levels further down the tree it lies. */
  readonly inner: Item | undefined;
  readonly depth: number;
}

/** The prediction of an inlined rule at one child. */
interface Call {
  readonly site: Site;
  readonly origin: number;
  /** The cost of the cheapest way to get here. */
  readonly base: number;
  waiting: { readonly item: Item; readonly move: Move }[];
  /** The derivations that hold no child, for items that start waiting later. */
  empty: Item[];
  /** This call's items at the child `seenAt`. */
  seen: Item[];
  seenAt: number;
}

type Request = readonly [Shape, Site];
type Search = Generator<Request, void, void>;

export class Deriver {
  /** Whether any item was cut, so that a wider search might find more. */
  pruned = false;
  readonly #sites: Sites;
  readonly #beam: number;
  readonly #isStrict: boolean;
  readonly #shapes = new Map<string, Shape>();
  readonly #layout: ReadonlySet<number | undefined>;

  /**
   * Children may be ambiguous where text is not: in Python, any statement may begin a line that goes on with `;`. To
   * stay linear, at most `beam` predictions may reach one site at one child. A `strict` search never begins a field
   * with a child that belongs to another, so that such readings cannot fill the beam.
   */
  constructor(sites: Sites, { beam, strict }: { readonly beam: number; readonly strict: boolean }) {
    const layout = sites.machine.indentation ?? sites.machine.indenter;
    this.#sites = sites;
    this.#beam = beam;
    this.#isStrict = strict;
    this.#layout = new Set([layout?.newline, layout?.indent, layout?.dedent]);
  }

  /** The shape of the first of `nodes`, which are a tree in preorder. */
  shapeOf(nodes: readonly Datum[]): Shape {
    const stack: Shape[] = [];
    for (let i = nodes.length - 1; i >= 0; i--) {
      const example = nodes[i]!;
      const children = example.children.map(() => stack.pop()!);
      let key = `${example.kind} ${example.banned ?? ""} ${example.opener ?? ""}`;
      for (const { index, labels } of example.children) key += ` ${children[index]!.id}:${labels ?? "?"}`;
      let shape = this.#shapes.get(key);
      if (shape === undefined) {
        const id = this.#shapes.size;
        shape = { id, example, children, results: new Map(), status: "untried", reached: 0, expected: 0n };
        this.#shapes.set(key, shape);
      }
      stack.push(shape);
    }
    return stack[0]!;
  }

  /** The cheapest derivation of the children of `shape` from `site`. */
  derive(shape: Shape, site: Site): Item | undefined {
    // A search yields when it needs a child's results, so the depth of a tree does not use the call stack.
    const searches = shape.results.has(site) ? [] : [this.#search(shape, site)];
    while (searches.length > 0) {
      const { done, value } = searches.at(-1)!.next();
      if (done) searches.pop();
      else searches.push(this.#search(...value));
    }
    return shape.results.get(site)![0];
  }

  *#search(shape: Shape, start: Site): Search {
    const sites = this.#sites;
    const { children, example } = shape;
    const results: Item[] = [];
    const calls = new Map<Site, Call>();
    const allCalls: Call[] = [];
    const crowds = new Map<Site, number>();
    let agenda: Item[] = [];
    let later: Item[] = [];
    let position = 0;
    let reached = 0;
    let furthest: Item[] = [];

    const schedule = (item: Item): void => {
      if (item.position > reached) {
        reached = item.position;
        furthest = [];
      }
      if (item.position === reached) furthest.push(item);
      if (item.site.fits(children[item.position]?.example.kind ?? NO_CHILD)) {
        insert(item.position === position ? agenda : later, item);
      }
    };
    const extend = (item: Item, move: Move, piece: Piece, to: number, inner?: Item, depth: number = 0): void => {
      const isEmpty = piece.first === NO_TERMINAL;
      const lookahead = isEmpty ? sites.meet(item.lookahead, piece.lookahead) : piece.lookahead;
      if (isEmpty ? lookahead.isEmpty : item.lookahead.members[piece.first] === 0) return;
      let cost = item.cost + piece.cost;
      for (const label of to > item.position ? move.edge.labels : []) {
        if (lacks(example, item.position, label) || lacks(example, to - 1, label)) cost += LABEL_COST;
      }
      const first = item.first === NO_TERMINAL ? piece.first : item.first;
      schedule({
        first,
        lookahead,
        cost,
        site: move.to,
        call: item.call,
        position: to,
        previous: item,
        move,
        inner,
        depth,
      });
    };
    const predict = (site: Site, base: number): Call => {
      const call: Call = { site, origin: position, base, waiting: [], empty: [], seen: [], seenAt: -1 };
      const [first, lookahead, previous, move, inner] = [NO_TERMINAL, sites.anything, undefined, undefined, undefined];
      insert(agenda, { first, lookahead, cost: 0, site, call, position, previous, move, inner, depth: 0 });
      allCalls.push(call);
      return call;
    };

    const top = predict(start, 0);
    furthest.push(agenda[0]!);
    for (; agenda.length > 0; position++) {
      const child = children[position];
      const kind = child?.example.kind ?? NO_CHILD;
      for (let item = agenda.pop(); item; item = agenda.pop()) {
        if (!this.#admit(item, kind, crowds)) continue;
        const { site, call } = item;

        for (const { rule, lookahead: allowed } of sites.reductionsOf(site)) {
          if (call === top && child) break;
          // A `?rule` makes a node exactly when it has other than one child.
          if (rule.inlineSingle && (position - call.origin === 1) === (call === top)) continue;
          const lookahead = sites.meet(item.lookahead, allowed);
          if (lookahead.isEmpty) continue;
          let { cost } = item;
          for (const [label, index] of rule.places) if (lacks(example, index, label)) cost += LABEL_COST;
          const { first, previous, move, inner, depth } = item;
          const done = { first, lookahead, cost, site, call, position, previous, move, inner, depth };
          if (call === top) results.push(done);
          if (call.origin === position) call.empty.push(done);
          for (const each of call.waiting) extend(each.item, each.move, done, position, done);
        }

        for (const move of sites.movesOf(site)) {
          const { called, edge } = move;
          const isMislabelled = edge.labels.length > 0 && edge.labels.some((label) => lacks(example, position, label));
          if (this.#isStrict && isMislabelled && !called?.inline.nullable) {
            this.pruned = true;
            continue;
          }
          if (called === undefined) {
            if (edge.kept ? move.kind !== kind : example.banned?.includes(edge.symbol)) continue;
            const cost = edge.kept ? 0 : this.#costOf(edge.symbol, example);
            const first = edge.symbol === ABSENT ? NO_TERMINAL : edge.symbol;
            extend(item, move, { first, lookahead: sites.anything, cost }, position + Number(edge.kept));
            continue;
          }
          for (const { trie, inner } of called.makers.get(kind) ?? []) {
            const holder = inner === undefined ? child! : unwrap(child!, inner);
            if (holder === undefined) continue;
            const from = sites.at(trie, site.state);
            if (!holder.results.has(from)) yield [holder, from];
            const found = holder.results.get(from)!;
            if (found.length > 0) child!.status = "derived";
            for (const result of found) extend(item, move, result, position + 1, result, holder === child ? 1 : 2);
          }
          const callee = sites.at(edge.kept ? called.inline : called.silent, site.state);
          if (!callee.fits(kind)) continue;
          let prediction = calls.get(callee);
          if (prediction === undefined) {
            prediction = predict(callee, call.base + item.cost);
            calls.set(callee, prediction);
          }
          prediction.waiting.push({ item, move });
          for (const done of prediction.empty) extend(item, move, done, position, done);
        }
      }
      [agenda, later] = [later, agenda];
      calls.clear();
      crowds.clear();
    }
    if (results.length === 0) noteExpected(shape, reached, expectedAfter(furthest, top));
    // The results lead to their calls, which would keep all the items that came to nothing alive.
    for (const call of allCalls) call.waiting.length = call.empty.length = call.seen.length = 0;
    shape.results.set(start, undominated(results, sites));
    if (results.length > 0) shape.status = "derived";
    else if (shape.status === "untried") shape.status = "failed";
  }

  #costOf(dropped: number, { opener }: Datum): number {
    if (this.#layout.has(dropped)) return LAYOUT_COST;
    return this.#sites.machine.names[dropped] === opener ? TOKEN_COST - 1 : TOKEN_COST;
  }

  /** Whether `item` is new, and within the beam. A cheaper item has always come before it. */
  #admit(item: Item, kind: number, crowds: Map<Site, number>): boolean {
    const { call, site, position } = item;
    if (call.seenAt !== position) {
      call.seen = [];
      call.seenAt = position;
    }
    let known = false;
    for (const other of call.seen) {
      if (other.site !== site) continue;
      if (dominates(other, item, this.#sites)) return false;
      known = true;
    }
    if (!known && call.origin < position) {
      const crowd = crowds.get(site) ?? 0;
      // At the end of a right-recursive list, all its predictions finish together, and all are needed.
      if (crowd >= this.#beam && ((site.prefix.first | call.site.prefix.first) & bit(kind)) !== 0n) {
        this.pruned = true;
        return false;
      }
      crowds.set(site, crowd + 1);
    }
    call.seen.push(item);
    return true;
  }
}

/** Keeps `agenda` sorted, with the cheapest item last. Of equally cheap items, the oldest is last. */
function insert(agenda: Item[], item: Item): void {
  const total = item.call.base + item.cost;
  let at = agenda.length;
  for (; at > 0 && agenda[at - 1]!.call.base + agenda[at - 1]!.cost <= total; at--) agenda[at] = agenda[at - 1]!;
  agenda[at] = item;
}

/** Whether `a` fits wherever `b` does. */
function dominates(a: Piece, b: Piece, sites: Sites): boolean {
  return a.first === b.first && sites.meet(a.lookahead, b.lookahead) === b.lookahead;
}

/** The results that no cheaper one can replace, cheapest first. */
function undominated(results: Item[], sites: Sites): Item[] {
  const kept: Item[] = [];
  for (const item of results.sort((a, b) => a.cost - b.cost)) {
    if (!kept.some((other) => dominates(other, item, sites))) kept.push(item);
  }
  return kept;
}

function lacks(parent: Datum, child: number, label: string): boolean {
  return parent.children[child]?.labels?.includes(label) === false;
}

/** The only child of `shape`, if it has the kind `inner`. Otherwise this notes what was expected. */
function unwrap(shape: Shape, inner: number): Shape | undefined {
  const fits = shape.children[0]?.example.kind === inner;
  if (shape.status === "untried") shape.status = "failed";
  if (fits && shape.children.length === 1) return shape.children[0];
  noteExpected(shape, Number(fits), bit(fits ? NO_CHILD : inner));
  return undefined;
}

function noteExpected(shape: Shape, reached: number, expected: bigint): void {
  if (reached > shape.reached) Object.assign(shape, { reached, expected });
  else if (reached === shape.reached) shape.expected |= expected;
}

/** The kinds of child that could follow `items`, in their own productions or in those that wait for them. */
function expectedAfter(items: readonly Item[], top: Call): bigint {
  const places = items.map(({ site, call }): [Site, Call] => [site, call]);
  const finished = new Set<Call>();
  let expected = 0n;
  for (const [{ prefix }, call] of places) {
    expected |= call === top ? prefix.next : prefix.first;
    if (!prefix.nullable || finished.has(call)) continue;
    finished.add(call);
    for (const { item, move } of call.waiting) places.push([move.to, item.call]);
  }
  return expected;
}
