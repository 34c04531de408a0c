// Giving a built-in class its attributes:
//
//   implement(listType, () => ({
//     "new(iterable=, /)": (iterable) => ...,        // calling the class; subclasses get their payload from it
//     "append(item, /)": (self, item) => ...,        // a method; `self` is checked and unwrapped
//     "class fromkeys(keys, /)": (cls, keys) => ..., // likewise "static"
//     real: getter((self) => ...),
//     __hash__: null,                                // any other value is itself
//   }));
//
// A class with an `__init__` is mutable. For an instance of its subclass, `new` is called with no arguments to make
// an empty payload, which `__init__` then fills.

import type { Task, Value } from "../../../index.js";
import { Builtin, builtin, costing, type Implementation, parseSignature, type Run } from "./builtin.js";
import { ClassMethod, Getset, StaticMethod } from "./descriptors.js";
import type { Dict } from "./dict.js";
import { typeError } from "./errors.js";
import { Keywords } from "./signature.js";
import { Instance, PyType } from "./type.js";
import { declareType, objectType, type TypeOptions, typeName, typeOf, typeType, unwrap } from "./types.js";

export type Members = Readonly<Record<string, Implementation | Value>>;

/** The in-place operators and `__enter__` return `self`, which must be the whole instance and not its payload. */
const RETURNS_SELF = /^__(i(?!nt_|ndex_|nvert_)[a-z]+|enter)__$/;

function method(owner: PyType, text: string, implementation: Implementation): Builtin {
  const signature = parseSignature(text, true);
  const options = typeof implementation === "function" ? { run: implementation } : implementation;
  const run = options.run as (...args: Value[]) => Value;
  const task = options.task as ((...args: Value[]) => Task | undefined) | undefined;
  const keepsWhole = options.raw || owner === objectType;
  const returnsSelf = RETURNS_SELF.test(signature.name);
  const receiver = (self: Value): Value => {
    const type = typeOf(self);
    if (type !== owner && !type.isSubclassOf(owner)) {
      typeError(
        `descriptor '${signature.name}' for '${owner.name}' objects doesn't apply to a '${typeName(self)}' object`,
      );
    }
    return keepsWhole ? self : unwrap(self);
  };
  const checkedAny = (self: Value, ...rest: Value[]): Value => {
    const inner = receiver(self);
    const result = run(inner, ...rest);
    return returnsSelf && result === inner ? self : result;
  };
  // Operators come this way, and fixed parameters spare them an array.
  const isShort = !returnsSelf && signature.positional.length <= 3 && !text.includes("*");
  const checked = isShort ? (self: Value, a: Value, b: Value): Value => run(receiver(self), a, b) : checkedAny;
  const checkedTask = task && ((self: Value, ...rest: Value[]): Task | undefined => task(receiver(self), ...rest));
  const label = `${owner.name}.${signature.name}`;
  // A method's `inline` takes its receiver on trust.
  const wrapped = { ...options, run: checked, task: checkedTask as Run<Task | undefined>, inline: undefined };
  const made = new Builtin(signature, wrapped, label);
  made.unchecked = new Builtin(signature, implementation, label);
  made.owner = owner;
  made.unchecked.owner = owner;
  return made;
}

/** Checks that `owner.__new__` may make an instance of `cls`, and returns `cls`. */
export function subclassFor(owner: PyType, cls: Value): PyType {
  const call = `${owner.name}.__new__`;
  if (!(cls instanceof PyType)) typeError(`${call}(X): X is not a type object (${typeName(cls)})`);
  if (!cls.isSubclassOf(owner)) typeError(`${call}(${cls.name}): ${cls.name} is not a subtype of ${owner.name}`);
  if (cls.layout !== owner.layout) typeError(`${call}(${cls.name}) is not safe, use ${cls.layout.name}.__new__()`);
  return cls;
}

function staticMethod(holder: PyType, text: string, implementation: Implementation): StaticMethod {
  return new StaticMethod(Object.assign(builtin(text, implementation), { holder }));
}

function allocator(owner: PyType, construct: Builtin, isMutable: boolean): StaticMethod {
  const { positional, positionalOnly, keywordOnly, hasKwargs } = construct.signature;
  const isPositional = positionalOnly === positional.length && keywordOnly.length === 0 && !hasKwargs;
  const allocate = (cls: Value, args: Value[], kwargs: Dict): Value => {
    const type = subclassFor(owner, cls);
    // Keywords that the built-in class cannot take are left for a subclass's own `__init__`.
    const leavesKeywords = kwargs.size > 0 && isPositional && type.lookup("__init__") !== owner.lookup("__init__");
    const given = isMutable ? [] : args;
    const isDirect = given.length < 2 && (isMutable || kwargs.size === 0) && construct.direct & (1 << given.length);
    const value = isDirect
      ? construct.entry(...given)
      : construct.apply(isMutable || leavesKeywords ? given : Keywords.join(args, kwargs));
    return type === owner ? value : new Instance(type, unwrap(value));
  };
  return staticMethod(owner, "__new__(cls, /, *args, **kwargs)", { run: allocate, borrowsKeywords: true });
}

function load(type: PyType, members: Members): Map<string, Value> {
  const attributes = new Map<string, Value>();
  let construct: Builtin | undefined;
  for (const [key, member] of Object.entries(members)) {
    const [, kind, name, parameters] = /^(?:(class|static) )?(\w+)(\(.*\))?$/.exec(key)!;
    // Only the core types' methods are as quick as an operator. A library's cost a step, as a call of Python code does.
    const isLibrary = parameters !== undefined && type.module !== "builtins";
    const implementation = isLibrary ? costing(1, member as Implementation) : (member as Implementation);
    if (parameters === undefined) {
      if (member instanceof Getset) Object.assign(member, { name, owner: type });
      attributes.set(name!, member);
    } else if (name === "new") construct = builtin(type.name + parameters, implementation);
    else if (kind === undefined) attributes.set(name!, method(type, key, implementation));
    else if (kind === "static") attributes.set(name!, staticMethod(type, name + parameters, implementation));
    else attributes.set(name!, new ClassMethod(classMethod(type, name + parameters, implementation)));
  }
  if (construct !== undefined) {
    if (!attributes.has("__new__")) attributes.set("__new__", allocator(type, construct, attributes.has("__init__")));
    type.construct = construct;
    // `adapt` gives `type` a quicker entry, for one argument.
    if (type !== typeType) Object.assign(type, { direct: construct.direct, entry: construct.entry });
  }
  return attributes;
}

function classMethod(owner: PyType, text: string, implementation: Implementation): Builtin {
  const options = typeof implementation === "function" ? { run: implementation } : implementation;
  const run = (cls: Value, ...rest: Value[]): Value => {
    if (!(cls instanceof PyType && cls.isSubclassOf(owner)))
      typeError(`this method needs a subtype of '${owner.name}'`);
    return (options.run as (...args: Value[]) => Value)(cls, ...rest);
  };
  return new Builtin(parseSignature(text, true), { ...options, run });
}

/** Gives a built-in class its attributes, lazily: `members` runs when the class is first used. */
export function implement(type: PyType, members: () => Members): PyType {
  type.loadWith(() => load(type, members()));
  return type;
}

export function defineType(name: string, members: () => Members, options?: TypeOptions): PyType {
  return implement(declareType(name, options), members);
}
