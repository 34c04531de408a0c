import { expect, test } from "vitest";
import { createParser } from "../src/index.js";

const SHAPES = [
  'e "+" e',
  'e "*" e',
  '"-" e',
  'e "!"',
  '"(" e ")"',
  "e e",
  '"if" e ("else" e)?',
  '"[" e* "]"',
  '"@" e+',
];
const OPERATORS = ['"+"', '"*"', '"!"', '"else"', '"("'];

test("a %prec that is called useless can be removed without changing the tables", () => {
  let seed = 7;
  const chance = (share) => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647 < share;
  };
  const seen = { useless: 0, useful: 0 };
  for (let round = 0; round < 60; round++) {
    const [marked, ...others] = SHAPES.slice(round % SHAPES.length).filter((_, index) => index === 0 || chance(0.3));
    const extra = SHAPES.slice(0, round % SHAPES.length).filter(() => chance(0.3));
    const levels = OPERATORS.filter(() => chance(0.6)).map((operator) => `%left ${operator}`);
    const build = (mark) =>
      createParser(
        `start: e\ne: ${[`${marked} ${mark}`, ...others, ...extra, '"n"'].join(" | ")}\n${levels.join("\n")}\n%left MARK`,
      );
    const parser = build("%prec MARK");
    const useless = parser.warnings.some(({ code }) => code === "useless-prec");
    seen[useless ? "useless" : "useful"]++;
    if (useless) expect(build("").tables).toEqual(parser.tables);
  }
  expect(Math.min(seen.useless, seen.useful)).toBeGreaterThan(10);
}, 30_000);
