// calc's options, its rounding, the host's bigints, and decimal mode.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSandbox, decimals, LimitError } from "../src/index.js";
import { calc, createCalc } from "../src/languages/calc/index.js";

const decimalCalc = createCalc({ numbers: "decimal" });
const globals = { a: 2n ** 53n + 1n, b: 2n ** 53n, ids: [2n ** 64n + 1n], top: Number.POSITIVE_INFINITY, tenth: 0.1 };

const plainResults: [string, unknown][] = [
  ["round(1.15 * 1.5, 2)", 1.73],
  ["[floor(0.29 * 100), trunc(-0.29 * 100), ceil(0.1 * 3 * 10), ceil(1.1 * 1.1, 2)]", [29, -29, 3, 1.21]],
  ["[round(0.1 + 0.2, 17), ceil(1e-20), floor(-1e-20)]", [0.3, 1, -1]],
  ["[round(9007199254740991), floor(1999999999999999, -3)]", [9007199254740991, 1999999999999000]],
  ["[floor(123456789012345.6), round(1000000000000000.5)]", [123456789012345, 1000000000000001]],
  ["[floor(2 ^ 60), floor(0.29 * 1e22, -19)]", [2 ** 60, 2.9e21]],
  ["[10 ^ -5, pow(10, -4), 10 ^ 22]", [1e-5, 1e-4, 1e22]],
  ["[lg(1000), fac(5), gamma(5), gamma(171) == 170!]", [3, 120, 24, true]],
  ["[round(gamma(0.5) ^ 2 / pi, 14), round(gamma(-1.5), 13)]", [1, 2.3632718012074]],
  ["[b, len(ids), exists(a), a == null, str(a)]", [2 ** 53, 1, true, false, "9007199254740993"]],
];

// Each formula with the text that `str` gives for it.
const decimalResults: [string, string][] = [
  ["[1.1 + 2.2 == 3.3, tenth * 3, 0.3 % 0.1, -7 mod 3, 1.1%]", "[true, 0.3, 0, 2, 0.011]"],
  ["[a == b, a > b, a - b, a in [9007199254740993], ids[0]]", "[false, true, 1, true, 18446744073709551617]"],
  ["-0.1234567890123456789012345678901234567890", "-0.123456789012345678901234567890123456789"],
  ["[0xffffffffffffffffff, 25!, 10 ^ 40]", "[4722366482869645213695, 15511210043330985984000000, 1e+40]"],
  ["[1 / 3 == 1 / 3, 1 / 3 == 0.3333333333333333, 1.50 == 1.5, 1 / 3 * 3 < 1]", "[true, false, true, true]"],
  ["sort([a, b + 2, b])", "[9007199254740992, 9007199254740993, 9007199254740994]"],
  ["[sum([0.1, 0.2]), avg(1, 2, 2), sum(1e16, 1, -1e16)]", "[0.3, 1.666666666666666666666666666666667, 1]"],
  [
    "[max(b, a), min([b, a]), clamp(a, 0, b + 2), abs(-a) - a, sign(-a)]",
    `[${globals.a}, ${globals.b}, ${globals.a}, 0, -1]`,
  ],
  ['[num(" 0.12345678901234567890123 "), num(true)]', "[0.12345678901234567890123, 1]"],
  ["[round(-2.5), round(2 / 3, 20), floor(0.99999999999999999999)]", "[-3, 0.66666666666666666667, 0]"],
  ["[log(8, 2), log2(1024), lg(0.001), cbrt(-27), hypot(3, 4), 4 ^ 0.5, gamma(5)]", "[3, 10, -3, -3, 5, 2, 24]"],
  ["[pi, e]", "[3.141592653589793238462643383279503, 2.718281828459045235360287471352662]"],
  ["[acos(-1) == pi, atan2(0, -1) == pi, gamma(0.5) == sqrt(pi), cos(0), tanh(1e30)]", "[true, true, true, 1, 1]"],
  ["[(-1) ^ (1e30 + 1), 0.5 ^ 1e30, exp(-1e6000), 1e-9999999999, 0 ^ 0]", "[-1, 0, 0, 0, 1]"],
  ["[1 / top, top > 1 / 3, min(top, 2), -top]", "[0, true, 2, -Infinity]"],
  ['["a" + "b", [5, 6][0.5 * 2], {x: a}]', '["ab", 6, {"x": 9007199254740993}]'],
];

const decimalErrors: [string, string][] = [
  ["1 / 0", "division by zero"],
  ["1 / 3 % 0", "division by zero"],
  ["0 ^ -1", "division by zero"],
  ["9 ^ 9 ^ 9", "the result of '^' is not a finite number"],
  ["(-8) ^ 0.5", "the result of '^' is not a finite number"],
  ["top + 1", "the result of '+' is not a finite number"],
  ["1e99999", "this number is too large"],
  ["1e400", "1e+400 is too large for the host's numbers"],
  ["sqrt(-1)", "'sqrt' is not defined for -1"],
  ["gamma(-2)", "'gamma' is not defined for -2"],
  ["a + '1'", `'+' needs two numbers or two texts, got 9007199254740993 and "1"`],
  ["sum(1, 'a')", `'sum' needs a number, got "a"`],
  ["num('1x')", 'cannot read "1x" as a number'],
  ["round(1, 1 / 3)", "'round' needs a whole number"],
];

