// A dictionary in CPython's compact layout: entries in order of insertion, and an index over them.
// Raymond Hettinger, "More compact dictionaries with faster iteration", python-dev, 2012.
//
// The index has three forms. Call a key a "name" if `===` decides its equality: a string, or an object that compares
// by identity. While every key is a name, a small dictionary uses linear search and a larger one a JavaScript `Map`.
// A small one may hold numbers too. The first key of any other kind turns the index into a hash table with separate
// chaining, over Python's `hash`.
//
// Copies of a dictionary, and dictionaries from one display, share their keys and index until one gains or loses a key.

import { allocate, chargeList, spend, strings, type Value } from "../../../index.js";
import { KeyError, raise } from "./errors.js";
import { equalKeys, hashWords } from "./hash.js";
import { upper } from "./integers.js";
import { PyObject, type PyType, Special } from "./type.js";
import { dictType, objectType, typeOf } from "./types.js";
import { unitCount } from "./units.js";
import { Bytes, Tuple } from "./values.js";

const ABSENT = -1;
const FEW = 8;
/** Engines hash a very long string by its length alone, so such keys would all collide in a `Map`. */
const LONGEST_NAME = 8192;
const NOTHING: (Value | undefined)[] = [];

const HASH = new Special("__hash__");
const EQ = new Special("__eq__");

function isName(key: Value): boolean {
  if (typeof key === "string") return key.length <= 256 || strings.read(key).length <= LONGEST_NAME;
  if (typeof key !== "object" || key instanceof Tuple || key instanceof Bytes) return false;
  const type = typeOf(key);
  return type.special(HASH) === objectType.special(HASH) && type.special(EQ) === objectType.special(EQ);
}

/** Whether `===` decides a key's equality with names and numbers. */
function isPlainNumber(key: Value): key is number {
  return typeof key === "number" && !Number.isNaN(key);
}

/** Folds a hash into 32 bits. The low bits depend on the whole hash, and consecutive integers keep locality. */
function fold(low: number, high: number): number {
  return (low + Math.imul(low >>> 10, 0x9e3779b1) + (low >>> 20) + Math.imul(high ^ (high >>> 16), 0x85ebca6b)) | 0;
}

function codeOf(key: Value): number {
  return fold(hashWords(key), upper.word);
}

/** From this capacity on, an index is kept in typed arrays, which are slow to make but cost the collector nothing. */
const LARGE = 512;

type Words = number[] | Int32Array;

/** The chained hash index. `heads` has each bucket's first position; `links` has, for a position, the next one. */
class Chains {
  constructor(
    readonly heads: Words,
    readonly links: Words,
    readonly codes: Words,
  ) {}

  static empty(capacity: number): Chains {
    allocate(96 + 32 * capacity);
    const buckets = 1 << (32 - Math.clz32(capacity - 1));
    if (capacity >= LARGE)
      return new Chains(new Int32Array(buckets).fill(ABSENT), new Int32Array(capacity), new Int32Array(capacity));
    const heads = new Array<number>(buckets);
    for (let i = 0; i < heads.length; i++) heads[i] = ABSENT;
    return new Chains(heads, new Array<number>(capacity), new Array<number>(capacity));
  }

  copy(): Chains {
    allocate(96 + 32 * this.links.length);
    return new Chains(this.heads.slice(), this.links.slice(), this.codes.slice());
  }

  link(position: number, code: number): void {
    const chain = code & (this.heads.length - 1);
    this.codes[position] = code;
    this.links[position] = this.heads[chain]!;
    this.heads[chain] = position;
  }

  unlink(position: number): void {
    const { heads, links } = this;
    const chain = this.codes[position]! & (heads.length - 1);
    let before = heads[chain]!;
    if (before === position) heads[chain] = links[position]!;
    else {
      for (; links[before] !== position; before = links[before]!) spend(1);
      links[before] = links[position]!;
    }
  }
}

