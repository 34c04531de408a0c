import { spend, type Value } from "../../../index.js";
import {
  AttributeError,
  BaseException,
  chargeText,
  costing,
  Dict,
  dictOf,
  type Exception,
  ExceptionState,
  findAttribute,
  getter,
  ImportError,
  Instance,
  implement,
  isException,
  isInstance,
  KeyError,
  type Members,
  NameError,
  PySyntaxError,
  repr,
  StopIteration,
  SystemExit,
  setAttribute,
  setContext,
  str,
  subclassFor,
  Tuple,
  toArray,
  toText,
  truthy,
  typeError,
  typeName,
  unwrap,
} from "../kernel/index.js";
import { setTraceback, tracebackOf } from "./frame.js";

function link(key: "cause" | "context"): Value {
  return getter(
    (self: ExceptionState) => self[key],
    (self, value) => {
      if (value === undefined) typeError(`__${key}__ may not be deleted`);
      if (value !== null && !isException(value))
        typeError(`exception ${key} must be None or derive from BaseException`);
      if (key === "context") setContext(self, value);
      else Object.assign(self, { cause: value, suppressContext: true });
    },
  );
}

function plainText({ args }: ExceptionState): string {
  return args.items.length === 0 ? "" : str(args.items.length === 1 ? args.items[0]! : args);
}

function reduceException(self: Exception): Tuple {
  const named = isInstance(self, ImportError) ? [...(self.payload.fields ?? [])] : [];
  const state = Dict.of([...dictOf(self)!.entries(), ...named.filter(([, value]) => value !== null)]);
  return new Tuple([self.type, self.payload.args, ...(state.size === 0 ? [] : [state])]);
}

function baseMembers(): Members {
  return {
    "static __new__(cls, /, *args, **kwargs)": (cls: Value, args: Value[]) =>
      new Instance(subclassFor(BaseException, cls), new ExceptionState(new Tuple(args))),
    "__init__(*args, **kwargs)": {
      raw: true,
      run: (self: Value, args: Value[], kwargs: Dict) => {
        if (kwargs.size > 0) typeError(`${typeName(self)}() takes no keyword arguments`);
        (unwrap(self) as ExceptionState).args = new Tuple(args);
        return null;
      },
    },
    "__str__()": plainText,
    "__repr__()": {
      raw: true,
      run: (self: Value) => {
        const { args } = unwrap(self) as ExceptionState;
        return typeName(self) + (args.items.length === 1 ? `(${repr(args.items[0]!)})` : repr(args));
      },
    },
    "__reduce__()": { raw: true, steps: 3, run: reduceException },
    "__setstate__(state, /)": {
      steps: 2,
      raw: true,
      run: (self: Value, state: Value) => {
        const dict = unwrap(state) ?? new Dict();
        if (!(dict instanceof Dict)) typeError("state is not a dictionary");
        spend(2 * dict.size);
        for (const [name, value] of dict.entries()) setAttribute(self, toText(name, "attribute name"), value);
        return null;
      },
    },
    "with_traceback(traceback, /)": {
      raw: true,
      run: (self: Value, traceback: Value) => {
        setTraceback(self as Exception, traceback);
        return self;
      },
    },
    "add_note(note, /)": {
      steps: 1,
      raw: true,
      run: (self: Value, note: Value) => {
        if (typeof unwrap(note) !== "string") typeError(`note must be a str, not '${typeName(note)}'`);
        const notes = findAttribute(self, "__notes__");
        if (notes === undefined) setAttribute(self, "__notes__", [note]);
        else if (Array.isArray(notes)) notes.push(note);
        else typeError("Cannot add note: __notes__ is not a list");
        return null;
      },
    },
    args: getter(
      (self: ExceptionState) => self.args,
      (self, value) => {
        self.args = new Tuple(toArray(value === undefined ? typeError("args may not be deleted") : value));
      },
    ),
    __cause__: link("cause"),
    __context__: link("context"),
    __traceback__: getter(tracebackOf, (_, value, self) => setTraceback(self as Exception, value)),
    __suppress_context__: getter(
      (self: ExceptionState) => self.suppressContext,
      (self, value = false) => {
        self.suppressContext = truthy(value);
      },
    ),
  };
}

/** Attributes that come from `args` until they are assigned. */
function derived(fields: Readonly<Record<string, (args: readonly Value[]) => Value | undefined>>): Members {
  const members = Object.entries(fields).map(([name, read]) => [
    name,
    getter(
      (self: ExceptionState) => {
        const assigned = self.fields?.get(name);
        return assigned === undefined ? (read(self.args.items) ?? null) : assigned;
      },
      (self, value = null) => {
        self.fields = (self.fields ?? new Map()).set(name, value);
      },
    ),
  ]);
  return Object.fromEntries(members);
}

/** For the classes whose `__init__` takes these keywords, as attributes. */
function withKeywords(...names: string[]): Members {
  const run = (self: ExceptionState, args: Value[], ...values: (Value | undefined)[]): null => {
    self.args = new Tuple(args);
    self.fields = new Map(names.map((name, index) => [name, values[index] ?? null]));
    return null;
  };
  return {
    ...derived(Object.fromEntries(names.map((name) => [name, () => null]))),
    [`__init__(*args, ${names.map((name) => `${name}=`).join(", ")})`]: costing(2, run),
  };
}

function syntaxErrorText(self: Value): string {
  const [message, file, line] = ["msg", "filename", "lineno"].map((name) => findAttribute(self, name) ?? null);
  const place: string[] = [];
  if (typeof file === "string") {
    chargeText(file.length);
    place.push(file.slice(file.lastIndexOf("/") + 1));
  }
  if (typeof line === "number") place.push(`line ${line}`);
  return str(message!) + (place.length === 0 ? "" : ` (${place.join(", ")})`);
}

function syntaxErrorMembers(): Members {
  const detail = (index: number) => (args: readonly Value[]) =>
    args[1] instanceof Tuple ? args[1].items[index] : null;
  return {
    ...derived({
      msg: ([message]) => message,
      filename: detail(0),
      lineno: detail(1),
      offset: detail(2),
      text: detail(3),
      end_lineno: detail(4),
      end_offset: detail(5),
      print_file_and_line: () => null,
    }),
    "__str__()": { raw: true, run: syntaxErrorText },
  };
}

export function implementExceptions(): void {
  implement(BaseException, baseMembers);
  implement(KeyError, () => ({
    "__str__()": (self: ExceptionState) => (self.args.items.length === 1 ? repr(self.args.items[0]!) : plainText(self)),
  }));
  implement(StopIteration, () => derived({ value: ([value]) => value }));
  implement(SystemExit, () => derived({ code: (args) => (args.length > 1 ? new Tuple(args) : args[0]) }));
  implement(ImportError, () => ({ ...derived({ msg: ([message]) => message }), ...withKeywords("name", "path") }));
  implement(AttributeError, () => withKeywords("name", "obj"));
  implement(NameError, () => withKeywords("name"));
  implement(PySyntaxError, syntaxErrorMembers);
}
