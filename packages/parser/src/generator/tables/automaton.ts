// Expands a grammar and builds its LR(1) automaton, unrolling the lists that stand in the way.

import { fail, GrammarError } from "../../grammar/error.js";
import type { GroupedState } from "../../runtime/states.js";
import { expand, expandInOrder } from "../expand/expand.js";
import type { Branch, Nonterminal, PlainProduction, Slot } from "../expand/plain.js";
import {
  type Automaton,
  buildAutomaton,
  buildGrouped,
  type LrGrammar,
  type LrOptions,
  type Production,
  type Restriction,
  TooManyStatesError,
} from "../lr/index.js";
import type { Lexicon } from "./lexicon.js";
import { lexicalRivalry } from "./rivalry.js";

export interface Syntax extends Automaton {
  readonly productions: readonly PlainProduction[];
  /** The same productions, with their symbols numbered. */
  readonly numbered: readonly Production[];
}

/** With forks in more states than this, a general grammar is not tried as an LR(1) grammar, which takes far longer. */
const MAX_CURABLE_STATES = 64;

export function buildSyntax(branches: readonly Branch[], starts: readonly Nonterminal[], lexicon: Lexicon): Syntax {
  const rivalry = lexicalRivalry(lexicon);
  const attempt = (unrolled: ReadonlySet<string>): Syntax =>
    automatonOf(expand(branches, unrolled), starts, lexicon, { rivalry });

  // Unrolling one list can expose a conflict in the list around it, so go on until no list is to blame.
  const unrolled = new Set<string>();
  let latest = attempt(unrolled);
  let best = latest;
  for (let blamed = listsInConflict(latest); blamed.length > 0; blamed = listsInConflict(latest)) {
    for (const list of blamed) unrolled.add(list);
    latest = attempt(unrolled);
    if (severity(latest) < severity(best)) best = latest;
  }
  return best;
}

/** An automaton that keeps its conflicts as forks. States are split only for the lexer and for precedence. */
export function buildGeneralSyntax(
  branches: readonly Branch[],
  starts: readonly Nonterminal[],
  lexicon: Lexicon,
): Syntax {
  const productions = expandInOrder(branches);
  const lalr = (): Syntax => automatonOf(productions, starts, lexicon, { method: "lalr", general: true });
  const rivalry = lexicalRivalry(lexicon);
  const general = unlessTooLarge(() => automatonOf(productions, starts, lexicon, { rivalry, general: true })) ?? lalr();
  const forking = general.states.filter(({ forks }) => forks !== undefined).length;
  // LR settles conflicts by priority before it knows which reading will last.
  if (forking > MAX_CURABLE_STATES || (forking > 0 && productions.some(({ priority }) => priority))) return general;
  // A few forks may be due to lists or to merged states alone, and then the deterministic parser can do it all.
  const plain = unlessTooLarge(() => buildSyntax(branches, starts, lexicon));
  return plain?.conflicts.length === 0 ? plain : general;
}

function unlessTooLarge(build: () => Syntax): Syntax | undefined {
  try {
    return build();
  } catch (thrown) {
    if (thrown instanceof GrammarError) return undefined;
    throw thrown;
  }
}

export function automatonOf(
  productions: readonly PlainProduction[],
  starts: readonly Nonterminal[],
  lexicon: Lexicon,
  options: LrOptions & Pick<LrGrammar, "general">,
): Syntax {
  const grammar = { ...numberGrammar(productions, starts, lexicon), general: options.general };
  return { ...withinLimit(starts, () => buildAutomaton(grammar, options)), productions, numbered: grammar.productions };
}

/** LALR for the general parser, in the form that suits the largest grammars. Precedence plays no part. */
export function groupedAutomatonOf(
  productions: readonly PlainProduction[],
  starts: readonly Nonterminal[],
  lexicon: Lexicon,
  restrictions: readonly Restriction[],
): Pick<Syntax, "productions" | "numbered"> & { readonly states: readonly GroupedState[] } {
  const grammar = numberGrammar(productions, starts, lexicon);
  const states = withinLimit(starts, () => buildGrouped(grammar, restrictions));
  return { states, productions, numbered: grammar.productions };
}

function numberGrammar(
  productions: readonly PlainProduction[],
  starts: readonly Nonterminal[],
  lexicon: Lexicon,
): LrGrammar {
  const numbers = new Map<Slot["symbol"], number>(lexicon.terminals.map((terminal, index) => [terminal, index + 1]));
  const number = (symbol: Slot["symbol"]): number => {
    if (!numbers.has(symbol)) numbers.set(symbol, numbers.size + 1);
    return numbers.get(symbol)!;
  };
  const numbered = productions.map(({ lhs, slots, precedence, priority }): Production => {
    // A list is no rule, so its conflict must stay open until unrolling leaves the choice to the rules themselves.
    const shared = priority === undefined && lhs.repeats !== undefined;
    return { lhs: number(lhs), rhs: slots.map((slot) => number(slot.symbol)), precedence, priority, shared };
  });
  return {
    terminalCount: lexicon.specs.length,
    productions: numbered,
    starts: starts.map(number),
    precedence: [undefined, ...lexicon.terminals.map((terminal) => terminal.precedence)],
  };
}

function withinLimit<T>(starts: readonly Nonterminal[], build: () => T): T {
  try {
    return build();
  } catch (thrown) {
    if (!(thrown instanceof TooManyStatesError)) throw thrown;
    return fail("grammar-too-large", `the grammar needs more than ${thrown.limit} parser states`, starts[0]!.span);
  }
}

function listsInConflict({ conflicts, productions }: Syntax): string[] {
  return conflicts.flatMap((conflict) =>
    conflict.productions.flatMap((index) => productions[index]!.lhs.repeats ?? []),
  );
}

/** Counts the alternatives that conflict on each terminal, which does not depend on how they were expanded. */
function severity({ conflicts, productions }: Syntax): number {
  const places = new Set<string>();
  let fatal = false;
  for (const { kind, terminal, productions: reduced } of conflicts) {
    fatal ||= kind !== "shift/reduce";
    for (const index of reduced) places.add(`${productions[index]!.span.start} ${terminal}`);
  }
  return fatal ? Infinity : places.size;
}
