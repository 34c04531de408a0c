// From the grammar model to tables: check, resolve, build the lexer, expand, build the LR automaton, pack.

import { fail } from "../grammar/error.js";
import type { Grammar } from "../grammar/model.js";
import { packTables } from "../runtime/pack.js";
import type { NodeSpec, ProductionSpec, TableSpec } from "../runtime/spec.js";
import { type Built, buildChecked } from "./checks/index.js";
import { listTables } from "./checks/listing.js";
import type { PlainProduction, Terminal } from "./expand/plain.js";
import { resolve } from "./expand/resolve.js";
import { withLayout } from "./expand/supplied.js";
import type { Production } from "./lr/index.js";
import { displayNamesOf, highlightsOf } from "./tables/annotations.js";
import { buildGeneralSyntax, buildSyntax, type Syntax } from "./tables/automaton.js";
import type { Compiled } from "./tables/compiled.js";
import { buildLexicon } from "./tables/lexicon.js";
import { MANY, Shapes } from "./tables/shapes.js";

/** @throws GrammarError */
export function compileGrammar(
  grammar: Grammar,
  start?: string | readonly string[],
  parser?: "lr" | "general",
): Compiled {
  const startNames = startNamesOf(start);
  const general = parser === undefined ? grammar.general : parser === "general";
  const built = buildChecked(withLayout({ ...grammar, general }), startNames, build);
  const { rules, starts, lexicon, syntax, shapes, warnings, indentation } = built;
  const number = (terminal: Terminal): number => lexicon.terminals.indexOf(terminal) + 1;
  const openers = lexicon.terminals.filter(({ opens }) => opens !== undefined);
  const spec: TableSpec = {
    general: general ? { lexing: "contextual", order: "decisions" } : undefined,
    terminals: lexicon.specs,
    modes: lexicon.modes,
    productions: productionSpecs(syntax, shapes),
    states: syntax.states,
    starts: [...startNames, ...openers.map(({ name }) => name)],
    openers: openers.map((opener, index) => ({ terminal: number(opener), rule: startNames.length + index })),
    displayNames: displayNamesOf(grammar, built),
    highlights: highlightsOf(grammar, built),
    indentation: indentation && {
      newline: number(indentation.newline),
      indent: number(indentation.indent),
      dedent: number(indentation.dedent),
      open: indentation.open?.map(number),
      close: indentation.close?.map(number),
    },
  };
  const tables = packTables(spec, (message) => fail("grammar-too-large", message, grammar.span));
  return {
    tables,
    warnings,
    listing: () => listTables(syntax, lexicon, rules),
    productions: syntax.productions,
    shapes,
    starts,
    rules,
  };
}

export function startNamesOf(start: string | readonly string[] = []): string[] {
  const names = [...new Set([start].flat())];
  return names.length > 0 ? names : ["start"];
}

export function productionSpecs(
  { productions, numbered }: Pick<Syntax, "productions" | "numbered">,
  shapes: Shapes,
): ProductionSpec[] {
  return productions.map((plain, index) => productionSpec(plain, numbered[index]!, shapes));
}

function build(grammar: Grammar, startNames: readonly string[]): Built {
  const resolved = resolve(grammar);
  const starts = startNames.map((name) => resolved.rules.get(name)!);
  const lexicon = buildLexicon(resolved.terminals, grammar);
  const ignoredRules = lexicon.terminals.flatMap(({ opens }) => opens ?? []);
  const roots = [...starts, ...ignoredRules];
  const syntax = grammar.general
    ? buildGeneralSyntax(resolved.branches, roots, lexicon)
    : buildSyntax(resolved.branches, roots, lexicon);
  return { ...resolved, starts, lexicon, syntax, shapes: new Shapes(syntax.productions) };
}

function productionSpec(plain: PlainProduction, { lhs, rhs }: Production, shapes: Shapes): ProductionSpec {
  const symbols = plain.slots.map(({ keep, labels }, index) => ({ symbol: rhs[index]!, drop: !keep, labels }));
  const tree = (name: string): NodeSpec => {
    const fields = [...(shapes.contents.get(name)?.fields ?? [])];
    return { name, fields: fields.map(([label, { counts }]) => ({ label, list: (counts & MANY) !== 0 })) };
  };
  const { name, shape } = plain.lhs;
  // A rule's priority counts once for each use, however many helpers the rule has.
  const priority = plain.lhs.rule?.priority;
  const base = { lhs, rhs: symbols, placeholders: plain.placeholders, decisions: plain.decisions, priority };
  if (plain.alias !== undefined) {
    return { ...base, node: tree(plain.alias), wrapper: shape === "node" ? tree(name) : undefined };
  }
  switch (shape) {
    case "inline":
      return base;
    case "node":
    case "inline-single":
      return { ...base, node: tree(name), inlineSingle: shape === "inline-single" };
    case "token":
    case "hidden-token":
      return { ...base, node: { name, token: true } };
  }
}
