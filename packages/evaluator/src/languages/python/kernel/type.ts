// Classes, and the objects that guest classes make.
//
// Python's commonest values are JavaScript's own: `None` is null, and `bool`, `int`, `float`, `str` and `list` are
// booleans, the core's numbers, strings and arrays. An instance of any guest class is one `Instance`. If the class
// derives from a built-in one, the built-in value is its `payload`, and built-in methods see only that.
//
// An instance keeps its attributes in an array. Its `Shape`, or hidden class, maps their names to indices, and is
// shared by the instances that gained the same attributes in the same order. Inline caches are keyed by shape.
// Chambers, Ungar and Lee, "An Efficient Implementation of SELF", OOPSLA 1989.

import { allocate, Callable, invoke, type Stepper, spend, type Value } from "../../../index.js";
import type { Dict } from "./dict.js";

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
  /** A fast path for `__getitem__`, which returns `undefined` to leave the key to that method. */
  itemAt?(key: Value): Value | undefined;
  /** A fast path for `__setitem__`, which says whether it stored the value. */
  putItem?(key: Value, value: Value): boolean;
  /** A fast path for `__contains__`, which returns `undefined` to leave the item to that method. */
  holds?(item: Value): boolean | undefined;
}

export class Shape {
  readonly transitions = new Map<string, Shape>();

  constructor(
    readonly type: PyType,
    readonly indices: ReadonlyMap<string, number>,
    /** The slots in use. Those of `__slots__` come first, and are not in `indices`. */
    readonly size: number,
  ) {}
}

export class Instance {
  declare shape: Shape;
  declare readonly slots: (Value | undefined)[];
  declare readonly payload: Value | undefined;
  /** Takes over from `shape` and `slots` once `__dict__` is asked for or an attribute is deleted. */
  declare dict: Dict | undefined;

  constructor(type: PyType, payload?: Value) {
    const size = type.usualSize;
    allocate(112 + 8 * size);
    if (size >= 32) spend(size / 8);
    this.shape = type.shape;
    this.slots = new Array(size);
    this.payload = payload;
    this.dict = undefined;
  }

  get type(): PyType {
    return this.shape.type;
  }
}

/** An inline cache, which a class invalidates when the result of a lookup may have changed. */
export interface Watcher {
  reset(): void;
}

/** Invalidates inline caches, and charges in advance for the lookup that each may now repeat. */
function resetAll(watchers: ReadonlySet<Watcher>): void {
  spend(3 * watchers.size);
  for (const watcher of watchers) watcher.reset();
}

const NO_INDICES: ReadonlyMap<string, number> = new Map();
/** Past these limits on shapes, an instance falls back on a dictionary for its attributes. */
const MAX_SHAPES = 512;
const MAX_SHAPE_SIZE = 64;
const MAX_CACHED_NAMES = 1024;
const MAX_SHAPE_NAME = 256;
/** V8 hashes a longer string by its length alone, so a `Map` compares it with every key of that length. */
const LONGEST_HASHED = 16383;

