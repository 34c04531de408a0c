// Making a class: what the `class` statement and `type.__new__` do.

import { allocate, Closure, chargeList, spend, type Value } from "../../../index.js";
import {
  apply,
  bindAttribute,
  ClassMethod,
  call1,
  callSpecial,
  chargeName,
  closeGate,
  Dict,
  Exception,
  exceptionOf,
  faultFor,
  findAttribute,
  type Getset,
  getter,
  intern,
  isRaised,
  Keywords,
  lookupAfter,
  MAX_KEYED_NAME,
  Member,
  newException,
  objectType,
  PyType,
  RuntimeError,
  repr,
  StaticMethod,
  setItem,
  Tuple,
  takeKeywords,
  toArray,
  typeError,
  typeName,
  typeOf,
  typeType,
  unwrap,
  valueError,
} from "../kernel/index.js";
import { CellObject } from "./cell.js";
import { callingModule } from "./frame.js";

const STEPS_PER_CLASS = 60;
/** A guest metaclass's code meets a new class each time, so it misses every cache. */
const STEPS_PER_METACLASS = 500;
const STEPS_PER_ATTRIBUTE = 4;

/**
 * The C3 order: a class before its bases, and each base's own order kept.
 * Barrett and others, "A Monotonic Superclass Linearization for Dylan", OOPSLA 1996.
 */
export function linearise(type: PyType, bases: readonly PyType[]): PyType[] {
  if (bases.length === 1) return [type, ...bases[0]!.mro];
  const order = [type];
  let lists = [...bases.map((base) => base.mro), bases].filter((list) => list.length > 0);
  while (lists.length > 0) {
    const heads = lists.map((list) => list[0]!);
    spend((lists.length * lists.flat().length) / 16);
    const next = heads.find((head) => lists.every((list) => list.indexOf(head) <= 0));
    if (next === undefined) {
      const names = [...new Set(heads)].map(({ name }) => name).join(", ");
      typeError(`Cannot create a consistent method resolution\norder (MRO) for bases ${names}`);
    }
    order.push(next);
    lists = lists.map((list) => (list[0] === next ? list.slice(1) : list)).filter((list) => list.length > 0);
  }
  return order;
}

function mostDerivedMetaclass(metaclass: PyType, bases: readonly Value[]): PyType {
  spend(bases.length / 2);
  let winner = metaclass;
  for (const candidate of bases.map(typeOf)) {
    if (candidate.isSubclassOf(winner)) winner = candidate;
    else if (!winner.isSubclassOf(candidate)) {
      typeError(
        "metaclass conflict: the metaclass of a derived class must be a (non-strict) subclass of the metaclasses of all its bases",
      );
    }
  }
  return winner;
}

export function checkBases(values: readonly Value[]): PyType[] {
  spend(values.length ** 2 / 128);
  const bases = values.map((base) => (base instanceof PyType ? base : typeError("bases must be types")));
  bases.forEach((base, index) => {
    if (!base.canBeBase) typeError(`type '${base.name}' is not an acceptable base type`);
    if (bases.indexOf(base) < index) typeError(`duplicate base class ${base.name}`);
  });
  return bases.length === 0 ? [objectType] : bases;
}

