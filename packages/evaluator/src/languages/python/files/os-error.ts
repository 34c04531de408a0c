// `OSError`: its attributes, its message, and the subclass that an error number chooses.

import type { Value } from "../../../index.js";
import {
  AttributeError,
  asInteger,
  BaseException,
  call1,
  type Dict,
  dictOf,
  ExceptionState,
  exceptionTypes,
  getter,
  Instance,
  implement,
  type Members,
  OSError,
  type PyType,
  raise,
  repr,
  str,
  subclassFor,
  Tuple,
  toIndex,
  typeError,
  typeOf,
  unwrap,
} from "../kernel/index.js";
import { errnos } from "./errors.js";

function fill(type: PyType, state: ExceptionState, args: Value[], keywords: Dict): void {
  if (keywords.size > 0) typeError(`${type.name}() takes no keyword arguments`);
  state.args = new Tuple(args);
  if (args.length < 2 || args.length > 5) return;
  const [errno, strerror, filename = null, , filename2 = null] = args as [Value, Value, ...Value[]];
  state.fields = new Map(Object.entries({ errno, strerror }));
  if (filename === null) return;
  if (type === exceptionTypes.get("BlockingIOError") && asInteger(filename) !== undefined) {
    state.fields.set("characters_written", toIndex(filename));
    return;
  }
  state.fields.set("filename", filename);
  if (filename2 !== null) state.fields.set("filename2", filename2);
  state.args = new Tuple([errno, strerror]);
}

/** Whether a subclass has an `__init__` but no `__new__` of its own, so that its arguments may mean anything. */
function fillsLate(type: PyType): boolean {
  const owns = (name: string): boolean => type.lookup(name) !== OSError.lookup(name);
  return owns("__init__") && !owns("__new__");
}

function field(name: string, absent: () => Value = () => null): Value {
  return getter(
    (self: ExceptionState) => (self.fields?.has(name) ? (self.fields.get(name) as Value) : absent()),
    (self, value) => {
      if (value !== undefined) self.fields = (self.fields ?? new Map()).set(name, value);
      else if (!self.fields?.delete(name)) absent();
    },
  );
}

function members(): Members {
  return {
    "static __new__(cls, /, *args, **kwargs)": (cls: Value, args: Value[], keywords: Dict) => {
      const specific = cls === OSError && args.length > 1 && errnos().find(({ number }) => number === args[0]);
      const type = specific ? specific.type : subclassFor(OSError, cls);
      const state = new ExceptionState(new Tuple([]));
      if (!fillsLate(type)) fill(type, state, args, keywords);
      return new Instance(type, state);
    },
    "__init__(*args, **kwargs)": {
      raw: true,
      run: (self: Value, args: Value[], keywords: Dict) => {
        if (fillsLate(typeOf(self))) fill(typeOf(self), unwrap(self) as ExceptionState, args, keywords);
        return null;
      },
    },
    "__str__()": {
      raw: true,
      run: (self: Value) => {
        const { errno, strerror, filename, filename2 } = Object.fromEntries(
          (unwrap(self) as ExceptionState).fields ?? [],
        );
        if (filename === undefined && (errno === undefined || strerror === undefined))
          return call1(BaseException.lookup("__str__")!, self);
        const paths = [filename, filename2].flatMap((path) => (path === undefined ? [] : [repr(path)]));
        return `[Errno ${str(errno ?? null)}] ${str(strerror ?? null)}${filename === undefined ? "" : `: ${paths.join(" -> ")}`}`;
      },
    },
    "__reduce__()": {
      raw: true,
      run: (self: Value) => {
        const { args, fields } = unwrap(self) as ExceptionState;
        const { filename, filename2 } = Object.fromEntries(fields ?? []);
        const paths = filename === undefined ? [] : filename2 === undefined ? [filename] : [filename, null, filename2];
        const dict = dictOf(self);
        const all = args.items.length === 2 ? new Tuple([...args.items, ...paths]) : args;
        return new Tuple([typeOf(self), all, ...(dict?.size ? [dict] : [])]);
      },
    },
    ...Object.fromEntries(["errno", "strerror", "filename", "filename2"].map((name) => [name, field(name)])),
    characters_written: field("characters_written", () => raise(AttributeError, "characters_written")),
  };
}

/** Gives `OSError` its attributes. */
export function implementOSError(): void {
  implement(OSError, members);
}
