// Looks for a shortest text with two derivations.
//
// Two parsers start in a conflict's state and take one side each. They read the same tokens, and whenever one
// reduces past the bottom of its stack, both stacks grow downwards by a state that can come before. If the stacks
// become equal, the text is ambiguous. The search is A*: a trial costs as much as the shortest whole input that
// either parser alone could make of it. It has a budget, because the question is undecidable.
//
// Isradisaikul and Myers, "Finding Counterexamples from Parsing Conflicts", 2015.

import { type Action, type Conflict, END } from "../lr/index.js";
import type { Paths } from "./paths.js";
import { CheapestFirst } from "./queue.js";
import { flatten, Surroundings } from "./surroundings.js";

const STEPS_FOR_ONE_CONFLICT = 5_000;
const STEPS_FOR_ONE_REPORT = 15_000;
/** Once so many steps are spent, each further report gets only enough for a plain case. */
const STEPS_FOR_ALL_REPORTS = 120_000;
const STEPS_FOR_A_LATE_REPORT = 200;
/** A trial takes longer the deeper its stacks are, so it counts for more steps. */
const FRAMES_PER_STEP = 8;
/** Empty rules can pile up for ever, so beyond this many on a stack they are not free. */
const FREE_EMPTY_RULES = 4;

export interface Derivation {
  readonly symbol: number;
  /** Both are absent if the symbol was on the stack before the conflict, or is a token. */
  readonly production?: number;
  readonly children?: readonly Derivation[];
}

/** One parser's way through a whole input. */
export interface Reading {
  /** The symbols on either side of the conflict. */
  readonly before: readonly number[];
  readonly after: readonly number[];
  readonly trees: readonly Derivation[];
}

export interface Example {
  /** `lookahead` means that every trial was followed to its end, and `undecided` that the budget ran out. */
  readonly verdict: "ambiguous" | "lookahead" | "undecided";
  readonly readings: readonly Reading[];
}

interface Frame {
  readonly state: number;
  readonly tree: Derivation;
}

interface Trial {
  readonly stacks: readonly (readonly Frame[])[];
  /** The symbols known to come before the conflict, and the tokens read since. */
  readonly before: readonly number[];
  readonly after: readonly number[];
  readonly terminal: number;
  /** The parser to move; 2 when both are ready to shift. */
  readonly side: number;
  /** Each parser's next action, where that is settled. */
  readonly forced: readonly (Action | undefined)[];
}

export class ExampleSearch {
  private readonly surroundings: Surroundings;
  private steps = 0;

  constructor(private readonly paths: Paths) {
    this.surroundings = new Surroundings(paths);
  }

  /** A shortest ambiguous input for any of `conflicts`, or else two inputs that part at one of them. */
  find(conflicts: readonly Conflict[]): Example | undefined {
    const limit = this.steps + (this.steps < STEPS_FOR_ALL_REPORTS ? STEPS_FOR_ONE_REPORT : STEPS_FOR_A_LATE_REPORT);
    let gaveUp = false;
    let fork: Trial | undefined;
    let ambiguity: Trial | undefined;
    let bound = Infinity;
    for (const first of this.openings(conflicts)) {
      if (this.steps > limit) break;
      const ownLimit = Math.min(limit, this.steps + STEPS_FOR_ONE_CONFLICT);
      const queue = new CheapestFirst<Trial>();
      const seen = new Set<string>();
      queue.add(0, first);
      for (const [cost, trial] of queue.drain()) {
        if (++this.steps > ownLimit) {
          gaveUp = true;
          break;
        }
        const [one, other] = trial.stacks.map((stack) => statesOf(stack).join());
        const key = `${one} ${other} ${trial.side} ${trial.terminal} ${trial.forced.map(actionKey)}`;
        if (seen.has(key)) continue;
        seen.add(key);
        if (trial.side === 2) fork ??= trial;
        if (trial.side === 2 && one === other) {
          [ambiguity, bound] = [trial, cost];
          break;
        }
        for (const next of trial.side === 2 ? this.shiftBoth(trial) : this.move(trial)) {
          const estimate = this.estimate(next);
          if (estimate < bound) queue.add(estimate, next);
          this.steps += Math.ceil(Math.max(...next.stacks.map(({ length }) => length)) / FRAMES_PER_STEP);
        }
      }
    }
    const shown = ambiguity ?? fork;
    const verdict = ambiguity ? "ambiguous" : gaveUp || this.steps > limit ? "undecided" : "lookahead";
    return shown && { verdict, readings: shown.stacks.map((stack) => this.reading(shown, stack)) };
  }