/** Settles what an instance is made of: its payload, its `__slots__` and whether it has a `__dict__`. */
function layOut(type: PyType, attributes: Map<string, Value>): void {
  const { bases } = type;
  const layouts = new Set(bases.map(({ layout }) => layout).filter((layout) => layout !== objectType));
  const layout = [...layouts].find((each) => [...layouts].every((other) => each.isSubclassOf(other)));
  const ownsSlots = (each: PyType): boolean =>
    each.bases.every((base) => base.slots.size < each.slots.size) && each.slots.size > 0;
  spend(type.mro.reduce((sum, each) => sum + each.bases.length, 0) / 16);
  const slotted = type.mro.slice(1).filter(ownsSlots);
  if ((layouts.size > 0 && layout === undefined) || slotted.some((each) => !slotted[0]!.isSubclassOf(each))) {
    typeError("multiple bases have instance lay-out conflict");
  }
  type.layout = layout ?? objectType;
  const declared = attributes.get("__slots__");
  const names = declared === undefined ? ["__dict__"] : typeof declared === "string" ? [declared] : toArray(declared);
  type.hasDict = names.includes("__dict__") || bases.some(({ hasDict }) => hasDict);
  chargeList(4 * (slotted[0]?.slots.size ?? 0));
  const slots = new Set(slotted[0]?.slots);
  for (const written of names) {
    if (typeof written !== "string") typeError(`__slots__ items must be strings, not '${typeName(written)}'`);
    spend(STEPS_PER_ATTRIBUTE + (written.length + type.name.length) / 16);
    allocate(160 + written.length + type.name.length);
    chargeName(written, attributes);
    if (written === "__dict__" || written === "__weakref__") continue;
    if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(written)) typeError("__slots__ must be identifiers");
    const name =
      written.startsWith("__") && !written.endsWith("__") ? `_${type.name.replace(/^_+/, "")}${written}` : written;
    const taken = attributes.get(name);
    if (taken instanceof Member && taken.owner === type) continue;
    if (taken !== undefined) valueError(`'${name}' in __slots__ conflicts with class variable`);
    const key = intern(name.length > MAX_KEYED_NAME ? `#${slots.size}` : `.${name}`);
    slots.add(name);
    attributes.set(name, Object.assign(new Member(key), { name, owner: type }));
  }
  if (type.layout !== typeType) {
    if (type.hasDict && !bases.some(({ hasDict }) => hasDict)) addField(type, attributes, "__dict__", dictField());
    const isWeaklyReferable = declared === undefined || names.includes("__weakref__");
    if (isWeaklyReferable && bases.every((base) => base.lookup("__weakref__") === undefined))
      addField(
        type,
        attributes,
        "__weakref__",
        getter(() => null),
      );
  }
  if (slots.size > 0) type.slots = slots;
}

/** The sites read a slot without asking the class, so they must be told of one that the class hides. */
function checkSlots(type: PyType): void {
  if (type.slots.size === 0) return;
  spend((type.slots.size * type.mro.length) / 8);
  const isHooked = type.search(0, "__getattribute__") !== objectType.lookup("__getattribute__");
  for (const name of type.slots) {
    const found = type.search(0, name);
    if (isHooked || !(found instanceof Member && found.name === name)) closeGate(name);
  }
}

/** A class's own copy of `object`'s descriptor, since programs that print a class's `__dict__` show one. */
function dictField(): Getset {
  const dict = objectType.attributes.get("__dict__") as Getset;
  return getter(
    (_: Value, self) => dict.get(self),
    (_, value, self) => dict.set(self, value),
  );
}

function addField(type: PyType, attributes: Map<string, Value>, name: string, field: Getset): void {
  if (!attributes.has(name)) attributes.set(name, Object.assign(field, { name, owner: type }));
}

function attributesFrom(namespace: Dict): Map<string, Value> {
  const attributes = new Map<string, Value>();
  const values = namespace.values();
  const keys = namespace.keys();
  for (let i = 0; i < keys.length; i++) {
    const name = unwrap(keys[i]!);
    const value = values[i]!;
    if (typeof name !== "string" || name === "__qualname__" || name === "__classcell__") continue;
    chargeName(name, attributes);
    const isImplicit =
      (name === "__new__" || name === "__init_subclass__" || name === "__class_getitem__") && value instanceof Closure;
    attributes.set(name, !isImplicit ? value : name === "__new__" ? new StaticMethod(value) : new ClassMethod(value));
  }
  if (!attributes.has("__module__")) attributes.set("__module__", callingModule());
  return attributes;
}

/** Takes the order from the metaclass's `mro()`, if it has one of its own. The class must stay first. */
export function consultMetaclass(type: PyType): void {
  if (type.type.lookup("mro") === typeType.lookup("mro")) return;
  const given = toArray(callSpecial(type, "mro") ?? null);
  spend(given.length * type.mro.length);
  const order = given.map((each) => {
    if (!(each instanceof PyType)) typeError(`mro() returned a non-class ('${typeName(each)}')`);
    // The methods and slots of another class would read a payload or slots that these instances lack.
    const fits = type.mro.includes(each) || (type.layout.isSubclassOf(each.layout) && each.slots.size === 0);
    return fits ? each : typeError(`mro() returned base with unsuitable layout ('${each.name}')`);
  });
  const builtIn = type.mro.filter((each) => !each.isHeap && !order.includes(each));
  type.mro = [...new Set([type, ...order, ...builtIn])];
  type.reset();
}

