// The grammar's automaton as the search for examples sees it: backwards too, and with the actions that lost a conflict.

import type { Action } from "../lr/index.js";
import type { Syntax } from "../tables/automaton.js";

/** A shortest sentence can be exponentially long, so examples are cut here. */
export const MAX_EXAMPLE_TOKENS = 60;

export class Paths {
  /** By state: the states that lead to it. */
  readonly sources: number[][];
  /** By state: the symbol that leads to it. A start state has none. */
  readonly entry: (number | undefined)[] = [];
  private readonly shortest = new Map<number, readonly number[]>();
  private readonly overruled = new Map<string, Action[]>();

  /** Every rule of `syntax` must be productive. */
  constructor(
    readonly syntax: Syntax,
    readonly terminalCount: number,
  ) {
    this.sources = syntax.states.map((): number[] => []);
    syntax.states.forEach(({ actions, gotos }, state) => {
      for (const symbol of [...actions.keys(), ...gotos.keys()]) {
        const target = this.step(state, symbol);
        if (target === undefined) continue;
        this.entry[target] = symbol;
        this.sources[target]!.push(state);
      }
    });
    for (const { kind, state, terminal, productions } of syntax.conflicts) {
      if (kind === "loop") continue;
      const losers = productions.slice(kind === "shift/reduce" ? 0 : 1);
      const key = `${state} ${terminal}`;
      const actions = losers.map((production): Action => ({ kind: "reduce", production }));
      this.overruled.set(key, [...(this.overruled.get(key) ?? []), ...actions]);
    }
    this.findShortestTexts();
  }

  /** The state after `symbol`, unless precedence has closed that way. */
  step(state: number, symbol: number): number | undefined {
    const { actions, gotos } = this.syntax.states[state]!;
    const action = actions.get(symbol);
    return action?.kind === "shift" ? action.state : gotos.get(symbol);
  }

  /** The table's action, and those that lost a conflict to it. */
  choices(state: number, terminal: number): Action[] {
    const action = this.syntax.states[state]!.actions.get(terminal);
    return action === undefined ? [] : [action, ...(this.overruled.get(`${state} ${terminal}`) ?? [])];
  }

  /** The fewest symbols that lead from a start state to `state`. */
  wayTo(state: number): number[] {
    const towards = new Map([[state, state]]);
    for (const from of towards.keys()) {
      if (this.entry[from] === undefined) {
        const symbols: number[] = [];
        for (let at = from; at !== state; at = towards.get(at)!) symbols.push(this.entry[towards.get(at)!]!);
        return symbols;
      }
      for (const source of this.sources[from]!) if (!towards.has(source)) towards.set(source, from);
    }
    return [];
  }

  /** A shortest text that `symbols` match. */
  tokens(symbols: readonly number[]): number[] {
    return symbols.flatMap((symbol) => this.shortest.get(symbol) ?? [symbol]).slice(0, MAX_EXAMPLE_TOKENS);
  }

  length(symbols: readonly number[]): number {
    return symbols.reduce((sum, symbol) => sum + (this.shortest.get(symbol)?.length ?? 1), 0);
  }

  private findShortestTexts(): void {
    for (let changed = true; changed; ) {
      changed = false;
      for (const { lhs, rhs } of this.syntax.numbered.toReversed()) {
        if (!rhs.every((symbol) => symbol < this.terminalCount || this.shortest.has(symbol))) continue;
        const text = this.tokens(rhs);
        if (text.length >= (this.shortest.get(lhs)?.length ?? Infinity)) continue;
        this.shortest.set(lhs, text);
        changed = true;
      }
    }
  }
}
