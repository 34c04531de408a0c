// Classes, and the base of the built-in objects.
//
// Python's commonest values are JavaScript's own: `None` is null, and `bool`, `int`, `float`, `str` and `list` are
// booleans, the core's numbers, strings and arrays. An instance of any guest class is an `Instance`. If the class
// derives from a built-in one, the built-in value is its `payload`, and built-in methods see only that.

import { allocate, Callable, Closure, type Inline, invoke, type Stepper, spend, type Value } from "../../../index.js";
import type { Dict } from "./dict.js";
import type { Hooks, Resolution } from "./resolution.js";
import { closeGate, type Shape } from "./shape.js";

export { Instance } from "./shape.js";

export abstract class PyObject {
  abstract readonly type: PyType;
  /** Its own attributes, for the few built-in objects that have any. */
  declare dict?: Dict | undefined;

  /** Every object is charged for its header, since a guest can link objects of any kind into an unbounded chain. */
  constructor() {
    allocate(48);
  }

  /** A fast path for iteration, which skips the call of `__iter__`. */
  iterate?(): readonly Value[] | Stepper;
  /** A fast path for `__len__` and for truth. */
  itemCount?(): number | undefined;
  /** A fast path for `__getitem__`, which returns `undefined` to leave the key to that method. */
  itemAt?(key: Value): Value | undefined;
  /** A fast path for `__setitem__`, which says whether it stored the value. */
  putItem?(key: Value, value: Value): boolean;
  /** A fast path for `__contains__`, which returns `undefined` to leave the item to that method. */
  holds?(item: Value): boolean | undefined;
}

const NO_SLOTS: ReadonlySet<string> = new Set();
/** In the cache of lookups, this marks a name that is not there. */
const ABSENT = {};
const MAX_CACHED_NAMES = 1024;
export const DESCRIPTOR_METHODS: readonly string[] = ["__get__", "__set__", "__delete__"];
/** V8 hashes a longer string by its length alone, so a `Map` compares it with every key of that length. */
const LONGEST_HASHED = 16383;

/** Charges for finding `name` among the attributes of one class. */
export function chargeName(name: string, attributes: ReadonlyMap<string, Value>): void {
  if (name.length > LONGEST_HASHED) spend((attributes.size * name.length) / 1024);
}

/** It has a place for each `Special`, since V8 reads past the end of an array slowly. */
const NO_CLOSURES: undefined[] = [];

/** The name of a special method that is looked up often, with its place in each class's table of them. */
export class Special {
  readonly index: number = NO_CLOSURES.push(undefined) - 1;

  constructor(readonly name: string) {}
}

export class PyType extends Callable {
  name: string;
  qualname: string;
  module = "builtins";
  /** Its metaclass. */
  declare type: PyType;
  bases: readonly PyType[];
  mro: readonly PyType[];
  /** Whether guest code defined the class. All sandboxes share the built-in classes, which must hold no guest state. */
  isHeap = false;
  canBeBase = true;
  override inline: Inline | undefined = undefined;
  hasDict = false;
  /** The built-in class that makes its instances' payloads. */
  layout: PyType = this;
  readonly subclasses: PyType[] = [];
  /** The names in the `__slots__` of the class and its bases. */
  slots: ReadonlySet<string> = NO_SLOTS;
  /** It is made with the first instance. */
  shape: Shape | undefined = undefined;
  hooks: Hooks | undefined = undefined;
  readonly resolutions = new Map<string, Resolution>();
  /** For each plain value of the class's own, the resolutions that hold it, by class. */
  readers: Map<string, Map<PyType, Resolution>> | undefined = undefined;
  /** For a built-in class: its constructor, which is set when its attributes are loaded. */
  construct: Callable | undefined = undefined;
  /** For a guest class with a fast path for instantiation: the `__init__` that `entry` calls. */
  init: Callable | undefined = undefined;
  #attributes: Map<string, Value> | undefined;
  #load: ((type: PyType) => Map<string, Value>) | undefined;
  readonly #found = new Map<string, Value>();
  /** What `lookup` found for each `Special`, by its index. */
  #specials: (Value | undefined)[] = [];
  /** Those of them that are a guest's functions, for `dispatchers.ts`. */
  closures: (Closure | undefined)[] = NO_CLOSURES;
  /** The classes that have resolved a name to an instance of this one, and so depend on whether it is a descriptor. */
  #holders: Set<PyType> | undefined;

  constructor(name: string, bases: readonly PyType[], metaclass: PyType | undefined) {
    super();
    this.direct = 0;
    this.entry = (...args) => invoke(this, args);
    this.name = name;
    this.qualname = name;
    this.type = metaclass ?? this;
    this.bases = bases;
    this.mro = [this, ...(bases[0]?.mro ?? [])];
  }

  get arity(): readonly [number, number] {
    return [1, 0]; // No call satisfies this arity, so each goes to `adapt`.
  }

  apply(args: Value[]): Value {
    return invoke(this, args);
  }

  /** Its own attributes. Built-in classes make theirs on first use, which keeps start-up short. */
  get attributes(): ReadonlyMap<string, Value> {
    this.#attributes ??= this.#load?.(this) ?? new Map();
    return this.#attributes;
  }

