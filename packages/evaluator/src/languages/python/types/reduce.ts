// How `pickle` and `copy` take an object apart, as PEP 307 describes. The recipes name functions of `copyreg`.

import { spend, type Value } from "../../../index.js";
import {
  apply,
  builtinNamed,
  callMethod,
  Dict,
  dictOf,
  findAttribute,
  getAttribute,
  type Members,
  objectType,
  perSandbox,
  Tuple,
  toArray,
  toIndex,
  toText,
  typeOf,
} from "../kernel/index.js";

const copyreg = perSandbox(() => apply(builtinNamed("__import__")!, ["copyreg"]));

/** A member of `copyreg`, which only the standard library has. */
export function fromCopyreg(name: string): Value {
  return getAttribute(copyreg(), name);
}

/** The instance's attributes, paired with its slots if it has any. `None` stands for none. */
function stateOf(self: Value): Value {
  const dict = dictOf(self);
  const attributes = dict === undefined || dict.size === 0 ? null : Dict.of(dict.entries());
  const type = typeOf(self);
  if (type.slots.size === 0) return attributes;
  const slots = new Dict();
  for (const name of toArray(apply(fromCopyreg("_slotnames"), [type]))) {
    spend(1);
    const value = findAttribute(self, toText(name, "a slot's name"));
    if (value !== undefined) slots.set(name, value);
  }
  return slots.size === 0 ? attributes : new Tuple([attributes, slots]);
}

let recipeFor: ((self: Value) => Value) | undefined;

/** Hands over the recipes of protocol 2 and later. */
export function installRecipes(installed: (self: Value) => Value): void {
  recipeFor = installed;
}

function reduce(self: Value, protocol: number): Value {
  spend(8);
  return protocol < 2 || recipeFor === undefined ? apply(fromCopyreg("_reduce_ex"), [self, protocol]) : recipeFor(self);
}

/** The methods that `object` has for this. */
export function reduceMembers(): Members {
  return {
    "__getstate__()": stateOf,
    "__reduce__()": (self: Value) => reduce(self, 0),
    "__reduce_ex__(protocol, /)": (self: Value, protocol: Value) => {
      const level = toIndex(protocol);
      const isOverridden = typeOf(self).lookup("__reduce__") !== objectType.lookup("__reduce__");
      return isOverridden ? callMethod(self, "__reduce__") : reduce(self, level);
    },
  };
}
