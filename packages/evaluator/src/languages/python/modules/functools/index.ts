// The `functools` module: what runs in loops is here, and the class decorators are Python, loaded on demand.

import { spend, type Task, type Value } from "../../../../index.js";
import {
  asInteger,
  builtin,
  type Comparison,
  call2,
  callMethod,
  compare,
  costing,
  Dict,
  defineType,
  findAttribute,
  forEach,
  getAttribute,
  getter,
  isCallable,
  isInstance,
  type Members,
  namespace,
  PyObject,
  type PyType,
  setAttribute,
  stepperOf,
  Tuple,
  toText,
  truthy,
  typeError,
} from "../../kernel/index.js";
import { homedIn, withDeferred } from "../deferred.js";
import { Cached } from "./cache.js";
import { partialType } from "./partial.js";

const ASSIGNMENTS = new Tuple(["__module__", "__name__", "__qualname__", "__doc__", "__annotations__"]);
const UPDATES = new Tuple(["__dict__"]);
const NOTHING_TO_REDUCE = "reduce() of empty iterable with no initial value";

function updateWrapper(wrapper: Value, wrapped: Value, assigned: Value = ASSIGNMENTS, updated: Value = UPDATES): Value {
  forEach(assigned, (key) => {
    const name = toText(key, "attribute name");
    const value = findAttribute(wrapped, name);
    if (value !== undefined) setAttribute(wrapper, name, value);
  });
  forEach(updated, (key) => {
    const name = toText(key, "attribute name");
    callMethod(getAttribute(wrapper, name), "update", findAttribute(wrapped, name) ?? new Dict());
  });
  setAttribute(wrapper, "__wrapped__", wrapped);
  return wrapper;
}

function reduce(func: Value, iterable: Value, initial?: Value): Value {
  let total = initial;
  forEach(iterable, (item) => {
    total = total === undefined ? item : call2(func, total, item);
  });
  return total === undefined ? typeError(NOTHING_TO_REDUCE) : total;
}

function* reduceTask(func: Value, iterable: Value, initial?: Value): Task {
  const next = stepperOf(iterable);
  let total = initial;
  for (let item: Value | undefined = yield { next }; item !== undefined; item = yield { next }) {
    spend(1);
    total = total === undefined ? item : yield { apply: func, args: [total, item] };
  }
  return total === undefined ? typeError(NOTHING_TO_REDUCE) : total;
}

function cached(func: Value, maxSize: number | null, typed: boolean): Value {
  if (!isCallable(func)) typeError("the first argument must be callable");
  return updateWrapper(new Cached(func, maxSize, typed), func);
}

function lruCache(maxSize: Value = 128, typed: Value = false): Value {
  if (isCallable(maxSize)) return cached(maxSize, 128, truthy(typed));
  const complaint = "Expected first argument to be an integer, a callable, or None";
  const size = maxSize === null ? null : Math.max(Number(asInteger(maxSize) ?? typeError(complaint)), 0);
  spend(4);
  return builtin("decorating_function(user_function)", (func: Value) => cached(func, size, truthy(typed)));
}

/** What `cmp_to_key` makes of an item. */
class Key extends PyObject {
  constructor(
    readonly order: Value,
    readonly item: Value,
  ) {
    super();
  }

  get type(): PyType {
    return keyType;
  }
}

function keyMembers(): Members {
  const by =
    (symbol: Comparison) =>
    (self: Key, other: Value): Value =>
      other instanceof Key
        ? compare(call2(self.order, self.item, other.item), 0, symbol)
        : typeError("other argument must be K instance");
  return {
    "__lt__(other, /)": by("<"),
    "__le__(other, /)": by("<="),
    "__gt__(other, /)": by(">"),
    "__ge__(other, /)": by(">="),
    "__eq__(other, /)": by("=="),
    "__ne__(other, /)": by("!="),
    __hash__: null,
    obj: getter((self: Key) => self.item),
  };
}

const keyType: PyType = defineType("KeyWrapper", keyMembers, { module: "functools", final: true });

export function functoolsModule(): Map<string, Value> {
  const members = namespace({
    WRAPPER_ASSIGNMENTS: ASSIGNMENTS,
    WRAPPER_UPDATES: UPDATES,
    partial: partialType,
    "_unwrap_partial(func)": (func: Value) => {
      let inner = func;
      for (; isInstance(inner, partialType); spend(1)) inner = getAttribute(inner, "func");
      return inner;
    },
    "update_wrapper(wrapper, wrapped, assigned=, updated=)": costing(8, updateWrapper),
    "wraps(wrapped, assigned=, updated=)": costing(10, (wrapped: Value, assigned?: Value, updated?: Value) =>
      builtin("update_wrapper(wrapper)", (wrapper: Value) => updateWrapper(wrapper, wrapped, assigned, updated)),
    ),
    "reduce(function, iterable, initial=, /)": { run: reduce, task: reduceTask },
    "lru_cache(maxsize=, typed=)": costing(16, lruCache),
    "cache(user_function, /)": costing(24, (func: Value) => cached(func, null, false)),
    "cmp_to_key(mycmp)": costing(8, (order: Value) => builtin("K(obj)", (item: Value) => new Key(order, item))),
  });
  return withDeferred(
    "functools",
    members,
    homedIn("_functools", "total_ordering cached_property partialmethod singledispatch singledispatchmethod"),
  );
}
