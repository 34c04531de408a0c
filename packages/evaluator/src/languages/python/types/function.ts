// Functions, built-in functions and bound methods as guest code sees them.

import { type Callable, type Closure, chargeList, type Name, spend, type Task, type Value } from "../../../index.js";
import {
  AttributeError,
  apply,
  BoundMethod,
  Builtin,
  bindAttribute,
  builtinFunctionType,
  costing,
  Dict,
  dataOf,
  defineType,
  findAttribute,
  functionType,
  getAttribute,
  getter,
  hash,
  identityOf,
  implement,
  infoOf,
  isCallable,
  isMethod,
  Keywords,
  type Members,
  methodType,
  NotImplemented,
  PyObject,
  type PyType,
  raise,
  repr,
  str,
  Tuple,
  typeError,
  typeName,
  unwrap,
} from "../kernel/index.js";
import { describe } from "./descriptors.js";
import { addressOf } from "./object.js";

function callable(): Members {
  return {
    "__call__(*args, **kwargs)": {
      run: (self: Value, args: Value[], kwargs: Dict) => apply(self, Keywords.join(args, kwargs)),
      *task(self: Value, args: Value[], kwargs: Dict): Task {
        return yield { apply: self, args: Keywords.join(args, kwargs) };
      },
    },
    "__get__(instance, owner=, /)": (self: Value, instance: Value, owner?: Value) =>
      describe((object, type) => (isMethod(self) ? bindAttribute(self, object, type) : self), instance, owner),
  };
}

/** Two readings of `x.f` make two objects, which are equal. */
function boundEquality(): Members {
  return {
    "__eq__(other, /)": (self: Value, other: Value) =>
      self instanceof BoundMethod && other instanceof BoundMethod
        ? self.func === other.func && self.self === other.self
        : self === other || NotImplemented,
    "__hash__()": (self: object) => (self instanceof BoundMethod ? hash(self.func) : identityOf(self) / 16),
  };
}

function described<Key extends "name" | "qualname" | "module" | "doc">(self: Closure, key: Key): Value {
  const { changed } = dataOf(self);
  return changed !== undefined && key in changed ? (changed[key] as Value) : infoOf(self)[key];
}

function changeable(key: "name" | "qualname" | "module" | "doc"): Value {
  return getter(
    (self: Closure) => described(self, key),
    (self, value = null) => {
      if (key.endsWith("name") && typeof value !== "string") typeError(`__${key}__ must be set to a string object`);
      dataOf(self).changed = { ...dataOf(self).changed, [key]: value };
    },
  );
}

function optionalDict(name: string, value: Value | undefined): Dict | undefined {
  if (value === undefined || value === null) return undefined;
  const dict = unwrap(value);
  return dict instanceof Dict ? dict : typeError(`${name} must be set to a dict object`);
}

/** A built-in object that is no more than its attributes. */
export class Attributes extends PyObject {
  constructor(
    readonly type: PyType,
    attributes: Readonly<Record<string, Value>>,
  ) {
    super();
    this.dict = Dict.of(Object.entries(attributes));
  }
}

/** As much of a code object as tells a function's variables. */
function codeOf(closure: Closure): Value {
  const { name, qualname, positional, positionalOnly, keywordOnly, restName, kwargsName, localNames } = infoOf(closure);
  chargeList(positional.length + keywordOnly.length + (localNames?.length ?? 0));
  const starred = [restName, kwargsName].filter((each) => each !== undefined);
  return new Attributes(codeType, {
    co_name: name,
    co_qualname: qualname,
    co_argcount: positional.length,
    co_posonlyargcount: positionalOnly,
    co_kwonlyargcount: keywordOnly.length,
    co_varnames: new Tuple([...positional, ...keywordOnly, ...starred, ...(localNames ?? [])]),
    co_freevars: new Tuple(freeVariables(closure).map(([each]) => each)),
  });
}

