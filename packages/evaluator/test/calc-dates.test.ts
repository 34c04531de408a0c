// calc's dates, instants and sorting.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { calc, createCalc } from "../src/languages/calc/index.js";

const cases = readFileSync(new URL("calc-dates/cpython.tsv", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));

const noon = '"2024-03-01T12:00:00Z"';
const sameNoon = '"2024-03-01T13:00+01:00"';

const results = [
  [`[${noon} == ${sameNoon}, ${noon} != ${sameNoon}, ${noon} < ${sameNoon}]`, [true, false, false]],
  [`[${noon} in [${sameNoon}], indexOf([1, ${sameNoon}], ${noon}), [${noon}] == [${sameNoon}]]`, [true, 1, true]],
  [`sort([${noon}, "2024-03-01T12:30+0100"])[0]`, "2024-03-01T12:30+0100"],
  [`"2024-03-01T12:00:00.000000001Z" > ${noon}`, true],
  [`"+275760-09-13T00:00:00.000Z" > ${noon}`, true],
  [`"2024-03-01T12:00:00" == ${noon}`, false],
  [`"2024-02-30T12:00:00Z" == ${noon}`, false],
  ['addDays("2024-02-28T23:15", 2)', "2024-03-01T23:15"],
  ['addDays("2024-02-28T23:15:00.123456Z", 1)', "2024-02-29T23:15:00.123456Z"],
  [
    '[date(99, 1, 1), date("2024-03-01T00:30+01:00"), days("2024-03-01", "2024-03-01")]',
    ["0099-01-01", "2024-02-29", 0],
  ],
  ['formatDate("2024-03-01")', "Mar 1, 2024"],
  [`formatDate("2024-03-01", "d.M.yy 'at' H''mm")`, "1.3.24 at 0'00"],
  ['sort(["bb", "c", "aa", "b"], len)', ["c", "b", "bb", "aa"]],
  ["sort([1, 3, 2], x => -x)", [3, 2, 1]],
  ['sort(["z", "ä", "B", "a"])', ["B", "a", "z", "ä"]],
];

// The formula, its message, and its hint.
const errors = [
  ['day("03/04/2024")', 'the date "03/04/2024" is ambiguous', 'write "2024-04-03" or "2024-03-04"'],
  ['day("31.12.2024")', 'cannot read "31.12.2024" as a date', "write the year first"],
  ['day("2023-02-29")', 'there is no such date or time as "2023-02-29"'],
  ['day("2024-01-01T24:00Z")', "there is no such date or time"],
  ['day("2024-01-01T10:00+25:00")', "there is no such date or time"],
  ["day(20240101)", "'day' needs a date as ISO text, got 20240101"],
  ["date(2023, 2, 29)", "month 2 of 2023 has no day 29"],
  ["date(2024, 13, 1)", "there is no month 13", "date(year, month, day)"],
  ["date(2024, 1)", "'date' needs a year, a month and a day"],
  ['addDays("2024-01-01", 0.5)', "'addDays' needs a whole number"],
  ['addDays("2024-01-01", 1e300)', "only in the years 1 to 9999"],
  ['addMonths("2024-01-01T00:00Z", -1e300)', "only in the years 1 to 9999"],
  ['"2024-03-01" - "2024-02-01"', "'-' needs two numbers", "days(from, to)"],
  ['"2024-03-01" + 30', "'+' needs two numbers or two texts", "addDays(date, n)"],
  ['formatDate("2024-03-01", "yyyy-mm-dd")', "'mm' stands for minutes", "write MM"],
  ['formatDate("2024-03-01", "%Y")', 'unknown code "%Y"', "the codes are"],
  ['sort([1], "price")', "'sort' needs a function", "item => item.field"],
  ["sort([1, 2], x => [x])", "'sort' needs two numbers or two texts"],
];

describe.each(["js", "vm"])("on %s", (backend) => {
  const boxWith = (options, more = {}) => createSandbox(createCalc(options), { backend, ...more });
  const box = createSandbox(calc, { backend });

  test.each(results)("%s", (formula, result) => expect(box.run(formula)).toEqual(result));

  test.each(errors)("%s is refused", (formula, message, hint = "") => {
    const hints = hint === "" ? [] : [expect.stringContaining(hint)];
    const diagnostics = [expect.objectContaining({ message: expect.stringContaining(message), hints })];
    expect(() => box.run(formula)).toThrow(expect.objectContaining({ diagnostics }));
  });

  test.each([...new Set(cases.map(([zone]) => zone))])("dates in %s are CPython's", (timeZone) => {
    const zoned = boxWith({ timeZone });
    for (const [, formula, result] of cases.filter(([zone]) => zone === timeZone)) {
      expect(zoned.run(formula), formula).toEqual(JSON.parse(result));
    }
  });

  test("a host's Date equals its instant", () => {
    expect(box.compile(`at >= ${noon} and at == ${sameNoon}`)({ at: new Date("2024-03-01T12:00Z") })).toBe(true);
  });

  test("a move of nothing keeps the second of two equal times", () => {
    expect(boxWith({ timeZone: "Europe/Oslo" }).run('addDays("2024-10-27T01:30Z", 0)')).toBe(
      "2024-10-27T01:30:00.000Z",
    );
  });

  test("now and today read the clock at each run", async () => {
    const read = boxWith({ timeZone: "Pacific/Kiritimati" }).compile("[now(), today(), now()]");
    const [first, today, last] = read();
    const dates = [first, last].map((at) => new Date(Date.parse(at) + 14 * 3_600_000).toISOString().slice(0, 10));
    expect(dates).toContain(today);
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect(read()[0] > last).toBe(true);
  });

  test("the locale orders text and names months", () => {
    const letters = 'join(sort(["z", "ä", "B", "a"], x => x))';
    expect(["de", "sv"].map((locale) => boxWith({ locale }).run(letters))).toEqual(["aäBz", "aBzä"]);
    expect(boxWith({ locale: "de" }).run('formatDate("2024-03-01", "long")')).toBe("1. März 2024");
    expect(boxWith({ locale: "pl" }).run('formatDate("2024-03-01", "D MMMM")')).toBe("1 marca");
  });

  test("a key may wait for the host", async () => {
    const waiting = boxWith({}, { globals: { rank: async (x) => -x } });
    expect(await waiting.runAsync("sort([1, 3, 2], x => rank(x))")).toEqual([3, 2, 1]);
  });

  test("asking Intl for an offset costs steps", () => {
    const run = (timeZone) =>
      boxWith({ timeZone }, { limits: { steps: 15_000 } }).compile("len(map(xs, x => hour(x)))")({
        xs: Array(1000).fill("2024-03-01T12:00Z"),
      });
    expect(run("UTC")).toBe(1000);
    expect(() => run("Europe/Oslo")).toThrow(/step/);
  });
});
