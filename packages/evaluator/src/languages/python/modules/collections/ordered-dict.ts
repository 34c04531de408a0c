// Every dictionary keeps its order, so this adds little. Its methods go through a subclass's own item methods.

import { spend, type Value } from "../../../../index.js";
import {
  apply,
  callMethod,
  contains,
  Dict,
  defineType,
  dictType,
  equalKeys,
  findAttribute,
  forEach,
  getItem,
  iter,
  KeyError,
  type PyType,
  raise,
  repr,
  reprOnce,
  setItem,
  Tuple,
  toArray,
  truthy,
  typeName,
  typeOf,
} from "../../kernel/index.js";
import { asDict, equalDicts, forEachPair, popKey, withDict } from "../../types/dict.js";
import { viewMethods } from "../../types/dict-views.js";

class OrderedDict extends Dict {
  override dict: Dict = new Dict();

  override get type(): PyType {
    return orderedDictType;
  }

  override putItem(key: Value, value: Value): boolean {
    this.set(key, value);
    return true;
  }
}

function assignAll(whole: Value, ...sources: (Value | undefined)[]): Value {
  spend(2);
  for (const source of sources)
    if (source !== undefined) forEachPair(source, (key, value) => setItem(whole, key, value));
  return whole;
}

function update(whole: Value, source: Value | undefined, keywords: Dict): null {
  assignAll(whole, source, keywords);
  return null;
}

function isEqual(self: Dict, value: Value): boolean {
  const other = asDict(value)!;
  if (!equalDicts(self, other)) return false;
  return !(other instanceof OrderedDict) || equalKeys(new Tuple(self.keys()), new Tuple(other.keys()));
}

function show(whole: Value): string {
  const self = asDict(whole)!;
  if (self.size === 0) return `${typeName(whole)}()`;
  return reprOnce(self, "...", () => `${typeName(whole)}(${repr(toArray(callMethod(whole, "items")))})`);
}

function copy(whole: Value): Value {
  spend(4);
  const made = apply(typeOf(whole), []);
  forEach(asDict(whole)!.keys(), (key) => setItem(made, key, getItem(whole, key)));
  return made;
}

function merged(whole: Value, left: Value, right: Value): Value {
  return assignAll(apply(typeOf(whole), [left]), right);
}

function reduce(whole: Value): Tuple {
  spend(4);
  const state = findAttribute(whole, "__dict__") ?? null;
  return new Tuple([
    typeOf(whole),
    new Tuple([]),
    truthy(state) ? state : null,
    null,
    iter(callMethod(whole, "items")),
  ]);
}

export const orderedDictType: PyType = defineType(
  "OrderedDict",
  () => ({
    "new(source=, /, **kwargs)": {
      run: (source: Value | undefined, keywords: Dict) => assignAll(new OrderedDict(), source, keywords),
      drains: 0,
    },
    "__init__(source=, /, **kwargs)": { run: update, raw: true, drains: 1 },
    __hash__: null,
    "__eq__(other, /)": withDict(isEqual),
    "__ne__(other, /)": withDict((self: Dict, other) => !isEqual(self, other)),
    "__repr__()": { run: show, raw: true },
    "__reduce__()": { run: reduce, raw: true },
    "__or__(other, /)": { run: withDict((whole: Value, other) => merged(whole, whole, other)), raw: true },
    "__ror__(other, /)": { run: withDict((whole: Value, other) => merged(whole, other, whole)), raw: true },
    "__ior__(other, /)": { run: assignAll, raw: true },
    ...viewMethods("odict"),
    "update(source=, /, **kwargs)": { run: update, raw: true, drains: 1 },
    "setdefault(key, default=)": {
      run: (whole: Value, key: Value, absent: Value = null) => {
        spend(1);
        return contains(whole, key) ? getItem(whole, key) : setItem(whole, key, absent);
      },
      raw: true,
    },
    "pop(key, default=)": popKey,
    "popitem(last=)": (self: Dict, last: Value = true) =>
      new Tuple(self.takeEnd(truthy(last)) ?? raise(KeyError, "dictionary is empty")),
    "move_to_end(key, last=)": (self: Dict, key: Value, last: Value = true) =>
      self.moveToEnd(key, truthy(last)) ? null : raise(KeyError, key),
    "copy()": { run: copy, raw: true },
  }),
  { base: dictType, module: "collections" },
);
