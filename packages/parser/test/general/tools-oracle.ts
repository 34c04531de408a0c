// Random grammars over the letters a to c, and a plain Earley recogniser to judge them by.

import fc from "fast-check";

const RULES = ["start", "p", "q", "r"];
const LETTERS = ["a", "b", "c"];

const isRule = (symbol) => RULES.includes(symbol);

/** Productions as `[rule, ...symbols]`. Each rule ends in a text and is used, but may be empty, cyclic or ambiguous. */
export const grammars = fc
  .tuple(
    fc.array(fc.array(fc.constantFrom(...LETTERS), { maxLength: 2 }), { minLength: 4, maxLength: 4 }),
    fc.array(fc.tuple(fc.constantFrom(...RULES), fc.array(fc.constantFrom(...RULES, ...LETTERS), { maxLength: 4 })), {
      minLength: 2,
      maxLength: 7,
    }),
  )
  .map(([ends, others]) => {
    const all = [...ends.map((end, at) => [RULES[at], ...end]), ...others.map(([rule, symbols]) => [rule, ...symbols])];
    const used = new Set(["start"]);
    for (const rule of used) for (const each of all) if (each[0] === rule) for (const symbol of each) used.add(symbol);
    return [...new Map(all.filter(([rule]) => used.has(rule)).map((each) => [`${each}`, each])).values()];
  });

export const texts = fc.array(fc.constantFrom(...LETTERS), { maxLength: 9 }).map((letters) => letters.join(""));

export function grammarText(productions) {
  const lines = RULES.flatMap((rule) => {
    const own = productions.filter(([left]) => left === rule);
    const bodies = own.map(([, ...symbols]) =>
      symbols.map((each) => (isRule(each) ? each : each.toUpperCase())).join(" "),
    );
    return own.length > 0 ? `${rule}: ${bodies.join(" | ")}` : [];
  });
  const used = LETTERS.filter((letter) => productions.some((each) => each.includes(letter)));
  return ["%general", ...lines, ...used.map((letter) => `${letter.toUpperCase()}: "${letter}"`), ""].join("\n");
}

/** The length of the longest prefix of `text` that can be finished, and what may follow that prefix. */
export function earley(productions, text) {
  const sets = [];
  let items = productions.filter(([rule]) => rule === "start").map((production) => ({ production, dot: 1, from: 0 }));
  for (let at = 0; ; at++) {
    const set = new Map();
    const add = (item) => set.set(`${item.production} ${item.dot} ${item.from}`, item);
    items.forEach(add);
    sets.push(set);
    for (let size = -1; size < set.size; ) {
      size = set.size;
      for (const { production, dot, from } of [...set.values()]) {
        for (const each of productions) if (each[0] === production[dot]) add({ production: each, dot: 1, from: at });
        if (dot < production.length) continue;
        for (const waiting of [...sets[from].values()]) {
          if (waiting.production[waiting.dot] === production[0]) add({ ...waiting, dot: waiting.dot + 1 });
        }
      }
    }
    const all = [...set.values()];
    items = all.filter(({ production, dot }) => at < text.length && production[dot] === text[at]);
    items = items.map((item) => ({ ...item, dot: item.dot + 1 }));
    if (items.length > 0) continue;
    const expected = all.flatMap(({ production, dot, from }) => {
      if (dot < production.length) return isRule(production[dot]) ? [] : `"${production[dot]}"`;
      return from === 0 && production[0] === "start" ? "end of input" : [];
    });
    return { viable: at, expected: [...new Set(expected)].sort() };
  }
}
