// What each kind of node can hold: which children, and how many under each label.
//
// The runtime needs to know which fields are lists, and the code generator needs
// the rest. Both come from one least fixed point over the productions, in which
// a number of children is only ever none, one or many.

import { PLACEHOLDER } from "../../runtime/tables.js";
import type { Nonterminal, PlainProduction, Slot } from "../expand/plain.js";

/** The bits of a set of possible counts. The empty set means that no derivation is known yet. */
export const NONE = 1;
export const ONE = 2;
export const MANY = 4;

export interface NodeType {
  readonly name: string;
  readonly token: boolean;
}

/** Some children. `types` has a bit for each index into `Shapes.types`. */
export interface Children {
  readonly counts: number;
  readonly types: bigint;
}

export interface Content extends Children {
  /** The types that an only child can have. */
  readonly sole: bigint;
  readonly fields: ReadonlyMap<string, Children>;
}

const NO_FIELDS: ReadonlyMap<string, Children> = new Map();
const UNKNOWN: Content = { counts: 0, types: 0n, sole: 0n, fields: NO_FIELDS };
const EMPTY: Content = { ...UNKNOWN, counts: NONE };

export class Shapes {
  readonly types: NodeType[] = [];
  /** By the name of a tree. */
  readonly contents = new Map<string, Content>();
  /** What each nonterminal leaves in the node around it. A rule that can match nothing is absent. */
  readonly yields = new Map<Nonterminal, Content>();
  private readonly bits = new Map<string, bigint>();

  constructor(productions: readonly PlainProduction[]) {
    const users = new Map<Slot["symbol"], PlainProduction[]>();
    for (const production of productions) {
      for (const { symbol } of production.slots) {
        if (!users.get(symbol)?.push(production)) users.set(symbol, [production]);
      }
    }
    // Grammars are mostly written from the top down, so going backwards settles sooner.
    const pending = new Set(productions.toReversed());
    for (const production of pending) {
      pending.delete(production);
      const before = this.yields.get(production.lhs) ?? UNKNOWN;
      const after = either(before, this.reduce(production));
      if (same(before, after)) continue;
      this.yields.set(production.lhs, after);
      for (const user of users.get(production.lhs) ?? []) pending.add(user);
    }
  }

  /** Notes that a tree called `name` can hold `content`, and returns that tree as the content of another. */
  wrap(name: string, content: Content): Content {
    this.contents.set(name, either(this.contents.get(name) ?? UNKNOWN, content));
    return this.single(name, false);
  }

  private reduce({ lhs, slots, alias, placeholders = [] }: PlainProduction): Content {
    let content = placeholders.reduce((sum) => both(sum, this.single(PLACEHOLDER, true)), EMPTY);
    for (const slot of slots) {
      const part = this.fill(slot);
      if (part.counts === 0) return UNKNOWN;
      content = both(content, part);
    }
    if (alias !== undefined) content = this.wrap(alias, content);
    switch (lhs.shape) {
      case "inline":
        return content;
      case "node":
        return this.wrap(lhs.name, content);
      case "token":
      case "hidden-token":
        return this.single(lhs.name, true);
      case "inline-single": {
        const tree = content.counts === ONE ? 0n : this.wrap(lhs.name, content).types;
        return exactlyOne(tree | content.sole);
      }
    }
  }

  private fill({ symbol, keep, labels }: Slot): Content {
    if (!keep) return EMPTY;
    const content = symbol.kind === "terminal" ? this.single(symbol.name, true) : (this.yields.get(symbol) ?? UNKNOWN);
    if (labels.length === 0) return content;
    const fields = new Map(content.fields);
    for (const label of labels) fields.set(label, content);
    return { ...content, fields };
  }

  private single(name: string, token: boolean): Content {
    const key = `${token} ${name}`;
    if (!this.bits.has(key)) this.bits.set(key, 1n << BigInt(this.types.push({ name, token }) - 1));
    return exactlyOne(this.bits.get(key)!);
  }
}

function exactlyOne(types: bigint): Content {
  return { counts: ONE, types, sole: types, fields: NO_FIELDS };
}

function addCounts(a: number, b: number): number {
  return (a & NONE ? b : 0) | (b & NONE ? a : 0) | (a > NONE && b > NONE ? MANY : 0);
}

/** `a` followed by `b`. */
function both(a: Content, b: Content): Content {
  if (a === EMPTY) return b;
  if (b === EMPTY) return a;
  return merge(a, b, addCounts, (b.counts & NONE ? a.sole : 0n) | (a.counts & NONE ? b.sole : 0n));
}

function either(a: Content, b: Content): Content {
  if (a.counts === 0) return b;
  if (b.counts === 0) return a;
  return merge(a, b, (x, y) => x | y, a.sole | b.sole);
}

function merge(a: Content, b: Content, count: (a: number, b: number) => number, sole: bigint): Content {
  let fields = NO_FIELDS;
  if (a.fields.size + b.fields.size > 0) {
    const merged = new Map<string, Children>();
    for (const label of [...a.fields.keys(), ...b.fields.keys()]) {
      const x = a.fields.get(label) ?? EMPTY;
      const y = b.fields.get(label) ?? EMPTY;
      merged.set(label, { counts: count(x.counts, y.counts), types: x.types | y.types });
    }
    fields = merged;
  }
  return { counts: count(a.counts, b.counts), types: a.types | b.types, sole, fields };
}

function same(a: Content, b: Content): boolean {
  if (a.counts !== b.counts || a.types !== b.types || a.sole !== b.sole) return false;
  for (const [label, { counts, types }] of b.fields) {
    const field = a.fields.get(label);
    if (field?.counts !== counts || field.types !== types) return false;
  }
  return true;
}
