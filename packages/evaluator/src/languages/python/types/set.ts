import { type Integer, spend, type Value } from "../../../index.js";
import {
  addWords,
  type Comparison,
  callMethod,
  frozensetType,
  implement,
  joinWords,
  KeyError,
  type Members,
  multiplyWords,
  NotImplemented,
  PyIterator,
  type PyType,
  type Recipe,
  RuntimeError,
  raise,
  remainderOf,
  reprOnce,
  satisfies,
  setType,
  Tuple,
  typeName,
  typeOf,
  unwrap,
  upper,
} from "../kernel/index.js";
import { subscriptable } from "./alias.js";
import { comparisonMethods, countedIteratorType, showItems } from "./sequence.js";
import {
  anyItem,
  asSet,
  copySet,
  difference,
  intersection,
  isDisjoint,
  isSubset,
  subtract,
  symmetricDifference,
  toggle,
  toSet,
} from "./set-algebra.js";
import { PySet } from "./set-table.js";

export { PySet } from "./set-table.js";

const setIteratorType = countedIteratorType("set_iterator");

/** Steps through a set's table. */
export class SetIterator extends PyIterator {
  left: number;
  private slot = 0;
  private readonly size: number;

  constructor(private set: PySet | undefined) {
    super();
    this.size = set!.size;
    this.left = this.size;
  }

  get type(): PyType {
    return setIteratorType;
  }

  next(): Value | undefined {
    if (this.set === undefined) return undefined;
    if (this.set.size !== this.size) raise(RuntimeError, "Set changed size during iteration");
    for (const { table } = this.set; 3 * this.slot < table.length; ) {
      const key = table[3 * this.slot++];
      if (key !== undefined) {
        this.left--;
        return key;
      }
      if (this.slot % 16 === 0) spend(1);
    }
    this.set = undefined;
    return undefined;
  }

  override takeAll(): Value[] | undefined {
    if (this.slot > 0 || this.set?.size !== this.size) return undefined;
    const all = this.set.keys();
    this.set = undefined;
    this.left = 0;
    return all;
  }

  override reduce(): Recipe {
    return remainderOf(this);
  }
}

/** A display, such as `{a, b}`. */
export function setOf(items: readonly Value[]): PySet {
  spend(items.length);
  const set = new PySet();
  for (let i = 0; i < items.length; i++) set.add(items[i]!);
  return set;
}

/** A display of three or more constants. CPython's compiler passes them through two frozen sets, which shows in the order. */
export function constantSetOf(items: readonly Value[]): PySet {
  return new PySet().update(setOf(setOf(items).keys()));
}

/** CPython's hash of a frozen set: the items' hashes, each spread out and then combined in no order. */
function hashItems(set: PySet): Integer {
  let low = multiplyWords(0, set.size + 1, 0, 1927868237);
  let high = upper.word;
  set.each((_, itemLow, itemHigh) => {
    const spreadHigh = itemHigh ^ ((itemHigh << 16) | (itemLow >>> 16));
    low ^= multiplyWords(spreadHigh, itemLow ^ 89869747 ^ (itemLow << 16), 0, 3644798167 | 0);
    high ^= upper.word;
  });
  low ^= ((low >>> 11) | (high << 21)) ^ ((low >>> 25) | (high << 7));
  low = multiplyWords(high ^ (high >>> 11) ^ (high >>> 25), low, 0, 69069);
  low = addWords(upper.word, low, 0, 907133923);
  return (low & upper.word) === -1 ? 590923713 : joinWords(upper.word, low);
}

/** A set is looked for as the frozen set that equals it. */
function asKey(item: Value): Value {
  if (typeof item !== "object" || item instanceof Tuple) return item;
  return asSet(item) && typeOf(item).lookup("__hash__") === null ? new PySet(frozensetType).update(item) : item;
}

function compareSets(set: PySet, value: Value, symbol: Comparison): Value {
  const other = asSet(value);
  if (other === undefined) return NotImplemented;
  if (symbol === "!=") return !compareSets(set, other, "==");
  return (
    satisfies(set.size - other.size, symbol) &&
    (symbol === ">" || symbol === ">=" ? isSubset(other, set) : isSubset(set, other))
  );
}

function show(whole: Value): string {
  const set = unwrap(whole) as PySet;
  const name = typeName(whole);
  if (set.size === 0) return `${name}()`;
  return reprOnce(set, `${name}(...)`, () => {
    const items = `{${showItems(set.keys())}}`;
    return typeOf(whole) === setType ? items : `${name}(${items})`;
  });
}

