// Filling in the variables of `list[T]` where `T` comes from CPython's `typing`, whose objects have hooks for this.

import { chargeList, spend, type Value } from "../../../index.js";
import {
  call1,
  call2,
  Ellipsis,
  findAttribute,
  getItem,
  PyObject,
  PyType,
  repr,
  Tuple,
  truthy,
  typeError,
  typeOf,
  unwrap,
} from "../kernel/index.js";

/** What a subscript holds, whether it is one item or several. */
export function itemsOf(key: Value): readonly Value[] {
  return key instanceof Tuple ? key.items : [key];
}

function hook(value: Value, name: string): Value | undefined {
  return value instanceof PyType ? undefined : (findAttribute(value, name) ?? undefined);
}

function parametersOf(arg: Value): readonly Value[] {
  const parameters = unwrap(hook(arg, "__parameters__") ?? null);
  return parameters instanceof Tuple ? parameters.items : [];
}

/** The variables in an argument that guest code defined: the argument itself, or those that it lists. */
export function hookedVariables(arg: Value): readonly Value[] {
  if (arg instanceof PyObject) return [];
  return hook(arg, "__typing_subst__") === undefined ? parametersOf(arg) : [arg];
}

/** `*tuple[int, str]` stands for its items, unless it has any number of them. */
function spread(item: Value): readonly Value[] {
  const inner = hook(item, "__typing_unpacked_tuple_args__");
  return inner instanceof Tuple && inner.items.at(-1) !== Ellipsis ? inner.items : [item];
}

/** The `args` of the generic type `self`, with what `key` gives for each of its `parameters`. */
export function substituteHooked(
  self: Value,
  args: readonly Value[],
  parameters: readonly Value[],
  key: Value,
): Value[] {
  spend(4 + 4 * (args.length + parameters.length + itemsOf(key).length));
  let given = itemsOf(key).flatMap(spread);
  for (const parameter of parameters) {
    const prepare = hook(parameter, "__typing_prepare_subst__");
    if (prepare !== undefined) given = [...itemsOf(call2(prepare, self, new Tuple(given)))];
  }
  if (given.length !== parameters.length) {
    const amount = given.length > parameters.length ? "many" : "few";
    typeError(`Too ${amount} arguments for ${repr(self)}; actual ${given.length}, expected ${parameters.length}`);
  }
  const meanings = new Map(parameters.map((parameter, index) => [parameter, given[index]!]));
  const meaningsOf = (variable: Value): readonly Value[] => {
    if (!meanings.has(variable)) return [variable];
    // Of the kinds of variable, only a `TypeVarTuple` can be iterated.
    const isVariadic = typeOf(variable).lookup("__iter__") !== undefined;
    const meant = isVariadic ? itemsOf(meanings.get(variable)!) : [meanings.get(variable)!];
    chargeList(meant.length);
    return meant;
  };
  return args.flatMap((arg) => {
    const [replace, inner] = [hook(arg, "__typing_subst__"), parametersOf(arg)];
    let filled = arg;
    if (replace !== undefined) filled = call1(replace, meanings.get(arg) ?? null);
    else if (inner.length > 0) filled = getItem(arg, new Tuple(inner.flatMap(meaningsOf)));
    return truthy(hook(arg, "__typing_is_unpacked_typevartuple__") ?? false) ? itemsOf(filled) : [filled];
  });
}
