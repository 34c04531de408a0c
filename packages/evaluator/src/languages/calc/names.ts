// Lowering the uses of a name.
//
// calc makes no NaN of its own, so one can only come from the host. It is refused
// where it is read, which lets comparisons take the core's fast paths.

import { suggest } from "@patois/lexer";
import type { Node as Syntax } from "@patois/parser/calc";
import { currentRealm, fail, ir, type Node, native } from "../../index.js";
import { functions } from "./builtins/index.js";
import { nameOf } from "./literals.js";
import { didYouMean } from "./values.js";

const notNaN = native("read", (value, name: string) => (Number.isNaN(value) ? fail(`'${name}' is NaN`) : value), {
  pure: true,
});

const resultNotNaN = native("result", (value, name: string) =>
  Number.isNaN(value) ? fail(`the result of '${name}' is NaN`) : value,
);

const unlessBuiltin = native("read", (value, builtin) => (value === builtin ? null : value));

const notBuiltin = native("read", (value, name: string) =>
  value === functions.get(name)
    ? fail(`undefined variable '${name}'`, `to use the built-in function, call it: ${name}(...)`)
    : value,
);

const undefinedFunction = native("undefined function", (name: string) =>
  fail(`undefined function '${name}'`, ...didYouMean(suggest(name, currentRealm().globals.names()))),
);

function refuseNaN(value: Node, name: string): Node {
  return ir.op(notNaN, value, ir.constant(name));
}

function data(name: string): Node {
  // A host that forgets to pass `length` should hear of that, not of the function.
  return functions.has(name) ? ir.op(notBuiltin, ir.getData(name), ir.constant(name)) : ir.get(name);
}

/** A variable for arithmetic, which refuses NaN by itself. */
export function operandName(token: Syntax): Node {
  return ir.at(token, data(nameOf(token)));
}

export function variable(token: Syntax): Node {
  const name = nameOf(token);
  return refuseNaN(data(name), name);
}

/** A name where a function may stand too, as in `map(xs, sqrt)`. */
export function variableOrFunction(token: Syntax): Node {
  const name = nameOf(token);
  return ir.at(token, refuseNaN(ir.get(name), name));
}

/** An argument of a function that takes no functions, as in `max(length, width)`. */
export function dataArgument(token: Syntax): Node {
  const name = nameOf(token);
  return ir.at(token, refuseNaN(ir.getData(name), name));
}

/** A variable that is `null` if it is missing. */
export function optionalVariable(token: Syntax): Node {
  const name = nameOf(token);
  const builtin = functions.get(name);
  const value = ir.getData(name, ir.constant(null));
  const own = builtin === undefined ? value : ir.op(unlessBuiltin, value, ir.constant(builtin));
  return ir.at(token, refuseNaN(own, name));
}

/** A call of the function `name`, which `token` spells. */
export function namedCall(token: Syntax, name: string, args: readonly Node[]): Node {
  const callee = ir.at(token, ir.get(name, ir.op(undefinedFunction, ir.constant(name))));
  return checkedCall(callee, name, args);
}

/** A call whose result is refused if it is NaN. */
export function checkedCall(callee: Node, name: string, args: readonly Node[]): Node {
  return ir.op(resultNotNaN, ir.call(callee, args), ir.constant(name));
}