/** An operator's method, which unlike the named one takes only sets. */
function operator(combine: (self: PySet, other: PySet) => PySet): (self: PySet, other: Value) => Value {
  return (self, value) => {
    const other = asSet(value);
    return other === undefined ? NotImplemented : combine(self, other);
  };
}

function operatorPair(name: string, combine: (a: PySet, b: PySet) => PySet): Members {
  return {
    [`__${name}__(other, /)`]: operator(combine),
    [`__r${name}__(other, /)`]: operator((self, other) => combine(other, self)),
  };
}

function intersectAll(set: PySet, others: readonly Value[]): PySet {
  return others.length === 0 ? copySet(set) : others.reduce(intersection, set);
}

function updateAll(set: PySet, others: readonly Value[]): PySet {
  for (let i = 0; i < others.length; i++) set.update(others[i]!);
  return set;
}

function readingMembers(): Members {
  return {
    ...comparisonMethods(compareSets),
    ...operatorPair("or", (a, b) => (a === b ? copySet(a) : copySet(a).update(b))),
    ...operatorPair("and", intersection),
    ...operatorPair("sub", difference),
    ...operatorPair("xor", symmetricDifference),
    "__repr__()": { run: show, raw: true },
    "__reduce__()": {
      run: (whole: Value) => {
        spend(4);
        return new Tuple([typeOf(whole), new Tuple([asSet(whole)!.keys()]), callMethod(whole, "__getstate__")]);
      },
      raw: true,
    },
    "__len__()": (self: PySet) => self.size,
    "__iter__()": (self: PySet) => new SetIterator(self),
    "__contains__(item, /)": (self: PySet, item: Value) => self.has(asKey(item)),
    "union(*others)": (self: PySet, others: Value[]) => updateAll(copySet(self), others),
    "intersection(*others)": intersectAll,
    "difference(*others)": (self: PySet, others: Value[]) =>
      others.length === 0 ? copySet(self) : others.slice(1).reduce(subtract, difference(self, others[0]!)),
    "symmetric_difference(other, /)": { run: symmetricDifference, drains: 1 },
    "isdisjoint(other, /)": isDisjoint,
    "issubset(other, /)": { run: (self: PySet, other: Value) => isSubset(self, toSet(other)), drains: 1 },
    "issuperset(other, /)": (self: PySet, other: Value) => !anyItem(other, (item) => !self.has(item)),
  };
}

/** A method that changes the set and returns `None`. */
function change<Argument>(
  act: (self: PySet, argument: Argument) => unknown,
): (self: PySet, argument: Argument) => null {
  return (self, argument) => {
    act(self, argument);
    return null;
  };
}

function keepShared(set: PySet, others: readonly Value[]): PySet {
  set.become(intersectAll(set, others));
  return set;
}

export function implementSet(): void {
  implement(setType, () => ({
    ...subscriptable(),
    "new(iterable=, /)": {
      run: (iterable?: Value) => (iterable === undefined ? new PySet() : new PySet().update(iterable)),
      drains: 0,
    },
    "__init__(iterable=, /)": change((self, iterable: Value = []) => {
      self.clear();
      self.update(iterable);
    }),
    ...readingMembers(),
    __hash__: null,
    "__ior__(other, /)": operator((self, other) => self.update(other)),
    "__iand__(other, /)": operator((self, other) => keepShared(self, [other])),
    "__isub__(other, /)": operator(subtract),
    "__ixor__(other, /)": operator(toggle),
    "add(item, /)": (self: PySet, item: Value) => {
      self.add(item);
      return null;
    },
    "discard(item, /)": (self: PySet, item: Value) => {
      self.delete(asKey(item));
      return null;
    },
    "remove(item, /)": (self: PySet, item: Value) => (self.delete(asKey(item)) ? null : raise(KeyError, item)),
    "pop()": (self: PySet) => (self.size === 0 ? raise(KeyError, "pop from an empty set") : self.pop()!),
    "clear()": change((self) => self.clear()),
    "copy()": copySet,
    "update(*others)": change(updateAll),
    "intersection_update(*others)": change(keepShared),
    "difference_update(*others)": change((self, others: Value[]) => others.reduce(subtract, self)),
    "symmetric_difference_update(other, /)": { run: change(toggle), drains: 1 },
  }));
  implement(frozensetType, () => ({
    ...subscriptable(),
    "new(iterable=, /)": {
      run: (iterable: Value = []) =>
        typeOf(iterable) === frozensetType ? iterable : new PySet(frozensetType).update(iterable),
      drains: 0,
    },
    ...readingMembers(),
    "__hash__()": (self: PySet) => {
      self.code ??= hashItems(self);
      return self.code;
    },
    "copy()": (self: PySet) => self,
  }));
}
