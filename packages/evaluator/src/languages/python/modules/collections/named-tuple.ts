import { allocate, chargeList, directMask, spend, type Value } from "../../../../index.js";
import {
  AttributeError,
  apply,
  type Builtin,
  builtin,
  ClassMethod,
  callMethod,
  Descriptor,
  Dict,
  defineType,
  getter,
  type Implementation,
  Instance,
  Keywords,
  missingArguments,
  type PyType,
  placeArguments,
  placeOf,
  raise,
  repr,
  type Signature,
  StaticMethod,
  str,
  subclassFor,
  Tuple,
  toArray,
  truthy,
  tupleType,
  typeError,
  typeName,
  typeOf,
  typeType,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { callingModule } from "../../types/frame.js";
import { showItems } from "../../types/sequence.js";

const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const KEYWORD =
  /^(False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/;

function itemsOf(self: Value): readonly Value[] {
  const tuple = unwrap(self);
  return tuple instanceof Tuple ? tuple.items : typeError(`expected a tuple, not '${typeName(self)}'`);
}

class TupleField extends Descriptor {
  doc: Value;

  constructor(private readonly index: number) {
    super();
    this.doc = `Alias for field number ${index}`;
    this.peek = function () {
      const { payload } = this;
      return payload instanceof Tuple ? payload.items[index] : undefined;
    };
  }

  get type(): PyType {
    return tupleFieldType;
  }

  get(self: Value | undefined): Value {
    if (self === undefined) return this;
    const items = itemsOf(self);
    return items[this.index < items.length ? this.index : placeOf(this.index, items.length, "tuple")]!;
  }

  override set(_self: Value, value: Value | undefined): void {
    raise(AttributeError, `can't ${value === undefined ? "delete" : "set"} attribute`);
  }
}

const tupleFieldType: PyType = defineType(
  "_tuplegetter",
  () => ({
    __doc__: getter(
      (self: TupleField) => self.doc,
      (self, doc = null) => {
        self.doc = doc;
      },
    ),
  }),
  { module: "_collections", final: true },
);

function nameFault(name: string): string | undefined {
  if (!IDENTIFIER.test(name)) return "Type names and field names must be valid identifiers";
  return KEYWORD.test(name) ? "Type names and field names cannot be a keyword" : undefined;
}

function readFields(given: Value, rename: boolean): string[] {
  const listed = typeof given === "string" ? callMethod(callMethod(given, "replace", ",", " "), "split") : given;
  const seen = new Set<string>();
  return toArray(listed).map((field, index) => {
    const name = str(field);
    spend(8 + name.length / 8);
    allocate(400 + 8 * name.length);
    let fault = nameFault(name);
    if (name.startsWith("_")) fault ??= "Field names cannot start with an underscore";
    if (seen.has(name)) fault ??= "Encountered duplicate field name";
    seen.add(name);
    if (fault === undefined) return name;
    return rename ? `_${index}` : valueError(`${fault}: ${repr(name)}`);
  });
}

/** `__new__`, which takes the fields as a function would take parameters. */
function allocator(name: string, fields: readonly string[], initial: readonly Value[]): Builtin {
  const label = `${name}.__new__`;
  const positional = ["_cls", ...fields];
  const signature: Signature = { positional, positionalOnly: 0, hasRest: false, keywordOnly: [], hasKwargs: false };
  // In CPython this is a function, and programs set its `__defaults__` and `__annotations__`.
  const dict = Dict.of([["__defaults__", initial.length > 0 ? new Tuple([...initial]) : null]]);
  const made = builtin("__new__(cls, /, *args, **kwargs)", (cls: Value, args: Value[], keywords: Dict) => {
    chargeList(fields.length * (1 + keywords.size));
    if (args.length + keywords.size === fields.length) {
      const items = args.slice();
      while (items.length < fields.length && keywords.has(fields[items.length]!))
        items.push(keywords.get(fields[items.length]!)!);
      if (items.length === fields.length) return new Instance(subclassFor(tupleType, cls), new Tuple(items));
    }
    const given = dict.get("__defaults__");
    const defaults = given instanceof Tuple ? given.items : [];
    const required = fields.length - defaults.length;
    const placed: (Value | undefined)[] = Keywords.join([cls, ...args], keywords);
    placeArguments(label, signature, required + 1, placed);
    const items = placed.slice(1).map((item, i) => (item === undefined ? defaults[i - required] : item));
    const missing = fields.filter((_, i) => items[i] === undefined);
    if (missing.length > 0) missingArguments(label, "positional", missing);
    return new Instance(subclassFor(tupleType, cls), new Tuple(items as Value[]));
  });
  return Object.assign(made, { dict });
}

function methodsFor(fields: readonly string[]): Builtin[] {
  const indices = fields.map((_, i) => i);
  const fieldsOf = (self: Value): readonly Value[] => {
    const items = itemsOf(self);
    chargeList(items.length);
    return items.length === fields.length ? items : typeError(`Expected ${fields.length} fields, got ${items.length}`);
  };
  const methods: Readonly<Record<string, Implementation>> = {
    "__repr__(self, /)": (self: Value) => {
      const items = fieldsOf(self);
      return `${typeName(self)}(${showItems(indices, (i) => `${fields[i]}=${repr(items[i]!)}`)})`;
    },
    "__getnewargs__(self, /)": (self: Value) => new Tuple(itemsOf(self)),
    "_asdict(self, /)": (self: Value) => Dict.of(fieldsOf(self).map((item, i) => [fields[i]!, item])),
    "_replace(self, /, **changes)": (self: Value, changes: Dict) => {
      const items = fieldsOf(self).map((item, i) => (changes.has(fields[i]!) ? changes.delete(fields[i]!)! : item));
      if (changes.size > 0) valueError(`Got unexpected field names: ${repr(changes.keys())}`);
      return callMethod(typeOf(self), "_make", items);
    },
  };
  return Object.entries(methods).map(([text, run]) => Object.assign(builtin(text, run), { owner: tupleType }));
}

function maker(count: number): ClassMethod {
  const run = (cls: Value, iterable: Value): Value => {
    const items = toArray(iterable);
    if (items.length !== count) typeError(`Expected ${count} arguments, got ${items.length}`);
    return new Instance(subclassFor(tupleType, cls), new Tuple(items));
  };
  return new ClassMethod(builtin("_make(cls, iterable)", { run, drains: 1 }));
}

export function namedTuple(
  typename: Value,
  fieldNames: Value,
  rename: Value = false,
  defaultValues: Value = null,
  module: Value = null,
): PyType {
  const name = str(typename);
  allocate(4000 + name.length);
  spend(100 + name.length / 8);
  const fault = nameFault(name);
  if (fault !== undefined) valueError(`${fault}: ${repr(name)}`);
  const fields = readFields(fieldNames, truthy(rename));
  const defaults = defaultValues === null ? [] : toArray(defaultValues);
  const required = fields.length - defaults.length;
  if (required < 0) typeError("Got more default values than field names");
  const attributes = Dict.of([
    ["__module__", module ?? callingModule()],
    ["__doc__", `${name}(${fields.join(", ")}${fields.length === 1 ? "," : ""})`],
    ["__slots__", new Tuple([])],
    ["__match_args__", new Tuple(fields)],
    ["_fields", new Tuple(fields)],
    ["_field_defaults", Dict.of(defaults.map((value, i) => [fields[required + i]!, value]))],
    ["__new__", new StaticMethod(allocator(name, fields, defaults))],
    ["_make", maker(fields.length)],
    ...methodsFor(fields).map((method) => [method.name, method] as const),
    ...fields.map((field, i) => [field, new TupleField(i)] as const),
  ]);
  const cls = apply(typeType, [name, new Tuple([tupleType]), attributes]) as PyType;
  // A call that gives every field by position skips `__new__`, until the class gains a special method.
  cls.entry = (...items: Value[]) => {
    spend(1);
    return new Instance(cls, new Tuple(items));
  };
  cls.direct = directMask(fields.length, fields.length);
  return cls;
}
