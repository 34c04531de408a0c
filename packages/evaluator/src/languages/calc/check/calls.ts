// Checking calls.
//
// Functions have no declared types, so a body is checked afresh for each list of
// argument types that it is called with. A recursive call is first assumed to
// give nothing, and the body is checked again until its type stops growing.
//
// Agesen, "The Cartesian Product Algorithm", ECOOP 1995, without the product:
// an argument's union is passed whole.

import type { Node as Syntax } from "@patois/parser/calc";
import type { Findings } from "./findings.js";
import {
  ANY,
  type FunctionVariant,
  keyOf,
  NEVER,
  type Operand,
  type Step,
  type Type,
  union,
  widened,
} from "./types.js";

/** A type that still grows after this many rounds becomes `any`. */
const MAX_ROUNDS = 3;
/** When a function is already being checked for this many lists of types, its arguments become `any`. */
const MAX_NESTING = 4;

function countError({ name, arity: [min, max] }: FunctionVariant, count: number): string {
  const unbounded = max === Number.POSITIVE_INFINITY;
  const wanted = min === max ? `${min}` : unbounded ? `at least ${min}` : `${min} to ${max}`;
  return `${name} expects ${wanted} argument${(unbounded ? min : max) === 1 ? "" : "s"}, got ${count}`;
}

/** Checks a call at `call` of the functions that `callee` may be. */
export function* checkCall(findings: Findings, callee: Type, args: readonly Operand[], call: Syntax): Step {
  const candidates = callee.filter((variant) => variant.kind === "function");
  const [first] = candidates;
  if (first === undefined) return callee.length === 0 ? NEVER : ANY;
  // Which of several functions is called is not known, and the arguments need only suit that one.
  if (candidates.length > 1) return ANY;
  if (args.length < first.arity[0] || args.length > first.arity[1]) {
    findings.error(call, "argument-count", countError(first, args.length));
    return ANY;
  }
  const result = first.apply(args, call);
  return "next" in result ? yield result : result;
}

/** The least type that holds `start` and whatever `round` makes of it. Only the last round's findings are kept. */
export function* fixedPoint(findings: Findings, start: Type, round: (assumed: Type) => Step): Step {
  const rollBack = findings.checkpoint();
  let assumed = start;
  for (let rounds = 1; ; rounds++) {
    const found = union([assumed, widened(yield round(assumed))]);
    if (keyOf(found) === keyOf(assumed) || findings.budget < 0) return findings.budget < 0 ? ANY : found;
    rollBack();
    assumed = rounds < MAX_ROUNDS ? found : ANY;
  }
}

/** Makes the `apply` of a function that the program defines, from a check of its body. */
export function specialiser(
  findings: Findings,
  body: (parameters: readonly Type[]) => Step,
  /** Changes whenever a top-level variable does, which outdates what is known of the function. */
  epoch: () => number,
): (args: readonly Operand[]) => Step {
  const results = new Map<string, Type>();
  const active = new Map<string, { assumed: Type; recursed: boolean }>();
  return function* (args) {
    const types = args.map(({ type }) => (active.size < MAX_NESTING ? type : ANY));
    const key = `${epoch()} ${findings.unreachable} ${types.map(keyOf).join()}`;
    const outer = active.get(key);
    if (outer !== undefined) {
      outer.recursed = true;
      return outer.assumed;
    }
    const known = results.get(key);
    if (known !== undefined || findings.budget < 0) return known ?? ANY;
    const state = { assumed: NEVER, recursed: false };
    const rollBack = findings.checkpoint();
    active.set(key, state);
    let result = yield body(types);
    if (state.recursed && findings.budget >= 0) {
      rollBack();
      result = yield fixedPoint(findings, widened(result), (assumed) => {
        state.assumed = assumed;
        return body(types);
      });
    } else if (state.recursed) result = ANY;
    active.delete(key);
    findings.remember(results, key, result);
    return result;
  };
}
