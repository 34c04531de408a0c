// How `pickle` and `copy` take an object apart, as PEP 307 describes. The recipes name functions of `copyreg`.

import { spend, type Value } from "../../../index.js";
import {
  apply,
  builtinNamed,
  callMethod,
  callSpecial,
  Dict,
  dictOf,
  dictType,
  EMPTY_TUPLE,
  findAttribute,
  getAttribute,
  Instance,
  isInstance,
  iter,
  listType,
  type Members,
  objectType,
  perSandbox,
  Tuple,
  toArray,
  toIndex,
  toText,
  typeError,
  typeName,
  typeOf,
  unwrap,
  valueError,
} from "../kernel/index.js";

const copyreg = perSandbox(() => apply(builtinNamed("__import__")!, ["copyreg"]));

function fromCopyreg(name: string): Value {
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

function requireTuple(value: Value, problem: string): Tuple {
  const inner = unwrap(value);
  return inner instanceof Tuple ? inner : typeError(`${problem}, not '${typeName(value)}'`);
}

/** The arguments for `__new__`, if the class says what they are. */
function newArguments(self: Value): readonly [args: Tuple, kwargs?: Dict] | undefined {
  const both = callSpecial(self, "__getnewargs_ex__");
  if (both === undefined) {
    const args = callSpecial(self, "__getnewargs__");
    return args === undefined ? undefined : [requireTuple(args, "__getnewargs__ should return a tuple")];
  }
  const { items } = requireTuple(both, "__getnewargs_ex__ should return a tuple");
  if (items.length !== 2) valueError(`__getnewargs_ex__ should return a tuple of len 2, not ${items.length}`);
  const args = requireTuple(items[0]!, "first item of the tuple returned by __getnewargs_ex__ must be a tuple");
  const kwargs = unwrap(items[1]!);
  if (kwargs instanceof Dict) return [args, kwargs];
  typeError(`second item of the tuple returned by __getnewargs_ex__ must be a dict, not '${typeName(items[1]!)}'`);
}

function reduce(self: Value, protocol: number): Value {
  spend(8);
  if (protocol < 2) return apply(fromCopyreg("_reduce_ex"), [self, protocol]);
  const type = typeOf(self);
  const given = newArguments(self);
  const [isList, isDict] = [isInstance(self, listType), isInstance(self, dictType)];
  const holdsNativeState = !(self instanceof Instance) || self.payload !== undefined;
  const hasOwnState = type.lookup("__getstate__") !== objectType.lookup("__getstate__");
  if (holdsNativeState && given === undefined && !isList && !isDict && !hasOwnState)
    typeError(
      `cannot pickle '${type.isHeap || type.module === "builtins" ? "" : `${type.module}.`}${type.name}' object`,
    );
  const [args, kwargs] = given ?? [EMPTY_TUPLE];
  spend(args.items.length / 8);
  return new Tuple([
    fromCopyreg(kwargs?.size ? "__newobj_ex__" : "__newobj__"),
    new Tuple(kwargs?.size ? [type, args, kwargs] : [type, ...args.items]),
    callMethod(self, "__getstate__"),
    isList ? iter(self) : null,
    isDict ? iter(callMethod(self, "items")) : null,
  ]);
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
