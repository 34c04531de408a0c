// The objects that annotations are made of: `List`, `List[int]`, `Optional`, `Union[int, str]` and their kin.

import { spend, type Value } from "../../../../index.js";
import { importModule } from "../../importer/import.js";
import {
  call2,
  callMethod,
  defineType,
  Ellipsis,
  getAttribute,
  getter,
  hash,
  type Members,
  noneType,
  PyObject,
  type PyType,
  repr,
  Tuple,
  toText,
  typeError,
  typeOf,
} from "../../kernel/index.js";
import {
  Alias,
  aliasMembers,
  compoundMembers,
  itemsOf,
  showType,
  showTypes,
  Union,
  unite,
  Variable,
} from "../../types/alias.js";

export const IN_TYPING = { module: "typing", final: true } as const;

/** `|` on anything from this module gives a `typing.Union`. */
export function typingOperators(): Members {
  return {
    "__or__(other, /)": (self: Value, other: Value) => unionOf([self, other]),
    "__ror__(other, /)": (self: Value, other: Value) => unionOf([other, self]),
  };
}

/** A type that is named by a string. */
class ForwardRef extends PyObject {
  readonly type: PyType = forwardRefType;

  constructor(readonly text: string) {
    super();
  }
}

export const forwardRefType: PyType = defineType(
  "ForwardRef",
  () => ({
    "new(arg)": (text: Value) => new ForwardRef(toText(text, "ForwardRef() argument")),
    "__repr__()": (self: ForwardRef) => `ForwardRef(${repr(self.text)})`,
    "__eq__(other, /)": (self: ForwardRef, other: Value) => other instanceof ForwardRef && other.text === self.text,
    "__hash__()": (self: ForwardRef) => hash(self.text),
    __forward_arg__: getter((self: ForwardRef) => self.text),
    ...typingOperators(),
  }),
  IN_TYPING,
);

export function asType(value: Value): Value {
  return value === null ? noneType : typeof value === "string" ? new ForwardRef(value) : value;
}

/** A name such as `Optional` or `List`, before it is subscripted. */
export class Form extends PyObject {
  constructor(
    readonly name: string,
    readonly subscript?: (self: Form, items: readonly Value[]) => Value,
    /** The class that it stands for. It is found late, since it may need an import. */
    readonly findClass?: () => Value,
  ) {
    super();
  }

  get type(): PyType {
    return this.findClass === undefined ? specialFormType : classFormType;
  }

  get origin(): Value {
    return this.findClass?.() ?? this;
  }
}

function formMembers(): Members {
  return {
    "__repr__()": (self: Form) => `typing.${self.name}`,
    "__getitem__(key, /)": (self: Form, key: Value) =>
      self.subscript?.(self, itemsOf(key)) ?? typeError(`typing.${self.name} is not subscriptable`),
    __iter__: null,
    __name__: getter((self: Form) => self.name),
    ...typingOperators(),
  };
}

const specialFormType: PyType = defineType(
  "_SpecialForm",
  () => ({
    ...formMembers(),
    "__call__(*args, **kwargs)": (self: Form) => typeError(`Cannot instantiate typing.${self.name}`),
    "__instancecheck__(value, /)": (self: Form) => typeError(`typing.${self.name} cannot be used with isinstance()`),
    "__subclasscheck__(cls, /)": (self: Form) => typeError(`typing.${self.name} cannot be used with issubclass()`),
  }),
  IN_TYPING,
);

function basesFor(self: Value, bases: Value): Value {
  spend(4);
  return callMethod(importModule("_typing_classes"), "_bases_for", self, bases);
}

function isSubclass(cls: Value, form: Form): Value {
  const test = getAttribute(importModule("builtins"), "issubclass");
  return call2(test, cls instanceof Form ? cls.origin : cls, form.origin);
}

