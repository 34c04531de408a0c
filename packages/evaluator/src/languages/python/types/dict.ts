import { spend, type Value } from "../../../index.js";
import {
  apply,
  callSpecial,
  Dict,
  dictType,
  equalKeys,
  findAttribute,
  forEach,
  getItem,
  implement,
  isIterable,
  KeyError,
  NotImplemented,
  opaque,
  PyIterator,
  type PyType,
  raise,
  repr,
  reprOnce,
  setItem,
  Tuple,
  toArray,
  typeError,
  typeOf,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { DictIterator, viewMethods } from "./dict-views.js";
import { showItems } from "./sequence.js";

export { mappingProxy } from "./mapping-proxy.js";

import { subscriptable } from "./alias.js";

type Visit = (key: Value, value: Value) => void;

export function asDict(value: Value): Dict | undefined {
  const inner = unwrap(value);
  return inner instanceof Dict ? inner : undefined;
}

function forEachEntry(dict: Dict, visit: Visit): void {
  const keys = dict.keys();
  const values = dict.values();
  spend(keys.length);
  for (let i = 0; i < keys.length; i++) visit(keys[i]!, values[i]!);
}

function pairFrom(item: Value, index: number): readonly Value[] {
  if (!(item instanceof Tuple || isIterable(item)))
    typeError(`cannot convert dictionary update sequence element #${index} to a sequence`);
  const pair = item instanceof Tuple ? item.items : toArray(item);
  if (pair.length !== 2)
    valueError(`dictionary update sequence element #${index} has length ${pair.length}; 2 is required`);
  return pair;
}

/** Visits the entries of a mapping, or the pairs of any other iterable. */
export function forEachPair(source: Value, visit: Visit): void {
  const dict = asDict(source);
  if (
    dict !== undefined &&
    (typeOf(source) === dictType || typeOf(source).lookup("__iter__") === dictType.lookup("__iter__"))
  ) {
    forEachEntry(dict, visit);
    return;
  }
  const keys = Array.isArray(source) || source instanceof PyIterator ? undefined : findAttribute(source, "keys");
  let index = 0;
  if (keys !== undefined) forEach(toArray(apply(keys, [])), (key) => visit(key, getItem(source, key)));
  else if (source instanceof PyIterator && source.nextPair !== undefined) {
    const spare: Value[] = [null, null];
    for (let item = source.nextPair(spare); item !== undefined; item = source.nextPair(spare), index++) {
      spend(1);
      const pair = item === spare ? spare : pairFrom(item, index);
      visit(pair[0]!, pair[1]!);
    }
  } else {
    forEach(source, (item) => {
      const pair = pairFrom(item, index++);
      visit(pair[0]!, pair[1]!);
    });
  }
}

export function updateDict(dict: Dict, source: Value): Dict {
  if (dict.end === 0 && dict.constructor === Dict && source instanceof Dict && source.isCompact)
    return dict.adopt(source);
  forEachPair(source, (key, value) => dict.set(key, value));
  return dict;
}

function fill(dict: Dict, source: Value | undefined, keywords: Dict): Dict {
  if (source !== undefined) updateDict(dict, source);
  return keywords.size === 0 ? dict : updateDict(dict, keywords);
}

function update(dict: Dict, source: Value | undefined, keywords: Dict): null {
  fill(dict, source, keywords);
  return null;
}

function copyOf(source: Value): Dict {
  return updateDict(new Dict(), source);
}

export function equalDicts(a: Dict, b: Dict): boolean {
  if (a.size !== b.size) return false;
  const keys = a.keys();
  const values = a.values();
  for (let i = 0; i < keys.length; i++) {
    spend(1);
    const other = b.get(keys[i]!);
    if (other === undefined || !equalKeys(values[i]!, other)) return false;
  }
  return true;
}

export function showDict(dict: Dict): string {
  return reprOnce(
    dict,
    "{...}",
    () => `{${showItems(dict.entries(), ([key, value]) => `${repr(key)}: ${repr(value)}`)}}`,
  );
}

function subscript(whole: Value, key: Value): Value {
  const found = (unwrap(whole) as Dict).get(key);
  if (found !== undefined) return found;
  const supplied = callSpecial(whole, "__missing__", key);
  return supplied === undefined ? raise(KeyError, key) : supplied;
}

export function popKey(dict: Dict, key: Value, absent?: Value): Value {
  const found = dict.size === 0 ? undefined : dict.delete(key);
  if (found !== undefined) return found;
  return absent === undefined ? raise(KeyError, key) : absent;
}

/** A method that takes only another dictionary. */
export function withDict<Self>(use: (self: Self, other: Value) => Value): (self: Self, other: Value) => Value {
  return (self, other) => (asDict(other) === undefined ? NotImplemented : use(self, other));
}

export function implementDict(): void {
  implement(dictType, () => ({
    ...subscriptable(),
    "new(source=, /, **kwargs)": {
      run: (source: Value | undefined, keywords: Dict) =>
        source === undefined ? keywords : fill(copyOf(source), undefined, keywords),
      drains: 0,
    },
    "__init__(source=, /, **kwargs)": { run: update, drains: 1 },
    "class fromkeys(keys, value=, /)": {
      run: (cls: PyType, keys: Value, value: Value = null) => {
        spend(2);
        const made = cls === dictType ? new Dict() : apply(cls, []);
        forEach(keys, (key) => setItem(made, key, value));
        return made;
      },
      drains: 1,
    },
    __hash__: null,
    "__eq__(other, /)": withDict((self: Dict, other) => equalDicts(self, asDict(other)!)),
    "__ne__(other, /)": withDict((self: Dict, other) => !equalDicts(self, asDict(other)!)),
    "__repr__()": showDict,
    "__len__()": (self: Dict) => self.size,
    "__iter__()": (self: Dict) => new DictIterator(self, "key"),
    "__reversed__()": (self: Dict) => new DictIterator(self, "key", -1),
    "__contains__(key, /)": (self: Dict, key: Value) => self.has(key),
    "__getitem__(key, /)": { run: subscript, raw: true },
    "__setitem__(key, value, /)": opaque((self: Dict, key: Value, value: Value) => {
      self.set(key, value);
      return null;
    }),
    "__delitem__(key, /)": (self: Dict, key: Value) => (self.delete(key) === undefined ? raise(KeyError, key) : null),
    "__or__(other, /)": withDict((self: Dict, other) => updateDict(copyOf(self), other)),
    "__ror__(other, /)": withDict((self: Dict, other) => updateDict(updateDict(new Dict(), other), self)),
    "__ior__(other, /)": updateDict,
    ...viewMethods(),
    "get(key, default=, /)": opaque((self: Dict, key: Value, absent: Value = null) => {
      const found = self.get(key);
      return found === undefined ? absent : found;
    }),
    "setdefault(key, default=, /)": opaque((self: Dict, key: Value, absent: Value = null) => {
      const found = self.get(key);
      if (found !== undefined) return found;
      self.set(key, absent);
      return absent;
    }),
    "pop(key, default=, /)": popKey,
    "popitem()": (self: Dict) => new Tuple(self.takeEnd(true) ?? raise(KeyError, "popitem(): dictionary is empty")),
    "update(source=, /, **kwargs)": { run: update, drains: 1 },
    "clear()": (self: Dict) => {
      self.clear();
      return null;
    },
    "copy()": copyOf,
  }));
}
