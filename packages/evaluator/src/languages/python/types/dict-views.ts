// A dictionary's iterators, and its views of keys, values and items.

import { spend, type Value } from "../../../index.js";
import {
  type Comparison,
  contains,
  type Dict,
  defineType,
  dictType,
  equalKeys,
  forEach,
  getter,
  len,
  type Members,
  NotImplemented,
  PyIterator,
  PyObject,
  type PyType,
  pairOf,
  type Recipe,
  RuntimeError,
  raise,
  remainderOf,
  reprOnce,
  satisfies,
  setType,
  Tuple,
  toArray,
  unwrap,
} from "../kernel/index.js";
import { mappingProxy } from "./mapping-proxy.js";
import { comparisonMethods, countedIteratorType, showItems } from "./sequence.js";
import { anyItem, asSet, intersection, subtract, toggle } from "./set-algebra.js";
import { PySet } from "./set-table.js";

export type Part = "key" | "value" | "item";

function byPart(make: (part: Part) => PyType): Readonly<Record<Part, PyType>> {
  return { key: make("key"), value: make("value"), item: make("item") };
}

const forwardTypes = byPart((part) => countedIteratorType(`dict_${part}iterator`));
const backwardTypes = byPart((part) => countedIteratorType(`dict_reverse${part}iterator`));

export class DictIterator extends PyIterator {
  left: number;
  private position: number;
  /** The size that the dictionary must keep, or -1 once the iterator has ended. */
  private size: number;

  constructor(
    private readonly source: Dict,
    private readonly part: Part,
    private readonly step: 1 | -1 = 1,
  ) {
    super();
    this.size = source.size;
    this.left = this.size;
    this.position = step > 0 ? source.first : source.end - 1;
  }

  get type(): PyType {
    return (this.step > 0 ? forwardTypes : backwardTypes)[this.part];
  }

  next(): Value | undefined {
    return this.nextPair(undefined);
  }

  override nextPair(pair: Value[] | undefined): Value | undefined {
    if (this.size < 0) return undefined;
    if (this.source.size !== this.size) this.reject("changed size");
    const { entryKeys, entryValues, end } = this.source;
    for (let at = this.position; at >= 0 && at < end; at += this.step) {
      const key = entryKeys[at];
      if (key !== undefined) {
        if (this.left-- <= 0) this.reject("keys changed");
        this.position = at + this.step;
        if (this.part === "key") return key;
        return this.part === "value" ? entryValues[at] : pairOf(key, entryValues[at]!, pair);
      }
      if (at % 16 === 0) spend(1);
    }
    this.size = -1;
    return undefined;
  }

  override takeAll(): Value[] | undefined {
    const { source, part } = this;
    if (this.step < 0 || this.left !== this.size || source.size !== this.size) return undefined;
    const all = part === "key" ? source.keys() : source.values();
    if (part === "item") {
      spend(all.length);
      const keys = source.keys();
      for (let i = 0; i < all.length; i++) all[i] = new Tuple([keys[i]!, all[i]!]);
    }
    this.size = -1;
    this.left = 0;
    return all;
  }

  private reject(change: string): never {
    const isOrdered = this.source.type.lookup("move_to_end") !== undefined;
    raise(RuntimeError, `${isOrdered ? "OrderedDict mutated" : `dictionary ${change}`} during iteration`);
  }

  override reduce(): Recipe {
    return remainderOf(this);
  }
}

class DictView extends PyObject {
  constructor(
    readonly type: PyType,
    readonly source: Dict,
    readonly part: Part,
  ) {
    super();
  }

  override iterate(): DictIterator {
    return new DictIterator(this.source, this.part);
  }
}

function isSetLike(value: Value): boolean {
  return value instanceof DictView ? value.part !== "value" : asSet(value) !== undefined;
}

function hasItem(view: DictView, item: Value): boolean {
  if (view.part === "key") return view.source.has(item);
  const pair = unwrap(item);
  if (!(pair instanceof Tuple) || pair.items.length !== 2) return false;
  const value = view.source.get(pair.items[0]!);
  return value !== undefined && equalKeys(value, pair.items[1]!);
}

function compareViews(view: DictView, other: Value, symbol: Comparison): Value {
  if (!isSetLike(other)) return NotImplemented;
  if (symbol === "!=") return !compareViews(view, other, "==");
  const [inner, outer] = symbol[0] === ">" ? [other, view] : [view, other];
  return satisfies(view.source.size - len(other), symbol) && !anyItem(inner, (item) => !contains(outer, item));
}

function newSet(iterable: Value): PySet {
  const isKeys = iterable instanceof DictView && iterable.part === "key" && iterable.source.type === dictType;
  return new PySet().update(isKeys ? iterable.source : iterable);
}

function shared(view: DictView, other: Value): PySet {
  if (other instanceof PySet && other.type === setType && view.source.size <= other.size)
    return intersection(other, view);
  if (other instanceof DictView && isSetLike(other) && other.source.size > view.source.size) return shared(other, view);
  const result = new PySet();
  forEach(other, (item) => hasItem(view, item) && result.add(item));
  return result;
}

/** Equal items cancel out before they are hashed, so their values need no hash. */
function unshared(a: Value, b: Value): PySet {
  if (!(a instanceof DictView && a.part === "item" && b instanceof DictView && b.part === "item"))
    return toggle(newSet(a), b);
  const result = new PySet();
  forEach(b, (item) => hasItem(a, item) || result.add(item));
  forEach(a, (item) => hasItem(b, item) || result.add(item));
  return result;
}

function setMembers(): Members {
  return {
    ...comparisonMethods(compareViews),
    __hash__: null,
    "__contains__(item, /)": hasItem,
    "__and__(other, /)": shared,
    "__rand__(other, /)": shared,
    "__or__(other, /)": (self: DictView, other: Value) => newSet(self).update(other),
    "__ror__(other, /)": (self: DictView, other: Value) => newSet(other).update(self),
    "__sub__(other, /)": (self: DictView, other: Value) => subtract(newSet(self), other),
    "__rsub__(other, /)": (self: DictView, other: Value) => subtract(newSet(other), self),
    "__xor__(other, /)": unshared,
    "__rxor__(other, /)": (self: DictView, other: Value) => unshared(other, self),
    "isdisjoint(other, /)": (self: DictView, other: Value) => !anyItem(other, (item) => hasItem(self, item)),
  };
}

function viewMembers(part: Part): Members {
  return {
    ...(part === "value" ? {} : setMembers()),
    "__repr__()": (self: DictView) => reprOnce(self, "...", () => `${self.type.name}([${showItems(toArray(self))}])`),
    "__len__()": (self: DictView) => self.source.size,
    "__iter__()": (self: DictView) => self.iterate(),
    "__reversed__()": (self: DictView) => new DictIterator(self.source, part, -1),
    mapping: getter((self: DictView) => mappingProxy(self.source)),
  };
}

const viewTypes = byPart((part) => defineType(`dict_${part}s`, () => viewMembers(part), { final: true }));

/** The methods `keys`, `values` and `items`. With a `prefix`, the views are of subclasses named with it. */
export function viewMethods(prefix?: string): Members {
  const types =
    prefix === undefined
      ? viewTypes
      : byPart((part) => defineType(`${prefix}_${part}s`, () => ({}), { base: viewTypes[part], final: true }));
  return {
    "keys()": (self: Dict) => new DictView(types.key, self, "key"),
    "values()": (self: Dict) => new DictView(types.value, self, "value"),
    "items()": (self: Dict) => new DictView(types.item, self, "item"),
  };
}
