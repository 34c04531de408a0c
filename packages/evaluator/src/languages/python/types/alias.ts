// Types as values in annotations: `list[int]` and `int | None`. The `typing` module builds on these.

import { allocate, Closure, chargeList, finish, spend, type Task, type Value } from "../../../index.js";
import {
  AttributeError,
  attempt,
  Builtin,
  builtin,
  builtinNamed,
  call1,
  callSpecial,
  chargeText,
  Descriptor,
  type Dict,
  defineType,
  dispatch,
  Ellipsis,
  equals,
  findAttribute,
  frozensetType,
  getAttribute,
  getItem,
  getsetType,
  getter,
  hash,
  isInstance,
  iteratorType,
  Keywords,
  type Members,
  NotImplemented,
  noAttribute,
  noneType,
  PyIterator,
  PyObject,
  PyType,
  type Recipe,
  repr,
  Special,
  setAttribute,
  Tuple,
  toArray,
  tupleType,
  typeError,
  typeOf,
  typeType,
  unwrap,
} from "../kernel/index.js";
import { fullNameOf, namesAlong } from "./object.js";
import { hookedVariables, itemsOf, substituteHooked } from "./substitution.js";

const OR = new Special("__or__");
const REFLECTED_OR = new Special("__ror__");

export { itemsOf } from "./substitution.js";

/** As a type appears inside another's `repr`. */
export function showType(value: Value): string {
  if (value instanceof PyType) return fullNameOf(value);
  if (value instanceof Closure || value instanceof Builtin) return String(getAttribute(value, "__name__"));
  return value === Ellipsis ? "..." : repr(value);
}

export function showTypes(values: readonly Value[], separator = ", ", show = showType): string {
  spend(1 + values.length);
  const parts = values.map((value) => show(value));
  chargeText(parts.reduce((total, part) => total + part.length + separator.length, 0));
  return parts.join(separator);
}

/** A placeholder for a type, such as a `TypeVar`. */
export abstract class Variable extends PyObject {
  /** It stands for any number of types. */
  abstract readonly isVariadic: boolean;
}

/** A type made from other types. */
export abstract class Compound extends PyObject {
  #parameters: Value[] | undefined;

  constructor(readonly args: readonly Value[]) {
    super();
    allocate(64);
    spend(2);
    chargeList(args.length);
  }

  abstract show(): string;
  abstract withArgs(args: readonly Value[]): Value;
  abstract sameAs(other: Value): boolean;

  hash(): Value {
    return hash(new Tuple(this.args));
  }

  /** The variables in it, in order of first appearance. */
  get parameters(): readonly Value[] {
    this.#parameters ??= variablesIn(this.args);
    return this.#parameters;
  }

  /** `self[key]`: fills in the variables. */
  substitute(key: Value): Value {
    const { parameters } = this;
    if (parameters.length === 0) typeError(`${this.show()} is not a generic class`);
    if (parameters.some((parameter) => !(parameter instanceof Variable)))
      return this.withArgs(substituteHooked(this, this.args, parameters, key));
    const given = itemsOf(key).map((item) => (item === null ? noneType : item));
    const isVariadic = parameters.some((parameter) => (parameter as Variable).isVariadic);
    const extra = given.length - parameters.length;
    if (isVariadic ? extra < -1 : extra !== 0) {
      const amount = extra > 0 ? "many" : "few";
      typeError(`Too ${amount} arguments for ${this.show()}; actual ${given.length}, expected ${parameters.length}`);
    }
    spend(4 + this.args.length + 2 * parameters.length + (parameters.length * given.length) / 256);
    const meanings = new Map(parameters.map((p) => [p, given.splice(0, (p as Variable).isVariadic ? extra + 1 : 1)]));
    const fill = (arg: Value): Value[] => {
      if (!(arg instanceof Compound) || arg.parameters.length === 0) return meanings.get(arg) ?? [arg];
      const filled = arg.parameters.flatMap((parameter) => meanings.get(parameter)!);
      chargeList(filled.length);
      const isUnpacking = arg.args.length === 1 && arg.args[0] instanceof Variable && arg.args[0].isVariadic;
      return isUnpacking ? filled : [getItem(arg, new Tuple(filled))];
    };
    return this.withArgs(this.args.flatMap(fill));
  }
}