/** Charges for finding `name` among the attributes of one class. */
export function chargeName(name: string, attributes: ReadonlyMap<string, Value>): void {
  if (name.length > LONGEST_HASHED) spend((attributes.size * name.length) / 1024);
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
  hasDict = false;
  /** The built-in class that makes its instances' payloads. */
  layout: PyType = this;
  readonly subclasses: PyType[] = [];
  shape: Shape;
  /** The shape of the instances that have a `dict`. Nothing is cached for it. */
  readonly dictShape: Shape = new Shape(this, NO_INDICES, 0);
  /** How many slots a new instance gets: the size of the largest shape so far. */
  usualSize = 0;
  /** For a built-in class: its constructor, which is set when its attributes are loaded. */
  construct: Callable | undefined;
  /** For a guest class with a fast path for instantiation: the `__init__` that `entry` calls. */
  init: Callable | undefined;
  #attributes: Map<string, Value> | undefined;
  #load: ((type: PyType) => Map<string, Value>) | undefined;
  #shapes = 0;
  readonly #found = new Map<string, Value | undefined>();
  readonly #watchers = new Map<string, Set<Watcher>>();

  constructor(name: string, bases: readonly PyType[], metaclass: PyType | undefined) {
    super();
    this.direct = 0;
    this.entry = (...args) => invoke(this, args);
    this.name = name;
    this.qualname = name;
    this.type = metaclass ?? this;
    this.bases = bases;
    this.mro = [this, ...(bases[0]?.mro ?? [])];
    this.shape = new Shape(this, NO_INDICES, 0);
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
  }

  /** The first attribute of this name along the MRO. */
  lookup(name: string): Value | undefined {
    let found = this.#found.get(name);
    if (found !== undefined || this.#found.has(name)) return found;
    found = this.lookupFrom(0, name);
    if (this.#found.size < MAX_CACHED_NAMES && name.length < 64) this.#found.set(name, found);
    return found;
  }

  /** The first attribute of this name from index `start` of the MRO onwards. This lookup is not cached. */
  lookupFrom(start: number, name: string): Value | undefined {
    const { mro } = this;
    // The caches of built-in classes are shared, so a charge for missing them would depend on other sandboxes.
    if (this.isHeap) spend(1 + mro.length / 8);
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
    return mro.includes(other);
  }

  /** Sets an attribute of a guest class, or deletes it. */
  define(name: string, value: Value | undefined): void {
    const attributes = this.attributes as Map<string, Value>;
    chargeName(name, attributes);
    // Deleting from a `Map` leaves a tombstone that lookups scan until it is rehashed, so the charge grows with size.
    spend(1 + (this.#found.size + this.#watchers.size + (value === undefined ? attributes.size : 0)) / 32);
    // Invalidate before the change: invalidating can hit a limit and end the run, which must not leave a stale cache.
    this.forget(name.startsWith("__") ? undefined : name);
    if (value === undefined) attributes.delete(name);
    else attributes.set(name, value);
  }

  /** Has `watcher` reset when the lookup of `name` may have changed. */
  watch(name: string, watcher: Watcher): void {
    if (!this.isHeap) return;
    allocate(64);
    const watchers = this.#watchers.get(name);
    if (watchers === undefined) this.#watchers.set(name, new Set([watcher]));
    else watchers.add(watcher);
  }

  /** Invalidates the cached lookups of one name, or of all names, in this class and every subclass. */
  forget(name: string | undefined): void {
    for (const type of this.family()) type.#forget(name);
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

  #forget(name: string | undefined): void {
    if (name === undefined) {
      this.direct = 0;
      this.init = undefined;
      if (this.#found.size > 0) this.#found.clear();
      if (this.#watchers.size === 0) return;
      for (const watchers of this.#watchers.values()) resetAll(watchers);
      this.#watchers.clear();
    } else {
      this.#found.delete(name);
      const watchers = this.#watchers.get(name);
      if (watchers === undefined) return;
      resetAll(watchers);
      this.#watchers.delete(name);
    }
  }

  /** `shape` with one more attribute, unless there are too many shapes or attributes already. */
  extend(shape: Shape, name: string): Shape | undefined {
    let next = shape.transitions.get(name);
    if (next !== undefined || !this.isHeap || this.#shapes >= MAX_SHAPES || shape.size >= MAX_SHAPE_SIZE) return next;
    if (name.length > MAX_SHAPE_NAME) return undefined;
    allocate(480 + 40 * shape.size);
    spend(3 + shape.size / 2);
    next = new Shape(this, new Map(shape.indices).set(name, shape.size), shape.size + 1);
    shape.transitions.set(name, next);
    this.#shapes++;
    this.usualSize = Math.max(this.usualSize, next.size);
    return next;
  }
}
