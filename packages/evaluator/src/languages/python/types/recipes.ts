// The recipes that `object.__reduce_ex__` gives. They name functions of `copyreg`, so natives.ts installs this.

import { spend, type Value } from "../../../index.js";
import {
  callMethod,
  callSpecial,
  Dict,
  dictType,
  EMPTY_TUPLE,
  Instance,
  isInstance,
  iter,
  listType,
  objectType,
  Tuple,
  typeError,
  typeName,
  typeOf,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { fromCopyreg } from "./reduce.js";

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

/** How to make `self` again, for protocol 2 and later. */
export function recipeFor(self: Value): Value {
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
