import { calc, createCalc } from "@patois/evaluator/calc";
import { builtins, forms, operators, plainTrier } from "../discover.js";
import { SIZES, type Subject } from "../subject.js";
import { LISTS, LONG, TABLE, TEXTS } from "./data.js";

const assign = (name: string, value: string): string => `${name} = ${value}`;

/** calc has no loops, so its `loop` halves the count and calls itself twice. */
export const calcSubject: Subject = {
  language: calc,
  globals: { ...TEXTS, long: LONG, ...LISTS, table: TABLE, record: { 1: 2 } },
  prelude: "same(x) = x\nyes(x) = true\nsecond(x, y) = y",
  kinds: [
    { small: "2", large: ["170", `${SIZES.items}`, `${SIZES.vast}`, "1e308"] },
    { small: "0.7", large: ["1.2345678901234567e-300"] },
    { small: '"1"', large: Object.keys(TEXTS), fresh: ['long + "1"'] },
    { small: "[2, 1]", large: ["shuffled", "map(shuffled, x => x / 7)", "map(shuffled, x => [x])"] },
    { small: '["2", "1"]', large: ["labels", "[ones, ones, ones]"], fresh: ['[long + "1", long + "2"]'] },
    { small: "record", large: ["table"] },
    ...["true", "same", "yes", "second"].map((small) => ({ small, large: [] })),
  ],
  operations: (box) => [...operators(calc), ...forms(["$0 ? $1 : 0", "[$0, $1]"]), ...builtins(box)],
  trier: plainTrier(assign),
  assign,
  loop: (code) => `loop(n) = n < 2 ? exists(${code}) : loop(n / 2 - n % 2 / 2) == loop(n / 2 + n % 2 / 2)`,
  hoard: (code) => `loop(n) = n < 2 ? (${code}) : [loop(n / 2 - n % 2 / 2), loop(n / 2 + n % 2 / 2)]`,
  pair: (name, value, code) => `map([${value}], ${name} => [${name}, ${code}])`,
};

/** As many digits as a decimal can have, without its point. */
const WIDEST = "123456789".repeat(1360);

export const decimalCalcSubject: Subject = {
  ...calcSubject,
  language: { ...createCalc({ numbers: "decimal" }), name: "calc-decimal" },
  prelude: `${calcSubject.prelude}
wide = ${WIDEST.slice(0, 6120)}.${WIDEST.slice(6120)}
fine = 0.${WIDEST.slice(0, 6120)}
thirds = map(shuffled, x => x / 3)`,
  kinds: [
    { small: "2", large: ["2123", `${SIZES.vast}`, "1e6144"] },
    {
      small: "0.7",
      large: [`0.${WIDEST.slice(0, 34)}`, "2000.5", "1.2345678901234567e-300", "1e-6000", "wide", "fine"],
    },
    { small: '"1"', large: Object.keys(TEXTS) },
    { small: "[2, 1]", large: ["shuffled", "thirds"] },
  ],
};