export class Dict extends PyObject {
  /** The keys in order. Deletion leaves `undefined` as a tombstone until the next rebuild. */
  entryKeys: (Value | undefined)[] = NOTHING;
  entryValues: (Value | undefined)[] = NOTHING;
  /** The position of the first entry, and the one after the last. */
  first = 0;
  end = 0;
  private count = 0;
  /** How many more entries can be added before a rebuild. */
  private room = FEW;
  /** The position that was found last, where `d[key] += 1` is about to store. */
  private recent = 0;
  /** Whether another dictionary may have the same `entryKeys`, `names` and `chains`. */
  private isShared = true;
  private names: Map<Value, number> | undefined = undefined;
  private chains: Chains | undefined = undefined;

  constructor() {
    super();
    allocate(272);
  }

  static of(entries: Iterable<readonly [Value, Value]>): Dict {
    const dict = new Dict();
    for (const [key, value] of entries) {
      spend(1);
      dict.set(key, value);
    }
    return dict;
  }

  /** A dictionary of a few distinct names, which `isRecord` has accepted and which must not change. It owns `values`. */
  static record(names: readonly Value[], values: Value[]): Dict {
    allocate(64 * names.length);
    const dict = new Dict();
    dict.entryKeys = names as Value[];
    dict.entryValues = values;
    dict.end = names.length;
    dict.count = names.length;
    dict.room = FEW - names.length;
    return dict;
  }

  /** Gives a new dictionary its entries, whose names are distinct. It may take ownership of both arrays. */
  fill(names: string[], values: Value[]): void {
    if (names.length > FEW || !names.every(isName)) {
      for (let i = 0; i < names.length; i++) this.set(names[i]!, values[i]!);
      return;
    }
    allocate(64 * names.length);
    this.entryKeys = names;
    this.entryValues = values;
    this.end = names.length;
    this.count = names.length;
    this.room = FEW - names.length;
  }

  /** Whether a display with these constant keys can be made by `record`. */
  static isRecord(keys: readonly Value[]): boolean {
    const isNew = (key: Value, i: number): boolean =>
      typeof key === "string" && key.length <= 256 && keys.indexOf(key) === i;
    return keys.length <= FEW && keys.every(isNew);
  }

  get type(): PyType {
    return dictType;
  }

  get size(): number {
    return this.count;
  }

  get(key: Value): Value | undefined {
    const position = this.find(key);
    return position === ABSENT ? undefined : this.entryValues[position];
  }

  has(key: Value): boolean {
    return this.find(key) !== ABSENT;
  }

  set(key: Value, value: Value): void {
    let code = 0;
    let position: number;
    if (this.chains !== undefined && typeof key === "number" && (key | 0) === key && key >= 0) {
      code = fold(key, 0);
      position = this.findInteger(key, code);
    } else if (this.chains === undefined && typeof key === "string" && unitCount(key) <= 256) {
      const last = this.recent < this.end ? this.entryKeys[this.recent] : undefined;
      position = typeof last === "string" && last === key ? this.recent : this.findText(key);
    } else if (
      this.chains === undefined &&
      (isPlainNumber(key) ? this.room > 0 && this.names === undefined : isName(key))
    )
      position = this.findSame(key);
    else {
      code = codeOf(key);
      position = this.findHashed(key, code);
    }
    if (position === ABSENT) this.append(key, value, code);
    else this.entryValues[position] = value;
  }

  override itemCount(): number | undefined {
    return this.size;
  }

  override itemAt(key: Value): Value | undefined {
    const found = this.get(key);
    return found === undefined && this.type === dictType ? raise(KeyError, key) : found;
  }

  override putItem(key: Value, value: Value): boolean {
    if (this.type !== dictType) return false;
    this.set(key, value);
    return true;
  }

  override holds(key: Value): boolean {
    return this.has(key);
  }

  /** Whether `copy` will do: the entries are all in this object, and few have been deleted. */
  get isCompact(): boolean {
    const used = Math.max(this.names?.size ?? this.chains?.links.length ?? 0, this.end);
    return this.constructor === Dict && used <= 2 * this.count + FEW;
  }

  /** A plain dictionary of the same entries. No key is hashed again. */
  copy(): Dict {
    return new Dict().adopt(this);
  }

