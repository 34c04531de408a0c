// `TypeVar`, `ParamSpec` and `TypeVarTuple`.

import { spend, type Value } from "../../../../index.js";
import {
  Dict,
  defineType,
  iter,
  type Members,
  PyObject,
  type PyType,
  Tuple,
  toText,
  truthy,
  typeError,
} from "../../kernel/index.js";
import { Variable } from "../../types/alias.js";
import { asType, Form, IN_TYPING, TypingAlias, typingOperators } from "./forms.js";

export const unpackForm: Form = new Form("Unpack", (self, items) => new TypingAlias(self, items));

class TypeVariable extends Variable {
  readonly isVariadic: boolean;
  readonly shown: string;

  constructor(
    readonly type: PyType,
    name: Value,
    constraints: Value[] = [],
    bound: Value = null,
    covariant: Value = false,
    contravariant: Value = false,
  ) {
    super();
    const [isCovariant, isContravariant] = [truthy(covariant), truthy(contravariant)];
    if (constraints.length === 1) typeError("A single constraint is not allowed");
    if (constraints.length > 0 && bound !== null) typeError("Constraints cannot be combined with bound=...");
    this.isVariadic = type === typeVarTupleType;
    const sign = this.isVariadic ? "" : isCovariant ? "+" : isContravariant ? "-" : "~";
    this.shown = sign + toText(name, `${type.name}() argument 'name'`);
    this.dict = Dict.of([
      ["__name__", name],
      ["__constraints__", new Tuple(constraints.map(asType))],
      ["__bound__", bound === null ? null : asType(bound)],
      ["__covariant__", isCovariant],
      ["__contravariant__", isContravariant],
    ]);
  }
}

function variableMembers(): Members {
  return { "__repr__()": (self: TypeVariable) => self.shown, ...typingOperators() };
}

export const typeVarType: PyType = defineType(
  "TypeVar",
  () => ({
    ...variableMembers(),
    "new(name, *constraints, bound=, covariant=, contravariant=)": (
      name: Value,
      constraints: Value[],
      bound?: Value,
      covariant?: Value,
      contravariant?: Value,
    ) => new TypeVariable(typeVarType, name, constraints, bound, covariant, contravariant),
  }),
  IN_TYPING,
);

export const paramSpecType: PyType = defineType(
  "ParamSpec",
  () => ({
    ...variableMembers(),
    "new(name, *, bound=, covariant=, contravariant=)": (name: Value, bound?: Value, co?: Value, contra?: Value) => {
      spend(8);
      const spec = new TypeVariable(paramSpecType, name, [], bound, co, contra);
      for (const part of ["args", "kwargs"]) spec.dict!.set(part, new SpecPart(`${spec.shown.slice(1)}.${part}`));
      return spec;
    },
  }),
  IN_TYPING,
);

/** `P.args` or `P.kwargs`. */
class SpecPart extends PyObject {
  readonly type: PyType = specPartType;

  constructor(readonly shown: string) {
    super();
  }
}

const specPartType: PyType = defineType("ParamSpecArgs", variableMembers, IN_TYPING);

export const typeVarTupleType: PyType = defineType(
  "TypeVarTuple",
  () => ({
    ...variableMembers(),
    "new(name)": (name: Value) => new TypeVariable(typeVarTupleType, name),
    "__iter__()": (self: Value) => iter([new TypingAlias(unpackForm, [self])]),
  }),
  IN_TYPING,
);
