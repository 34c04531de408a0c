// Calling Python objects.
//
// The core has a fast path for calls: where bit `n` of a callable's `direct` mask is set, a call with `n` positional
// arguments goes straight to its `entry`. Every other call comes to `adapt`, which unwraps bound methods, classes and
// objects with `__call__` until it reaches a function, and binds the arguments to that function's parameters.

import {
  allocate,
  Callable,
  Closure,
  type EntryWriter,
  generateEntry,
  type Inline,
  native,
  type Snippet,
  spend,
  type Value,
} from "../../../index.js";
import { bindAttribute } from "./attributes.js";
import { Builtin, methodWrapperType, slotWrapperType } from "./builtin.js";
import { RecursionError, raise, typeError } from "./errors.js";
import { dropFirst, Forwarder, prepend } from "./forwarder.js";
import { bindArguments } from "./function.js";
import { callsPlainly, isHot, makerOf } from "./instantiate.js";
import { Keywords, takeKeywords } from "./signature.js";
import { Instance, PyType, Special } from "./type.js";
import { builtinFunctionType, methodType, typeOf, typeType } from "./types.js";

const MAX_INDIRECTIONS = 1000;

/** `self` takes one argument, so the mask of argument counts shifts down by one. */
function boundMask(func: Value): number {
  return func instanceof Closure || func instanceof Builtin ? func.direct >> 1 : 0;
}

function enterMethod(this: BoundMethod, ...args: Value[]): Value {
  return (this.func as Callable).entry(this.self, ...args);
}

export class BoundMethod extends Forwarder {
  declare readonly func: Value;
  declare readonly self: Value;

  constructor(func: Value, self: Value) {
    super();
    allocate(56);
    this.direct = boundMask(func);
    this.entry = enterMethod;
    this.func = func;
    this.self = self;
  }

  get type(): PyType {
    const { func } = this;
    if (!(func instanceof Builtin && func.signature.positional[0] === "self")) return methodType;
    return func.type === slotWrapperType ? methodWrapperType : builtinFunctionType;
  }
}

function enterDetached(this: Detached, _receiver: Value, ...args: Value[]): Value {
  return (this.target as Callable).entry(...args);
}

/**
 * A wrapper that drops its first argument. `x.f(a)` is compiled as `f(x, a)`, to avoid allocating a bound method.
 * Where `f` takes no receiver, as in `math.sqrt(a)`, the call goes through this wrapper.
 */
export class Detached extends Forwarder {
  declare readonly target: Value;
  declare inline: Inline | undefined;

  constructor(target: Value) {
    super();
    this.direct = 0;
    this.entry = enterDetached;
    this.target = target;
    this.inline = undefined;
    this.refresh();
  }

  /** Gives the wrapper an entry of its own, through which the engine can inline the target. */
  warm(): void {
    const write = ({ js, params }: EntryWriter): Snippet => js`${this.target}.entry(...${params[1]})`;
    if (this.target instanceof Callable) this.entry = generateEntry(2, write, true) ?? enterDetached;
  }

  /** Derives `direct` from the target's mask again, since a class's mask can change. */
  refresh(): this {
    this.direct = this.target instanceof Callable ? (this.target.direct << 1) & 0x1fffffff : 0;
    return this;
  }
}

const CALL = new Special("__call__");

const readType = native("type", typeOf);

/** `type(x)`. The class's constructor takes keywords, and so has no direct entry until it is given this one. */
function typeReader(): Callable {
  typeType.direct = readType.direct;
  typeType.entry = readType.entry;
  return readType;
}

/** Once a class's instances are often called, their prototype gets what generated code looks for in a `Callable`. */
function warmCall(type: PyType, method: Closure): void {
  const { prototype } = type.shape!;
  if (prototype.direct || method.direct < 2 || !isHot(type)) return;
  const write = ({ js, params }: EntryWriter): Snippet => js`${spend}(1),${method}.entry(this,...${params})`;
  const entry = generateEntry(1, write, true);
  if (entry !== undefined) Object.assign(prototype, { $: Callable, direct: method.direct >> 1, entry });
}

