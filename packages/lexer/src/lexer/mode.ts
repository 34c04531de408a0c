import { type Dfa, START_STATE } from "../runtime/dfa.js";
import type { ModeAction } from "../runtime/modes.js";

export const NO_RULE = -1;

/** A mode's automaton, and for each of its patterns what a match means. */
export interface CompiledMode<Name extends string = string> {
  /** The automaton for all the mode's patterns. */
  readonly dfa: Dfa;
  /** The rule of each pattern, by the pattern's index. */
  readonly rules: readonly {
    /** The `name` of the rule's tokens. */
    readonly name: Name;
    /** Whether a match is skipped and not reported. */
    readonly skip: boolean;
    /** The changes to the mode stack after a match. */
    readonly actions?: readonly ModeAction[] | undefined;
    /** Among matches of equal length the lowest rank wins. By default it is the pattern's index. */
    readonly rank?: number;
  }[];
}

interface RunningRule<Name extends string> {
  readonly name: Name;
  readonly skip: boolean;
  readonly actions: readonly ModeAction[] | undefined;
  readonly rank: number;
}

/** The cells before a state's transitions. */
export enum Cell {
  Count = 2,
  /** The winning rule, or `NO_RULE`. */
  Winner = -2,
  /** A rule whose token only needs reporting, or a `Verdict`. */
  QuickVerdict = -1,
}

export enum Verdict {
  Undecided = -1,
  Skip = -2,
}

export interface RunningMode<Name extends string> {
  readonly dfa: Dfa;
  readonly rules: readonly RunningRule<Name>[];
  /** By rule. */
  readonly names: readonly Name[];
  /** The winning rule of each of the automaton's `acceptSets`. */
  readonly winners: readonly number[];
  readonly classOf: Uint16Array;
  /**
   * The DFA laid out for the scanner's loop. A state is the offset of its row, which saves a multiplication
   * per character. A row has the next state for each class, or 0 where the automaton dies.
   */
  readonly rows: Int32Array;
  readonly startRow: number;
}

export function prepareMode<Name extends string>({ dfa, rules: given }: CompiledMode<Name>): RunningMode<Name> {
  const { classCount, transitions, accepts, acceptSets } = dfa;
  // One object shape for all rules keeps the scanner's property loads monomorphic.
  const rules = given.map(({ name, skip, actions, rank }, index) => ({
    name,
    skip,
    actions: actions?.length ? actions : undefined,
    rank: rank ?? index,
  }));
  const winners = acceptSets.map((set) => set.toSorted((a, b) => rules[a]!.rank - rules[b]!.rank)[0] ?? NO_RULE);
  const quickVerdict = (winner: number): number => {
    const rule = rules[winner];
    if (rule === undefined || rule.actions !== undefined || dfa.fallbacks.length > 0) return Verdict.Undecided;
    return rule.skip ? Verdict.Skip : winner;
  };
  const width = Cell.Count + classCount;
  const rows = new Int32Array(accepts.length * width);
  for (let state = START_STATE; state < accepts.length; state++) {
    const row = state * width;
    const winner = winners[accepts[state]!]!;
    rows[row + Cell.Winner] = winner;
    rows[row + Cell.QuickVerdict] = quickVerdict(winner);
    for (let charClass = 0; charClass < classCount; charClass++) {
      rows[row + charClass] = transitions[state * classCount + charClass]! * width;
    }
  }
  const names = rules.map(({ name }) => name);
  return { dfa, rules, names, winners, classOf: dfa.classOf, rows, startRow: START_STATE * width };
}
