// The native `_copy` module: copying data that has no say in how it is copied.
//
// No guest code runs here, so nobody can see the memo, and a `Map` will do for it. On meeting anything that may have
// a hook, the copy is abandoned, and `copy.py`, ours or CPython's, starts again by the general protocol.

import { allocate, chargeList, numbers, spend, type Value } from "../../../index.js";
import {
  Dict,
  dictOf,
  dictType,
  Instance,
  intType,
  namespace,
  objectType,
  PyType,
  setType,
  Tuple,
  typeOf,
} from "../kernel/index.js";
import { PySet } from "../types/set.js";

/** The methods through which an instance can affect its copies, and those through which a class can. */
const OWN_HOOKS = ["__deepcopy__", "__reduce_ex__", "__getstate__", "__setstate__"];
const HOOKS = [
  ...OWN_HOOKS,
  ...["__copy__", "__reduce__", "__getnewargs__", "__getnewargs_ex__", "__new__", "__getattr__", "__getattribute__"],
];
/** The copy recurses, so anything deeper is left to Python and its recursion limit. */
const MAX_DEPTH = 100;

function isPlainClass(type: PyType): boolean {
  spend(2);
  if (type.layout !== objectType || type.module === "typing") return false;
  // The general protocol fills slots by assignment.
  if (type.slots.size > 0 && type.lookup("__setattr__") !== objectType.lookup("__setattr__")) return false;
  return HOOKS.every((hook) => type.lookup(hook) === objectType.lookup(hook));
}

function hasOwnHook({ dict, type }: Instance): boolean {
  const names = dict ?? type.shape!.keys;
  return OWN_HOOKS.some((hook) => names.has(hook));
}

/** Gives `copy` the attributes of `original`, each passed through `part`. Returns `undefined` if that does. */
function fill(copy: Instance, original: Instance, part: (value: Value) => Value | undefined): Instance | undefined {
  // These are the attributes and slots that are held as properties.
  for (const key of Object.keys(original) as `.${string}`[]) {
    const value = original[key];
    if (value === undefined || (key[0] !== "." && key[0] !== "#")) continue;
    spend(1);
    copy[key] = part(value);
    if (copy[key] === undefined) return undefined;
  }
  for (const [name, value] of original.dict?.entries() ?? []) {
    spend(1);
    const item = typeof name === "string" ? part(value) : undefined;
    if (item === undefined) return undefined;
    dictOf(copy)!.set(name, item);
  }
  return copy;
}

/** Each method gives `undefined` to abandon the copy. */
class DeepCopier {
  private readonly copies = new Map<Value, Value>();
  private readonly plainClasses: PyType[] = [];
  private depth = 0;

  /** Both tables are by class. A class whose copier is that of `int` is immutable, and any other entry is a hook. */
  constructor(
    private readonly copiers: Dict,
    private readonly reducers: Dict,
  ) {}

  readonly copy = (value: Value): Value | undefined => {
    if (typeof value !== "object" || value === null || value instanceof numbers.Float) return value;
    const known = this.copies.get(value);
    if (known !== undefined || this.depth === MAX_DEPTH) return known;
    spend(3);
    allocate(48);
    this.depth++;
    const made = this.start(value);
    this.depth--;
    return made;
  };

  private start(value: object): Value | undefined {
    if (Array.isArray(value)) return this.items(this.noted(value, value.slice()));
    if (value instanceof Instance) {
      return this.isPlain(value) ? fill(this.noted(value, new Instance(value.type)), value, this.copy) : undefined;
    }
    if (value instanceof Tuple) return this.tuple(value);
    const type = typeOf(value);
    if (type === dictType) return this.dict(value as Dict);
    if (type !== setType)
      return value instanceof PyType || this.copiers.get(type) === this.copiers.get(intType) ? value : undefined;
    if (this.isListed(type)) return undefined;
    const members = (value as PySet).keys();
    return this.areKept(members) ? this.noted(value, new PySet().update(members)) : undefined;
  }

  private noted<Copy extends Value>(original: Value, copy: Copy): Copy {
    this.copies.set(original, copy);
    return copy;
  }

  private isListed(type: PyType): boolean {
    return this.copiers.has(type) || this.reducers.has(type);
  }

  private isPlain(instance: Instance): boolean {
    const { plainClasses } = this;
    if (!plainClasses.includes(instance.type)) {
      if (!isPlainClass(instance.type) || this.isListed(instance.type)) return false;
      if (plainClasses.length < 16) plainClasses.push(instance.type);
    }
    return !hasOwnHook(instance);
  }

  /** Replaces each item with its copy. A dictionary's deleted entries are gaps, which stay. */
  private items<Items extends (Value | undefined)[]>(items: Items): Items | undefined {
    chargeList(items.length);
    for (let i = 0; i < items.length; i++) {
      if (typeof items[i] !== "object") continue;
      items[i] = this.copy(items[i]!);
      if (items[i] === undefined) return undefined;
    }
    return items;
  }

  /** Whether each key is its own copy, so that its hash stays the same. */
  private areKept(keys: readonly (Value | undefined)[]): boolean {
    return keys.every((key) => key === undefined || Object.is(this.copy(key), key));
  }

  private dict(dict: Dict): Dict | undefined {
    spend(dict.end / 8);
    if (!dict.isCompact) return undefined;
    const copy = this.noted(dict, dict.copy());
    return this.areKept(copy.entryKeys) && this.items(copy.entryValues) ? copy : undefined;
  }

  private tuple(tuple: Tuple): Value | undefined {
    const items = this.items(tuple.items.slice());
    if (items === undefined) return undefined;
    const isSame = items.every((item, i) => Object.is(item, tuple.items[i]));
    // A tuple that contains itself was copied on the way.
    return this.copies.get(tuple) ?? this.noted(tuple, isSame ? tuple : new Tuple(items));
  }
}

/** Both functions give `None` for an object that they leave to Python. */
export function copyCoreModule(): Map<string, Value> {
  return namespace({
    "shallow(x, /)": (x: Value) =>
      (x instanceof Instance && isPlainClass(x.type) && !hasOwnHook(x) && fill(new Instance(x.type), x, (v) => v)) ||
      null,
    "deep(x, copiers, reducers, /)": (x: Value, copiers: Value, reducers: Value) =>
      copiers instanceof Dict && reducers instanceof Dict ? (new DeepCopier(copiers, reducers).copy(x) ?? null) : null,
  });
}