  /** Makes an empty dictionary a copy of a compact one. */
  adopt(other: Dict): this {
    const { end } = other;
    // This pays for `own` too. A `Map` is copied an entry at a time.
    allocate(64 * end);
    spend(other.names === undefined ? end / 2 : end);
    other.isShared = true;
    this.isShared = true;
    this.chains = other.chains;
    this.names = other.names;
    this.entryKeys = other.entryKeys;
    this.entryValues = other.entryValues.slice();
    this.first = other.first;
    this.end = end;
    this.count = other.count;
    this.room = other.room;
    return this;
  }

  /** Removes a key, and returns the value that it had. */
  delete(key: Value): Value | undefined {
    const position = this.find(key);
    return position === ABSENT ? undefined : this.removeAt(position);
  }

  /** Removes the first or the last entry. */
  takeEnd(last: boolean): [Value, Value] | undefined {
    if (this.count === 0) return undefined;
    const position = last ? this.end - 1 : this.first;
    return [this.entryKeys[position]!, this.removeAt(position)];
  }

  /** Makes an entry the last or the first, and says whether there was one. */
  moveToEnd(key: Value, last: boolean): boolean {
    const position = this.find(key);
    if (position === ABSENT) return false;
    if (position === (last ? this.end - 1 : this.first)) return true;
    const kept = this.entryKeys[position]!;
    const code = this.chains?.codes[position] ?? 0;
    const value = this.removeAt(position);
    if (last) this.append(kept, value, code);
    else {
      if (this.first === 0) this.rebuild(this.count);
      this.first--;
      this.place(this.first, kept, value, code);
    }
    return true;
  }

  clear(): void {
    this.entryKeys = NOTHING;
    this.entryValues = NOTHING;
    this.isShared = true;
    this.first = 0;
    this.end = 0;
    this.count = 0;
    this.room = FEW;
    this.names = undefined;
    this.chains = undefined;
  }

  keys(): Value[] {
    return this.present(this.entryKeys);
  }

  values(): Value[] {
    return this.present(this.entryValues);
  }

  entries(): [Value, Value][] {
    const values = this.values();
    allocate(64 * values.length);
    return this.keys().map((key, index) => [key, values[index]!]);
  }

  private present(column: readonly (Value | undefined)[]): Value[] {
    const { end } = this;
    chargeList(end);
    const used = column.slice(0, end);
    return (end === this.count ? used : used.filter((item) => item !== undefined)) as Value[];
  }

  private find(key: Value): number {
    if (this.chains === undefined)
      return typeof key === "string" && unitCount(key) <= 256 ? this.findText(key) : this.findOther(key);
    const isInteger = typeof key === "number" && (key | 0) === key && key >= 0;
    return isInteger ? this.findInteger(key, fold(key, 0)) : this.findHashed(key, codeOf(key));
  }

  private findOther(key: Value): number {
    if (isPlainNumber(key) || isName(key)) return this.findSame(key);
    if (typeof key === "boolean") return this.findSame(Number(key));
    const code = codeOf(key);
    // No tuple equals a name or a number, but an object with its own `__eq__` may, so that needs the hashed search.
    if (this.chains === undefined && (typeof key !== "object" || key instanceof Tuple)) return ABSENT;
    return this.findHashed(key, code);
  }

  // Each kind of key has a loop of its own, so that the engine knows what each `===` compares.

  private findText(key: string): number {
    if (this.names !== undefined) {
      const position = this.names.get(key) ?? ABSENT;
      if (position >= 0) this.recent = position;
      return position;
    }
    const keys = this.entryKeys;
    for (let i = 0; i < this.end; i++) {
      const other = keys[i];
      if (typeof other === "string" && other === key) return i;
    }
    return ABSENT;
  }

  private findSame(key: Value): number {
    if (this.names !== undefined) return this.names.get(key) ?? ABSENT;
    const keys = this.entryKeys;
    for (let i = 0; i < this.end; i++) {
      const other = keys[i];
      if (typeof key === "number" ? typeof other === "number" && other === key : other === key) return i;
    }
    return ABSENT;
  }

  private findInteger(key: number, code: number): number {
    const { heads, links } = this.chains!;
    for (let at = heads[code & (heads.length - 1)]!; at !== ABSENT; at = links[at]!) {
      const other = this.entryKeys[at];
      if (typeof other !== "number") return this.findHashed(key, code);
      if (other === key) return at;
      spend(1);
    }
    return ABSENT;
  }

