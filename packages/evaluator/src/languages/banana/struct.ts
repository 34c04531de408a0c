// A hash that a literal makes with names as its keys, such as `{"x": 1, "y": 2}`.
//
// Programs use such hashes as records. So each list of names gets a JavaScript class, and the values are properties.
// Then `point["x"]` is one property load, which V8's inline caches serve, and a record is one allocation.
//
// A property's name is its key with a prefix that no other object's property has. So code needs no test of the target's
// type: if the load gives `undefined`, it takes the general path. Keys that are added later go into an ordinary table.

import { currentRealm, type Native, native, type Realm, Table, type Value } from "../../index.js";

const MAX_FIELDS = 12;
/** A class costs far more than its literal's text, so a sandbox makes only this many. */
const MAX_LAYOUTS = 256;

/** A struct, as a holder of properties. */
type Slots = Record<string, Value | undefined>;

/** Whether a constant key is a field's name, so that its target is likely to be a hash. */
export function isName(key: unknown): key is string {
  return typeof key === "string" && key.length < 64;
}

/** The property that holds the field `name`. It is V8's own copy of the string, which is the quickest key. */
export function slotOf(name: string): string {
  return Object.keys({ [`.${name}`]: 0 })[0]!;
}

/** The methods of the generated classes. They skip the constructors, so an instance has none of `Table`'s fields. */
abstract class Struct extends Table {
  declare readonly names: readonly string[];
  declare readonly slots: readonly string[];
  /** The entries that were added after the literal's, including any of those that was deleted and set again. */
  declare private added: Table | undefined;

  override get size(): number {
    let size = this.added?.size ?? 0;
    for (const slot of this.slots) if (this.fields[slot] !== undefined) size++;
    return size;
  }

  override get(key: Value): Value | undefined {
    const slot = this.slotFor(key);
    return slot === undefined ? this.added?.get(key) : this.fields[slot];
  }

  override has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  override set(key: Value, value: Value): void {
    const slot = this.slotFor(key);
    if (slot !== undefined) this.fields[slot] = value;
    else {
      this.added ??= new Table();
      this.added.set(key, value);
    }
  }

  override delete(key: Value): boolean {
    const slot = this.slotFor(key);
    if (slot === undefined) return this.added?.delete(key) ?? false;
    this.fields[slot] = undefined;
    return true;
  }

  override keys(): Value[] {
    const own: Value[] = this.names.filter((_, i) => this.fields[this.slots[i]!] !== undefined);
    return this.added === undefined ? own : own.concat(this.added.keys());
  }

  override values(): Value[] {
    const own = this.slots.map((slot) => this.fields[slot]).filter((value) => value !== undefined);
    return this.added === undefined ? own : own.concat(this.added.values());
  }

  private get fields(): Slots {
    return this as unknown as Slots;
  }

  /** The property that holds `key`, if that is one of the literal's and has not been deleted. */
  private slotFor(key: Value): string | undefined {
    const index = typeof key === "string" ? this.names.indexOf(key) : -1;
    return index >= 0 && this.fields[this.slots[index]!] !== undefined ? this.slots[index] : undefined;
  }
}

export function isStruct(value: Value): value is Slots {
  return (value as Partial<Struct> | null)?.slots !== undefined;
}

function newMaker(names: readonly string[]): Native {
  const slots = names.map(slotOf);
  const Layout = class {} as { new (): Slots; readonly prototype: object };
  const make = (pairs: Value[]): Value => {
    const struct = new Layout();
    for (let i = 0; i < slots.length; i++) struct[slots[i]!] = pairs[2 * i + 1];
    return struct;
  };
  Object.setPrototypeOf(Layout.prototype, Struct.prototype);
  // V8 would guess each field's type from its first value, and discard optimised code whenever a guess proved wrong. A
  // specimen that has held two types settles that now, and keeps the hidden class alive.
  const specimen = new Layout();
  for (const value of [0, null]) for (const slot of slots) specimen[slot] = value;
  Object.assign(Layout.prototype, { names, slots, specimen });
  return native("{}", make, {
    inline: (js, _, pairs) => js`x=new ${Layout},${slots.map((slot, i) => js`x[${slot}]=${pairs}[${2 * i + 1}]`)},x`,
  });
}

const makers = new WeakMap<Realm, Map<string, Native>>();

/**
 * The operator that makes a struct from a list of `keys` and their values in turn, if those keys suit one. The list's
 * charge covers the struct, which is smaller.
 */
export function structMaker(keys: readonly unknown[]): Native | undefined {
  if (keys.length === 0 || keys.length > MAX_FIELDS || !keys.every(isName) || new Set(keys).size < keys.length)
    return undefined;
  const known = makers.get(currentRealm()) ?? new Map<string, Native>();
  makers.set(currentRealm(), known);
  const layout = JSON.stringify(keys);
  if (!known.has(layout) && known.size < MAX_LAYOUTS) known.set(layout, newMaker(keys));
  return known.get(layout);
}
