// Instances as JavaScript objects, so that the engine's own hidden classes and inline caches serve Python's attributes.
//
// The instances of each class share a prototype, and `o.name` looks at one of three derived keys:
//
//   ".name"  the instance's own attribute, or, on the prototype, a plain value of the class
//   "(name"  on the prototype: a method that no instance shadows
//   "=name"  on the prototype: `true`, if an assignment is a plain store to ".name"
//
// The general path puts a key on the prototype when it is first needed, and a class withdraws it when it changes. A
// missing key only ever means "take the general path". The prefixes keep a guest's names apart from JavaScript's, such
// as `__proto__`.
//
// An instance whose `__dict__` is asked for moves its attributes there, and takes a prototype that caches nothing.

import { allocate, spend, type Value } from "../../../index.js";
import type { Dict } from "./dict.js";
import { perSandbox } from "./state.js";
import type { PyType } from "./type.js";

/** Past these limits, an instance falls back on a dictionary for its attributes. */
const MAX_NAMES = 128;
export const MAX_KEYED_NAME = 256;
/** How often a class's instances may gain an attribute out of order before that is charged for. */
const FREE_DETOURS = 512;

/** An instance of a guest class. If that derives from a built-in class, the built-in value is its `payload`. */
export class Instance {
  declare readonly type: PyType;
  declare readonly payload: Value | undefined;
  /** Takes over from the properties, except those of `__slots__`, once it is asked for or an attribute is deleted. */
  declare dict: Dict | undefined;
  /** Its number, once `id` or `hash` has asked for one. */
  declare identity: number | undefined;
  /** On the prototype: `true` once the class is known to have neither `__bool__` nor `__len__`. */
  declare isTrue: boolean | undefined;
  /** On the prototype: the mask of direct calls, once `__call__` is hot. */
  declare direct: number | undefined;
  [key: Key]: Value | undefined;

  constructor(type: PyType, payload?: Value) {
    const shape = type.shape ?? shapeOf(type);
    allocate(shape.bytes);
    const made = new shape.Blank();
    if (payload !== undefined) (made as { payload: Value }).payload = payload;
    // biome-ignore lint/correctness/noConstructorReturn: The object must come from its own class's constructor.
    return made;
  }
}

export type Key = `${"." | "(" | "=" | "#"}${string}`;

/** The engine's interned copy of a key, which its inline caches compare by address. */
export function intern(key: Key): Key {
  const holder = Object.create(null);
  holder[key] = true;
  return Object.keys(holder)[0] as Key;
}

/** How the instances of one class are stored. */
export class Shape {
  /** The engine sizes objects by their constructor. This one is empty, since all classes share its type feedback. */
  readonly Blank = class {} as new () => Instance;
  readonly prototype: Instance;
  /** The key of each attribute that an instance has ever held as a property, apart from `__slots__`. */
  readonly keys = new Map<string, Key>();
  /** The reverse of `keys`. */
  readonly names = new Map<string, string>();
  /** What an instance is charged. */
  bytes: number;
  #bare: Instance | undefined;
  /** For each key but the first, the one that was adopted before it. */
  readonly #before = new Map<Key, Key>();
  #last: Key | undefined;
  #detours = 0;

  constructor(private readonly type: PyType) {
    if (type.isHeap) spend(16);
    this.prototype = Object.setPrototypeOf(this.Blank.prototype, Instance.prototype);
    Object.assign(this.prototype, { type });
    this.bytes = 80 + 8 * type.slots.size;
  }

  /** The prototype of the instances that have a `dict`. */
  get bare(): Instance {
    this.#bare ??= Object.assign(Object.create(Instance.prototype), { type: this.type });
    return this.#bare!;
  }

  /** Gives an instance an attribute that is new to its class, and returns the key, unless there are too many. */
  adopt(instance: Instance, name: string, value: Value): Key | undefined {
    if (this.keys.size >= MAX_NAMES || name.length > MAX_KEYED_NAME) return undefined;
    allocate(480);
    spend(3 + this.keys.size / 2);
    const key = intern(`.${name}`);
    this.keys.set(name, key);
    this.names.set(key, name);
    if (this.#last !== undefined) this.#before.set(key, this.#last);
    this.#last = key;
    this.bytes += 8;
    this.withdraw(`(${name}`);
    // V8 makes a hash table of an object that gains a dozen properties by computed keys, unless they are defined.
    Object.defineProperty(instance, key, { value, writable: true, enumerable: true, configurable: true });
    return key;
  }

  /** Stores an attribute. Each new order of keys makes the engine build a hidden class, and `setattr` can choose any. */
  store(instance: Instance, key: Key, value: Value): void {
    const before = Object.hasOwn(instance, key) ? undefined : this.#before.get(key);
    if (before !== undefined && !Object.hasOwn(instance, before) && ++this.#detours > FREE_DETOURS) spend(6);
    instance[key] = value;
  }

  /** Deleting the key would make a hash table of the prototype. */
  withdraw(key: Key): void {
    if (key in this.prototype) Object.defineProperty(this.prototype, key, { value: undefined, writable: true });
  }
}

export function shapeOf(type: PyType): Shape {
  type.shape ??= new Shape(type);
  return type.shape;
}

/** The attributes that an instance holds as properties, apart from `__slots__`, in the order that it gained them. */
export function propertiesOf(instance: Instance): [string, Value][] {
  const { names } = instance.type.shape!;
  const found: [string, Value][] = [];
  if (names.size === 0) return found;
  for (const key of Object.keys(instance)) {
    const name = names.get(key);
    if (name !== undefined) found.push([name, instance[key as Key]!]);
  }
  return found;
}

/** The key that a sandbox's sites read for one name. */
export class Gate {
  constructor(public key: Key) {}
}

const gates = perSandbox(() => new Map<string, Gate>());
const CLOSED: Key = "#";

export function gateOf(name: string): Gate {
  if (name.length > MAX_KEYED_NAME) return new Gate(CLOSED);
  let gate = gates().get(name);
  if (gate === undefined) {
    gate = new Gate(intern(`.${name}`));
    gates().set(name, gate);
  }
  return gate;
}

/**
 * Sends the sandbox's reads of `name` down the general path for good. A class does this when it comes to hide an
 * attribute that instances may hold, as a new `property` does, since there is no finding those instances.
 */
export function closeGate(name: string): void {
  allocate(96);
  gateOf(name).key = CLOSED;
}
