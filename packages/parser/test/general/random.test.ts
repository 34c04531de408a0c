import { expect, test } from "vitest";
import { createParser, loadParser, ParseError, type Parser, type SyntaxNode } from "../../src/index.js";
import { derivations, earley, grammarOf, isCyclic, randomRules, seeded, sentenceOf, textsUpTo } from "./oracles.js";

const SEEDS = 60;

const show = (node: SyntaxNode): string =>
  node.kind === "token" ? ` ${node.value}` : ` (${node.name}${node.children.map(show).join("")})`;

function treeOf(parser: Parser, text: string) {
  try {
    return show(parser.parse(text).children[0]!);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

test("accepts what Earley's recogniser accepts", () => {
  let accepted = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = seeded(seed);
    const rules = randomRules(random, false);
    const parser = createParser(grammarOf(rules));
    const long = Array.from({ length: 6 }, () => Array.from({ length: 12 }, () => "AB"[random(2)]).join(""));
    for (const text of [...textsUpTo(4), ...long]) {
      const leaves = treeOf(parser, text)?.replace(/[^AB]/g, "");
      expect(leaves, `${grammarOf(rules)}${text}`).toBe(earley(rules, text) ? text : undefined);
      if (leaves !== undefined) accepted++;
    }
  }
  expect(accepted).toBeGreaterThan(5 * SEEDS);
}, 60_000);

test.each([false, true])(
  "takes the derivation whose decisions come first (repeats: %s)",
  (withRepeats) => {
    let ambiguous = 0;
    for (let seed = 0; seed < 2 * SEEDS; seed++) {
      const rules = randomRules(seeded(seed), withRepeats);
      if (isCyclic(rules)) continue;
      const parser = createParser(grammarOf(rules));
      for (const text of textsUpTo(4)) {
        const all = derivations(rules, text);
        if (all === undefined) break;
        const context = `${grammarOf(rules)}${text}`;
        expect(treeOf(parser, text), context).toBe(all[0]?.trees);
        if (all.length === 0) continue;
        const found = parser.ambiguities(text);
        if (all.length === 1) expect(found, context).toEqual([]);
        if (all.every(({ trees }) => trees === all[0]!.trees)) continue;
        ambiguous++;
        expect(found.length, context).toBeGreaterThan(0);
        for (const { readings } of found) expect(all[0]!.trees, context).toContain(show(readings[0]!));
      }
    }
    expect(ambiguous).toBeGreaterThan(SEEDS / 2);
  },
  60_000,
);

test("deciding a stretch at a time gives the same tree as deciding the whole text at once", () => {
  let compared = 0;
  for (let seed = 0; seed < 2 * SEEDS; seed++) {
    const random = seeded(seed);
    const rules = randomRules(random, seed % 2 === 1);
    if (isCyclic(rules)) continue;
    const parser = createParser(grammarOf(rules));
    const { checksum: _, ...tables } = parser.tables;
    const whole = loadParser({ ...tables, general: { ...tables.general!, lexing: "dynamic" } });
    for (let round = 0; round < 15; round++) {
      const text = sentenceOf(rules, random);
      if (text === undefined || text.length > 25) continue;
      expect(show(parser.parse(text)), `${grammarOf(rules)}${text}`).toBe(show(whole.parse(text)));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(5 * SEEDS);
}, 60_000);
