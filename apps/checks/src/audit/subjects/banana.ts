import { banana } from "@patois/evaluator/banana";
import { builtins, forms, operators, plainTrier } from "../discover.js";
import { SIZES, type Subject } from "../subject.js";
import { LISTS, LONG, TABLE, TEXTS } from "./data.js";

const assign = (name: string, value: string): string => `let ${name} = ${value};`;

// biome-ignore lint/suspicious/noTemplateCurlyInString: This is BananaScript's interpolation.
const SYNTAX = ['"${$0}${$1}"', "[$0, $1]", "{$0: $1}", "for (item in $0) { break }", "for (item in $0) {}"];

/** BananaScript, for the audit. */
export const bananaSubject: Subject = {
  language: banana,
  globals: { ...TEXTS, long: LONG, ...LISTS, table: TABLE, huge: 2n ** BigInt(SIZES.bits) / 3n },
  prelude: "",
  kinds: [
    { small: "2", large: [`${SIZES.items}`, "huge + 1", `${SIZES.vast}`] },
    { small: "0.7", large: ["1.2345678901234567e300"] },
    { small: '"1"', large: Object.keys(TEXTS), fresh: ['long + "1"'] },
    { small: "[2, 1]", large: ["slice(shuffled, 0)", "map(shuffled, fn(x) { [x / 7.0] })", "[huge, huge + 1]"] },
    { small: '["2", "1"]', large: ["slice(labels, 0)", "[ones, ones]"], fresh: ['[long + "1", long + "2"]'] },
    { small: '{"1": 2}', large: ["parseJson(toJson(table))"] },
    ...["fn(x) { x }", "fn(x, y) { y }"].map((small) => ({ small, large: [] })),
  ],
  operations: (box) => [...operators(banana), ...forms(SYNTAX), ...builtins(box)],
  trier: plainTrier(assign),
  assign,
  loop: (code) => `let loop = fn(n) { while (n > 0) { n -= 1; ${code}; } };`,
  hoard: (code) => `let loop = fn(n) { let held = []; while (n > 0) { n -= 1; append(held, ${code}); }; held };`,
  pair: (name, value, code) => `fn(${name}) { [${name}, ${code}] }(${value})`,
};
