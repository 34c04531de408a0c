// The operators' fast paths as JavaScript: a guard, and the value if it holds.
//
// V8 keeps type feedback for each place in the source. A shared `add` helper
// would see every kind of number in the program and be compiled for the slowest.
// So each fast path is inlined where it is used, and one loop's `+` can stay on
// small integers while another's sees floats.
//
// `x` is a scratch variable, and `x-x===0` tests that it is finite.

import type { FastPath } from "../runtime/native.js";
import { unreachable } from "../runtime/value.js";

/** An operand's JavaScript, and its value if it is a constant number. */
export interface Term {
  readonly text: string;
  readonly number: number | undefined;
}

export interface Inlined {
  readonly guard: string;
  readonly value: string;
}

const MAX = Number.MAX_SAFE_INTEGER;

/** A part of a guard: decided now if the operand is a constant number, or else `text`, to be tested at run time. */
function test(term: Term, holds: (value: number) => boolean, text: string): string {
  return term.number === undefined ? text : String(holds(term.number));
}

const isNumber = (term: Term): string => test(term, () => true, `typeof ${term.text}==="number"`);
const isInteger = (term: Term): string => test(term, Number.isInteger, `isInteger(${term.text})`);
const isInt32 = (term: Term): string => test(term, (n) => (n | 0) === n, `(${term.text}|0)===${term.text}`);

function all(...tests: string[]): string {
  return tests.filter((text) => text !== "true").join("&&") || "true";
}

export function inline(path: FastPath, [a, b, c]: readonly Term[]): Inlined | undefined {
  if (path === "shiftLeft" || path === "shiftRight" || path === "negate" || path === "power") return undefined;
  const [left, right] = [a!.text, b!.text];
  const numbers = all(isNumber(a!), isNumber(b!));
  const integers = all(isInteger(a!), isInteger(b!));
  const natural = all(
    `${left}>=0`,
    test(b!, (n) => n > 0, `${right}>0`),
  );
  const quotient = `x=(${left}-${left}%${right})/${right}`;
  const fraction = `(x=${left}/${right},x-x===0&&!isInteger(x))`;
  const isIndex = test(b!, (n) => n >>> 0 === n, `${right}>>>0===${right}`);
  const inBounds = all(isNumber(b!), `isArray(${left})`, isIndex, `${right}<${left}.length`);

  const exact = (result: string): Inlined => ({
    guard: all(numbers, `(!isInteger(x=${result})||${all(integers, `x<=${MAX}&&x>=-${MAX}`)})`),
    value: "x",
  });
  const float = (operator: string): Inlined => ({
    guard: all(numbers, `(x=${left}${operator}${right},x-x===0)`),
    value: "x",
  });
  const plain = (operator: string, guard: string = numbers): Inlined => ({ guard, value: left + operator + right });
  const bitwise = (operator: string): Inlined => plain(operator, all(numbers, isInt32(a!), isInt32(b!)));

  switch (path) {
    case "add":
      return exact(`${left}+${right}`);
    case "subtract":
      return exact(`${left}-${right}`);
    case "multiply":
      // Adding zero turns the -0 of `0 * -1` into the integer 0.
      return exact(`${left}*${right}+0`);
    case "divide":
      return { guard: all(numbers, fraction), value: "x" };
    case "quotient":
      return { guard: all(numbers, integers, natural, `(${quotient},true)`), value: "x" };
    case "remainder":
      return plain("%", all(numbers, integers, natural));
    case "quotientOrDivide":
      return { guard: all(numbers, `(${integers}?${natural}&&(${quotient},true):${fraction})`), value: "x" };
    case "bitAnd":
      return bitwise("&");
    case "bitOr":
      return bitwise("|");
    case "bitXor":
      return bitwise("^");
    case "floatAdd":
      return float("+");
    case "floatSubtract":
      return float("-");
    case "floatMultiply":
      return float("*");
    case "floatDivide":
      return float("/");
    case "less":
      return plain("<");
    case "lessOrEqual":
      return plain("<=");
    case "greater":
      return plain(">");
    case "greaterOrEqual":
      return plain(">=");
    case "equal":
      return plain("===");
    case "notEqual":
      return plain("!==");
    case "identical":
      return plain("===", "true");
    case "getItem":
      return { guard: inBounds, value: `${left}[${right}]` };
    case "setItem":
      return { guard: inBounds, value: `(${left}[${right}]=${c!.text})` };
    default:
      return unreachable(path);
  }
}
