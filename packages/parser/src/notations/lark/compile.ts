// From a Lark grammar to tables. The steps that decide what a grammar means follow Lark; the rest are the usual ones.

import { listTables } from "../../generator/checks/listing.js";
import { productionSpecs, startNamesOf } from "../../generator/compile.js";
import { reportConflicts } from "../../generator/conflicts/report.js";
import { automatonOf, type Syntax } from "../../generator/tables/automaton.js";
import type { Compiled } from "../../generator/tables/compiled.js";
import type { Lexicon } from "../../generator/tables/lexicon.js";
import { Shapes } from "../../generator/tables/shapes.js";
import { fail, GrammarError } from "../../grammar/error.js";
import { packTables } from "../../runtime/pack.js";
import { checkLark } from "./read/check.js";
import type { LarkGrammar } from "./read/load.js";
import { expandLark } from "./translate/expand.js";
import { type IndentOptions, planIndenter } from "./translate/indent.js";
import { instantiate } from "./translate/instances.js";
import { buildLarkLexicon } from "./translate/lexicon.js";
import { type Productions, productionsOf } from "./translate/productions.js";
import { Terminals } from "./translate/terminals.js";

const NEEDS_EARLEY =
  'this grammar needs Lark\'s Earley parser; Patois runs the grammars that Lark accepts with parser="lalr"';

/** @throws GrammarError */
export function compileLark(
  grammar: LarkGrammar,
  start: string | readonly string[] | undefined,
  indent: boolean | IndentOptions | undefined,
): Compiled {
  const { definitions } = grammar;
  const startNames = startNamesOf(start);
  checkLark(grammar, startNames);
  const terminals = new Terminals(definitions.byName.values());
  const expansions = expandLark(instantiate(definitions, terminals), (name) => terminals.has(name));
  const { productions, starts, rules } = productionsOf(expansions, terminals, startNames);
  const ignored = new Set(definitions.ignored.map(({ name }) => terminals.use(name).name));
  const indenter = planIndenter(indent, grammar, terminals);
  const lexicon = buildLarkLexicon([...terminals.used.values()], ignored);

  const shapes = new Shapes(productions);
  for (const { name, span } of starts.filter((rule) => !shapes.yields.has(rule))) {
    fail("unproductive-rule", `no text can match '${name}', because it can never end`, span);
  }
  const syntax = automatonOf(productions, starts, lexicon, { method: "lalr" });
  refuseConflicts(syntax, lexicon, rules);
  const tables = packTables(
    {
      terminals: lexicon.specs,
      modes: lexicon.modes,
      productions: productionSpecs(syntax, shapes),
      states: syntax.states,
      starts: startNames,
      retypings: lexicon.retypings,
      indenter: indenter?.((name) => lexicon.terminals.indexOf(terminals.use(name)) + 1),
    },
    (message) => fail("grammar-too-large", message, grammar.span),
  );
  return {
    tables,
    warnings: [],
    listing: () => listTables(syntax, lexicon, rules),
    productions,
    shapes,
    starts,
    rules,
  };
}

/** Shifting at a conflict is part of the notation, so only a choice between two reductions is a fault. */
function refuseConflicts(syntax: Syntax, lexicon: Lexicon, rules: Productions["rules"]): void {
  const conflicts = syntax.conflicts.filter(({ kind }) => kind === "reduce/reduce");
  const [first, ...others] = reportConflicts(
    { ...syntax, conflicts },
    lexicon,
    [...rules.values()].map((lhs) => ({ lhs })),
  );
  if (first) throw new GrammarError([{ ...first, hints: [...first.hints, NEEDS_EARLEY] }, ...others]);
}
