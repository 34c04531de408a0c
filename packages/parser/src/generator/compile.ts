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
import { buildSyntax, type Syntax } from "./tables/automaton.js";
import type { Compiled } from "./tables/compiled.js";
import { buildLexicon } from "./tables/lexicon.js";
import { MANY, Shapes } from "./tables/shapes.js";

/** @throws GrammarError */
export function compileGrammar(grammar: Grammar, start?: string | readonly string[]): Compiled {
  const startNames = startNamesOf(start);
  const built = buildChecked(withLayout(grammar), startNames, build);
  const { rules, starts, lexicon, syntax, shapes, warnings, indentation } = built;
  const number = (terminal: Terminal): number => lexicon.terminals.indexOf(terminal) + 1;
  const openers = lexicon.terminals.filter(({ opens }) => opens !== undefined);
  const spec: TableSpec = {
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

export function productionSpecs({ productions, numbered }: Syntax, shapes: Shapes): ProductionSpec[] {
  return productions.map((plain, index) => productionSpec(plain, numbered[index]!, shapes));
}

function build(grammar: Grammar, startNames: readonly string[]): Built & Pick<Compiled, "starts"> {
  const resolved = resolve(grammar);
  const starts = startNames.map((name) => resolved.rules.get(name)!);
  const lexicon = buildLexicon(resolved.terminals, grammar);
  const ignoredRules = lexicon.terminals.flatMap(({ opens }) => opens ?? []);
  const syntax = buildSyntax(resolved.branches, [...starts, ...ignoredRules], lexicon);
  return { ...resolved, starts, lexicon, syntax, shapes: new Shapes(syntax.productions) };
}

function productionSpec(plain: PlainProduction, { lhs, rhs }: Production, shapes: Shapes): ProductionSpec {
  const symbols = plain.slots.map(({ keep, labels }, index) => ({ symbol: rhs[index]!, drop: !keep, labels }));
  const tree = (name: string): NodeSpec => {
    const fields = [...(shapes.contents.get(name)?.fields ?? [])];
    return { name, fields: fields.map(([label, { counts }]) => ({ label, list: (counts & MANY) !== 0 })) };
  };
  const { name, shape } = plain.lhs;
  const base = { lhs, rhs: symbols, placeholders: plain.placeholders };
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
