// A site is a place in a trie together with the LR state that the parser would be in there.
//
// Precedence survives in the tables only as missing actions. A site offers just the shifts that its state has, and
// allows a reduction only before the terminals that its state reduces on. So a derivation made of sites is one that the
// parser would find. Sites are made on demand, and kept for later calls.

import { type Machine, Reduce } from "../../../runtime/engine/machine.js";
import { actionsOf } from "../../../runtime/engine/trial.js";
import { ABSENT, type Rule, reductionsIn, successor } from "./productions.js";
import { bit, type Edge, type Nonterminal, type Prefix, Tries } from "./tries.js";

/** A set of terminals that may come next. Equal sets are the same object. */
export interface Lookahead {
  readonly members: Uint8Array;
  readonly isEmpty: boolean;
  readonly meets: Map<Lookahead, Lookahead>;
}

export interface Move {
  readonly edge: Edge;
  readonly to: Site;
  readonly called: Nonterminal | undefined;
  /** For a kept terminal: the kind of its tokens. */
  readonly kind: number | undefined;
}

export interface Reduction {
  readonly rule: Rule;
  readonly lookahead: Lookahead;
}

export class Site {
  readonly prefix: Prefix;
  readonly state: number;
  moves: readonly Move[] | undefined = undefined;
  reductions: readonly Reduction[] | undefined = undefined;
  readonly #fits: (boolean | undefined)[] = [];

  constructor(prefix: Prefix, state: number) {
    this.prefix = prefix;
    this.state = state;
  }

  /** Whether a child of this kind can come next. */
  fits(kind: number): boolean {
    this.#fits[kind] ??= (this.prefix.next & bit(kind)) !== 0n;
    return this.#fits[kind];
  }
}

export class Sites {
  readonly machine: Machine;
  readonly tries: Tries;
  readonly anything: Lookahead;
  readonly #sites = new Map<Prefix, Map<number, Site>>();
  readonly #lookaheads = new Map<string, Lookahead>();
  readonly #roots = new Map<string, Site>();

  readonly #isWary: boolean;

  /** A general parser may read a text in several ways. `wary` sites avoid each choice between a shift and a reduction. */
  constructor(machine: Machine, wary: boolean) {
    this.machine = machine;
    this.#isWary = wary;
    this.tries = new Tries(machine);
    this.anything = this.#intern(new Uint8Array(machine.terminals.length).fill(1));
  }

  at(prefix: Prefix, state: number): Site {
    let byState = this.#sites.get(prefix);
    if (byState === undefined) {
      byState = new Map();
      this.#sites.set(prefix, byState);
    }
    let site = byState.get(state);
    if (site === undefined) {
      site = new Site(prefix, state);
      byState.set(state, site);
    }
    return site;
  }

  movesOf(site: Site): readonly Move[] {
    site.moves ??= site.prefix.edges.flatMap((edge) => {
      const { symbol } = edge;
      const state = symbol === ABSENT ? site.state : successor(this.machine, site.state, symbol);
      if (symbol !== ABSENT && (state === 0 || this.#avoids(site.state, symbol))) return [];
      const called = this.tries.nonterminals[symbol];
      const kind = edge.kept && !called ? this.tries.kindOf(symbol) : undefined;
      return { edge, to: this.at(edge.to, state), called, kind };
    });
    return site.moves;
  }

  reductionsOf(site: Site): readonly Reduction[] {
    const { machine } = this;
    site.reductions ??= site.prefix.rules.flatMap((rule) => {
      const members = new Uint8Array(machine.terminals.length);
      for (const terminal of reductionsIn(machine, site.state).get(rule.action) ?? []) {
        members[terminal] = Number(!this.#avoids(site.state, terminal));
      }
      const lookahead = rule.action === 0 ? this.anything : this.#intern(members);
      return lookahead.isEmpty ? [] : { rule, lookahead };
    });
    return site.reductions;
  }

  /** The intersection of two sets. */
  meet(a: Lookahead, b: Lookahead): Lookahead {
    if (a === b || b === this.anything) return a;
    if (a === this.anything) return b;
    let both = a.meets.get(b);
    if (both === undefined) {
      both = this.#intern(a.members.map((member, terminal) => member & b.members[terminal]!));
      a.meets.set(b, both);
    }
    return both;
  }

  /** The site that matches a whole text, for the start rule with this index. */
  whole(start: number): Site {
    const { table, rowWidth, terminals, symbolCount } = this.machine;
    const state = start * rowWidth;
    let symbol = terminals.length;
    const accepts = (to: number): boolean => to > 0 && reductionsIn(this.machine, to).has(Reduce.Accept);
    while (symbol < symbolCount && !accepts(table[state + symbol]!)) symbol++;
    return this.#root(state, symbol, Reduce.Accept);
  }

  /** The sites that match a lone node of this kind, each in the first state where one of its rules can begin. */
  fragments(kind: number): Site[] {
    const { machine, tries } = this;
    const sites: Site[] = [];
    for (let symbol = 1; symbol < machine.symbolCount; symbol++) {
      const called = tries.nonterminals[symbol];
      const makes = called ? called.makers.has(kind) : tries.find(machine.names[symbol]!, true) === kind;
      for (let state = 0; makes && state < machine.table.length; state += machine.rowWidth) {
        if (successor(machine, state, symbol) === 0) continue;
        sites.push(this.#root(state, symbol, 0));
        break;
      }
    }
    return sites;
  }

  /** An `action` of 0 lets anything follow the symbol. */
  #root(state: number, symbol: number, action: number): Site {
    const key = `${state} ${symbol} ${action}`;
    const bare = { node: undefined, wrapper: undefined, inlineSingle: false, makesToken: false, parts: [], places: [] };
    if (!this.#roots.has(key))
      this.#roots.set(key, this.at(this.tries.root(symbol, { ...bare, action, symbol }), state));
    return this.#roots.get(key)!;
  }

  #avoids(state: number, symbol: number): boolean {
    const { machine } = this;
    if (!this.#isWary || symbol >= machine.terminals.length) return false;
    return successor(machine, state, symbol) > 0 && actionsOf(machine, state, symbol).length > 1;
  }

  #intern(members: Uint8Array): Lookahead {
    const key = members.join("");
    const known = this.#lookaheads.get(key) ?? { members, isEmpty: !members.includes(1), meets: new Map() };
    this.#lookaheads.set(key, known);
    return known;
  }
}
