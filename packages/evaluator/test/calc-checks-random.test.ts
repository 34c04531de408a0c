// Random formulas, built to be of a given type. With slips, some of their parts are of another.

import { PatoisError } from "@patois/lexer";
import { expect, test } from "vitest";
import { createSandbox } from "../src/index.js";
import { calc } from "../src/languages/calc/index.js";

const SEED = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.COUNT ?? 400);

const item = { price: "number", sku: "text" };
const types = { n: "number", s: "text", b: "boolean", d: "date", o: "number?", r: item, ns: ["number"], rs: [item] };
const PRELUDE = `same(x) = x; twice(x) = x + x; orElse(x, y) = x == null ? y : x; apply(f, x) = f(x)
  repeat(x, k) = k <= 0 ? x : repeat(x, k - 1); size(x, isText) = isText ? len(x) : abs(x)\n`;

/** For each type, its leaves and then its other forms. A capital after `$` is a part: `$T` is of the form's own type. */
const FORMS = {
  N: [
    ["n", "2", "15%  ", "r.price", "pi"],
    "$N + $N;$N × $N;-$N;o ?? $N;exists(o) ? o : $N;round($N, 1);max($N, $N);sum($L);len($S);$L.length;$R.price;year($D)" +
      ";days($D, $D);twice($N);size($S, true);size($N, false);indexOf($L, $N);$L[0] ?? $N;orElse(o, $N)" +
      ";reduce($Q, (t, x) => t + x.price, $N);fold((t, x) => orElse(t, x), null, $L) ?? $N;num($B)",
  ],
  S: [
    ["s", '"a"', "r.sku"],
    '$S + $S;upper($S);str($N);join($L, $S);$R?.sku;slice($S, 1);twice($S);concat($S, $N);extract($S, "a") ?? $S;formatDate($D)',
  ],
  B: [
    ["b", "true", "false"],
    '$N < $N;$S >= $S;$N <= $N < $N;$R == $R;$B and $B;$B or $B;not $B;$N in $L;$S in $R;empty($L);matches($S, "a")' +
      ";any($Q, x => x.price > $N);all(x => $B, $L);o != null and o > $N;$D < $D",
  ],
  D: [["d", '"2024-01-31"'], "addDays($D, 1);date($D);date(2024, 2, 3)"],
  R: [["r", "rs[0]"], "{ price: $N, sku: $S };$Q[0] ?? $R"],
  L: [
    ["ns", "[1, 2]"],
    "[$N, $N];map($Q, x => x.price * $N);map($L, abs);map($L, (x, i) => x + i);sort($L);concat($L, $L)",
  ],
  Q: [
    ["rs"],
    "[$R];filter($Q, x => x.sku != $S);sort($Q, x => x.price);reverse($Q);map($L, x => { price: x, sku: $S })",
  ],
};
const GENERIC = "$B ? $T : $T;same($T);orElse(null, $T);apply(y => y, $T);repeat($T, 2);{ v: $T }.v;[$T][0]".split(";");
const TYPE_ERROR = /needs|condition|undefined|cannot read (field|item)|an index must|not a function|expects/;

function generator(seed, slips) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const formula = (wanted, depth) => {
    const type = random() < slips ? pick(Object.keys(FORMS)) : wanted;
    const [leaves, forms] = FORMS[type];
    if (depth === 0 || random() < 0.15) return pick(leaves);
    const form = pick(random() < 0.25 ? GENERIC : forms.split(";"));
    return form.replace(/\$(\w)/g, (_, part) => `(${formula(part === "T" ? type : part, depth - 1)})`);
  };
  const record = () => ({ price: pick([0, 2.5]), sku: pick(["a", "b"]) });
  return {
    formula: () => PRELUDE + formula(pick(Object.keys(FORMS)), 3),
    data: () => ({
      n: pick([0, 3]),
      s: pick(["a", "xyz"]),
      b: pick([true, false]),
      d: new Date(0),
      o: pick([null, 4]),
      r: record(),
      ns: [3, 1],
      rs: [record(), record()],
    }),
  };
}

function messageOf(action) {
  try {
    action();
    return "";
  } catch (error) {
    if (!(error instanceof PatoisError)) throw error;
    return error.diagnostics[0].message;
  }
}

test.each(["js", "vm"])("no formula that suits its types is refused, on %s", (backend) => {
  const box = createSandbox(calc, { backend });
  const { formula, data } = generator(SEED, 0);
  for (let i = 0; i < COUNT; i++) {
    const source = formula();
    expect(
      messageOf(() => box.compile(source, { types })(data())),
      source,
    ).toBe("");
  }
});

test.each(["js", "vm"])("a formula that is accepted with no warning rarely meets a type error, on %s", (backend) => {
  const box = createSandbox(calc, { backend });
  const { formula, data } = generator(SEED + 1, 0.15);
  const counts = { refused: 0, warned: 0, accepted: 0, failed: 0 };
  for (let i = 0; i < COUNT; i++) {
    const source = formula();
    let rule = box.compile("0");
    const compile = () => {
      rule = box.compile(source, { types });
    };
    if (messageOf(compile) !== "") counts.refused++;
    else if (rule.warnings.some(({ code }) => code === "possible-type-error")) counts.warned++;
    else {
      counts.accepted++;
      if ([data(), data(), data()].some((values) => TYPE_ERROR.test(messageOf(() => rule(values))))) counts.failed++;
    }
  }
  expect(counts.refused).toBeGreaterThan(COUNT / 5);
  expect(counts.accepted).toBeGreaterThan(COUNT / 3);
  expect(counts.failed).toBeLessThan(counts.accepted / 100);
});
