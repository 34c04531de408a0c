// A dictionary in CPython's compact layout: entries in order of insertion, and an index over them.
// Raymond Hettinger, "More compact dictionaries with faster iteration", python-dev, 2012.
//
// The index has three forms. Call a key a "name" if `===` decides its equality: a string, or an object that compares
// by identity. While every key is a name, a small dictionary uses linear search and a larger one a JavaScript `Map`.
// A small one may hold numbers too. The first key of any other kind turns the index into a hash table (`dict-index.ts`).
// So does growing to very many short strings.
//
// Copies of a dictionary, and dictionaries from one display, share their keys and index until one gains or loses a key.

import { allocate, chargeList, spend, strings, type Value } from "../../../index.js";
import { ABSENT, Chains, codeOf, exactCodeOf } from "./dict-index.js";
import { KeyError, raise } from "./errors.js";
import { EQ, equalKeys, FREE_TEXT, HASH } from "./hash.js";
import { PyObject, type PyType } from "./type.js";
import { dictType, objectType, typeOf, typeType } from "./types.js";
import { unitCount } from "./units.js";
import { Bytes, Tuple } from "./values.js";

const FEW = 8;
/** Engines hash a very long string by its length alone, so such keys would all collide in a `Map`. */
const LONGEST_NAME = 8192;
/** A larger `Map` is slow to grow, and its searches fetch each colliding key from memory. */
const MANY = 8192;
/** Chains are seldom longer than this, unless the keys were chosen to collide. */
const FREE_MISSES = 4;
const NOTHING: (Value | undefined)[] = [];

function isName(key: Value): boolean {
  if (typeof key === "string") return key.length <= 256 || strings.read(key).length <= LONGEST_NAME;
  if (typeof key !== "object" || key instanceof Tuple || key instanceof Bytes) return false;
  const type = typeOf(key);
  if (type === typeType) return true;
  return type.special(HASH) === objectType.special(HASH) && type.special(EQ) === objectType.special(EQ);
}

function isShortText(key: Value | undefined): boolean {
  return typeof key === "string" && unitCount(key) <= FREE_TEXT;
}

