import { chargeList, finish, spend, strings, type Task, type Value } from "../../../index.js";
import {
  apply,
  attempt,
  Builtin,
  binaryOperators,
  type Comparison,
  callSpecial,
  compare,
  contains,
  costing,
  type Dict,
  defineType,
  deleteItem,
  dictType,
  equals,
  forEach,
  getAttribute,
  getItem,
  type Implementation,
  isInstance,
  isSame,
  Keywords,
  len,
  NotImplemented,
  namespace,
  type PyType,
  PyTypeError,
  parseSignature,
  repr,
  setItem,
  stepperOf,
  Tuple,
  toInteger,
  truthy,
  typeError,
  typeName,
  typeOf,
  unaryOperators,
  unwrap,
  valueError,
} from "../kernel/index.js";

type Binary = (a: Value, b: Value) => Value;

const ARITHMETIC: Readonly<Record<string, keyof typeof binaryOperators>> = {
  add: "+",
  sub: "-",
  mul: "*",
  truediv: "/",
  floordiv: "//",
  mod: "%",
  pow: "**",
  matmul: "@",
  lshift: "<<",
  rshift: ">>",
  and_: "&",
  or_: "|",
  xor: "^",
};
const COMPARISONS: Readonly<Record<string, Comparison>> = { lt: "<", le: "<=", eq: "==", ne: "!=", ge: ">=", gt: ">" };

const ONE_OBJECT = parseSignature("(obj, /)");

/** An `itemgetter`, `attrgetter` or `methodcaller`. As a `Builtin` it is called directly, which suits a sort key. */
class Accessor extends Builtin {
  constructor(
    private readonly kind: PyType,
    readonly args: readonly Value[],
    readonly kwargs: Dict | undefined,
    implementation: Implementation,
  ) {
    super({ ...ONE_OBJECT, name: kind.name }, implementation);
    spend(6);
  }

  override get type(): PyType {
    return this.kind;
  }
}

function accessorType(
  name: string,
  parameters: string,
  make: (args: Value[], kwargs?: Dict) => Implementation,
): PyType {
  const show = ({ args, kwargs }: Accessor): string => {
    const keywords = kwargs?.entries().map(([key, value]) => `${key}=${repr(value)}`) ?? [];
    return `operator.${name}(${[...args.map(repr), ...keywords].join(", ")})`;
  };
  const members = (): Record<string, Implementation> => ({
    [`new(${parameters})`]: (first: Value, rest: Value[], kwargs?: Dict) =>
      new Accessor(type, [first, ...rest], kwargs, make([first, ...rest], kwargs)),
    "__call__(obj, /)": (self: Accessor, object: Value) => self.apply([object]),
    "__repr__()": show,
  });
  const type: PyType = defineType(name, members, { module: "operator", final: true });
  return type;
}

/** One key gives its value, and several give a tuple. */
function reader<Key>(keys: readonly Key[], read: (object: Value, key: Key) => Value): Implementation {
  if (keys.length === 1) return (object: Value) => read(object, keys[0]!);
  return (object: Value) => {
    chargeList(keys.length);
    return new Tuple(keys.map((key) => read(object, key)));
  };
}

function nameOf(value: Value, what: string): string {
  const name = unwrap(value);
  return typeof name === "string" ? strings.read(name) : typeError(`${what} name must be a string`);
}

const itemgetter = accessorType("itemgetter", "item, /, *items", (keys) => reader(keys, getItem));

const attrgetter = accessorType("attrgetter", "attr, /, *attrs", (names) =>
  reader(
    names.map((name) => nameOf(name, "attribute").split(".")),
    (object, path) => {
      spend(path.length);
      return path.reduce<Value>((owner, name) => getAttribute(owner, name), object);
    },
  ),
);

const methodcaller = accessorType("methodcaller", "name, /, *args, **kwargs", ([first, ...args], kwargs) => {
  const name = nameOf(first!, "method");
  function* task(object: Value): Task {
    chargeList(args.length);
    return yield { apply: getAttribute(object, name), args: Keywords.join(args, kwargs) };
  }
  return { run: (object: Value) => finish(task(object)), task };
});

