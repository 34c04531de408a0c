// The `typing` module. What annotations need is here; what makes classes or inspects them is Python, loaded on demand.

import { spend, type Value } from "../../../../index.js";
import { importModule } from "../../importer/import.js";
import {
  dictType,
  equals,
  frozensetType,
  getAttribute,
  listType,
  namespace,
  repr,
  setType,
  strType,
  Tuple,
  tupleType,
  typeError,
  typeOf,
  typeType,
} from "../../kernel/index.js";
import { Alias, Compound, itemsOf, Union, unionType, variablesIn } from "../../types/alias.js";
import { homedIn, withDeferred } from "../deferred.js";
import { Annotated, asType, Form, forwardRefType, isParameterList, TypingAlias, unionForm, unionOf } from "./forms.js";
import { paramSpecType, typeVarTupleType, typeVarType, unpackForm } from "./variables.js";

type Subscript = (self: Form, items: readonly Value[]) => Value;

const anyNumber: Subscript = (self, items) => new TypingAlias(self, items.map(asType));

function exactly(count: number): Subscript {
  return (self, items) => {
    if (items.length === count) return anyNumber(self, items);
    const amount = items.length > count ? "many" : "few";
    typeError(`Too ${amount} arguments for typing.${self.name}; actual ${items.length}, expected ${count}`);
  };
}

const callable: Subscript = (self, items) => {
  const [parameters, result] = items as [Value, Value];
  if (items.length !== 2) typeError("Callable must be used as Callable[[arg, ...], result].");
  return anyNumber(self, Array.isArray(parameters) ? [...parameters, result] : items);
};

const optional: Subscript = (_, items) => {
  if (items.length !== 1) typeError(`typing.Optional requires a single type. Got ${repr(new Tuple(items))}.`);
  return unionOf([items[0]!, null]);
};

const literal: Subscript = (self, items) => {
  const values = items.flatMap((item) => (item instanceof TypingAlias && item.head === self ? item.args : [item]));
  const isFirst = (value: Value, index: number): boolean =>
    values.findIndex((other) => equals(other, value) && typeOf(other) === typeOf(value)) === index;
  spend(values.length ** 2 / 8);
  return new TypingAlias(self, values.filter(isFirst));
};

const annotatedForm = new Form("Annotated", (_, [inner, ...metadata]) => {
  if (metadata.length === 0)
    typeError("Annotated[...] should be used with at least two arguments (a type and an annotation).");
  return inner instanceof Annotated
    ? new Annotated(inner.head, [...inner.metadata, ...metadata])
    : new Annotated(asType(inner!), metadata);
});

/** Names for classes of other modules, as `Name:count` or `Name:count:class`, where `count` is of type arguments. */
const CLASS_FORMS = {
  collections: "Deque:1:deque DefaultDict:2:defaultdict OrderedDict:2 Counter:1 ChainMap:2",
  "collections.abc":
    "Hashable:0 Sized:0 Container:1 Iterable:1 Iterator:1 Reversible:1 Generator:3 Collection:1 Sequence:1 " +
    "MutableSequence:1 ByteString:0 AbstractSet:1:Set MutableSet:1 Mapping:2 MutableMapping:2 MappingView:1 KeysView:1 " +
    "ValuesView:1 ItemsView:2 Awaitable:1 Coroutine:3 AsyncIterable:1 AsyncIterator:1 AsyncGenerator:2",
  contextlib: "ContextManager:1:AbstractContextManager",
  re: "Pattern:1 Match:1",
};

function forms(): Form[] {
  const from = (module: string, name: string) => (): Value => getAttribute(importModule(module), name);
  const classForms = Object.entries(CLASS_FORMS).flatMap(([module, entries]) =>
    entries.split(" ").map((entry) => {
      const [name, count, cls = name] = entry.split(":") as [string, string, string?];
      return new Form(name, exactly(Number(count)), from(module, cls));
    }),
  );
  return [
    ...classForms,
    new Form("List", exactly(1), () => listType),
    new Form("Dict", exactly(2), () => dictType),
    new Form("Set", exactly(1), () => setType),
    new Form("FrozenSet", exactly(1), () => frozensetType),
    new Form("Tuple", anyNumber, () => tupleType),
    new Form("Type", exactly(1), () => typeType),
    new Form("Callable", callable, from("collections.abc", "Callable")),
    new Form("Optional", optional),
    new Form("Literal", literal),
    new Form("Concatenate", anyNumber),
    unionForm,
    annotatedForm,
    unpackForm,
    ...["ClassVar", "Final", "Required", "NotRequired", "TypeGuard"].map((name) => new Form(name, exactly(1))),
    ...["Any", "NoReturn", "Never", "Self", "LiteralString", "TypeAlias"].map((name) => new Form(name)),
  ];
}

function getOrigin(type: Value): Value {
  if (type instanceof Annotated) return annotatedForm;
  if (type instanceof Union) return type.type === unionType ? unionType : unionForm;
  return type instanceof Alias || (type instanceof Form && type.findClass !== undefined) ? type.origin : null;
}

function getArgs(type: Value): readonly Value[] {
  if (type instanceof Annotated) return [type.head, ...type.metadata];
  if (!(type instanceof Compound)) return [];
  const { args } = type;
  const isCallable = type instanceof TypingAlias && type.head instanceof Form && type.head.name === "Callable";
  return isCallable && !isParameterList(args[0]!) ? [args.slice(0, -1), args.at(-1)!] : args;
}

export function typingModule(): Map<string, Value> {
  const members = namespace({
    TYPE_CHECKING: false,
    Text: strType,
    TypeVar: typeVarType,
    ParamSpec: paramSpecType,
    TypeVarTuple: typeVarTupleType,
    ForwardRef: forwardRefType,
    "cast(typ, val)": (_: Value, value: Value) => value,
    "assert_type(val, typ, /)": (value: Value) => value,
    "get_origin(tp)": getOrigin,
    "get_args(tp)": (type: Value) => new Tuple(getArgs(type)),
    // For the half that is written in Python.
    "_alias(cls, key)": (cls: Value, key: Value) => new TypingAlias(cls, itemsOf(key).map(asType)),
    "_as_type(value)": asType,
    "_variables_in(types)": (types: Value) => new Tuple(variablesIn(itemsOf(types))),
    "_with_args(alias, args)": (alias: Value, args: Value) =>
      alias instanceof Compound && itemsOf(args).length === alias.args.length ? alias.withArgs(itemsOf(args)) : alias,
  });
  for (const form of forms()) members.set(form.name, form);
  return withDeferred("typing", members, {
    ...homedIn(
      "_typing_classes",
      "Generic Protocol runtime_checkable SupportsInt SupportsFloat SupportsComplex SupportsBytes SupportsIndex " +
        "SupportsAbs SupportsRound IO TextIO BinaryIO AnyStr",
    ),
    ...homedIn(
      "_typing_tools",
      "NamedTuple TypedDict is_typeddict NewType get_type_hints overload get_overloads clear_overloads final " +
        "no_type_check assert_never reveal_type dataclass_transform",
    ),
  });
}