  private findHashed(key: Value, code: number): number {
    const chains = this.chains ?? this.chainNames();
    const keys = this.entryKeys;
    for (let at = chains.heads[code & (chains.heads.length - 1)]!; at !== ABSENT; at = chains.links[at]!) {
      if (chains.codes[at] === code) {
        const other = keys[at]!;
        if (other === key) return at;
        const isEqual = equalKeys(other, key);
        // A guest's `__eq__` may have changed the dictionary.
        if (this.chains !== chains || !Object.is(keys[at], other)) return this.findHashed(key, code);
        if (isEqual) return at;
      }
      spend(1);
    }
    return ABSENT;
  }

  private chainNames(): Chains {
    if (this.isShared) this.own();
    const room = this.room || Math.max(this.count, FEW);
    const chains = Chains.empty(this.end + room);
    spend(this.end);
    for (let position = 0; position < this.end; position++) {
      const key = this.entryKeys[position];
      if (key !== undefined) chains.link(position, codeOf(key));
    }
    this.room = room;
    this.names = undefined;
    this.chains = chains;
    return chains;
  }

  private append(key: Value, value: Value, code: number): void {
    allocate(64);
    if (this.isShared) this.own();
    if (this.room === 0) this.rebuild(0);
    this.room--;
    this.place(this.end++, key, value, code);
  }

  /** Stops sharing the keys and the index, which are about to change. */
  private own(): void {
    this.chains &&= this.chains.copy();
    this.names &&= new Map(this.names);
    // The engine would give an empty array room for 17 items, and most dictionaries stay smaller.
    if (this.end === 0) this.entryValues = [undefined, undefined, undefined, undefined];
    this.entryKeys = this.end === 0 ? [undefined, undefined, undefined, undefined] : this.entryKeys.slice();
    this.isShared = false;
  }

  private place(position: number, key: Value, value: Value, code: number): void {
    this.names?.set(key, position);
    this.chains?.link(position, code);
    this.entryKeys[position] = key;
    this.entryValues[position] = value;
    this.count++;
  }

  private removeAt(position: number): Value {
    if (this.isShared) this.own();
    const { entryKeys, entryValues } = this;
    const value = entryValues[position]!;
    this.chains?.unlink(position);
    // A `Map` slows down when one key is deleted and added again and again, so the name stays until the next rebuild.
    this.names?.set(entryKeys[position]!, ABSENT);
    entryKeys[position] = undefined;
    entryValues[position] = undefined;
    this.count--;
    while (this.end > 0 && entryKeys[this.end - 1] === undefined) this.end--;
    if (this.count === 0) this.first = 0;
    else while (entryKeys[this.first] === undefined) this.first++;
    return value;
  }

  /** Drops the tombstones and rebuilds the index, with `gap` free positions in front and room to double in size. */
  private rebuild(gap: number): void {
    const { entryKeys, entryValues, count, end, chains: old } = this;
    const room = Math.max(count, FEW / 2);
    const capacity = gap + count + room;
    const isTidy = gap === 0 && end === count;
    if (isTidy && this.names?.size === count) {
      this.room = room;
      return;
    }
    chargeList(2 * (end + gap));
    if (old === undefined && count > FEW) spend(count / 2);
    this.chains = old && Chains.empty(capacity);
    this.names = old === undefined && capacity > FEW ? new Map() : undefined;
    this.room = room;
    if (isTidy && old !== undefined) {
      for (let i = 0; i < count; i++) this.chains!.link(i, old.codes[i]!);
      return;
    }
    this.first = gap;
    this.end = gap + count;
    this.count = 0;
    if (!isTidy) {
      this.entryKeys = gap === 0 ? [] : new Array(gap).fill(undefined);
      this.entryValues = this.entryKeys.slice();
    }
    for (let i = 0; i < end; i++) {
      const key = entryKeys[i];
      if (key !== undefined) this.place(gap + this.count, key, entryValues[i]!, old?.codes[i] ?? 0);
    }
  }
}