/** What `__call__` gives for an object, which goes into `args` if that takes it. */
function callOf(object: Value, type: PyType, args: Value[]): Value {
  const method = type.special(CALL);
  if (method === undefined) typeError(`'${type.name}' object is not callable`);
  // Lookups on a class and its metaclass have no inline cache.
  spend(object instanceof PyType ? 6 : 1);
  if (object instanceof Instance && method instanceof Closure) warmCall(type, method);
  if (!isMethod(method)) return bindAttribute(method, object, type);
  prepend(args, object);
  return method;
}

/** Returns the function that a call of `callee` runs, and rewrites `args` in place to suit that function. */
export function adapt(callee: Value, args: Value[]): Callable {
  let target = callee instanceof Forwarder ? callee.forward(args) : callee;
  for (let hops = 0; hops < MAX_INDIRECTIONS; hops++) {
    if (hops > 2) spend(1 + args.length / 64);
    if (target instanceof Closure) {
      const isBound = target.accepts(args.length) && !(args.length > 0 && args[args.length - 1] instanceof Keywords);
      if (!isBound && target.info !== undefined) bindArguments(target, args);
      return target;
    }
    if (target instanceof Instance) target = callOf(target, target.type, args);
    else if (target instanceof Builtin) return target;
    else if (target instanceof BoundMethod) {
      // The function may have been compiled since it was bound.
      target.direct = boundMask(target.func);
      prepend(args, target.self);
      target = target.func;
    } else if (target instanceof Detached) {
      dropFirst(args);
      target = target.target;
    } else if (target instanceof PyType && callsPlainly(target)) {
      // A built-in class loads lazily: reading `attributes` is what sets `construct`.
      if (!target.isHeap && target.attributes && target.construct !== undefined)
        return target === typeType && args.length === 1 && !(args[0] instanceof Keywords)
          ? typeReader()
          : target.construct;
      return makerOf(target, args);
    } else if (target instanceof Callable && !(target instanceof PyType)) {
      // A host function takes keyword arguments as one last record, like an options object in JavaScript.
      const keywords = takeKeywords(args);
      if (keywords !== undefined) args.push(keywords.toDict());
      return target;
    } else target = callOf(target, typeOf(target), args);
  }
  raise(RecursionError, "maximum recursion depth exceeded while calling a Python object");
}

export function isCallable(value: Value): boolean {
  return value instanceof Callable || typeOf(value).lookup("__call__") !== undefined;
}

/** Calls any object. `args` may end in `Keywords`. The call changes the array, so the caller must not use it again. */
export function apply(callee: Value, args: Value[]): Value {
  return adapt(callee, args).apply(args);
}

/** Calls any object with one argument, on the fast path where it has one. */
export function call1(callee: Value, a: Value): Value {
  return callee instanceof Callable && callee.direct & 2 ? callee.entry(a) : apply(callee, [a]);
}

/** The same as `call1`, with two arguments. */
export function call2(callee: Value, a: Value, b: Value): Value {
  return callee instanceof Callable && callee.direct & 4 ? callee.entry(a, b) : apply(callee, [a, b]);
}

/** Whether an attribute of a class takes the instance as its first argument. */
export function isMethod(attribute: Value): attribute is Closure | Builtin {
  return attribute instanceof Closure || (attribute instanceof Builtin && attribute.owner !== undefined);
}

/** Calls what `typeOf(self).lookup` found, with up to two more arguments. */
export function callFound(found: Value, self: Value, a?: Value, b?: Value): Value {
  if (isMethod(found)) {
    if (a === undefined) return call1(found, self);
    if (b === undefined) return call2(found, self, a);
    return found.direct & 8 ? found.entry(self, a, b) : apply(found, [self, a, b]);
  }
  spend(1);
  return apply(bindAttribute(found, self, typeOf(self)), a === undefined ? [] : b === undefined ? [a] : [a, b]);
}

/** Calls a special method, as operators do: it is looked up on the class. `undefined` if there is none. */
export function callSpecial(self: Value, name: string | Special, a?: Value, b?: Value): Value | undefined {
  const type = typeOf(self);
  const found = typeof name === "string" ? type.lookup(name) : type.special(name);
  return found === undefined || found === null ? undefined : callFound(found, self, a, b);
}