const classFormType: PyType = defineType(
  "_SpecialGenericAlias",
  () => ({
    ...formMembers(),
    __origin__: getter((self: Form) => self.origin),
    "__call__(*args, **kwargs)": (self: Form) =>
      typeError(`Type ${self.name} cannot be instantiated; use ${showType(self.origin)}() instead`),
    "__instancecheck__(value, /)": (self: Form, value: Value) => isSubclass(typeOf(value), self),
    "__subclasscheck__(cls, /)": (self: Form, cls: Value) => isSubclass(cls, self),
    "__mro_entries__(bases, /)": basesFor,
  }),
  IN_TYPING,
);

/** A `Form`, or a subclass of `Generic`, with its arguments. */
export class TypingAlias extends Alias {
  constructor(
    readonly head: Value,
    args: readonly Value[],
  ) {
    super(head, args);
  }

  override get type(): PyType {
    return typingAliasType;
  }

  override get origin(): Value {
    return this.head instanceof Form ? this.head.origin : this.head;
  }

  override show(): string {
    const { head, args } = this;
    const name = head instanceof Form ? head.name : undefined;
    if (name === "Unpack") return `*${showTypes(args)}`;
    if (name === "Callable" && !(args.length === 2 && isParameterList(args[0]!)))
      return `typing.Callable[[${showTypes(args.slice(0, -1))}], ${showType(args.at(-1)!)}]`;
    return `${showType(head)}[${args.length === 0 ? "()" : showTypes(args)}]`;
  }

  override withArgs(args: readonly Value[]): Value {
    return new TypingAlias(this.head, args);
  }
}

/** Whether it stands for all of a callable's parameters. */
export function isParameterList(value: Value): boolean {
  if (value instanceof TypingAlias) return value.head instanceof Form && value.head.name === "Concatenate";
  return value === Ellipsis || (value instanceof Variable && value.type.name === "ParamSpec");
}

function typingAliasMembers(): Members {
  const refuse = (): never => typeError("Subscripted generics cannot be used with class and instance checks");
  return {
    ...aliasMembers(),
    ...typingOperators(),
    __name__: getter((self: TypingAlias) => getAttribute(self.head, "__name__")),
    "__mro_entries__(bases, /)": basesFor,
    "__instancecheck__(value, /)": refuse,
    "__subclasscheck__(cls, /)": refuse,
  };
}

const typingAliasType: PyType = defineType("_GenericAlias", typingAliasMembers, IN_TYPING);

/** `Annotated[T, ...]`. Its head is `T`. */
export class Annotated extends TypingAlias {
  constructor(
    inner: Value,
    readonly metadata: readonly Value[],
  ) {
    super(inner, [inner]);
  }

  override get type(): PyType {
    return annotatedType;
  }

  override get origin(): Value {
    return this.head;
  }

  override show(): string {
    return `typing.Annotated[${showType(this.head)}, ${showTypes(this.metadata, ", ", repr)}]`;
  }

  override withArgs(args: readonly Value[]): Value {
    return new Annotated(args[0]!, this.metadata);
  }

  override sameAs(other: Value): boolean {
    const whole = (alias: Annotated): Alias => new Alias(null, [alias.head, ...alias.metadata]);
    return other instanceof Annotated && whole(this).sameAs(whole(other));
  }
}

const annotatedType: PyType = defineType(
  "_AnnotatedAlias",
  () => ({ ...typingAliasMembers(), __metadata__: getter((self: Annotated) => new Tuple(self.metadata)) }),
  IN_TYPING,
);

class TypingUnion extends Union {
  override get type(): PyType {
    return typingUnionType;
  }

  override show(): string {
    const others = this.args.filter((arg) => arg !== noneType);
    return others.length === 1 ? `typing.Optional[${showTypes(others)}]` : `typing.Union[${showTypes(this.args)}]`;
  }

  override withArgs(args: readonly Value[]): Value {
    return unionOf(args);
  }
}

export function unionOf(types: readonly Value[]): Value {
  if (types.length === 0) typeError("Cannot take a Union of no types.");
  return unite(types.map(asType), TypingUnion);
}

export const unionForm: Form = new Form("Union", (_, items) => unionOf(items));

const typingUnionType: PyType = defineType(
  "_UnionGenericAlias",
  () => ({ ...compoundMembers(), ...typingOperators(), __origin__: getter(() => unionForm) }),
  IN_TYPING,
);
