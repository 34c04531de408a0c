import fc from "fast-check";
import { expect, test } from "vitest";
import { buildAutomaton, buildGrouped, ungroup } from "../../src/generator/lr/index.js";

const TERMINALS = 24;
const RULES = [24, 25, 26];
const LISTS = [27, 28];

const terminal = fc.integer({ min: 1, max: TERMINALS - 1 });
const words = fc.uniqueArray(terminal, { minLength: 16, maxLength: 20 });
const rule = fc.record({
  lhs: fc.constantFrom(...RULES, LISTS[0]),
  rhs: fc.array(fc.oneof(terminal, fc.constantFrom(...RULES, ...LISTS)), { maxLength: 3 }),
});
const grammars = fc.tuple(fc.array(rule, { minLength: 6, maxLength: 10 }), words, words).map(([rules, ...lists]) => ({
  terminalCount: TERMINALS,
  productions: [...rules, ...lists.flatMap((list, at) => list.map((word) => ({ lhs: LISTS[at], rhs: [word] })))],
  starts: [RULES[0]],
  general: true,
}));

function cellOf({ actions, forks }, terminal) {
  return forks?.get(terminal) ?? (actions.has(terminal) ? [actions.get(terminal)] : []);
}

test("grouped states act as LALR's do, except that a listed word may be reduced before more terminals", () => {
  const property = fc.property(grammars, (grammar) => {
    const expected = buildAutomaton(grammar, { method: "lalr" }).states;
    const restrictions = grammar.productions.map(() => ({}));
    const actual = buildGrouped(grammar, restrictions).map(ungroup);
    const isWord = ({ lhs, rhs }) => LISTS.includes(lhs) && rhs.length === 1 && rhs[0] < TERMINALS;
    const name = ({ kind, production }) => `${kind} ${production}`;
    const twins = new Map([[0, 0]]);
    const pair = (state, twin) => {
      if ((twins.get(state) ?? twin) !== twin) throw new Error(`state ${state} has two twins`);
      twins.set(state, twin);
    };
    for (const [state, twin] of twins) {
      for (const [symbol, target] of expected[state].gotos) pair(target, actual[twin].gotos.get(symbol));
      const wanted = [];
      const found = [];
      for (let terminal = 0; terminal < TERMINALS; terminal++) {
        const cell = cellOf(expected[state], terminal);
        const isExtra = (action) =>
          action.kind === "reduce" &&
          isWord(grammar.productions[action.production]) &&
          !cell.map(name).includes(name(action));
        const actions = cellOf(actual[twin], terminal).filter((action) => !isExtra(action));
        wanted.push(cell.map(name).sort().join());
        found.push(actions.map(name).sort().join());
        if (cell[0]?.kind === "shift") pair(cell[0].state, actions[0]?.state);
      }
      expect(found).toEqual(wanted);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