function concatenating(add: Binary): Implementation {
  return costing(3, (a: Value, b: Value) =>
    typeOf(a).lookup("__getitem__") === undefined || isInstance(a, dictType)
      ? typeError(`'${typeName(a)}' object can't be concatenated`)
      : add(a, b),
  );
}

function countOf(items: Value, wanted: Value): number {
  let count = 0;
  forEach(items, (item) => {
    if (equals(item, wanted)) count++;
  });
  return count;
}

function indexOf(sequence: Value, wanted: Value): number {
  const items = stepperOf(sequence);
  for (let index = 0, item = items.next(); item !== undefined; index++, item = items.next()) {
    spend(1);
    if (equals(item, wanted)) return index;
  }
  return valueError("sequence.index(x): x not in sequence");
}

function lengthHint(object: Value, otherwise: Value = 0): Value {
  const fallback = toInteger(otherwise);
  const hint = attempt(PyTypeError, () =>
    typeOf(object).lookup("__len__") === undefined ? callSpecial(object, "__length_hint__") : len(object),
  );
  if (hint === undefined || hint === NotImplemented) return fallback;
  return toInteger(hint) < 0 ? valueError("__length_hint__() should return >= 0") : hint;
}

/** The functions that also go by the name of their special method. */
function operators(): Map<string, Value> {
  const { "-": negate, "+": plus, "~": invert } = unaryOperators;
  const members: Record<string, Implementation> = {
    "neg(a, /)": negate.entry,
    "pos(a, /)": plus.entry,
    "inv(a, /)": invert.entry,
    "invert(a, /)": invert.entry,
    "abs(a, /)": (a: Value) => {
      const result = callSpecial(a, "__abs__");
      return result === undefined ? typeError(`bad operand type for abs(): '${typeName(a)}'`) : result;
    },
    "not_(a, /)": (a: Value) => !truthy(a),
    "index(a, /)": toInteger,
    "concat(a, b, /)": concatenating(binaryOperators["+"].apply),
    "iconcat(a, b, /)": concatenating(binaryOperators["+"].inPlace.entry),
    "contains(a, b, /)": contains,
    "getitem(a, b, /)": getItem,
    "delitem(a, b, /)": deleteItem,
    "setitem(a, b, c, /)": (a: Value, b: Value, c: Value) => {
      setItem(a, b, c);
      return null;
    },
    "call(obj, /, *args, **kwargs)": {
      run: (callee: Value, args: Value[], kwargs: Dict) => apply(callee, Keywords.join(args, kwargs)),
      *task(callee: Value, args: Value[], kwargs: Dict): Task {
        return yield { apply: callee, args: Keywords.join(args, kwargs) };
      },
    },
  };
  for (const [name, symbol] of Object.entries(ARITHMETIC)) {
    members[`${name}(a, b, /)`] = binaryOperators[symbol].apply;
    members[`i${name.replace("_", "")}(a, b, /)`] = binaryOperators[symbol].inPlace.entry;
  }
  for (const [name, symbol] of Object.entries(COMPARISONS)) {
    members[`${name}(a, b, /)`] = (a: Value, b: Value) => compare(a, b, symbol);
  }
  return namespace(members);
}

export function operatorModule(): Map<string, Value> {
  const members = namespace({
    "truth(a, /)": truthy,
    "is_(a, b, /)": isSame,
    "is_not(a, b, /)": (a: Value, b: Value) => !isSame(a, b),
    "countOf(a, b, /)": { run: countOf, drains: 0 },
    "indexOf(a, b, /)": indexOf,
    "length_hint(obj, default=, /)": lengthHint,
    attrgetter,
    itemgetter,
    methodcaller,
  });
  for (const [name, member] of operators()) members.set(name, member).set(`__${name.replace("_", "")}__`, member);
  return members;
}