export function variablesIn(args: readonly Value[]): Value[] {
  const found = new Set<Value>();
  for (const arg of args) {
    const variables = arg instanceof Compound ? arg.parameters : arg instanceof Variable ? [arg] : hookedVariables(arg);
    spend(1 + variables.length);
    for (const variable of variables) found.add(variable);
  }
  return [...found];
}

export function compoundMembers(): Members {
  return {
    "__repr__()": (self: Compound) => self.show(),
    "__getitem__(key, /)": (self: Compound, key: Value) => self.substitute(key),
    "__eq__(other, /)": (self: Compound, other: Value) =>
      unwrap(other) instanceof Compound ? self.sameAs(unwrap(other)) : NotImplemented,
    "__hash__()": (self: Compound) => self.hash(),
    __args__: getter((self: Compound) => new Tuple(self.args)),
    __parameters__: getter((self: Compound) => new Tuple(self.parameters)),
    ...unionOperators(),
  };
}

/** A class with its type arguments. */
export class Alias extends Compound {
  constructor(
    private readonly base: Value,
    args: readonly Value[],
    /** Whether it is written with a star, as in `*tuple[int, ...]`. */
    readonly isUnpacked: boolean = false,
  ) {
    super(args);
  }

  get type(): PyType {
    return genericAliasType;
  }

  get origin(): Value {
    return this.base;
  }

  show(): string {
    const show = (arg: Value): string => (Array.isArray(arg) ? `[${showTypes(arg)}]` : showType(arg));
    return `${this.isUnpacked ? "*" : ""}${showType(this.origin)}[${this.args.length === 0 ? "()" : showTypes(this.args, ", ", show)}]`;
  }

  withArgs(args: readonly Value[]): Value {
    return new Alias(this.origin, args, this.isUnpacked);
  }

  sameAs(other: Value): boolean {
    if (!(other instanceof Alias) || other.type !== this.type || other.origin !== this.origin) return false;
    return other.isUnpacked === this.isUnpacked && equals(new Tuple(this.args), new Tuple(other.args));
  }
}

function* instantiate(self: Alias, args: Value[], kwargs: Dict): Task {
  const made = yield { apply: self.origin, args: Keywords.join(args, kwargs) };
  if (self.origin instanceof PyType && self.origin.isHeap)
    attempt(AttributeError, () => setAttribute(made, "__orig_class__", self));
  return made;
}

export function aliasMembers(): Members {
  return {
    ...compoundMembers(),
    __origin__: getter((self: Alias) => self.origin),
    "__call__(*args, **kwargs)": {
      run: (self: Alias, args: Value[], kwargs: Dict) => finish(instantiate(self, args, kwargs)),
      task: instantiate,
    },
    "__mro_entries__(bases, /)": (self: Alias) => new Tuple([self.origin]),
    "__getattr__(name, /)": (self: Alias, name: Value) => {
      const text = String(name);
      const isForwarded = !text.startsWith("__") || ["__name__", "__qualname__", "__module__"].includes(text);
      const found = isForwarded ? findAttribute(self.origin, text) : undefined;
      return found === undefined ? noAttribute(self, text) : found;
    },
    "__instancecheck__(value, /)": () => typeError("isinstance() argument 2 cannot be a parameterized generic"),
    "__subclasscheck__(value, /)": () => typeError("issubclass() argument 2 cannot be a parameterized generic"),
  };
}

function genericAlias(origin: Value, key: Value): Alias {
  return new Alias(origin, itemsOf(key));
}

const unpackerType = iteratorType("generic_alias_iterator");

/** Gives the one item of `*tuple[int]`. */
class Unpacker extends PyIterator {
  readonly type: PyType = unpackerType;

  constructor(private alias: Alias | undefined) {
    super();
  }

  next(): Value | undefined {
    const { alias } = this;
    this.alias = undefined;
    return alias && new Alias(alias.origin, alias.args, true);
  }

  override reduce(): Recipe {
    return { args: [this.alias ?? []] };
  }
}

