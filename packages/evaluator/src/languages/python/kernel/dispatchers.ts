// Generated functions that take an operator straight to a guest's special method.
//
// In code that all classes share, finding an object's class and calling its method are both megamorphic. So each class
// gets its own copy of that step, which V8 can inline. The copy serves other classes too, such as the subclasses that
// reach the same place. It reads only what the general path has cached, so it never charges for a lookup, and a change
// of the class sends it back to that path.

import { type Callable, type EntryWriter, generateEntry, type Snippet, type Value } from "../../../index.js";
import type { Builtin } from "./builtin.js";
import { Instance, PyObject, type PyType, type Special } from "./type.js";
import {
  bytearrayType,
  bytesType,
  complexType,
  frozensetType,
  listType,
  setType,
  strType,
  tupleType,
  typeOf,
} from "./types.js";

type Entry = Callable["entry"];

/** Gives a function for an operator to call, from the receiver that a place in the program first meets. */
export type Dispatcher = (receiver: Value) => Entry | undefined;

/** The function that `entries` keeps for `key`. `write` describes it the first time. */
function generatedFor<Key extends object>(
  entries: WeakMap<Key, Entry | undefined>,
  key: Key,
  count: number,
  write: (writer: EntryWriter) => Snippet,
): Entry | undefined {
  const entry = entries.get(key) ?? generateEntry(count, write);
  entries.set(key, entry);
  return entry;
}

/** Makes a copy of the function that `write` describes for each class. `otherwise` is the call of `general`. */
export function perClass(general: Entry, write: (writer: EntryWriter, otherwise: Snippet) => Snippet): Dispatcher {
  const entries = new WeakMap<PyType, Entry | undefined>();
  return (receiver) => {
    if (!(receiver instanceof Instance)) return undefined;
    return generatedFor(entries, receiver.type, general.length, (writer) =>
      write(writer, writer.js`${general}(${writer.params})`),
    );
  };
}

/** Puts the class's function for `special` in `method`, and tests that it takes `count` arguments directly. */
export function findsMethod(
  { js }: EntryWriter,
  method: Snippet,
  self: Snippet,
  special: Special,
  count: number,
): Snippet {
  return js`${self}!==null&&(x=${self}.type)!==undefined&&(${method}=x.closures[${special.index}])!==undefined&&${method}.direct&${1 << count}`;
}

/** For an operator that calls one method with all its operands. `finish` makes the result from the method's. */
export function viaMethod(
  special: Special,
  general: Entry,
  finish: (writer: EntryWriter, call: Snippet) => Snippet = (_, call) => call,
  isReversed: boolean = false,
): Dispatcher {
  return perClass(general, (writer, otherwise) => {
    const args = isReversed ? writer.params.toReversed() : writer.params;
    const method = writer.variable();
    const test = findsMethod(writer, method, args[0]!, special, args.length);
    return writer.js`${test}?${finish(writer, writer.js`${method}.entry(${args})`)}:${otherwise}`;
  });
}

/**
 * For a built-in container's direct `hook`, with a copy for each JavaScript class. `write` gives the call of the hook,
 * and what follows if that declines. The container is the last operand if `isReversed`, and else the first.
 */
export function viaHook(
  hook: "itemAt" | "putItem" | "holds" | "itemCount",
  general: Entry,
  write: (js: EntryWriter["js"], ...operands: Snippet[]) => Snippet,
  isReversed: boolean = false,
): Dispatcher {
  const entries = new WeakMap<object, Entry | undefined>();
  return (container) => {
    if (!(container instanceof PyObject) || container[hook] === undefined) return undefined;
    const kind = container.constructor;
    return generatedFor(entries, kind, general.length, ({ js, params }) => {
      const receiver = params.at(isReversed ? -1 : 0);
      const test = js`${receiver}!==null&&${receiver}.constructor===${kind}`;
      return js`${test}?${write(js, ...params)}:${general}(${params})`;
    });
  };
}

/**
 * `viaMethod` for the built-in sequences, sets and `complex`, whose classes cannot change and have no built-in subclass
 * that overrides an operator. `write` gets the call of the first of `methods` that the class has, and which that was.
 */
export function viaBuiltin(
  methods: readonly Special[],
  general: Entry,
  write: (writer: EntryWriter, call: Snippet, method: Special) => Snippet,
): Dispatcher {
  const entries = new WeakMap<PyType, Entry | undefined>();
  return (receiver) => {
    const type = typeOf(receiver);
    if (![strType, listType, tupleType, bytesType, bytearrayType, setType, frozensetType, complexType].includes(type))
      return undefined;
    const method = methods.find((each) => type.special(each) !== undefined);
    const found = method && (type.special(method) as Builtin).unchecked;
    if (found === undefined) return undefined;
    return generatedFor(entries, type, 2, (writer) => {
      const { js, params } = writer;
      const [a, b] = params;
      let test = js`${a}!==null&&${a}.type===${type}&&!(${a} instanceof ${Instance})`;
      if (type === strType || type === listType)
        test = type === strType ? js`typeof ${a}==="string"` : js`Array.isArray(${a})`;
      const quick = write(writer, js`${found.entry}(${params})`, method!);
      return js`${test}&&!(${b} instanceof ${Instance})?(${quick}):${general}(${params})`;
    });
  };
}