function freeVariables(closure: Closure): [string, Value | undefined][] {
  const named = [...closure.captured()].map(([name, value]): [string, Value | undefined] => [sourceName(name), value]);
  spend(2 * named.length);
  return named.sort(([a], [b]) => (a < b ? -1 : 1));
}

function sourceName(name: Name): string {
  return typeof name === "string" ? name : name.description!;
}

/** The cells show the variables as they are now, and do not change them. */
function cellsOf(closure: Closure): Value {
  const cells = freeVariables(closure).map(
    ([, value]) => new Attributes(cellType, value === undefined ? {} : { cell_contents: value }),
  );
  return cells.length === 0 ? null : new Tuple(cells);
}

const cellType: PyType = defineType("cell", () => ({}), { final: true });
export const codeType: PyType = defineType("code", () => ({}), { final: true });

function functionMembers(): Members {
  return {
    ...callable(),
    "__repr__()": costing(2, (self: Closure) => `<function ${described(self, "qualname")} at ${addressOf(self)}>`),
    __name__: changeable("name"),
    __qualname__: changeable("qualname"),
    __module__: changeable("module"),
    __doc__: changeable("doc"),
    __code__: getter(codeOf),
    __closure__: getter(cellsOf),
    __defaults__: getter(
      (self: Closure) => (dataOf(self).defaults.length === 0 ? null : new Tuple(dataOf(self).defaults)),
      (self, value = null) => {
        if (value !== null && !(value instanceof Tuple)) typeError("__defaults__ must be set to a tuple object");
        dataOf(self).defaults = value?.items ?? [];
      },
    ),
    __kwdefaults__: getter(
      (self: Closure) => dataOf(self).keywordDefaults ?? null,
      (self, value) => {
        dataOf(self).keywordDefaults = optionalDict("__kwdefaults__", value);
      },
    ),
    __annotations__: getter(
      (self: Closure) => {
        dataOf(self).annotations ??= new Dict();
        return dataOf(self).annotations!;
      },
      (self, value) => {
        dataOf(self).annotations = optionalDict("__annotations__", value);
      },
    ),
  };
}

function unbound(self: Value): Callable {
  return (self instanceof BoundMethod ? self.func : self) as Callable;
}

function ownerOf(self: Value): PyType | undefined {
  const func = unbound(self);
  return func instanceof Builtin ? func.owner : undefined;
}

function builtinMembers(): Members {
  return {
    ...callable(),
    ...boundEquality(),
    "__repr__()": (self: Value) => {
      const { name } = unbound(self);
      if (self instanceof BoundMethod)
        return `<built-in method ${name} of ${typeName(self.self)} object at ${addressOf(self.self)}>`;
      const owner = ownerOf(self);
      return owner === undefined ? `<built-in function ${name}>` : `<method '${name}' of '${owner.name}' objects>`;
    },
    __name__: getter((self: Value) => unbound(self).name),
    __qualname__: getter((self: Value) => [ownerOf(self)?.name, unbound(self).name].filter(Boolean).join(".")),
    __module__: "builtins",
    __self__: getter((self: Value) => (self instanceof BoundMethod ? self.self : raise(AttributeError, "__self__"))),
  };
}

function methodMembers(): Members {
  return {
    ...callable(),
    ...boundEquality(),
    "new(function, instance, /)": (func: Value, self: Value) =>
      isCallable(func) ? new BoundMethod(func, self) : typeError("first argument must be callable"),
    "__repr__()": ({ func, self }: BoundMethod) =>
      `<bound method ${str(findAttribute(func, "__qualname__") ?? "?")} of ${repr(self)}>`,
    "__getattr__(name, /)": ({ func }: BoundMethod, name: Value) => getAttribute(func, str(name)),
    __func__: getter(({ func }: BoundMethod) => func),
    __self__: getter(({ self }: BoundMethod) => self),
    __doc__: getter(({ func }: BoundMethod) => getAttribute(func, "__doc__")),
  };
}

export function implementFunctions(): void {
  implement(functionType, functionMembers);
  implement(builtinFunctionType, builtinMembers);
  implement(methodType, methodMembers);
}