function reduceAlias(whole: Value): Tuple {
  const { origin, args, isUnpacked } = unwrap(whole) as Alias;
  if (!isUnpacked) return new Tuple([typeOf(whole), new Tuple([origin, new Tuple(args)])]);
  return new Tuple([builtinNamed("next")!, new Tuple([new Unpacker(new Alias(origin, args))])]);
}

const genericAliasType: PyType = defineType(
  "GenericAlias",
  () => ({
    ...aliasMembers(),
    "new(origin, args, /)": genericAlias,
    "__getattr__(name, /)": (self: Alias, name: Value) =>
      /^__(?:bases|copy|deepcopy)__$/.test(String(name))
        ? noAttribute(self, String(name))
        : getAttribute(self.origin, String(name)),
    "__iter__()": (self: Alias) => new Unpacker(self),
    "__dir__()": (self: Alias) => [
      ...new Set([...namesAlong(genericAliasType), ...toArray(callSpecial(self.origin, "__dir__") ?? [])]),
    ],
    "__reduce__()": { raw: true, run: reduceAlias },
    __module__: getter((self: Alias) => getAttribute(self.origin, "__module__")),
    __doc__: getter((self: Alias) => getAttribute(self.origin, "__doc__")),
    __unpacked__: getter((self: Alias) => self.isUnpacked),
    __typing_unpacked_tuple_args__: getter((self: Alias) =>
      self.isUnpacked && self.origin === tupleType ? new Tuple(self.args) : null,
    ),
  }),
  { module: "types" },
);

/** The members that let a built-in class take type arguments. */
export function subscriptable(): Members {
  return { "class __class_getitem__(key, /)": genericAlias };
}

/** `A | B`. */
export class Union extends Compound {
  get type(): PyType {
    return unionType;
  }

  show(): string {
    return showTypes(this.args, " | ", (arg) => (arg === noneType ? "None" : showType(arg)));
  }

  withArgs(args: readonly Value[]): Value {
    return args.every(canJoin) ? unite(args, Union) : args.reduce(joinByOperator);
  }

  sameAs(other: Value): boolean {
    if (!(other instanceof Union) || other.args.length !== this.args.length) return false;
    return this.args.every((arg) => includes(other.args, arg));
  }

  /** The order of its members does not matter. */
  override hash(): Value {
    spend(2 * this.args.length);
    return hash(call1(frozensetType, new Tuple(this.args)));
  }
}

function includes(values: readonly Value[], value: Value): boolean {
  spend(values.length / 8);
  return values.some((other) => equals(other, value));
}

/** The union of some types, flattened and without repeats; or the type itself if only one is left. */
export function unite(types: readonly Value[], Kind: new (args: Value[]) => Union): Value {
  const members: Value[] = [];
  for (const type of types) {
    for (const member of type instanceof Union ? type.args : [type === null ? noneType : type])
      if (!includes(members, member)) members.push(member);
  }
  return members.length === 1 ? members[0]! : new Kind(members);
}

function canJoin(value: Value): boolean {
  return (
    value === null || value instanceof PyType || isInstance(value, genericAliasType) || typeOf(value) === unionType
  );
}

/** For a member from `typing`, whose own `|` makes a `typing.Union`. */
function joinByOperator(a: Value, b: Value): Value {
  const joined = dispatch(a, b, OR, REFLECTED_OR);
  return joined === NotImplemented ? unite([a, b], Union) : joined;
}

function or(a: Value, b: Value): Value {
  return canJoin(a) && canJoin(b) ? unite([a, b], Union) : NotImplemented;
}

function unionOperators(): Members {
  return { "__or__(other, /)": or, "__ror__(other, /)": (self: Value, other: Value) => or(other, self) };
}

/** Gives `type[int]`. An ordinary class method would be seen from every class, since each is an instance of `type`. */
class TypeSubscript extends Descriptor {
  readonly type: PyType = getsetType;

  get(self: Value | undefined, owner: PyType): Value {
    if (self !== undefined || owner !== typeType) noAttribute(self ?? owner, "__class_getitem__");
    return builtin("__class_getitem__(key, /)", (key: Value) => genericAlias(typeType, key));
  }
}

export function aliasMembersOfType(): Members {
  return { ...unionOperators(), __class_getitem__: new TypeSubscript() };
}

export const unionType: PyType = defineType("UnionType", compoundMembers, { module: "types", final: true });
