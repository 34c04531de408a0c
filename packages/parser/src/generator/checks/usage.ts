// Warns of what a grammar defines and never uses. Imported definitions are another file's business.

import { type Diagnostic, suggest } from "@patois/lexer";
import { referencesIn } from "../../grammar/check.js";
import { warning } from "../../grammar/error.js";
import { type Atom, atomsOf, type Expression, type Grammar } from "../../grammar/model.js";
import { LAYOUT_TERMINALS } from "../expand/supplied.js";

/** Without `starts`, no rule can be called unused. */
export function checkUsage(grammar: Grammar, starts: readonly string[] | undefined): Diagnostic[] {
  const meant = guesser([...grammar.rules, ...grammar.terminals].map(({ name }) => name));
  const all = [
    ...(starts === undefined ? [] : unusedRules(grammar, starts, meant)),
    ...unusedTerminals(grammar, meant),
    ...unreachableModes(grammar),
    ...unusedPrecedence(grammar),
  ];
  return all.filter(({ span }) => span?.source === grammar.span.source);
}

type Guesser = (name: string) => string;

/** A misspelt name is reported already, so it counts as a use of the name that was meant. */
function guesser(names: readonly string[]): Guesser {
  const known = new Set(names);
  return (name) => (known.has(name) ? name : (suggest(name, known) ?? name));
}

function* unusedRules(
  { rules, terminals, ignores }: Grammar,
  starts: readonly string[],
  meant: Guesser,
): Iterable<Diagnostic> {
  const uses = new Map<string, string[]>();
  for (const { name, body, parameters } of rules) {
    const free = referencesIn(body).filter((each) => !parameters.some((parameter) => parameter.name === each.name));
    uses.set(name, [...(uses.get(name) ?? []), ...free.map((each) => meant(each.name))]);
  }
  const reached = new Set<string>();
  const reach = (names: readonly string[]): void => {
    const pending = [...names];
    for (const name of pending) {
      if (!reached.has(name)) for (const used of uses.get(name) ?? []) pending.push(used);
      reached.add(name);
    }
  };
  const lexical = [...ignores.map(({ atom }) => atom), ...terminals.map(({ body }) => body)];
  reach(["start", ...starts, ...lexical.flatMap(referencesIn).map(({ name }) => name)]);
  // One warning covers a rule and all that only it leads to, so those that nothing mentions go first.
  const mentioned = new Set([...uses].flatMap(([name, used]) => used.filter((each) => each !== name)));
  for (const { name, span } of rules.toSorted((a, b) => +mentioned.has(a.name) - +mentioned.has(b.name))) {
    if (reached.has(name)) continue;
    reach([name]);
    yield warning("unused-rule", `rule '${name}' is never used`, span, [
      `nothing leads to it from '${starts[0]}'; use it or remove it`,
    ]);
  }
}

function* unusedTerminals({ rules, terminals, ignores, indentation }: Grammar, meant: Guesser): Iterable<Diagnostic> {
  const uses = [...rules.map(({ body }) => body), ...ignores.map(({ atom }) => atom), ...(indentation?.brackets ?? [])];
  const expressions = [...uses, ...terminals.map(({ body }) => body)];
  const names = new Set(expressions.flatMap(referencesIn).map(({ name }) => meant(name)));
  if (indentation !== undefined) for (const name of LAYOUT_TERMINALS.keys()) names.add(name);
  // A rule may call a terminal by its text instead of its name.
  const written = new Set(uses.flatMap(atomsOf).map(textOf));
  for (const { name, span, original, body: whole } of terminals) {
    const body = original ?? whole;
    if (names.has(name) || ((body.kind === "literal" || body.kind === "regex") && written.has(textOf(body)))) continue;
    yield warning("unused-terminal", `terminal '${name}' is never used`, span, [
      `use it in a rule, skip it with '%ignore ${name}', or remove it`,
    ]);
  }
}

function* unusedPrecedence({ rules, terminals, precedence }: Grammar): Iterable<Diagnostic> {
  const mentioned = new Set(rules.flatMap(({ body }) => [...atomsOf(body), ...ranksIn(body)]).map(textOf));
  // A terminal's name and its parts stand for each other.
  for (const { name, body } of terminals) {
    const aliases = [name, ...atomsOf(body).map(textOf)];
    if (aliases.some((alias) => mentioned.has(alias))) for (const alias of aliases) mentioned.add(alias);
  }
  for (const operator of precedence.flatMap(({ operators }) => operators)) {
    if (mentioned.has(textOf(operator))) continue;
    yield warning("unused-precedence", "this has a precedence, but no rule uses it", operator.span);
  }
}

/** The operators named by `%prec`. */
function ranksIn(expression: Expression): Atom[] {
  if (expression.kind === "reference") return expression.arguments.flatMap(ranksIn);
  if (expression.kind === "repeat" || expression.kind === "labelled") return ranksIn(expression.item);
  if (expression.kind !== "choice") return [];
  return expression.alternatives.flatMap(({ items, precedence }) => items.flatMap(ranksIn).concat(precedence ?? []));
}

function textOf(atom: Atom): string {
  if (atom.kind === "reference") return atom.name;
  if (atom.kind === "regex") return `/${atom.source}`;
  return `"${atom.ignoreCase ? atom.text.toLowerCase() : atom.text}`;
}

function* unreachableModes({ modes, terminals, rules, ignores }: Grammar): Iterable<Diagnostic> {
  const meant = guesser(modes);
  const reached = new Set([undefined, modes[0]]);
  const entered = terminals.flatMap(({ modeChanges }) => modeChanges);
  for (const change of entered) if ("mode" in change) reached.add(meant(change.mode.name));
  for (const mode of modes.filter((each) => !reached.has(each))) {
    const members = [...terminals, ...rules, ...ignores.map((ignore) => ({ ...ignore, span: ignore.atom.span }))];
    const member = members.find((each) => each.mode === mode);
    if (member === undefined) continue;
    yield warning("unreachable-mode", `no terminal enters mode '${mode}'`, member.span, [
      `put '-> +${mode}' after the terminal that opens it`,
    ]);
  }
}
