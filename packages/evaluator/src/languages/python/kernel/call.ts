// Calling Python objects.
//
// The core has a fast path for calls: where bit `n` of a callable's `direct` mask is set, a call with `n` positional
// arguments goes straight to its `entry`. Every other call comes to `adapt`, which unwraps bound methods, classes and
// objects with `__call__` until it reaches a function, and binds the arguments to that function's parameters.

import {
  allocate,
  Callable,
  Closure,
  directMask,
  type EntryWriter,
  finish,
  generateEntry,
  type Inline,
  invoke,
  native,
  type Snippet,
  spend,
  type Task,
  type Value,
} from "../../../index.js";
import { bindAttribute } from "./attributes.js";
import { Builtin, methodWrapperType, slotWrapperType } from "./builtin.js";
import { BaseException, exceptionWith, RecursionError, raise, typeError } from "./errors.js";
import { bindArguments, infoOf } from "./function.js";
import { shapeOf } from "./shape.js";
import { Keywords, takeKeywords } from "./signature.js";
import { Instance, PyType, Special } from "./type.js";
import { builtinFunctionType, isInstance, methodType, objectType, typeName, typeOf, typeType } from "./types.js";

/** An arity that no call satisfies, since its minimum is above its maximum. It sends calls to `adapt`. */
const ALWAYS_ADAPTED = [1, 0] as const;
const MAX_INDIRECTIONS = 1000;
/** Generating an entry takes about as long as this many calls through `adapt`. */
export const HOT_CALLS = 64;

/** A callable that only passes its arguments on to another. `adapt` unwraps it. */
export abstract class Forwarder extends Callable {
  get name(): string {
    return "method";
  }

  get arity(): readonly [number, number] {
    return ALWAYS_ADAPTED;
  }

  apply(args: Value[]): Value {
    return invoke(this, args);
  }

  /** For one that stands for a place in the program: rewrites `args`, and gives the real callee. */
  forward(_args: Value[]): Value {
    return this;
  }
}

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

function checkInit(result: Value): void {
  if (result !== null) typeError(`__init__() should return None, not '${typeName(result)}'`);
}

/** The expression that makes an instance of `cls` in the variable `instance`, and runs `init` on it. */
export function initialising({ js }: EntryWriter, cls: PyType, instance: Snippet, init: Snippet): Snippet {
  // This is what `new Instance` does, but here the engine sees only one class.
  const shape = shapeOf(cls);
  return js`${allocate}(${shape}.bytes),${instance}=new ${shape.Blank},(x=${init})!==null&&${checkInit}(x),${instance}`;
}

/** The entry of a class that has neither `__new__` nor `__init__` of its own. */
function enterBare(this: PyType): Value {
  return new Instance(this);
}

const instantiations = new WeakMap<PyType, number>();

/** Gives a class that is often called an entry of its own, through which the engine can inline its `__init__`. */
function warmClass(cls: PyType, init: Closure): void {
  const count = (instantiations.get(cls) ?? 0) + 1;
  instantiations.set(cls, count % HOT_CALLS);
  if (count < HOT_CALLS) return;
  const { positional } = infoOf(init);
  const isException = cls.layout === BaseException;
  const hasRest = isException || infoOf(init).hasRest;
  const write = (writer: EntryWriter): Snippet => {
    const { js, params } = writer;
    const instance = writer.variable();
    const call = hasRest ? js`${init}.entry(${instance},...${params})` : js`${init}.entry(${[instance, ...params]})`;
    if (!isException) return initialising(writer, cls, instance, call);
    return js`${instance}=${exceptionWith}(${cls},${params}),${checkInit}(${call}),${instance}`;
  };
  const entry = generateEntry(hasRest ? 1 : positional.length - 1, write, hasRest);
  if (entry === undefined) return;
  cls.entry = entry;
  cls.direct = init.direct >> 1;
}

const NEW = new Special("__new__");
const INIT = new Special("__init__");
const CALL = new Special("__call__");

/** The `__init__` to run on what `cls.__new__` made, if there is one that would do anything. */
function initFor(cls: PyType, made: Value): Value | undefined {
  if (!isInstance(made, cls)) return undefined;
  const type = typeOf(made);
  const init = type.special(INIT)!;
  return init === objectType.special(INIT) && hasOwnNew(type) ? undefined : init;
}

function hasOwnNew(cls: PyType): boolean {
  return cls.layout !== BaseException && cls.special(NEW) !== objectType.special(NEW);
}