describe.each(["js", "vm"] as const)("on %s", (backend) => {
  const plain = createSandbox(calc, { backend, globals });
  const exact = createSandbox(decimalCalc, { backend, globals });

  test.each(plainResults)("%s", (formula, expected) => expect(plain.run(formula)).toEqual(expected));

  test.each(["a == b", "b != a", "a > b", "a + 1", "-a", "b in ids", "max(a, 1)", "round(a)", "a", "ids"])(
    "%s refuses a bigint that a double would change",
    (formula) => expect(() => plain.run(formula)).toThrow(/the integer \d+ would lose digits as a number/),
  );

  test("every price rounds as on paper, with either kind of number", () => {
    for (const box of [plain, exact]) {
      const total = box.compile("round(price * 1.5, 2)");
      const cents = Array.from({ length: 10_000 }, (_, i) => i + 1);
      expect(cents.filter((n) => total({ price: n / 100 }) !== Math.ceil((3 * n) / 2) / 100)).toEqual([]);
    }
  });

  test("rounding a double is rounding its first 15 digits as a decimal", () => {
    const formula = "[round(x, places), floor(x, places), ceil(x, places), trunc(x, places)]";
    const [noisy, clean] = [plain.compile(formula), exact.compile(formula)];
    const parts = [
      fc.maxSafeInteger(),
      fc.nat(13),
      fc.integer({ min: -2, max: 6 }),
      fc.integer({ min: -60, max: 60 }),
    ] as const;
    const agree = fc.property(...parts, (seed, digits, places, ulps) => {
      const x = ((seed % 10 ** digits) / 2 / 10 ** Math.max(places, 0)) * (1 + ulps * 2 ** -53);
      expect(noisy({ x, places })).toEqual(clean({ x: Number(x.toPrecision(15)), places }));
    });
    fc.assert(agree, { seed: 1, numRuns: 3000 });
  });

  test.each(decimalResults)("decimal %s", (formula, text) => expect(exact.run(`str(${formula})`)).toBe(text));

  test.each(decimalErrors)("decimal %s fails", (formula, message) => expect(() => exact.run(formula)).toThrow(message));

  test("a decimal leaves as the nearest number, in results and in arguments", () => {
    expect(exact.run("[1 / 3, {x: a}, type(2 / 3)]", { variables: { type: (x: unknown) => typeof x } })).toEqual([
      1 / 3,
      { x: 2 ** 53 },
      "number",
    ]);
  });

  test("a host number enters as the decimal that it prints as", () => {
    const same = exact.compile("x == num(text) and x * 1 == x and x + 0 == x and x / 1 == x and str(x * 1) == text");
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(doubles, (x) => same({ x, text: String(x) }) === true),
      { seed: 1, numRuns: 300 },
    );
  });

  test("functions of decimals agree with those of doubles", () => {
    const names = "sin cos tan asin acos atan sinh cosh tanh asinh atanh expm1 log1p cbrt gamma".split(" ");
    const formulas = names.flatMap((name) => [-0.875, -1e-9, 0.03125, 0.5].map((x) => `${name}(${x})`));
    for (const formula of [...formulas, "sin(-100)", "cos(1e15)", "acosh(3)", "atan2(-1, -2)", "gamma(-20.25)"]) {
      expect((exact.run(formula) as number) / (plain.run(formula) as number), formula).toBeCloseTo(1, 13);
    }
  });

  test.each(["sin(1e6000)", "2000!", "gamma(2000.5)", "num(digits)"])("%s is charged to the step limit", (formula) => {
    const box = createSandbox(decimalCalc, { backend, limits: { steps: 1000 }, globals: { digits: "1".repeat(6000) } });
    expect(() => box.run(`${formula} > 0`)).toThrow(LimitError);
  });
});

test.each([
  [null, "createCalc needs an object of options, got null"],
  ["decimal", 'createCalc needs an object of options, got "decimal"'],
  [{ timezone: "UTC" }, "createCalc has no option 'timezone'; did you mean 'timeZone'?"],
  [{ numbers: "exact" }, `createCalc's option 'numbers' must be "float" or "decimal", got "exact"`],
  [
    { timeZone: "Mars/Base" },
    `createCalc's option 'timeZone' must be a time zone such as "Europe/Oslo", got "Mars/Base"`,
  ],
  [{ locale: "de_DE" }, `createCalc's option 'locale' must be a language tag such as "de", got "de_DE"`],
  [{ ignoreCase: 1 }, "createCalc's option 'ignoreCase' must be true or false, got 1"],
])("createCalc(%j) is refused", (options, message) => {
  expect(() => createCalc(options as never)).toThrow(new TypeError(message));
});

test("decimals are read with a decimal comma", () => {
  const box = createSandbox(createCalc({ numbers: "decimal", decimalComma: true, locale: undefined }));
  expect(box.run("sum(0,1; 0,2) == 0,3 and 1,00000000000000000001 > 1")).toBe(true);
});

test("a power that is exact stays so under directed rounding", () => {
  const [base, exponent] = [decimals.parse("0.0016")!, decimals.parse("-0.75")!];
  for (const rounding of ["up", "down"] as const) {
    expect(decimals.toNumber(decimals.power(base, exponent, decimals.context(9, rounding)))).toBe(125);
  }
});

test("a literal is the double nearest to its digits", () => {
  const box = createSandbox(calc);
  const digits = fc.stringMatching(/^\d{0,10}$/);
  fc.assert(
    fc.property(digits, digits, (whole, fraction) => {
      const text = `${whole}.${fraction || "0"}`;
      expect([box.run(text), box.run(`1${whole}`)]).toEqual([Number(text), Number(`1${whole}`)]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
