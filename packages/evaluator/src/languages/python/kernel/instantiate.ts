// Calling a class: `__new__` and then `__init__`, and the entries that take a hot class straight to them.

import {
  allocate,
  type Callable,
  Closure,
  directMask,
  type EntryWriter,
  finish,
  generateEntry,
  type Snippet,
  spend,
  type Task,
  type Value,
} from "../../../index.js";
import { bindAttribute } from "./attributes.js";
import { apply, call1, isMethod } from "./call.js";
import { StaticMethod } from "./descriptors.js";
import { BaseException, exceptionWith, typeError } from "./errors.js";
import { Forwarder, HOT_CALLS, prepend } from "./forwarder.js";
import { infoOf } from "./function.js";
import { shapeOf } from "./shape.js";
import { Keywords } from "./signature.js";
import { Instance, type PyType, Special } from "./type.js";
import { isInstance, objectType, typeName, typeOf, typeType } from "./types.js";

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

/** Counts a call of a class, or of one of its instances, that has no entry yet. */
export function isHot(cls: PyType): boolean {
  const count = (instantiations.get(cls) ?? 0) + 1;
  instantiations.set(cls, count % HOT_CALLS);
  return count === HOT_CALLS;
}

/** Gives a class that is often called an entry of its own, through which the engine can inline its `__init__`. */
function warmClass(cls: PyType, init: Closure): void {
  if (!isHot(cls)) return;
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
export function callsPlainly(cls: PyType): boolean {
  return cls.type === typeType || cls.type.lookup("__call__") === typeType.lookup("__call__");
}

function callOn(callee: Value, first: Value, rest: readonly Value[]): Value {
  return rest.length === 0 ? call1(callee, first) : apply(callee, [first, ...rest]);
}

/** The second half of a call of a class with a `__new__` of its own. */
function initialise(cls: PyType, made: Value, args: readonly Value[]): Value {
  const init = initFor(cls, made);
  if (init !== undefined && isMethod(init)) checkInit(callOn(init, made, args));
  else if (init !== undefined) checkInit(apply(bindAttribute(init, made, typeOf(made)), [...args]));
  return made;
}

/** `instantiate` for such a class, which is spared the generator. */
function makeWithNew(cls: PyType, args: readonly Value[]): Value {
  spend(3 + args.length / 8);
  const made = callOn(bindAttribute(cls.special(NEW)!, undefined, cls), cls, args);
  return initialise(cls, made, args);
}

/** As `warmClass`, for a class with a `__new__` of its own. With at most 7 arguments, `makeWithNew` takes 3 steps. */
function warmNew(cls: PyType, wrapper: Value, init: Value): void {
  const allocator = wrapper instanceof StaticMethod ? wrapper.func : undefined;
  const hasInit = init instanceof Closure;
  if (!(allocator instanceof Closure) || !(hasInit || init === objectType.special(INIT))) return;
  const direct = (allocator.direct >> 1) & (hasInit ? init.direct >> 1 : -1) & directMask(0, 7);
  if (direct === 0 || !isHot(cls)) return;
  const write = ({ js, params: args, variable }: EntryWriter): Snippet => {
    const made = variable();
    const isUsual = js`${made}?.type===${cls}&&${cls}.special(${INIT})===${init}`;
    const usual = hasInit ? js`${checkInit}(${init}.entry(${made},...${args})),${made}` : made;
    const quick = js`${spend}(3),${made}=${allocator}.entry(${cls},...${args}),${isUsual}?${usual}:${initialise}(${cls},${made},[...${args}])`;
    return js`${wrapper}.func===${allocator}?${quick}:${makeWithNew}(${cls},[...${args}])`;
  };
  const entry = generateEntry(1, write, true);
  if (entry !== undefined) Object.assign(cls, { entry, direct });
}

/** `instantiate` as a callable, which takes the class as its first argument. */
class Instantiator extends Forwarder {
  override apply(args: Value[]): Value {
    const cls = args[0] as PyType;
    const { init } = cls;
    if (init !== undefined && cls.layout !== BaseException) {
      if (cls.direct === 0 && init.direct > 1) warmClass(cls, init as Closure);
      const instance = new Instance(cls);
      args[0] = instance;
      checkInit(apply(init, args));
      return instance;
    }
    if (init !== undefined || !hasOwnNew(cls)) return finish(this.task(args));
    if (cls.direct === 0 && cls.isHeap) warmNew(cls, cls.special(NEW)!, cls.special(INIT)!);
    return makeWithNew(cls, args.slice(1));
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

/** What a call of a guest's class, or of an exception class, enters. It takes the class, which goes into `args`. */
export function makerOf(cls: PyType, args: Value[]): Callable {
  const isPlain = isPlainException(cls) && !(args.at(-1) instanceof Keywords);
  prepend(args, cls);
  return isPlain ? exceptionMaker : instantiator;
}
