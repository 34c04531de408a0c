// Operators on decimals.
//
// Most prices and rates have few digits. Two such operands are scaled to integers,
// which doubles add and multiply exactly, and one division scales the result back
// to the double that prints as it. That needs no `bigint` and allocates nothing.

import { type Decimal, decimals, fail, type Native, native, spend, type Value } from "../../../index.js";
import { exactFactorial, binary as floats } from "../operators.js";
import { isNumeric, mismatch } from "../values.js";
import { asDecimal, exactly, isInfinite, notFinite, placesOf, resultOf, SCALES, SHORT, STANDARD } from "./values.js";

/** The result for two doubles, or NaN if it needs the general way. */
type Shortcut = (a: number, b: number) => number;
type Operation = (a: Decimal, b: Decimal) => Decimal;

/** The last one within the range of decimals. */
const MAX_FACTORIAL = 2123;

/** A shortcut for an operation on two integers that count the same unit, `1 / scale`. */
function aligned(apply: (a: number, b: number, scale: number) => number): Shortcut {
  return (a, b) => {
    const [first, second] = [placesOf(a), placesOf(b)];
    if (first < 0 || second < 0) return Number.NaN;
    const scale = SCALES[Math.max(first, second)]!;
    const [left, right] = [Math.round(a * scale), Math.round(b * scale)];
    return Math.abs(left) + Math.abs(right) < SHORT ? apply(left, right, scale) : Number.NaN;
  };
}

const shortSum = aligned((a, b, scale) => (a + b) / scale);
const shortRemainder = aligned((a, b, scale) => (a % b) / scale);
const shortQuotient = aligned((a, b) => {
  const quotient = a / b;
  const scale = SCALES[placesOf(quotient)] ?? Number.NaN;
  return Math.abs(a * scale) < SHORT && Math.round(quotient * scale) * b === a * scale ? quotient : Number.NaN;
});

function shortProduct(a: number, b: number): number {
  const [first, second] = [placesOf(a), placesOf(b)];
  if (first < 0 || second < 0 || first + second >= SCALES.length) return Number.NaN;
  const units = Math.round(a * SCALES[first]!) * Math.round(b * SCALES[second]!);
  return Math.abs(units) < SHORT ? units / SCALES[first + second]! : Number.NaN;
}

/** The decimal form of `plain`, which still deals with text, infinities and wrong operands. */
function operator(plain: Native, operation: Operation, shortcut?: Shortcut): Native {
  const { name } = plain;
  const run = (a: Value, b: Value): Value => {
    if (shortcut !== undefined && typeof a === "number" && typeof b === "number") {
      const result = shortcut(a, b);
      // Adding zero turns -0 into 0.
      if (!Number.isNaN(result)) return result + 0;
    }
    if (!isNumeric(a) || !isNumeric(b)) return plain.apply([a, b]);
    if (isInfinite(a) || isInfinite(b)) return plain.apply([a, b].map((x) => (typeof x === "number" ? x : x.nearest)));
    spend(2);
    return resultOf(name, operation(asDecimal(name, a), asDecimal(name, b)));
  };
  return native(name, run, { pure: true });
}

function divisor(value: Decimal): Decimal {
  return value.coefficient === 0n ? fail("division by zero") : value;
}

function remainder(a: Decimal, b: Decimal): Decimal {
  return decimals.divideWhole(a, divisor(b))[1];
}

function modulo(a: Decimal, b: Decimal): Decimal {
  const rest = remainder(a, b);
  return rest.coefficient === 0n || rest.negative === b.negative ? rest : decimals.add(rest, b, STANDARD);
}

export function power(plain: Native): Native {
  return operator(plain, (base, exponent) => {
    if (decimals.sign(exponent) < 0) divisor(base);
    if (decimals.sign(base) < 0 && decimals.reduce(exponent).exponent < 0) notFinite(plain.name);
    return decimals.power(base, exponent, STANDARD);
  });
}

export const binary: typeof floats = {
  ...floats,
  "+": operator(floats["+"], (a, b) => decimals.add(a, b, STANDARD), shortSum),
  "-": operator(
    floats["-"],
    (a, b) => decimals.subtract(a, b, STANDARD),
    (a, b) => shortSum(a, -b),
  ),
  "*": operator(floats["*"], (a, b) => decimals.multiply(a, b, STANDARD), shortProduct),
  "/": operator(floats["/"], (a, b) => decimals.divide(a, divisor(b), STANDARD), shortQuotient),
  "%": operator(floats["%"], remainder, shortRemainder),
  mod: operator(floats.mod, modulo),
  "^": power(floats["^"]),
  "**": power(floats["**"]),
};

/** An operation that changes no digit, so it does not round: a long literal keeps its digits after a minus sign. */
export function signChange(name: string, ofDouble: (x: number) => number, apply: (x: Decimal) => Decimal): Native {
  const run = (value: Value): Value =>
    typeof value === "number" && isNumeric(value) ? ofDouble(value) : exactly(apply(asDecimal(name, value)))!;
  return native(name, run, { pure: true });
}

export const signs = {
  "-": signChange("-", (x) => 0 - x, decimals.negate),
  "+": signChange("+", Number, (x) => x),
};

function hundredth(value: Value): Value {
  const { negative, coefficient, exponent } = asDecimal("%", value);
  return exactly({ negative, coefficient, exponent: exponent - 2 })!;
}

export const percent = native("%", hundredth, { pure: true });

export function factorialNamed(name: string): Native {
  return native(name, (n) => {
    if (typeof n !== "number" || !Number.isInteger(n) || n < 0 || n > MAX_FACTORIAL) {
      mismatch(name, `a whole number from 0 to ${MAX_FACTORIAL}`, n);
    }
    return resultOf(name, decimals.of(exactFactorial(n)));
  });
}
