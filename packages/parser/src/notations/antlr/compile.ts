// From an ANTLR grammar to tables for the general parser.

import type { Diagnostic } from "@patois/lexer";
import { listTables } from "../../generator/checks/listing.js";
import { productionSpecs } from "../../generator/compile.js";
import { ungroup } from "../../generator/lr/index.js";
import { groupedAutomatonOf } from "../../generator/tables/automaton.js";
import type { Compiled } from "../../generator/tables/compiled.js";
import { MANY, Shapes } from "../../generator/tables/shapes.js";
import { fail, warning } from "../../grammar/error.js";
import { packTables } from "../../runtime/pack.js";
import { compileLexer } from "./lexer/compile.js";
import { type AntlrGrammar, elementsOf, type Predicate } from "./model.js";
import { startNamesOf } from "./start.js";
import { restrictionsOf } from "./translate/actions.js";
import { translate } from "./translate/productions.js";
import { terminalsOf } from "./translate/terminals.js";

/**
 * `answered` has the text of each predicate that the host has a function for.
 * @throws GrammarError
 */
export function compileAntlr(
  grammar: AntlrGrammar,
  start: string | readonly string[] | undefined,
  answered: ReadonlySet<string>,
): Compiled {
  const startNames = startNamesOf(grammar, start);
  const lexer = compileLexer(grammar);
  const terminals = terminalsOf(grammar);
  const lexicon = { terminals: [...terminals.values()], specs: lexer.terminals, modes: [] };
  const translation = translate(grammar, terminals, startNames);
  const { productions, starts, rules } = translation;

  const shapes = new Shapes(productions);
  for (const { name, span } of starts.filter((rule) => !shapes.yields.has(rule))) {
    fail("unproductive-rule", `no text can match '${name}', because it can never end`, span);
  }
  markLists(shapes, grammar);
  const syntax = groupedAutomatonOf(productions, starts, lexicon, restrictionsOf(translation, lexicon.specs.length));
  // Lexer rules and parser rules number their predicates from one list.
  const predicates = [...new Set([...lexer.antlr.predicates, ...translation.predicates.keys()])];
  const guards = new Map(predicates.map((text, guard) => [translation.predicates.get(text), guard]));
  const tables = packTables(
    {
      ...lexer,
      antlr: { ...lexer.antlr, predicates },
      general: { lexing: "fixed", order: "decisions" },
      productions: productionSpecs(syntax, shapes).map((spec, index) => ({
        ...spec,
        guard: guards.get(productions[index]!.lhs),
      })),
      states: syntax.states,
      starts: startNames,
    },
    (message) => fail("grammar-too-large", message, grammar.span),
  );
  return {
    tables,
    warnings: [...grammar.warnings, ...unansweredPredicates(grammar, answered)],
    listing: () => listTables({ ...syntax, states: syntax.states.map(ungroup), conflicts: [] }, lexicon, rules),
    productions,
    shapes,
    starts,
    rules,
  };
}

/** A field that `+=` fills is a list, even if it can never have two members. */
function markLists({ contents }: Shapes, { parserRules }: AntlrGrammar): void {
  for (const rule of parserRules) {
    for (const { elements, label: node = rule } of rule.body.alternatives) {
      for (const element of elements.flatMap((each) => elementsOf(each))) {
        if (element.kind !== "labelled" || !element.list) continue;
        const content = contents.get(node.name);
        const field = content?.fields.get(element.label);
        if (content === undefined || field === undefined) continue;
        const fields = new Map(content.fields).set(element.label, { ...field, counts: field.counts | MANY });
        contents.set(node.name, { ...content, fields });
      }
    }
  }
}

function unansweredPredicates({ parserRules, lexerRules }: AntlrGrammar, answered: ReadonlySet<string>): Diagnostic[] {
  const first = new Map<string, Predicate>();
  for (const element of [...parserRules, ...lexerRules].flatMap(({ body }) => elementsOf(body))) {
    if (element.kind !== "predicate" || answered.has(element.text) || first.has(element.text)) continue;
    first.set(element.text, element);
  }
  return [...first.values()].map(({ text, span }) =>
    warning("assumed-predicate", "this predicate has no function, so it is taken as true", span, [
      `give it one in the option 'predicates', under the key ${JSON.stringify(text)}`,
    ]),
  );
}
