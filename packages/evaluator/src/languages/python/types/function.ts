// Functions, built-in functions and bound methods as guest code sees them.

import { type Callable, Closure, currentRealm, type Task, type Value } from "../../../index.js";
import {
  apply,
  BoundMethod,
  Builtin,
  bindAttribute,
  builtinFunctionType,
  builtinNamed,
  costing,
  Dict,
  dataOf,
  dictOf,
  findAttribute,
  functionType,
  getAttribute,
  getter,
  hash,
  identityOf,
  implement,
  infoOf,
  isCallable,
  Keywords,
  type Members,
  methodDescriptorType,
  methodType,
  methodWrapperType,
  NotImplemented,
  NotImplementedError,
  type PyType,
  raise,
  repr,
  setAttribute,
  slotWrapperType,
  str,
  Tuple,
  toArray,
  typeError,
  typeName,
  typeOf,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { CellObject, capturedCells, withCells } from "./cell.js";
import { CodeObject, codeOf } from "./code-object.js";
import { describe } from "./descriptors.js";
import { builtinsOf, globalsOf } from "./frame.js";
import { addressOf, namesAlong } from "./object.js";

function callable(): Members {
  return {
    "__call__(*args, **kwargs)": {
      steps: 1,
      run: (self: Value, args: Value[], kwargs: Dict) => apply(self, Keywords.join(args, kwargs)),
      *task(self: Value, args: Value[], kwargs: Dict): Task {
        return yield { apply: self, args: Keywords.join(args, kwargs) };
      },
    },
  };
}

function binding(): Members {
  return {
    "__get__(instance, owner=, /)": (self: Value, instance: Value, owner?: Value) =>
      describe((object, type) => bindAttribute(self, object, type), instance, owner),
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

function cellsOf(closure: Closure): Value {
  const cells = [...capturedCells(closure).values()].map((cell) => new CellObject(cell));
  return cells.length === 0 ? null : new Tuple(cells);
}

function globalsOfFunction(closure: Closure): Dict {
  return globalsOf(closure.code.site.source, infoOf(closure));
}

/** The code objects that have been assigned to `__code__`. */
const assignedCode = new WeakMap<Closure, CodeObject>();

/** The flag by which `types.coroutine` makes a function's generators awaitable. */
const CO_ITERABLE_COROUTINE = 0x100;

function setCode(self: Closure, code: Value | undefined): void {
  if (!(code instanceof CodeObject)) typeError("__code__ must be set to a code object");
  if (code.sample?.code !== codeOf(self).sample!.code)
    raise(NotImplementedError, "a function's __code__ can only be set to a copy of its own code");
  assignedCode.set(self, code);
  dataOf(self).isCoroutine = ((code.attribute("co_flags") as number) & CO_ITERABLE_COROUTINE) !== 0;
}

/** `types.FunctionType(...)`. Compiled code holds its globals and its cells, so only copies of a function can be made. */
function newFunction(
  code: Value,
  globals: Value,
  name: Value = null,
  defaults: Value = null,
  cells: Value = null,
): Value {
  if (!(code instanceof CodeObject)) typeError(`function() argument 'code' must be code, not ${typeName(code)}`);
  const { sample } = code;
  if (sample === undefined || unwrap(globals) !== globalsOfFunction(sample))
    raise(NotImplementedError, "function() needs the code and the globals of one existing function");
  const given = cells === null ? [] : toArray(cells);
  const names = [...capturedCells(sample).keys()];
  if (given.length !== names.length)
    valueError(`${code.name} requires closure of length ${names.length}, not ${given.length}`);
  const named = names.map((each, index) => {
    const cell = given[index]!;
    return [each, cell instanceof CellObject ? cell.cell : typeError("arg 5 (closure) expected cell")] as const;
  });
  const made = withCells(sample, new Map(named));
  setCode(made, code);
  setAttribute(made, "__name__", name ?? code.attribute("co_name"));
  setAttribute(made, "__defaults__", defaults);
  return made;
}

function functionMembers(): Members {
  return {
    ...callable(),
    ...binding(),
    "new(code, globals, name=, argdefs=, closure=)": newFunction,
    "__repr__()": costing(2, (self: Closure) => `<function ${described(self, "qualname")} at ${addressOf(self)}>`),
    __name__: changeable("name"),
    __qualname__: changeable("qualname"),
    __module__: changeable("module"),
    __doc__: changeable("doc"),
    __code__: getter((self: Closure) => assignedCode.get(self) ?? codeOf(self), setCode),
    __globals__: getter(globalsOfFunction),
    __builtins__: getter((self: Closure) => builtinsOf(globalsOfFunction(self))),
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
        const data = dataOf(self);
        if (data.annotations instanceof Closure)
          data.annotations = currentRealm().start(data.annotations, true) as Dict;
        data.annotations ??= new Dict();
        return data.annotations;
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

/** The parameters as `inspect` reads them. Defaults are not recorded, so a function that has any gives `None`. */
function textSignature(self: Value): Value {
  const func = unbound(self);
  if (!(func instanceof Builtin)) return null;
  const { positional, positionalOnly, required, hasRest, keywordOnly, hasKwargs } = func.signature;
  if (required < positional.length || keywordOnly.length > 0) return null;
  const parts = positional.map((name, index) => (index === 0 && name === "self" ? "$self" : name));
  if (positionalOnly > 0) parts.splice(positionalOnly, 0, "/");
  return `(${[...parts, ...(hasRest ? ["*args"] : []), ...(hasKwargs ? ["**kwargs"] : [])].join(", ")})`;
}

function builtinMembers(): Members {
  return {
    ...callable(),
    ...boundEquality(),
    "__repr__()": (self: Value) => {
      const { name } = unbound(self);
      if (typeOf(self) === methodWrapperType)
        return `<method-wrapper '${name}' of ${typeName((self as BoundMethod).self)} object at ${addressOf((self as BoundMethod).self)}>`;
      if (self instanceof BoundMethod)
        return `<built-in method ${name} of ${typeName(self.self)} object at ${addressOf(self.self)}>`;
      const owner = ownerOf(self);
      if (owner === undefined) return `<built-in function ${name}>`;
      return `<${typeOf(self) === slotWrapperType ? "slot wrapper" : "method"} '${name}' of '${owner.name}' objects>`;
    },
    __name__: getter((self: Value) => unbound(self).name),
    __qualname__: getter((self: Value) => [ownerOf(self)?.name, unbound(self).name].filter(Boolean).join(".")),
    __text_signature__: getter(textSignature),
  };
}

function boundBuiltinMembers(): Members {
  return {
    ...builtinMembers(),
    __module__: getter((self: Value) =>
      self instanceof BoundMethod ? null : ((self as Builtin).module ?? "builtins"),
    ),
    __self__: getter((self: Value) => (self instanceof BoundMethod ? self.self : null)),
    "__reduce__()": (self: BoundMethod | Builtin) => {
      if (self instanceof BoundMethod) return reduceToAttribute(self.self, self.func);
      return self.holder === undefined ? self.name : reduceToAttribute(self.holder, self);
    },
  };
}

function unboundMethodMembers(): Members {
  return {
    ...builtinMembers(),
    ...binding(),
    __objclass__: getter((self: Builtin) => self.owner!),
    "__reduce__()": (self: Builtin) => reduceToAttribute(self.owner!, self),
  };
}

/** A method is pickled as the call of `getattr` that finds it. */
function reduceToAttribute(owner: Value, func: Value): Tuple {
  return new Tuple([builtinNamed("getattr")!, new Tuple([owner, getAttribute(func, "__name__")])]);
}

function methodMembers(): Members {
  return {
    ...callable(),
    ...boundEquality(),
    "new(function, instance, /)": (func: Value, self: Value) =>
      isCallable(func) ? new BoundMethod(func, self) : typeError("first argument must be callable"),
    "__repr__()": ({ func, self }: BoundMethod) =>
      `<bound method ${str(findAttribute(func, "__qualname__") ?? findAttribute(func, "__name__") ?? "?")} of ${repr(self)}>`,
    "__dir__()": ({ func }: BoundMethod) => [...new Set([...namesAlong(methodType), ...(dictOf(func)?.keys() ?? [])])],
    "__getattr__(name, /)": ({ func }: BoundMethod, name: Value) => getAttribute(func, str(name)),
    "__reduce__()": ({ func, self }: BoundMethod) => reduceToAttribute(self, func),
    __func__: getter(({ func }: BoundMethod) => func),
    __self__: getter(({ self }: BoundMethod) => self),
    __doc__: getter(({ func }: BoundMethod) => getAttribute(func, "__doc__")),
  };
}

export function implementFunctions(): void {
  implement(functionType, functionMembers);
  implement(builtinFunctionType, boundBuiltinMembers);
  implement(methodWrapperType, () => ({
    ...boundBuiltinMembers(),
    __objclass__: getter((self: Value) => ownerOf(self)!),
  }));
  implement(methodDescriptorType, unboundMethodMembers);
  implement(slotWrapperType, unboundMethodMembers);
  implement(methodType, methodMembers);
}
