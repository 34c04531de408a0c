import fc from "fast-check";
import { expect, test } from "vitest";
import { buildAutomaton } from "../../src/generator/lr/index.js";
import { canonicalAutomaton } from "./canonical.js";
import { run } from "./support.js";

const TERMINALS = 6;
const NONTERMINALS = 4;
const SETTINGS = { seed: 1965, numRuns: 500 };

const terminal = fc.integer({ min: 1, max: TERMINALS - 1 });
const nonterminal = fc.integer({ min: TERMINALS, max: TERMINALS + NONTERMINALS - 1 });
const level = fc.integer({ min: 0, max: 2 });
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const never = fc.constant(undefined);

function grammars({ ranked }) {
  const production = fc.record({
    lhs: nonterminal,
    rhs: fc.array(fc.oneof(terminal, nonterminal), { maxLength: 3 }),
    precedence: ranked ? sometimes(level) : never,
    priority: ranked ? sometimes(level) : never,
  });
  const precedence = fc.record({ level, associativity: fc.constantFrom("left", "right", "nonassoc") });
  return fc.record({
    terminalCount: fc.constant(TERMINALS),
    productions: fc.array(production, { minLength: 6, maxLength: 12 }),
    starts: fc.uniqueArray(nonterminal, { minLength: 1, maxLength: 2 }),
    precedence: ranked ? fc.array(sometimes(precedence), { minLength: TERMINALS, maxLength: TERMINALS }) : never,
  });
}

const rivalries = fc
  .tuple(fc.array(fc.tuple(terminal, terminal), { maxLength: 4 }), sometimes(terminal))
  .map(([pairs, skipped]) => ({
    beats: (intruder, rightful) => pairs.some((pair) => pair[0] === intruder && pair[1] === rightful),
    beatsSkipped: (intruder) => intruder === skipped,
  }));

/** Walks both automata in step, which covers every input, and lists where ours departs from the canonical one. */
function differences(grammar, ours, rivalry) {
  const canonical = canonicalAutomaton(grammar);
  const found = [];
  const pairs = new Map(grammar.starts.map((_, start) => [`${start} ${start}`, [start, start]]));
  const visit = (theirs, mine) => pairs.set(`${theirs} ${mine}`, [theirs, mine]);
  const reported = new Set(ours.conflicts.map(({ kind, state, terminal }) => `${kind} ${state} ${terminal}`));
  const real = new Set();
  for (const [theirs, mine] of pairs.values()) {
    const expected = canonical.states[theirs];
    const actual = ours.states[mine];
    for (const [symbol, target] of expected.gotos) visit(target, actual.gotos.get(symbol));
    for (const [terminal, action] of expected.actions) {
      const taken = actual.actions.get(terminal);
      if (reported.has(`loop ${mine} ${terminal}`)) continue;
      if (taken?.kind !== action.kind || taken.production !== action.production)
        found.push(`action ${mine} ${terminal}`);
      else if (action.kind === "shift") visit(action.state, taken.state);
    }
    for (const [intruder, { kind }] of actual.actions) {
      if (expected.actions.has(intruder)) continue;
      if (kind === "shift" || kind === "accept") found.push(`extra ${kind} ${mine} ${intruder}`);
      const steals = [...expected.actions.keys()].some((rightful) => rivalry?.beats(intruder, rightful));
      if (steals || rivalry?.beatsSkipped(intruder)) found.push(`intruder ${mine} ${intruder}`);
    }
    for (const { kind, state, terminal } of canonical.conflicts) {
      if (state === theirs) real.add(`${kind} ${mine} ${terminal}`);
    }
  }
  for (const conflict of real) if (!reported.has(conflict)) found.push(`missed ${conflict}`);
  for (const conflict of reported) {
    if (!conflict.startsWith("loop") && !real.has(conflict)) found.push(`invented ${conflict}`);
  }
  return found;
}

test.each([
  ["without precedence", false],
  ["with precedence and priorities", true],
])("acts, lexes and reports conflicts as canonical LR(1) does, %s", (_, ranked) => {
  let beyondLalr = 0;
  fc.assert(
    fc.property(grammars({ ranked }), sometimes(rivalries), (grammar, rivalry) => {
      const ours = buildAutomaton(grammar, { rivalry });
      expect(differences(grammar, ours, rivalry)).toEqual([]);
      if (ours.states.length > buildAutomaton(grammar, { method: "lalr" }).states.length) beyondLalr++;
    }),
    SETTINGS,
  );
  expect(beyondLalr).toBeGreaterThan(SETTINGS.numRuns / 10);
});

test.each(["lr1", "lalr"])("%s tables never reduce for ever", (method) => {
  let withLoops = 0;
  const inputs = fc.array(fc.array(terminal, { maxLength: 4 }), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(grammars({ ranked: true }), inputs, (grammar, sentences) => {
      const automaton = buildAutomaton(grammar, { method });
      expect(sentences.map((sentence) => run(automaton, grammar, sentence))).not.toContain("endless");
      if (automaton.conflicts.some(({ kind }) => kind === "loop")) withLoops++;
    }),
    SETTINGS,
  );
  expect(withLoops).toBeGreaterThan(SETTINGS.numRuns / 20);
});