  /** A trial for each pair of rival actions, in the states with the shortest inputs first. */
  private *openings(conflicts: readonly Conflict[]): Iterable<Trial> {
    const distance = ({ state }: Conflict): number => this.surroundings.of([state])?.length ?? Number.MAX_VALUE;
    for (const { kind, state, terminal, productions } of conflicts.toSorted((a, b) => distance(a) - distance(b))) {
      const rivals = productions.map((production): Action => ({ kind: "reduce", production }));
      if (kind === "shift/reduce") rivals.push(this.paths.choices(state, terminal)[0]!);
      const stack = [this.leaf(state)];
      for (const [index, one] of rivals.entries()) {
        for (const other of rivals.slice(index + 1)) {
          yield { stacks: [stack, stack], before: [], after: [], terminal, side: 0, forced: [one, other] };
        }
      }
    }
  }

  private estimate({ stacks, before, after, terminal, side }: Trial): number {
    const known = this.paths.length(before) + after.length;
    const lengths = stacks.map((stack, index) => {
      const ahead = index < side ? this.shift(stack, terminal) : stack;
      const rest = this.surroundings.of(statesOf(ahead))?.length ?? Infinity;
      return known + ahead.length - stack.length + rest + Math.max(0, stack.length - 1 - known - FREE_EMPTY_RULES);
    });
    return Math.max(...lengths);
  }

  private *move(trial: Trial): Iterable<Trial> {
    const { paths } = this;
    const { stacks, side, terminal, before } = trial;
    const stack = stacks[side]!;
    const first = trial.forced[side];
    const forced = trial.forced.with(side, undefined);
    for (const action of first ? [first] : paths.choices(stack.at(-1)!.state, terminal)) {
      if (action.kind === "shift" || action.kind === "accept") yield { ...trial, forced, side: side + 1 };
      if (action.kind !== "reduce") continue;
      const { production } = action;
      const { lhs, rhs } = paths.syntax.numbered[production]!;
      const kept = stack.length - rhs.length;
      if (kept > 0) {
        const state = paths.step(stack[kept - 1]!.state, lhs)!;
        const tree = { symbol: lhs, production, children: stack.slice(kept).map((frame) => frame.tree) };
        yield { ...trial, forced, stacks: stacks.with(side, [...stack.slice(0, kept), { state, tree }]) };
        continue;
      }
      const bottom = stack[0]!;
      for (const source of paths.sources[bottom.state]!) {
        yield {
          ...trial,
          forced: forced.with(side, action),
          stacks: stacks.map((each) => [this.leaf(source), ...each]),
          before: [bottom.tree.symbol, ...before],
        };
      }
    }
  }

  private *shiftBoth(trial: Trial): Iterable<Trial> {
    if (trial.terminal === END) return;
    const stacks = trial.stacks.map((stack) => this.shift(stack, trial.terminal));
    const [one, other] = stacks.map((stack) => this.paths.syntax.states[stack.at(-1)!.state]!.actions);
    const after = [...trial.after, trial.terminal];
    // Backwards, so that the queue gives the earliest terminal first.
    for (const terminal of [...one!.keys()].reverse()) {
      if (other!.has(terminal)) yield { ...trial, stacks, after, terminal, side: 0 };
    }
  }

  private reading({ before, after, terminal }: Trial, stack: readonly Frame[]): Reading {
    const [opening, closing] = flatten(this.surroundings.of(statesOf(this.shift(stack, terminal)))!);
    return {
      before: [...opening, ...before],
      after: [...after, ...(terminal === END ? [] : [terminal]), ...closing],
      trees: stack.slice(1).map(({ tree }) => tree),
    };
  }

  /** The end of the input is never pushed. */
  private shift(stack: readonly Frame[], terminal: number): readonly Frame[] {
    const state = this.paths.step(stack.at(-1)!.state, terminal);
    return state === undefined ? stack : [...stack, this.leaf(state)];
  }

  private leaf(state: number): Frame {
    return { state, tree: { symbol: this.paths.entry[state] ?? END } };
  }
}

function actionKey(action: Action | undefined): number | string | undefined {
  return action?.kind === "reduce" ? action.production : action?.kind;
}

function statesOf(stack: readonly Frame[]): number[] {
  return stack.map(({ state }) => state);
}
