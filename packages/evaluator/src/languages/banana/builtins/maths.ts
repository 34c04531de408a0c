import { fail, type Inline, type Integer, type Native, native, numbers, spend, type Value } from "../../../index.js";
import { add, order } from "../operators.js";
import { inspect } from "../values.js";
import { arrayFor, countFor, numberFor } from "./arguments.js";

const { float, isInteger, toNumber } = numbers;

function floating(name: string, apply: (x: number, y: number) => number, a: Value, b?: Value): Value {
  const result = apply(toNumber(numberFor(name, a)), b === undefined ? 0 : toNumber(numberFor(name, b)));
  if (!Number.isNaN(result)) return float(result);
  fail(`\`${name}\` is not defined for ${inspect(a)}${b === undefined ? "" : ` and ${inspect(b)}`}`);
}

function unary(name: string, apply: (x: number) => number): Native {
  return native(
    name,
    (value) => {
      const result = typeof value === "number" ? apply(value) : Number.NaN;
      return Number.isNaN(result) ? floating(name, apply, value) : float(result);
    },
    {
      inline: (js, general, value) =>
        js`typeof ${value}==="number"&&(x=${apply}(${value}))-${Math.floor}(x)>0?x:${general}`,
    },
  );
}

/** A number as an integer, by one of the ways to round. */
export function rounded(name: string, value: Value, round: (x: number) => number): Integer {
  if (isInteger(value)) return value;
  const whole = round(toNumber(numberFor(name, value)));
  if (!Number.isFinite(whole)) fail(`${whole} cannot be an integer`);
  return Number.isSafeInteger(whole) ? whole + 0 : BigInt(whole);
}

/** The fast path of `rounded`, for a result of 32 bits. */
export function rounding(round: (x: number) => number): Inline {
  return (js, general, value) => js`typeof ${value}==="number"&&((x=${round}(${value}))|0)===x?x|0:${general}`;
}

function halfAwayFromZero(x: number): number {
  return Math.sign(x) * Math.round(Math.abs(x));
}

function round(value: Value, places?: Value): Value {
  if (places === undefined) return rounded("round", value, halfAwayFromZero);
  const digits = countFor("round", places);
  if (digits < 0 || digits > 100) fail("`round` takes 0 to 100 decimal places");
  return isInteger(value) ? value : float(Number(toNumber(numberFor("round", value)).toFixed(digits)));
}

/** Takes several values, or one array of them. */
function extreme(name: string, sign: number): Native {
  const pick = (args: Value[]): Value => {
    const items = args.length === 1 ? arrayFor(name, args[0]!) : args;
    spend(items.length >> 1);
    return items.length === 0 ? null : items.reduce((best, item) => (sign * order(item, best) > 0 ? item : best));
  };
  const inline: Inline = (js, general, first, ...rest) => {
    if (rest.length === 0 || rest.length > 3) return undefined;
    const areNumbers = rest.reduce(
      (test, item) => js`${test}&&typeof ${item}==="number"`,
      js`typeof ${first}==="number"`,
    );
    const rounds = rest.map((item) => (sign > 0 ? js`x=${item}>x?${item}:x` : js`x=${item}<x?${item}:x`));
    return js`${areNumbers}?(${spend}(${(rest.length + 1) >> 1}),x=${first},${rounds}):${general}`;
  };
  return native.variadic(name, pick, { arity: [1, Number.POSITIVE_INFINITY], inline });
}

export const maths: readonly Native[] = [
  native("abs", (value) => {
    if (typeof value === "number") return Math.abs(value);
    const number = numberFor("abs", value);
    if (!isInteger(number)) return float(Math.abs(toNumber(number)));
    return number < 0 ? numbers.negate(number) : number;
  }),
  native("floor", (value) => rounded("floor", value, Math.floor), { inline: rounding(Math.floor) }),
  native("ceil", (value) => rounded("ceil", value, Math.ceil), { inline: rounding(Math.ceil) }),
  native("round", round, { arity: [1, 2] }),
  native("pow", (base, exponent) =>
    isInteger(base) && isInteger(exponent) && exponent >= 0
      ? numbers.power(base, exponent)
      : floating("pow", Math.pow, base, exponent),
  ),
  native("atan2", (y, x) => floating("atan2", Math.atan2, y, x)),
  native("sum", (list) => {
    spend(arrayFor("sum", list).length / 2);
    return (list as Value[]).reduce(add, 0);
  }),
  extreme("min", -1),
  extreme("max", 1),
  ...(["sqrt", "exp", "log", "sin", "cos", "tan", "asin", "acos", "atan"] as const).map((name) =>
    unary(name, Math[name]),
  ),
];