function announceNames(type: PyType): void {
  // Most attributes are functions, strings and numbers, whose classes have no such hook.
  const hooked: [string, Value][] = [];
  type.attributes.forEach((value, name) => {
    if (typeof value === "object" && value !== null && !(value instanceof Closure)) hooked.push([name, value]);
  });
  for (const [name, value] of hooked) {
    try {
      callSpecial(value, "__set_name__", type, name);
    } catch (error) {
      if (!isRaised(error, Exception)) throw error;
      const message = `Error calling __set_name__ on '${typeName(value)}' instance '${name}' in '${type.name}'`;
      const wrapper = newException(RuntimeError, message);
      wrapper.payload.cause = exceptionOf(error);
      wrapper.payload.suppressContext = true;
      throw faultFor(wrapper);
    }
  }
}

export function newClass(requested: PyType, name: string, given: Tuple, namespace: Dict, kwargs: Dict): Value {
  const metaclass = mostDerivedMetaclass(requested, given.items);
  const allocator = metaclass.lookup("__new__")!;
  if (metaclass !== requested && allocator !== typeType.lookup("__new__")) {
    return apply(
      bindAttribute(allocator, undefined, metaclass),
      Keywords.join([metaclass, name, given, namespace], kwargs),
    );
  }
  if (name.includes("\0")) valueError("type name must not contain null characters");
  const bases = checkBases(given.items);
  const depth = bases.reduce((sum, { mro }) => sum + mro.length, 0);
  allocate(2400 + 64 * namespace.size + 16 * depth);
  spend(STEPS_PER_CLASS + STEPS_PER_ATTRIBUTE * namespace.size + depth);
  if (metaclass.isHeap) spend(STEPS_PER_METACLASS);
  const type = new PyType(name, bases, metaclass);
  const qualname = namespace.get("__qualname__") ?? name;
  type.qualname =
    typeof qualname === "string" ? qualname : typeError(`type __qualname__ must be a str, not ${typeName(qualname)}`);
  type.isHeap = true;
  type.mro = linearise(type, bases);
  const attributes = attributesFrom(namespace);
  layOut(type, attributes);
  if (!attributes.has("__doc__")) attributes.set("__doc__", null);
  if (attributes.has("__eq__") && !attributes.has("__hash__")) attributes.set("__hash__", null);
  type.loadWith(() => attributes);
  const cell = namespace.get("__classcell__");
  if (cell instanceof CellObject) cell.cell.value = type;
  else if (cell !== undefined) typeError(`__classcell__ must be a nonlocal cell, not ${repr(typeOf(cell))}`);
  checkSlots(type);
  consultMetaclass(type);
  for (const base of bases) if (base.isHeap) base.subclasses.push(type);
  announceNames(type);
  apply(bindAttribute(lookupAfter(type, type, "__init_subclass__")!, undefined, type), Keywords.join([], kwargs));
  return type;
}

/** Replaces bases such as `Generic[T]` by the classes that they stand for. */
function resolveBases(written: Tuple): Value[] {
  return written.items.flatMap((base): readonly Value[] => {
    const entries = base instanceof PyType ? undefined : findAttribute(base, "__mro_entries__");
    if (entries === undefined) return [base];
    const resolved = call1(entries, written);
    if (!(resolved instanceof Tuple)) typeError("__mro_entries__ must return a tuple");
    chargeList(4 * resolved.items.length);
    return resolved.items;
  });
}

/**
 * The `class` statement. `args` are the bases, then any `Keywords`. `body` fills the namespace; if it puts a cell
 * under `__classcell__`, that is given the class before any hook runs.
 */
export function buildClass(body: (namespace: Value) => Value, name: string, args: Value[]): Value {
  spend(10 + args.length);
  const kwargs = takeKeywords(args)?.toDict() ?? new Dict();
  const written = new Tuple(args);
  const bases = resolveBases(written);
  const named = kwargs.delete("metaclass");
  const chosen = named === undefined ? typeType : named;
  const metaclass = chosen instanceof PyType ? mostDerivedMetaclass(chosen, bases) : chosen;
  const prepare = metaclass === typeType ? undefined : findAttribute(metaclass, "__prepare__");
  const namespace =
    prepare === undefined ? new Dict() : apply(prepare, Keywords.join([name, new Tuple(bases)], kwargs));
  if (typeOf(namespace).lookup("__getitem__") === undefined) {
    const owner = metaclass instanceof PyType ? metaclass.name : "<metaclass>";
    typeError(`${owner}.__prepare__() must return a mapping, not ${typeName(namespace)}`);
  }
  body(namespace);
  if (bases.length !== args.length || bases.some((base, index) => base !== args[index]))
    setItem(namespace, "__orig_bases__", written);
  return apply(metaclass, Keywords.join([name, new Tuple(bases), namespace], kwargs));
}
