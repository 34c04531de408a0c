// Classes, and the objects that guest classes make.
//
// Python's commonest values are JavaScript's own: `None` is null, and `bool`, `int`, `float`, `str` and `list` are
// booleans, the core's numbers, strings and arrays. An instance of any guest class is one `Instance`. If the class
// derives from a built-in one, the built-in value is its `payload`, and built-in methods see only that.
//
// An instance keeps its attributes in an array. Its `Shape`, shared with the instances that gained the same
// attributes in the same order, says which is where, so a place in the code can remember the answer.
// Chambers, Ungar and Lee, "An Efficient Implementation of SELF", OOPSLA 1989.

import { allocate, Callable, invoke, type Stepper, spend, type Value } from "../../../index.js";
import type { Dict } from "./dict.js";

export abstract class PyObject {
  abstract readonly type: PyType;
  /** Its own attributes, for the few built-in objects that have any. */
  declare dict?: Dict | undefined;

  /** Any object can be kept in a chain of its like, so each pays for its header here. */
  constructor() {
    allocate(48);
  }

  /** A quicker way to its items than `__iter__`. */
  iterate?(): readonly Value[] | Stepper;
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

/** Something that has remembered the result of a lookup. */
export interface Watcher {
  reset(): void;
}

/** The charge is for looking the name up again, which each of them may now do. */
function resetAll(watchers: ReadonlySet<Watcher>): void {
  spend(3 * watchers.size);
  for (const watcher of watchers) watcher.reset();
}

const NO_INDICES: ReadonlyMap<string, number> = new Map();
/** Beyond these, objects are being used as dictionaries. */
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
  /** Whether guest code defined it. The others are shared by all sandboxes, so nothing of a guest's is kept in them. */
  isHeap = false;
  canBeBase = true;
  hasDict = false;
  /** The built-in class that makes its instances' payloads. */
  layout: PyType = this;
  readonly subclasses: PyType[] = [];
  shape: Shape;
  /** The shape of the instances that have a `dict`. Nothing is cached for it. */
  readonly dictShape: Shape = new Shape(this, NO_INDICES, 0);
  usualSize = 0;
  /** For a built-in class: what calling it calls. Set when its attributes are loaded. */
  construct: Callable | undefined;
  /** For a guest class that `entry` can instantiate: its `__init__`. */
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
    return [1, 0]; // Always adapted.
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

  /** The same from a place in the MRO on, with no cache. */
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
    // A `Map` walks past a key's deleted entries until it is next rebuilt, which a large one seldom is.
    spend(1 + (this.#found.size + this.#watchers.size + (value === undefined ? attributes.size : 0)) / 32);
    // The caches go first: a limit may end the run there, and must not leave them stale.
    this.forget(name.startsWith("__") ? undefined : name);
    if (value === undefined) attributes.delete(name);
    else attributes.set(name, value);
  }

  /** Has `watcher` reset when the lookup of `name` may have changed. */
  watch(name: string, watcher: Watcher): void {
    if (!this.isHeap) return;
    allocate(64);
    if (!this.#watchers.get(name)?.add(watcher)) this.#watchers.set(name, new Set([watcher]));
  }

  /** Drops what is remembered about one name, or about all, here and in every subclass. */
  forget(name: string | undefined): void {
    for (const type of this.family()) type.#forget(name);
  }

  /** It and every class that derives from it. */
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
