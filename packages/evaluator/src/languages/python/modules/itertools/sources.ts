// Iterators that join several sources, or share one.

import { allocate, chargeList, type Stepper, spend, type Task, type Value } from "../../../../index.js";
import { call1, equalKeys, iter, type PyType, stepperOf, Tuple, toIndex, valueError } from "../../kernel/index.js";
import { subscriptable } from "../../types/alias.js";
import { type Item, LazyIterator, lazyTool, type Step, toolType } from "./lazy.js";

function chained(iterables: Value): LazyIterator {
  let sources: Stepper | undefined = stepperOf(iterables);
  let current: Stepper | undefined;
  const direct = (): Item => {
    while (sources !== undefined) {
      const item = current?.next();
      if (item !== undefined) return item;
      spend(1);
      const rest: Stepper | undefined = sources;
      sources = undefined;
      const source: Item = rest?.next();
      if (source === undefined) break;
      current = stepperOf(source);
      sources = rest;
    }
    return undefined;
  };
  function* task(): Task<Item> {
    while (sources !== undefined) {
      const item: Item = current === undefined ? undefined : yield { next: current };
      if (item !== undefined) return item;
      spend(1);
      // If finding the next source raises, the chain has ended.
      const rest: Stepper | undefined = sources;
      sources = undefined;
      const source: Item = rest === undefined ? undefined : yield { next: rest };
      if (source === undefined) break;
      current = stepperOf(source);
      sources = rest;
    }
    return undefined;
  }
  return new LazyIterator(chain, { task, direct });
}

export const chain: PyType = toolType("chain", () => ({
  ...subscriptable(),
  "new(*iterables)": chained,
  "class from_iterable(iterable, /)": (_cls: Value, iterables: Value) => chained(iterables),
}));

export const zipLongest: PyType = lazyTool(
  "zip_longest(*iterables, fillvalue=)",
  (iterables: Value[], fill: Value = null): Step => {
    const sources: (Stepper | undefined)[] = iterables.map(stepperOf);
    let active = sources.length;
    const retire = (i: number): Value => {
      sources[i] = undefined;
      active--;
      return fill;
    };
    const direct = (): Item => {
      chargeList(sources.length);
      const row: Value[] = [];
      for (let i = 0; i < sources.length && active > 0; i++) {
        const next = sources[i];
        const item = next === undefined ? fill : next.next();
        row.push(item === undefined ? retire(i) : item);
      }
      return active > 0 ? new Tuple(row) : undefined;
    };
    function* task(): Task<Item> {
      chargeList(sources.length);
      const row: Value[] = [];
      for (let i = 0; i < sources.length && active > 0; i++) {
        const next = sources[i];
        const item: Item = next === undefined ? fill : yield { next };
        row.push(item === undefined ? retire(i) : item);
      }
      return active > 0 ? new Tuple(row) : undefined;
    }
    return { task, direct };
  },
);

const grouper: PyType = toolType("_grouper", () => ({}));

export const groupby: PyType = lazyTool("groupby(iterable, key=)", (iterable: Value, keyOf: Value = null): Step => {
  const next = stepperOf(iterable);
  /** An item that has been read, but not handed out. */
  let ahead: { readonly item: Value; readonly key: Value } | undefined;
  let groupKey: Item;
  let groups = 0;

  function* peek(): Task<typeof ahead> {
    if (ahead !== undefined) return ahead;
    const item: Item = yield { next };
    if (item !== undefined) ahead = { item, key: keyOf === null ? item : yield { apply: keyOf, args: [item] } };
    return ahead;
  }

  function take(key: Value): Item {
    const entry = ahead;
    if (entry === undefined || !equalKeys(key, entry.key)) return undefined;
    ahead = undefined;
    return entry.item;
  }

  function* nextInGroup(group: number, key: Value): Task<Item> {
    return group === groups && (yield* peek()) ? take(key) : undefined;
  }

  function peekDirectly(): typeof ahead {
    const item = ahead === undefined ? next.next() : undefined;
    if (item !== undefined) ahead = { item, key: keyOf === null ? item : call1(keyOf, item) };
    return ahead;
  }

  function open(group: number, entry: typeof ahead): Item {
    if (entry === undefined) return undefined;
    const { key } = entry;
    groupKey = key;
    const step: Step = {
      task: () => nextInGroup(group, key),
      direct: () => (group === groups && peekDirectly() ? take(key) : undefined),
    };
    return new Tuple([key, new LazyIterator(grouper, step)]);
  }

  const direct = (): Item => {
    spend(3);
    const group = ++groups;
    let entry = peekDirectly();
    for (; groupKey !== undefined && take(groupKey) !== undefined; entry = peekDirectly()) spend(1);
    return open(group, entry);
  };
  function* task(): Task<Item> {
    spend(3);
    const group = ++groups;
    let entry = yield* peek();
    for (; groupKey !== undefined && take(groupKey) !== undefined; entry = yield* peek()) spend(1);
    return open(group, entry);
  }
  return { task, direct };
});

/** The items that `tee` has read form a linked list, so those that every copy has passed are garbage. */
interface Link {
  item: Value;
  /** The last link has none, and its item is yet to be read. */
  rest: Link | undefined;
}

function lastLink(): Link {
  allocate(48);
  return { item: null, rest: undefined };
}

class Tee extends LazyIterator {
  constructor(
    private readonly source: Stepper,
    private link: Link,
  ) {
    super(teeType, {
      task: () => this.advance(),
      direct: () => this.pass(this.link, this.link.rest === undefined ? this.source.next() : null),
    });
  }

  copy(): Tee {
    return new Tee(this.source, this.link);
  }

  private *advance(): Task<Item> {
    const { link } = this;
    return this.pass(link, link.rest === undefined ? yield { next: this.source } : null);
  }

  /** Moves past `link`. If that is the last, `item` is what the source gave for it. */
  private pass(link: Link, item: Item): Item {
    if (item === undefined) return undefined;
    if (link.rest === undefined) {
      link.item = item;
      link.rest = lastLink();
    }
    this.link = link.rest;
    return link.item;
  }
}

const teeType: PyType = toolType("_tee", () => ({ "__copy__()": (self: Tee) => self.copy() }));

export function tee(iterable: Value, copies: Value = 2): Tuple {
  const count = toIndex(copies);
  if (count < 0) valueError("n must be >= 0");
  chargeList(count);
  spend(2);
  const source = iter(iterable);
  const first = source instanceof Tee ? source : new Tee(stepperOf(source), lastLink());
  return new Tuple(Array.from({ length: count }, (_, index) => (index === 0 ? first : first.copy())));
}
