// Generated functions that take an operator straight to a guest's special method.
//
// In code that all classes share, finding an object's class and calling its method are both megamorphic. So each class
// gets its own copy of that step, which V8 can inline. The copy serves other classes too, such as the subclasses that
// reach the same place. It reads only what the general path has cached, so it never charges for a lookup, and a change
// of the class sends it back to that path.

import { type Callable, type EntryWriter, generateEntry, type Snippet, type Value } from "../../../index.js";
import { Instance, type PyType, type Special } from "./type.js";

type Entry = Callable["entry"];

/** Gives a function for an operator to call, from the receiver that a place in the program first meets. */
export type Dispatcher = (receiver: Value) => Entry | undefined;

/** Makes a copy of the function that `write` describes for each class. `otherwise` is the call of `general`. */
export function perClass(general: Entry, write: (writer: EntryWriter, otherwise: Snippet) => Snippet): Dispatcher {
  const entries = new WeakMap<PyType, Entry | undefined>();
  return (receiver) => {
    if (!(receiver instanceof Instance)) return undefined;
    const entry =
      entries.get(receiver.type) ??
      generateEntry(general.length, (writer) => write(writer, writer.js`${general}(${writer.params})`));
    entries.set(receiver.type, entry);
    return entry;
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
  return js`(${method}=${self}?.type?.closures[${special.index}])!==undefined&&${method}.direct&${1 << count}`;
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
