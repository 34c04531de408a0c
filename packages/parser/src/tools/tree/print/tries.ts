// A grammar, seen as a grammar of children: each rule's productions as tries, sorted by the node that they make.
//
// Each place in a trie knows the kinds of child that can come next (FIRST and FOLLOW sets, over children instead of
// terminals), so that the search tries little that cannot succeed.

import type { Machine } from "../../../runtime/engine/machine.js";
import { PLACEHOLDER } from "../../../runtime/tables.js";
import { ABSENT, type Part, type Rule, rulesOf } from "./productions.js";

/** The kind of child that stands for the end of a node's children. */
export const NO_CHILD = 0;

/** A place in the productions of one trie. */
export class Prefix {
  readonly edges: Edge[] = [];
  /** The productions that end here. */
  readonly rules: Rule[] = [];
  /** The kinds that the next child can have within these productions, as bits. */
  first = 0n;
  /** Whether the productions can end with no further child. */
  nullable = false;
  /** The kinds that can come next, here or after the productions. */
  next = 0n;
}

export interface Edge extends Part {
  readonly to: Prefix;
}

/** The productions of a nonterminal that make one kind of child. */
export interface Maker {
  readonly trie: Prefix;
  /** For an alias in a plain rule: the kind of the only child, whose own children the productions give. */
  readonly inner: number | undefined;
}

export interface Nonterminal {
  /** The productions that leave their children in the enclosing node. */
  readonly inline: Prefix;
  /** All productions, with nothing kept, as they stand inside a fake terminal. */
  readonly silent: Prefix;
  readonly makers: Map<number, Maker[]>;
  follow: bigint;
}

export class Tries {
  /** By symbol. Terminals have none. */
  readonly nonterminals: (Nonterminal | undefined)[] = [];
  /** Tokens and trees are numbered by name, and the number is their kind. */
  readonly kinds: { readonly name: string; readonly token: boolean }[] = [{ name: "", token: false }];
  readonly #numbers = new Map<string, number>();
  readonly #machine: Machine;
  readonly #prefixes: { readonly prefix: Prefix; readonly inlinedBy: Nonterminal | undefined }[] = [];

  constructor(machine: Machine) {
    this.#machine = machine;
    const rules = rulesOf(machine);
    for (let symbol = machine.terminals.length; symbol < machine.symbolCount; symbol++) {
      // Any rule may be the root of what is printed, so any may be followed by nothing.
      const nonterminal = { inline: new Prefix(), silent: new Prefix(), makers: new Map(), follow: bit(NO_CHILD) };
      this.nonterminals[symbol] = nonterminal;
      this.#prefixes.push({ prefix: nonterminal.inline, inlinedBy: nonterminal });
      this.#prefixes.push({ prefix: nonterminal.silent, inlinedBy: undefined });
    }
    const fewest = fewestChildren(rules, machine.terminals.length);
    for (const rule of rules) this.#add(rule, rule.node === undefined || (rule.inlineSingle && fewest(rule) <= 1));
    this.#settle();
  }

  /** The kind of the tokens or trees called `name`, if the grammar has any. */
  find(name: string, token: boolean): number | undefined {
    return this.#numbers.get(`${token} ${name}`);
  }

  /** The kind of a terminal's tokens. */
  kindOf(terminal: number): number {
    return this.#kind(terminal === ABSENT ? PLACEHOLDER : this.#machine.names[terminal]!, true);
  }

