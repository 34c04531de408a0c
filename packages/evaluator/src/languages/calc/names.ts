// Lowering the uses of a name.
//
// calc makes no NaN of its own, so one can only come from the host. It is refused
// where it is read, which lets comparisons take the core's fast paths.

import { suggest } from "@patois/lexer";
import type { Call, Node as Syntax } from "@patois/parser/calc";
import { Callable, currentRealm, fail, type Inline, ir, type Lower, type Node, native } from "../../index.js";
import type { Context } from "./context.js";
import { isName } from "./literals.js";
import { didYouMean } from "./values.js";

/** Where an error is reported. */
export type Place = Pick<Syntax, "start" | "end">;

/**
 * The functions of the first release. Stored formulas may use any other name for a host's variable, so a later
 * built-in is taken for data wherever it is not called. Never add to this list.
 */
const FIRST_FUNCTIONS = new Set(
  `abs sign sqrt cbrt exp expm1 log2 log10 log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh ln
  log atan2 clamp random pow mod factorial min max sum avg hypot round roundTo floor ceil trunc upper lower trim
  startsWith endsWith substring split join replace str num len length exists empty keys contains indexOf slice
  concat sort reverse map filter any all reduce fold`.split(/\s+/),
);

/** The built-ins that call an argument, and the positions at which it may stand. */
const CALLBACK_POSITIONS = new Map([
  ...["map", "filter", "any", "all", "reduce", "fold"].map((name): [string, number[]] => [name, [0, 1, 2]]),
  ["sort", [1]],
]);

/** V8 inlines only so much in one function, and a formula has one of these checks for each name. */
const unlessNaN: Inline = (js, general, value) => js`${value}===${value}?${value}:${general}`;

const notNaN = native("read", (value, name: string) => (Number.isNaN(value) ? fail(`'${name}' is NaN`) : value), {
  pure: true,
  inline: unlessNaN,
});

const resultNotNaN = native(
  "result",
  (value, name: string) => (Number.isNaN(value) ? fail(`the result of '${name}' is NaN`) : value),
  { inline: unlessNaN },
);

const unlessBuiltin = native("read", (value, builtin) => (value === builtin ? null : value));

const notBuiltin = native("read", (value, builtin: Callable, name: string) =>
  value === builtin
    ? fail(`undefined variable '${name}'`, `to use the built-in function, call it: ${name}(...)`)
    : value,
);

const functionOr = native("callee", (value, builtin) => (value instanceof Callable ? value : builtin));

const undefinedFunction = native("undefined function", (name: string) =>
  fail(`undefined function '${name}'`, ...didYouMean(suggest(name, currentRealm().globals.names()))),
);

function refuseNaN(value: Node, name: string): Node {
  return ir.op(notNaN, value, ir.constant(name));
}

export function builtinFunction(name: string): Callable | undefined {
  const builtin = currentRealm().globals.builtin(name);
  return builtin instanceof Callable ? builtin : undefined;
}

function isLaterFunction(name: string): boolean {
  const builtin = builtinFunction(name);
  return builtin !== undefined && !FIRST_FUNCTIONS.has(builtin.name);
}

/** A name as an operand of arithmetic, which refuses NaN by itself. */
export function data(name: string): Node {
  const builtin = builtinFunction(name);
  // A host that forgets to pass `length` should hear of that, not of the function.
  if (builtin === undefined) return ir.get(name);
  return ir.op(notBuiltin, ir.getData(name), ir.constant(builtin), ir.constant(name));
}

/** An operand of arithmetic. */
export function operand(node: Syntax, lower: Lower<Syntax>, context: Context): Node {
  return isName(node) ? ir.at(node, data(context.variableOf(node))) : lower(node);
}

/** A name that must be data. */
export function variable(name: string): Node {
  return refuseNaN(data(name), name);
}

/** A name where a function may stand too. */
export function namedArgument(name: string): Node {
  return isLaterFunction(name) ? variable(name) : refuseNaN(ir.get(name), name);
}

/** A name as an argument that a built-in does not call. */
export function dataArgument(name: string): Node {
  return isLaterFunction(name) ? variable(name) : refuseNaN(ir.getData(name), name);
}

/** Whether a built-in calls one of its arguments. */
export function callsBack(builtin: Callable | undefined): boolean {
  return builtin !== undefined && CALLBACK_POSITIONS.has(builtin.name);
}

/** A value where a function may stand too, as in `f(sqrt)`. */
export function argument(node: Syntax, lower: Lower<Syntax>, context: Context): Node {
  return isName(node) ? ir.at(node, namedArgument(context.variableOf(node))) : lower(node);
}

/** The arguments of a call of the function `called`. */
export function argumentsOf({ fields }: Call, called: string, lower: Lower<Syntax>, context: Context): Node[] {
  const builtin = builtinFunction(called);
  const positions = CALLBACK_POSITIONS.get(builtin?.name ?? "");
  return fields.arguments.map((node, position) => {
    if (builtin === undefined || !isName(node)) return argument(node, lower, context);
    const name = context.variableOf(node);
    if (!positions?.includes(position)) return ir.at(node, dataArgument(name));
    // `map(dates, year)` lists `year`, but needs no value for it.
    const isCallback = position === 1 && builtin.name !== "fold" && fields.arguments[0]!.name !== "lambda";
    return ir.at(node, isCallback && isLaterFunction(name) ? refuseNaN(ir.getData(name), name) : namedArgument(name));
  });
}

/** A variable that is `null` if it is missing. */
export function optionalVariable(token: Syntax, context: Context): Node {
  const name = context.variableOf(token);
  const builtin = builtinFunction(name);
  const value = ir.getData(name, ir.constant(null));
  const own = builtin === undefined ? value : ir.op(unlessBuiltin, value, ir.constant(builtin));
  return ir.at(token, refuseNaN(own, name));
}

/** The function that a call names at `place`. Data of that name hides no later built-in: `year(at) == year`. */
export function callee(name: string, place: Place): Node {
  const value = ir.at(place, ir.get(name, ir.op(undefinedFunction, ir.constant(name))));
  return isLaterFunction(name) ? ir.op(functionOr, value, ir.constant(builtinFunction(name)!)) : value;
}

/** A call whose result is refused if it is NaN. */
export function checkedCall(callee: Node, name: string, args: readonly Node[]): Node {
  return ir.op(resultNotNaN, ir.call(callee, args), ir.constant(name));
}
