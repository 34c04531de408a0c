// Calling Python objects.
//
// The core has a fast path for calls: where bit `n` of a callable's `direct` mask is set, a call with `n` positional
// arguments goes straight to its `entry`. Every other call comes to `adapt`, which unwraps bound methods, classes and
// objects with `__call__` until it reaches a function, and binds the arguments to that function's parameters.

import { allocate, Callable, Closure, finish, invoke, spend, type Task, type Value } from "../../../index.js";
import { bindAttribute } from "./attributes.js";
import { Builtin, methodWrapperType, slotWrapperType } from "./builtin.js";
import { RecursionError, raise, typeError } from "./errors.js";
import { bindArguments } from "./function.js";
import { Keywords, takeKeywords } from "./signature.js";
import { Instance, PyType } from "./type.js";
import { builtinFunctionType, isInstance, methodType, objectType, typeName, typeOf, typeType } from "./types.js";

/** An arity that no call satisfies, since its minimum is above its maximum. It sends calls to `adapt`. */
const ALWAYS_ADAPTED = [1, 0] as const;
const MAX_INDIRECTIONS = 1000;

/** A callable that only passes its arguments on to another. `adapt` unwraps it. */
abstract class Forwarder extends Callable {
  get name(): string {
    return "method";
  }

  get arity(): readonly [number, number] {
    return ALWAYS_ADAPTED;
  }

  apply(args: Value[]): Value {
    return invoke(this, args);
  }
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
    // `self` takes one argument, so the mask of argument counts shifts down by one.
    this.direct = func instanceof Closure || func instanceof Builtin ? func.direct >> 1 : 0;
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

  constructor(target: Value) {
    super();
    this.direct = 0;
    this.entry = enterDetached;
    this.target = target;
    this.refresh();
  }

  /** Derives `direct` from the target's mask again, since a class's mask can change. */
  refresh(): this {
    this.direct = this.target instanceof Callable ? (this.target.direct << 1) & 0x1fffffff : 0;
    return this;
  }
}

function checkInit(result: Value): void {
  if (result !== null) typeError(`__init__() should return None, not '${typeName(result)}'`);
}

function enterClass(this: PyType, ...args: Value[]): Value {
  const instance = new Instance(this);
  checkInit(this.init!.entry(instance, ...args));
  return instance;
}

/** What `type.__call__` does. `args` may end in `Keywords`. */
export function* instantiate(cls: PyType, args: readonly Value[]): Task {
  const known = cls.init;
  if (known?.accepts(args.length + 1) && !(args.at(-1) instanceof Keywords)) {
    // The VM comes this way where JavaScript takes `enterClass`, and the two must charge alike.
    const instance = new Instance(cls);
    cls.direct = known.direct >> 1;
    checkInit(yield { call: known, args: [instance, ...args] });
    return instance;
  }
  spend(3 + args.length / 8);
  const allocator = cls.lookup("__new__")!;
  const made: Value = yield { apply: bindAttribute(allocator, undefined, cls), args: [cls, ...args] };
  if (!isInstance(made, cls)) return made;
  const init = typeOf(made).lookup("__init__")!;
  checkInit(yield { apply: bindAttribute(init, made, typeOf(made)), args: [...args] });
  if (cls.isHeap && init instanceof Closure && allocator === objectType.lookup("__new__") && callsPlainly(cls)) {
    // Later calls of this class take the fast path, which allocates an instance and calls `__init__` directly.
    cls.init = init;
    cls.entry = enterClass;
    cls.direct = init.direct >> 1;
  }
  return made;
}

/** Whether the metaclass leaves `type.__call__` as it is. */
function callsPlainly(cls: PyType): boolean {
  return cls.type === typeType || cls.type.lookup("__call__") === typeType.lookup("__call__");
}

/** `instantiate` as a callable, which takes the class as its first argument. */
class Instantiator extends Forwarder {
  override apply(args: Value[]): Value {
    return finish(this.task(args));
  }

  override task(args: Value[]): Task {
    return instantiate(args[0] as PyType, args.slice(1));
  }
}

const instantiator = new Instantiator();

/** Returns the function that a call of `callee` runs, and rewrites `args` in place to suit that function. */
export function adapt(callee: Value, args: Value[]): Callable {
  let target = callee;
  for (let hops = 0; hops < MAX_INDIRECTIONS; hops++) {
    if (hops > 2) spend(1 + args.length / 64);
    if (target instanceof Closure) {
      if (target.info !== undefined) bindArguments(target, args);
      return target;
    }
    if (target instanceof Builtin) return target;
    if (target instanceof BoundMethod) {
      args.unshift(target.self);
      target = target.func;
    } else if (target instanceof Detached) {
      args.shift();
      target = target.target;
    } else if (target instanceof PyType && callsPlainly(target)) {
      // A built-in class loads lazily: reading `attributes` is what sets `construct`.
      if (!target.isHeap && target.attributes && target.construct !== undefined) return target.construct;
      args.unshift(target);
      return instantiator;
    } else if (target instanceof Callable && !(target instanceof PyType)) {
      // A host function takes keyword arguments as one last record, like an options object in JavaScript.
      const keywords = takeKeywords(args);
      if (keywords !== undefined) args.push(keywords.toDict());
      return target;
    } else {
      const method = typeOf(target).lookup("__call__");
      if (method === undefined) typeError(`'${typeName(target)}' object is not callable`);
      // Lookups on a class and its metaclass have no inline cache.
      spend(target instanceof PyType ? 6 : 1);
      target = bindAttribute(method, target, typeOf(target));
    }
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
export function callSpecial(self: Value, name: string, a?: Value, b?: Value): Value | undefined {
  const found = typeOf(self).lookup(name);
  return found === undefined || found === null ? undefined : callFound(found, self, a, b);
}