  #kind(name: string, token: boolean): number {
    const kind = this.find(name, token) ?? this.kinds.push({ name, token }) - 1;
    this.#numbers.set(`${token} ${name}`, kind);
    return kind;
  }

  #add(rule: Rule, inlines: boolean): void {
    const { node, wrapper, parts, makesToken } = rule;
    const owner = this.nonterminals[rule.symbol]!;
    const silent = parts.flatMap(({ symbol }) => (symbol === ABSENT ? [] : { symbol, kept: false, labels: [] }));
    this.#insert(owner.silent, silent, { ...rule, inlineSingle: false, places: [] }, undefined);
    // A `?rule` that makes no node gives no labels.
    const inlined = rule.inlineSingle ? parts.map((part) => ({ ...part, labels: [] })) : parts;
    if (inlines) this.#insert(owner.inline, inlined, rule, owner);
    if (node === undefined) return;

    const kind = this.#kind(wrapper ?? node, makesToken);
    const inner = wrapper === undefined ? undefined : this.#kind(node, false);
    const makers = owner.makers.get(kind) ?? [];
    owner.makers.set(kind, makers);
    let maker = makers.find((each) => each.inner === inner);
    if (maker === undefined) {
      maker = { trie: new Prefix(), inner };
      makers.push(maker);
      this.#prefixes.push({ prefix: maker.trie, inlinedBy: undefined });
    }
    this.#insert(maker.trie, makesToken ? silent : parts, rule, undefined);
  }

  #insert(root: Prefix, parts: readonly Part[], rule: Rule, inlinedBy: Nonterminal | undefined): void {
    let prefix = root;
    for (const part of parts) {
      let edge = prefix.edges.find(
        ({ symbol, kept, labels }) => symbol === part.symbol && kept === part.kept && `${labels}` === `${part.labels}`,
      );
      if (edge === undefined) {
        edge = { ...part, to: new Prefix() };
        prefix.edges.push(edge);
        this.#prefixes.push({ prefix: edge.to, inlinedBy });
      }
      prefix = edge.to;
    }
    prefix.rules.push(rule);
  }

  /** Computes `first`, `nullable` and `next`, as a least fixed point. */
  #settle(): void {
    const prefixes = this.#prefixes.toReversed();
    const made = this.nonterminals.map((each) => [...each!.makers.keys()].reduce((set, kind) => set | bit(kind), 0n));
    for (let changed = true; changed; ) {
      changed = false;
      for (const { prefix, inlinedBy } of prefixes) {
        let first = 0n;
        let nullable = prefix.rules.length > 0;
        for (const { symbol, kept, to } of prefix.edges) {
          const called = kept ? this.nonterminals[symbol] : undefined;
          if (called) {
            first |= called.inline.first | made[symbol]!;
            changed ||= (to.next & ~called.follow) !== 0n;
            called.follow |= to.next;
          } else if (kept) {
            first |= bit(this.kindOf(symbol));
          }
          if (kept && !called?.inline.nullable) continue;
          first |= to.first;
          nullable ||= to.nullable;
        }
        const next = nullable ? first | (inlinedBy?.follow ?? bit(NO_CHILD)) : first;
        changed ||= first !== prefix.first || nullable !== prefix.nullable || next !== prefix.next;
        Object.assign(prefix, { first, nullable, next });
      }
    }
  }

  /** A trie that matches one `symbol`, as the root of a text. */
  root(symbol: number, end: Rule): Prefix {
    const [root, to] = [new Prefix(), new Prefix()];
    root.edges.push({ symbol, kept: true, labels: [], to });
    to.rules.push(end);
    root.next = root.first = -1n;
    to.next = bit(NO_CHILD);
    return root;
  }
}

/** A function that gives the fewest children that a production can have. */
function fewestChildren(rules: readonly Rule[], terminalCount: number): (rule: Rule) => number {
  const least = new Map<number, number>();
  const fewest = ({ parts }: Rule): number =>
    parts.reduce(
      (sum, { symbol, kept }) => sum + (symbol < terminalCount ? Number(kept) : (least.get(symbol) ?? 2)),
      0,
    );
  for (let changed = true; changed; ) {
    changed = false;
    for (const rule of rules) {
      const count = rule.node === undefined ? fewest(rule) : 1;
      if (count >= (least.get(rule.symbol) ?? 2)) continue;
      least.set(rule.symbol, count);
      changed = true;
    }
  }
  return fewest;
}

export function bit(kind: number): bigint {
  return 1n << BigInt(kind);
}