  loadWith(load: (type: PyType) => Map<string, Value>): void {
    this.#load = load;
    // The add-on's natives may be loaded after a program has looked into a class that they implement.
    if (this.#attributes === undefined || this.isHeap) return;
    this.#attributes = undefined;
    this.reset();
  }

  /** The first attribute of this name along the MRO. */
  lookup(name: string): Value | undefined {
    const known = this.#found.get(name);
    if (known !== undefined) return known === ABSENT ? undefined : known;
    const found = this.lookupFrom(0, name);
    // A guest class's other names can change in place (see `reassign`), and have their resolutions as a cache.
    const isKept = name.length < 64 && (!this.isHeap || name.startsWith("__"));
    if (isKept && this.#found.size < MAX_CACHED_NAMES) this.#found.set(name, found === undefined ? ABSENT : found);
    return found;
  }

  /** `lookup`, without hashing the name. */
  special({ index, name }: Special): Value | undefined {
    const table = this.#specials;
    const known = index < table.length ? table[index] : undefined;
    if (known !== undefined) return known === ABSENT ? undefined : known;
    const found = this.lookup(name);
    table[index] = found === undefined ? ABSENT : found;
    if (found instanceof Closure) {
      if (this.closures === NO_CLOSURES) this.closures = NO_CLOSURES.slice();
      this.closures[index] = found;
    }
    return found;
  }

  /** The first attribute of this name from index `start` of the MRO onwards. This lookup is not cached. */
  lookupFrom(start: number, name: string): Value | undefined {
    // The caches of built-in classes are shared, so a charge for missing them would depend on other sandboxes.
    if (this.isHeap) spend(1 + this.mro.length / 8);
    return this.search(start, name);
  }

  /** `lookupFrom`, for a caller that has charged for it. */
  search(start: number, name: string): Value | undefined {
    const { mro } = this;
    for (let i = start; i < mro.length; i++) {
      const { attributes } = mro[i]!;
      chargeName(name, attributes);
      const found = attributes.get(name);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  isSubclassOf(other: PyType): boolean {
    if (this === other) return true;
    const { mro } = this;
    if (mro.length >= 64) spend(mro.length / 64);
    for (let i = 0; i < mro.length; i++) if (mro[i] === other) return true;
    return false;
  }

  /** Sets an attribute of a guest class, or deletes it. `isData` says that `value` is a data descriptor. */
  define(name: string, value: Value | undefined, isData: boolean = false): void {
    const attributes = this.attributes as Map<string, Value>;
    chargeName(name, attributes);
    // Deleting from a `Map` leaves a tombstone that lookups scan until it is rehashed, so the charge grows with size.
    spend(1 + (this.#found.size + this.resolutions.size + (value === undefined ? attributes.size : 0)) / 32);
    // Invalidate before the change: invalidating can hit a limit and end the run, which must not leave a stale cache.
    for (const type of this.family()) {
      if (name === "__getattribute__") type.#hideAll();
      else if (type.slots.has(name) || (isData && type.shape?.keys.has(name))) closeGate(name);
      if (DESCRIPTOR_METHODS.includes(name)) type.resetHolders();
      if (name.startsWith("__")) type.#forgetAll();
      else type.#forget(name);
    }
    this.readers?.delete(name);
    if (value === undefined) attributes.delete(name);
    else attributes.set(name, value);
  }

  noteHolder(holder: PyType): void {
    if (this.isHeap) this.#holders = (this.#holders ?? new Set<PyType>()).add(holder);
  }

  /** Is called when an instance of this class becomes one of `other`. */
  shareHolders(other: PyType): void {
    spend((this.#holders?.size ?? 0) / 8);
    for (const holder of this.#holders ?? []) other.noteHolder(holder);
  }

  /** Is called when instances of the class may become descriptors, or cease to be. */
  resetHolders(): void {
    for (const holder of this.#holders ?? []) {
      spend(1);
      holder.#hideAll();
      holder.#forgetAll();
    }
    this.#holders = undefined;
  }

  /** Invalidates all that this class and its subclasses have cached, for a change of their MROs. */
  reset(): void {
    for (const type of this.family()) {
      type.resetHolders();
      type.#hideAll();
      type.#forgetAll();
    }
  }

  /** This class and every class that derives from it. */
  family(): Iterable<PyType> {
    if (this.subclasses.length === 0) return [this];
    const types = new Set<PyType>([this]);
    for (const { subclasses } of types) {
      spend(subclasses.length);
      for (const subclass of subclasses) types.add(subclass);
    }
    return types;
  }

  /** Allows for the class hiding any attribute that its instances hold. */
  #hideAll(): void {
    const names = [...this.slots, ...(this.shape?.keys.keys() ?? [])];
    spend(names.length);
    names.forEach(closeGate);
  }

  #forgetAll(): void {
    this.direct = 0;
    this.init = undefined;
    this.hooks = undefined;
    if (this.shape?.prototype.isTrue) this.shape.prototype.isTrue = false;
    if (this.shape?.prototype.direct) this.shape.prototype.direct = 0;
    if (this.#found.size > 0) this.#found.clear();
    this.#specials = [];
    this.closures = NO_CLOSURES;
    if (this.resolutions.size === 0) return;
    spend(this.resolutions.size / 8);
    for (const name of this.resolutions.keys()) this.#forget(name);
    this.resolutions.clear();
  }

  #forget(name: string): void {
    const known = this.resolutions.get(name);
    if (known?.type === undefined) return;
    if (known.isInstalled) {
      // This pays in advance for installing the keys again, too.
      spend(3);
      for (const prefix of [".", "(", "="] as const) this.shape!.withdraw(`${prefix}${name}`);
    }
    known.type = undefined;
    known.value = undefined;
  }
}