/** What `type.__call__` does. `args` may end in `Keywords`. */
export function* instantiate(cls: PyType, args: readonly Value[]): Task {
  const known = cls.init;
  if (known !== undefined) {
    // The VM comes this way where JavaScript takes the class's entry, and the two must charge alike.
    const instance =
      cls.layout === BaseException
        ? exceptionWith(cls, args.slice(0, args.at(-1) instanceof Keywords ? -1 : undefined))
        : new Instance(cls);
    if (cls.direct === 0 && known.direct > 1) warmClass(cls, known as Closure);
    checkInit(yield { apply: known, args: [instance, ...args] });
    return instance;
  }
  if (cls.entry === enterBare && cls.direct !== 0 && args.length === 0) return new Instance(cls);
  spend(3 + args.length / 8);
  const allocator = cls.special(NEW)!;
  const made: Value = yield { apply: bindAttribute(allocator, undefined, cls), args: [cls, ...args] };
  const init = initFor(cls, made);
  if (init === undefined) return made;
  checkInit(yield { apply: bindAttribute(init, made, typeOf(made)), args: [...args] });
  const base = cls.layout === BaseException ? BaseException : objectType;
  if (cls.isHeap && allocator === base.lookup("__new__") && callsPlainly(cls)) {
    // Later calls of this class take the fast path, which allocates an instance and calls `__init__` directly.
    if (init instanceof Closure) cls.init = init;
    else if (base === objectType && cls.lookup("__init__") === objectType.lookup("__init__"))
      Object.assign(cls, { direct: 1, entry: enterBare });
  }
  return made;
}

/** Whether the metaclass leaves `type.__call__` as it is. */
function callsPlainly(cls: PyType): boolean {
  return cls.type === typeType || cls.type.lookup("__call__") === typeType.lookup("__call__");
}

/** `apply`, by the function's entry where there is one. */
function applyQuickly(callee: Value, args: Value[]): Value {
  const count = args.length;
  if (!(callee instanceof Closure && callee.direct & (1 << count)) || count > 3 || args[count - 1] instanceof Keywords)
    return apply(callee, args);
  return count === 1 ? callee.entry(args[0]!) : count === 2 ? callee.entry(args[0]!, args[1]!) : callee.entry(...args);
}

/** `instantiate` for a class with a `__new__` of its own, which is spared the generator. `args` begins with the class. */
function makeWithNew(cls: PyType, args: Value[]): Value {
  spend(3 + (args.length - 1) / 8);
  const made = applyQuickly(bindAttribute(cls.special(NEW)!, undefined, cls), args.slice());
  const init = initFor(cls, made);
  if (init instanceof Closure) {
    args[0] = made;
    checkInit(applyQuickly(init, args));
  } else if (init !== undefined) checkInit(apply(bindAttribute(init, made, typeOf(made)), args.slice(1)));
  return made;
}

function enterWithNew(this: PyType, ...args: Value[]): Value {
  prepend(args, this);
  return makeWithNew(this, args);
}

/** `instantiate` as a callable, which takes the class as its first argument. */
class Instantiator extends Forwarder {
  override apply(args: Value[]): Value {
    const cls = args[0] as PyType;
    if (cls.init !== undefined || !hasOwnNew(cls)) return finish(this.task(args));
    if (cls.isHeap && cls.type === typeType && !(args[args.length - 1] instanceof Keywords)) {
      cls.entry = enterWithNew;
      cls.direct = directMask(0, 7);
    }
    return makeWithNew(cls, args);
  }

  override task(args: Value[]): Task {
    return instantiate(args[0] as PyType, args.slice(1));
  }
}

const instantiator = new Instantiator();

/** Whether a class is an exception whose `__new__` and `__init__` only keep the arguments. */
function isPlainException(cls: PyType): boolean {
  return (
    cls.layout === BaseException &&
    cls.lookup("__init__") === BaseException.lookup("__init__") &&
    cls.lookup("__new__") === BaseException.lookup("__new__")
  );
}

/** Makes an instance of such a class, which it takes as its first argument. */
class ExceptionMaker extends Forwarder {
  override apply(args: Value[]): Value {
    const cls = args.shift() as PyType;
    cls.entry = enterException;
    cls.direct = directMask(0, 7);
    return makeException(cls, args);
  }
}

function makeException(cls: PyType, args: Value[]): Value {
  spend(1 + args.length / 8);
  return exceptionWith(cls, args);
}

function enterException(this: PyType, ...args: Value[]): Value {
  return makeException(this, args);
}

const exceptionMaker = new ExceptionMaker();

const readType = native("type", typeOf);

/** `type(x)`. The class's constructor takes keywords, and so has no direct entry until it is given this one. */
function typeReader(): Callable {
  typeType.direct = readType.direct;
  typeType.entry = readType.entry;
  return readType;
}

/** V8's `unshift` and `shift` leave compiled code, which costs more than moving a few arguments. */
function prepend(args: Value[], first: Value): void {
  for (let i = args.push(first) - 1; i > 0; i--) args[i] = args[i - 1]!;
  args[0] = first;
}

function dropFirst(args: Value[]): void {
  for (let i = 1; i < args.length; i++) args[i - 1] = args[i]!;
  args.pop();
}

/** What `__call__` gives for an object, which goes into `args` if that takes it. */
function callOf(object: Value, type: PyType, args: Value[]): Value {
  const method = type.special(CALL);
  if (method === undefined) typeError(`'${type.name}' object is not callable`);
  // Lookups on a class and its metaclass have no inline cache.
  spend(object instanceof PyType ? 6 : 1);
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
      const isPlain = isPlainException(target) && !(args.at(-1) instanceof Keywords);
      prepend(args, target);
      return isPlain ? exceptionMaker : instantiator;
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
