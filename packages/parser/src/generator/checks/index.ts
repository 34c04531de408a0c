// Runs the checks in an order that lets independent faults be reported together: the model's faults are noted and
// patched over, and the checks that need an automaton look at what remains.

import type { Diagnostic } from "@patois/lexer";
import { checkDefinitions, checkStarts, misuses } from "../../grammar/check.js";
import { GrammarError, inSourceOrder, warning } from "../../grammar/error.js";
import type { Grammar } from "../../grammar/model.js";
import { reportConflicts } from "../conflicts/report.js";
import type { Nonterminal } from "../expand/plain.js";
import type { ResolvedGrammar } from "../expand/resolve.js";
import type { Syntax } from "../tables/automaton.js";
import type { Lexicon } from "../tables/lexicon.js";
import type { Shapes } from "../tables/shapes.js";
import { checkAnnotatedTokens, checkAnnotations } from "./annotations.js";
import { mend } from "./mend.js";
import { checkPrecedence } from "./precedence.js";
import { checkProductivity } from "./productivity.js";
import { badRegexes } from "./regexes.js";
import { checkShadowing } from "./shadowing.js";
import { checkSwallowing } from "./swallowing.js";
import { checkUsage } from "./usage.js";

const GENERAL_FIX = "or add '%general' to the grammar: the general parser tries every way, and takes the first reading";

export interface Built extends ResolvedGrammar {
  readonly starts: readonly Nonterminal[];
  readonly lexicon: Lexicon;
  readonly syntax: Syntax;
  readonly shapes: Shapes;
}

/** @throws GrammarError, with the errors and then the warnings. */
export function buildChecked<T extends Built>(
  grammar: Grammar,
  starts: readonly string[],
  build: (grammar: Grammar, starts: readonly string[]) => T,
): T & { readonly warnings: readonly Diagnostic[] } {
  const faultyAtoms = new Map([...misuses(grammar), ...badRegexes(grammar)]);
  const missingStarts = checkStarts(grammar, starts);
  const faults = [...missingStarts, ...checkDefinitions(grammar), ...faultyAtoms.values()];
  const sound = faults.length === 0 ? grammar : mend(grammar, (atom) => faultyAtoms.has(atom));
  const hasStart = missingStarts.length === 0;
  const diagnostics = [faults, [...checkAnnotations(grammar)], checkUsage(grammar, hasStart ? starts : undefined)];
  // Without a start, any rule will do for the checks that do not depend on it.
  const anyRule = sound.rules.find(({ parameters }) => parameters.length === 0);
  let built: T | undefined;
  try {
    if (anyRule !== undefined) built = build(sound, hasStart ? starts : [anyRule.name]);
  } catch (thrown) {
    if (!(thrown instanceof GrammarError)) throw thrown;
    diagnostics.push([...thrown.diagnostics]);
  }
  if (built !== undefined)
    diagnostics.push([...checkAnnotatedTokens(sound, built)], checkBuilt(sound, built, hasStart));

  const all = inSourceOrder(diagnostics.flat());
  const errors = all.filter(({ severity }) => severity === "error");
  const warnings = all.filter(({ severity }) => severity !== "error");
  if (built === undefined || errors.length > 0) throw new GrammarError([...errors, ...warnings]);
  return { ...built, warnings };
}

function checkBuilt(grammar: Grammar, built: Built, hasStart: boolean): Diagnostic[] {
  const { terminals, branches, lexicon, syntax, shapes } = built;
  const empty = terminals
    .filter(({ pattern }) => pattern.nullable)
    .map(({ name, span }) =>
      warning("empty-terminal", `${name} can match nothing, but a token is never empty`, span, [
        "make it match at least one character, and put '?' after it where it may be absent",
      ]),
    );
  const isProductive = (symbol: Nonterminal): boolean => shapes.yields.has(symbol);
  const endless = checkProductivity(grammar.rules, syntax.productions, isProductive);
  // The general parser takes any grammar that matches something.
  const severity = grammar.general && built.starts.every(isProductive) ? "warning" : "error";
  // Then the automaton is not the one that the author is after.
  if (!hasStart || endless.length > 0) return [...empty, ...endless.map((each): Diagnostic => ({ ...each, severity }))];
  return [
    ...empty,
    // The general parser goes back to a token that lost, if the winner leads nowhere.
    ...(grammar.general ? [] : checkShadowing(syntax.states, lexicon)),
    ...checkSwallowing(lexicon),
    ...reportConflicts(syntax, lexicon, branches, GENERAL_FIX),
    ...checkPrecedence(grammar, branches, syntax, lexicon),
  ];
}
