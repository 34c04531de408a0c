// Operations whose failure a `try` around them expects, as with `d[key]` under `except KeyError`.
//
// The engine's `throw` takes as long as a hundred calls. So these give their commonest fault as their result, and the
// lowering raises it, which is a jump to the handler.

import { type Callable, Fault, type Native, native, numbers, strings, type Value } from "../../../index.js";
import {
  call1,
  call2,
  Dict,
  dictType,
  faultFor,
  getOrFault,
  IndexError,
  inlineRead,
  isGenerator,
  KeyError,
  newException,
  originalBuiltin,
  PyIterator,
  quickPlace,
  readAttribute,
  resolve,
  type Site,
  StopIteration,
  typeOf,
  ValueError,
} from "../kernel/index.js";
import { notAFloat } from "../types/float.js";
import { stopOf } from "../types/generator.js";
import { notAnInt } from "../types/int.js";
import { parseDouble } from "../types/numbers/float-text.js";
import { numeralOf, parseInteger } from "../types/numbers/int-text.js";
import { chooseReader, readItem } from "./subscripts.js";

export const isFault: Native = native("is fault", (value) => value instanceof Fault);

export const readItemOrFault: Native = native(
  "[]",
  (object: Value, key: Value) => {
    if (Array.isArray(object) && Number.isSafeInteger(key) && quickPlace(key, object.length) < 0)
      return faultFor(newException(IndexError, "list index out of range"));
    if (!(object instanceof Dict && object.type === dictType)) return readItem.entry(object, key);
    const item = object.get(key);
    return item === undefined ? faultFor(newException(KeyError, key)) : item;
  },
  {
    fast: "getItem",
    specialise: (object) => (Array.isArray(object) || object instanceof Dict ? undefined : chooseReader(object)),
  },
);

export const readAttributeOrFault: Native = native(
  ".",
  (object: Value, site: Site) => {
    const type = typeOf(object);
    const found = resolve(type, site.name);
    return found.value === undefined ? getOrFault(object, type, found) : readAttribute.entry(object, site);
  },
  { inline: inlineRead },
);

const nextOrFault = native(
  "next",
  (iterator: Value) => {
    if (!(iterator instanceof PyIterator || isGenerator(iterator))) return call1(originalBuiltin("next")!, iterator);
    const item = iterator.next();
    if (item !== undefined) return item;
    return iterator instanceof PyIterator ? faultFor(newException(StopIteration)) : stopOf(iterator);
  },
  { task: (iterator: Value) => (originalBuiltin("next") as Callable).task([iterator]) },
);

const getattrOrFault = native("getattr", (object: Value, name: Value) => {
  if (typeof name !== "string" || name.length > 64) return call2(originalBuiltin("getattr")!, object, name);
  const type = typeOf(object);
  return getOrFault(object, type, resolve(type, name));
});

/** `int` or `float`. `parse` declines a numeral that it cannot read. */
function numberOrFault(
  name: string,
  parse: (numeral: string) => Value | undefined,
  complaint: (text: string) => string,
): Native {
  return native(name, (source: Value) => {
    if (typeof source !== "string") return call1(originalBuiltin(name)!, source);
    strings.flatten(source);
    return parse(numeralOf(source)!) ?? faultFor(newException(ValueError, complaint(source)));
  });
}

function parseFloatValue(numeral: string): Value | undefined {
  const double = parseDouble(numeral);
  return double === undefined ? undefined : numbers.float(double);
}

/** A built-in that has such a form, when it is given `count` arguments. `swap` gives that form for the real built-in. */
interface Expected {
  readonly error: string;
  readonly count: number;
  readonly swap: Native;
}

function expected(error: string, twin: Native): [string, Expected] {
  const swap = native(twin.name, (callee) => (callee === originalBuiltin(twin.name) ? twin : callee));
  return [twin.name, { error, count: twin.arity[0], swap }];
}

export const EXPECTED_CALLS: ReadonlyMap<string, Expected> = new Map([
  expected("StopIteration", nextOrFault),
  expected("AttributeError", getattrOrFault),
  expected(
    "ValueError",
    numberOrFault("int", (numeral) => parseInteger(numeral, 10), notAnInt),
  ),
  expected("ValueError", numberOrFault("float", parseFloatValue, notAFloat)),
]);
