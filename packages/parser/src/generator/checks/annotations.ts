// Checks `%name` and `%highlight`. What imported grammars say of symbols that the importer leaves unused is no fault.

import type { Diagnostic } from "@patois/lexer";
import { didYouMean, error, warning } from "../../grammar/error.js";
import { type Annotation, type Atom, atomsOf, type Grammar } from "../../grammar/model.js";
import { HIGHLIGHT_KINDS } from "../../runtime/tables.js";
import type { ResolvedGrammar } from "../expand/resolve.js";
import { spell } from "../expand/terminals.js";

/** The faults that show in the model: unknown names and kinds, and a rule where a terminal must stand. */
export function* checkAnnotations({ rules, terminals, displayNames, highlights }: Grammar): Iterable<Diagnostic> {
  const names = new Set([...rules, ...terminals].map(({ name }) => name));
  for (const { target } of [...displayNames, ...highlights]) {
    if (target.kind !== "reference" || names.has(target.name)) continue;
    const hints = didYouMean(target.name, names);
    if (hints.length === 0)
      hints.push(`name a rule or terminal, or write "${target.name}" in quotes for the word itself`);
    yield error("undefined-name", `undefined name '${target.name}'`, target.span, hints);
  }
  for (const { value, span } of displayNames) {
    if (value.trim() !== "" && ![...value].some((char) => char < " " || (char >= "\x7f" && char <= "\x9f"))) continue;
    const hint = 'write the words that should follow "expected", such as "a value"';
    yield error("bad-display-name", "a display name must be one line of visible text", span, [hint]);
  }
  for (const [span, kind] of new Map(highlights.map(({ span, value }) => [span, value]))) {
    if (HIGHLIGHT_KINDS.some((known) => known === kind)) continue;
    const hints = [...didYouMean(kind, HIGHLIGHT_KINDS), `the kinds are ${HIGHLIGHT_KINDS.join(", ")}`];
    yield error("unknown-highlight", `unknown highlight kind '${kind}'`, span, hints);
  }
  const trees = new Set(rules.filter(({ shape }) => !shape.endsWith("token")).map(({ name }) => name));
  for (const { target } of highlights) {
    if (target.kind !== "reference" || !trees.has(target.name)) continue;
    yield error("rule-in-terminal", `expected a terminal, found the rule '${target.name}'`, target.span, [
      "editors colour tokens; list the terminals and strings of the rule instead",
    ]);
  }
}

/** The faults that show once the tokens are known: an annotation of no token, and two of the same one. */
export function* checkAnnotatedTokens(grammar: Grammar, resolved: ResolvedGrammar): Iterable<Diagnostic> {
  const rules = new Map(grammar.rules.map((rule) => [rule.name, rule]));
  const terminals = new Set(grammar.terminals.map(({ name }) => name));
  for (const [directive, annotations] of [
    ["%name", grammar.displayNames],
    ["%highlight", grammar.highlights],
  ] as const) {
    const firsts = new Map<object, Annotation>();
    for (const annotation of annotations.filter(({ span }) => span.source === grammar.span.source)) {
      const { target } = annotation;
      const symbol = rules.get(spell(target)) ?? resolved.terminalsOf(target)[0];
      const first = symbol && firsts.get(symbol);
      if (first !== undefined) {
        const related = [{ message: "the first is here", span: first.target.span }];
        yield { ...error("duplicate-definition", `${spell(target)} already has a ${directive}`, target.span), related };
      } else if (symbol !== undefined) firsts.set(symbol, annotation);
      else if (target.kind !== "reference" || terminals.has(target.name)) {
        const message = `this ${directive} has no effect, because ${spell(target)} is never a token`;
        yield warning("unused-annotation", message, target.span, whyNoToken(target, grammar, resolved));
      }
    }
  }
}

function whyNoToken(target: Atom, { terminals }: Grammar, resolved: ResolvedGrammar): string[] {
  const whole = terminals.find(
    ({ body }) => body.kind !== target.kind && atomsOf(body).map(spell).includes(spell(target)),
  );
  if (whole !== undefined) return [`it is only a part of ${whole.name}; name that terminal instead`];
  const spellings = resolved.terminals.map(({ name, literal }) => (literal ? spell(literal) : name));
  return didYouMean(spell(target), spellings);
}
