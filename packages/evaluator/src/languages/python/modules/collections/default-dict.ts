import { allocate, spend, type Value } from "../../../../index.js";
import {
  apply,
  callMethod,
  costing,
  Dict,
  defineType,
  dictType,
  getter,
  intType,
  isCallable,
  iter,
  KeyError,
  listType,
  type PyType,
  raise,
  repr,
  reprOnce,
  setItem,
  Tuple,
  typeError,
  typeName,
  typeOf,
  unwrap,
} from "../../kernel/index.js";
import { asDict, showDict, updateDict, withDict } from "../../types/dict.js";

class DefaultDict extends Dict {
  factory: Value = null;

  override get type(): PyType {
    return defaultDictType;
  }

  override itemAt(key: Value): Value {
    const found = this.get(key);
    if (found !== undefined) return found;
    spend(1);
    // The commonest factories are built-in classes, whose results are known.
    const made = this.factory === intType ? 0 : this.factory === listType ? [] : undefined;
    if (made === undefined) return supply(this, key);
    allocate(48);
    this.set(key, made);
    return made;
  }

  override putItem(key: Value, value: Value): boolean {
    this.set(key, value);
    return true;
  }
}

function factoryOf(whole: Value): Value {
  return (unwrap(whole) as DefaultDict).factory;
}

function initialise(self: DefaultDict, factory: Value = null, source: Value = [], keywords: Dict): DefaultDict {
  if (factory !== null && !isCallable(factory)) typeError("first argument must be callable or None");
  self.factory = factory;
  updateDict(updateDict(self, source), keywords);
  return self;
}

function supply(whole: Value, key: Value): Value {
  const factory = factoryOf(whole);
  return factory === null ? raise(KeyError, key) : setItem(whole, key, apply(factory, []));
}

/** Another of the same class and factory, with the entries of `source`. */
function like(whole: Value, source: Value = whole): Value {
  return apply(typeOf(whole), [factoryOf(whole), source]);
}

function merged(whole: Value, left: Value, right: Value): Value {
  const made = like(whole, left);
  updateDict(asDict(made) ?? typeError(`${typeName(whole)}() must return a dict`), right);
  return made;
}

function show(whole: Value): string {
  const factory = factoryOf(whole);
  const shown = typeof factory === "object" && factory ? reprOnce(factory, "...", () => repr(factory)) : repr(factory);
  return `${typeName(whole)}(${shown}, ${showDict(asDict(whole)!)})`;
}

function reduce(whole: Value): Tuple {
  spend(2);
  const args = new Tuple(factoryOf(whole) === null ? [] : [factoryOf(whole)]);
  return new Tuple([typeOf(whole), args, null, null, iter(callMethod(whole, "items"))]);
}

export const defaultDictType: PyType = defineType(
  "defaultdict",
  () => ({
    "new(factory=, source=, /, **kwargs)": {
      run: (factory: Value | undefined, source: Value | undefined, keywords: Dict) =>
        initialise(new DefaultDict(), factory, source, keywords),
      drains: 1,
    },
    "__init__(factory=, source=, /, **kwargs)": (self: DefaultDict, factory: Value, source: Value, keywords: Dict) => {
      initialise(self, factory, source, keywords);
      return null;
    },
    default_factory: getter(
      (self: DefaultDict) => self.factory,
      (self, factory = null) => {
        self.factory = factory;
      },
    ),
    "__missing__(key, /)": { run: supply, raw: true },
    "__repr__()": costing(4, { run: show, raw: true }),
    "__reduce__()": { run: reduce, raw: true },
    "__or__(other, /)": { run: withDict((whole: Value, other) => merged(whole, whole, other)), raw: true },
    "__ror__(other, /)": { run: withDict((whole: Value, other) => merged(whole, other, whole)), raw: true },
    "__copy__()": { run: like, raw: true },
    "copy()": { run: like, raw: true },
  }),
  { base: dictType, module: "collections" },
);