/** Whether `===` decides a key's equality with names and numbers. */
function isPlainNumber(key: Value): key is number {
  return typeof key === "number" && !Number.isNaN(key);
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

  /** Gives a new dictionary distinct names, which `like` has too, and their values. It may keep both arrays. */
  fill(names: string[], values: Value[], like?: Dict): void {
    if (like !== undefined) {
      this.share(like, values);
      return;
    }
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
    const { chains } = this;
    let code = 0;
    let position: number;
    if (chains === undefined && typeof key === "string" && unitCount(key) <= 256) {
      const last = this.recent < this.end ? this.entryKeys[this.recent] : undefined;
      position = typeof last === "string" && last === key ? this.recent : this.findText(key);
    } else {
      code = chains?.isExact === true ? exactCodeOf(key) : Number.NaN;
      if (Number.isNaN(code)) return this.setOther(key, value);
      position = chains!.find(code);
    }
    if (position === ABSENT) this.append(key, value, code);
    else this.entryValues[position] = value;
  }

  private setOther(key: Value, value: Value): void {
    let code = 0;
    let position: number;
    if (this.chains === undefined && (isPlainNumber(key) ? this.room > 0 && this.names === undefined : isName(key)))
      position = this.findSame(key);
    else if (this.chains === undefined && this.mayBeExact(key)) {
      code = exactCodeOf(key);
      position = this.chain(true).find(code);
    } else {
      code = codeOf(key);
      position = this.findHashed(key, code);
    }
    if (position === ABSENT) this.append(key, value, code);
    else this.entryValues[position] = value;
  }

  /** Whether a dictionary with no hashed index could have an exact one, with this key too. */
  private mayBeExact(key: Value): boolean {
    if (this.names !== undefined || Number.isNaN(exactCodeOf(key))) return false;
    return this.entryKeys.every((other) => other === undefined || Number.isInteger(other));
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

  /** Makes an empty dictionary a copy of a compact one. It takes ownership of `values`, which replace the other's. */
  adopt(other: Dict, values?: Value[]): this {
    // This pays for `own` too. A `Map` is copied an entry at a time.
    spend(other.names === undefined ? other.end / 2 : other.end);
    return this.share(other, values);
  }

  private share(other: Dict, values: Value[] | undefined): this {
    const { end } = other;
    allocate(64 * end);
    other.isShared = true;
    this.isShared = true;
    this.chains = other.chains;
    this.names = other.names;
    this.entryKeys = other.entryKeys;
    this.entryValues = values ?? other.entryValues.slice();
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
    const { chains } = this;
    if (chains === undefined)
      return typeof key === "string" && unitCount(key) <= 256 ? this.findText(key) : this.findOther(key);
    if (chains.isExact) {
      const code = exactCodeOf(key);
      if (!Number.isNaN(code)) return chains.find(code);
      if (key === null || typeof key === "string") return ABSENT;
    }
    return this.findHashed(key, codeOf(key));
  }

  private findOther(key: Value): number {
    if (isPlainNumber(key)) return this.findSame(key);
    // An object that is there is a name, and finding it is quicker than asking its class.
    const position = key instanceof Tuple || typeof key !== "object" ? ABSENT : this.findSame(key);
    if (position !== ABSENT) return position;
    if (isName(key)) return typeof key === "string" ? this.findSame(key) : ABSENT;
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

  private findHashed(key: Value, code: number): number {
    const chains = this.chains?.isExact === false ? this.chains : this.chain(false);
    const keys = this.entryKeys;
    let misses = 0;
    for (let at = chains.heads[code & (chains.heads.length - 1)]!; at !== ABSENT; at = chains.links[at]!) {
      if (chains.codes[at] === code) {
        const other = keys[at]!;
        if (other === key) return at;
        const isEqual = equalKeys(other, key);
        // A guest's `__eq__` may have changed the dictionary.
        if (this.chains !== chains || !Object.is(keys[at], other)) return this.findHashed(key, code);
        if (isEqual) return at;
        spend(1);
      } else if (++misses > FREE_MISSES) spend(1);
    }
    return ABSENT;
  }

  /** Gives the dictionary a new hashed index. */
  private chain(isExact: boolean, steps: number = this.end): Chains {
    if (this.isShared) this.own();
    const room = this.room || Math.max(this.count, FEW);
    const chains = Chains.empty(isExact, this.end + room);
    spend(steps);
    for (let position = 0; position < this.end; position++) {
      const key = this.entryKeys[position];
      if (key !== undefined) chains.link(position, isExact ? exactCodeOf(key) : codeOf(key));
    }
    this.room = room;
    this.names = undefined;
    this.chains = chains;
    return chains;
  }

  private append(key: Value, value: Value, code: number): void {
    allocate(64);
    if (this.isShared) this.own();
    const isFull = this.room === 0;
    if (isFull) this.rebuild(0);
    this.room--;
    this.place(this.end++, key, value, code);
    // The steps that added the entries pay for this, as they would for the growth of the `Map`.
    if (isFull && this.names !== undefined && this.count > MANY && this.entryKeys.every(isShortText))
      this.chain(false, 0);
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
    while (this.end > 0 && entryKeys[this.end - 1] === undefined) {
      this.end--;
      if (this.names === undefined) this.room++;
    }
    if (this.count === 0) this.first = 0;
    else while (entryKeys[this.first] === undefined) this.first++;
    return value;
  }

  /** Drops the tombstones and rebuilds the index, with `gap` free positions in front and room to double in size. */
  private rebuild(gap: number): void {
    const { entryKeys, entryValues, count, end, chains: old } = this;
    const room = Math.max(count, old === undefined ? FEW / 2 : FEW);
    const capacity = gap + count + room;
    const isTidy = gap === 0 && end === count;
    if (isTidy && this.names?.size === count) {
      this.room = room;
      return;
    }
    // Doubling a hashed index was paid for by the steps that filled it, or by the copy that shares it.
    if (!isTidy || old === undefined) chargeList(2 * (end + gap));
    if (old === undefined && count > FEW) spend(count / 2);
    this.chains = old && Chains.empty(old.isExact, capacity);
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
