// From a Lark grammar to tables. The steps that decide what a grammar means follow Lark; the rest are the usual ones.

import { listTables } from "../../generator/checks/listing.js";
import { productionSpecs, startNamesOf } from "../../generator/compile.js";
import { reportConflicts } from "../../generator/conflicts/report.js";
import { type PlainProduction, priorityOf } from "../../generator/expand/plain.js";
import { automatonOf, type Syntax } from "../../generator/tables/automaton.js";
import type { Compiled } from "../../generator/tables/compiled.js";
import type { Lexicon } from "../../generator/tables/lexicon.js";
import { Shapes } from "../../generator/tables/shapes.js";
import { fail, GrammarError } from "../../grammar/error.js";
import { Tier } from "../../runtime/general/lark-order.js";
import { packTables } from "../../runtime/pack.js";
import type { ProductionSpec } from "../../runtime/spec.js";
import { checkLark } from "./read/check.js";
import type { LarkGrammar } from "./read/load.js";
import { expandLark } from "./translate/expand.js";
import { type IndentOptions, planIndenter } from "./translate/indent.js";
import { instantiate } from "./translate/instances.js";
import { buildLarkLexicon } from "./translate/lexicon.js";
import { type Productions, productionsOf } from "./translate/productions.js";
import { Terminals } from "./translate/terminals.js";

const NEEDS_EARLEY =
  'this grammar needs Lark\'s Earley parser; ask for the general parser, with parser: "general" or --parser general';

/** @throws GrammarError */
export function compileLark(
  grammar: LarkGrammar,
  start: string | readonly string[] | undefined,
  { indent, parser }: { readonly indent?: boolean | IndentOptions | undefined; readonly parser?: string | undefined },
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

  const general = parser === "general";
  // Given an indenter, Lark's Earley parser also reads one token at each place.
  const dynamic = general && indenter === undefined;

  const shapes = new Shapes(productions);
  for (const { name, span } of starts.filter((rule) => !shapes.yields.has(rule))) {
    fail("unproductive-rule", `no text can match '${name}', because it can never end`, span);
  }
  const syntax = automatonOf(productions, starts, lexicon, { method: "lalr", general });
  refuseConflicts(syntax, lexicon, rules);
  const tables = packTables(
    {
      terminals: lexicon.specs,
      modes: lexicon.modes,
      general: general ? { lexing: dynamic ? "dynamic" : "contextual", order: "lark" } : undefined,
      productions: general
        ? ranked(productionSpecs(syntax, shapes), productions, dynamic)
        : productionSpecs(syntax, shapes),
      states: syntax.states,
      starts: startNames,
      retypings: dynamic ? undefined : lexicon.retypings,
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

/**
 * Adds what Lark's Earley parser chooses by: each production's tier, its place in its rule, and its priority. The
 * priorities of its terminals count too, unless the lexer has used them already.
 */
function ranked(
  specs: readonly ProductionSpec[],
  plain: readonly PlainProduction[],
  dynamic: boolean,
): ProductionSpec[] {
  const counts = new Map<number, number>();
  return specs.map((spec, index) => {
    const rank = counts.get(spec.lhs) ?? 0;
    counts.set(spec.lhs, rank + 1);
    const { slots, priority: own = 0 } = plain[index]!;
    // An infinite priority marks the production that wraps an inlined start rule, which has no rival.
    let priority = Number.isFinite(own) ? own : 0;
    for (const { symbol } of slots) if (dynamic && symbol.kind === "terminal") priority += priorityOf(symbol);
    const last = slots.at(-1)?.symbol.kind;
    const tier = last === "terminal" ? Tier.EndsInToken : last === "nonterminal" ? Tier.EndsInRule : Tier.Empty;
    return { ...spec, decisions: [tier, rank].map((choice) => ({ position: 0, choice })), priority };
  });
}

/** Shifting at a conflict is part of the notation, so only a choice between two reductions is a fault. */
function refuseConflicts(syntax: Syntax, lexicon: Lexicon, rules: Productions["rules"]): void {
  const conflicts = syntax.conflicts.filter(({ kind }) => kind === "reduce/reduce");
  const [first, ...others] = reportConflicts(
    { ...syntax, conflicts },
    lexicon,
    [...rules.values()].map((lhs) => ({ lhs })),
    NEEDS_EARLEY,
  );
  if (first) throw new GrammarError([first, ...others]);
}
