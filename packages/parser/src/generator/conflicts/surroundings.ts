// The fewest tokens that make a whole input of the top part of a parser's stack.
//
// What comes before and what comes after depend on each other, as a "(" calls for a ")". So one run of Dijkstra's
// search goes down from the start rules and finds the cheapest surroundings of every item of every state. Another
// goes down a given stack, finishing rules until it meets one that began below the bottom.

import { END } from "../lr/index.js";
import type { Paths } from "./paths.js";
import { CheapestFirst } from "./queue.js";

/** Symbols on either side of something, inside those of `outer`. */
export interface Surrounding {
  readonly before: readonly number[];
  readonly after: readonly number[];
  readonly outer?: Surrounding | undefined;
  /** In tokens, with `outer`. */
  readonly length: number;
}

const NOTHING: Surrounding = { before: [], after: [], length: 0 };

export class Surroundings {
  /** By state and item: what surrounds the item's whole production. */
  private readonly ofItem = new Map<string, Surrounding>();
  private readonly ofStack = new Map<string, Surrounding | undefined>();

  constructor(private readonly paths: Paths) {
    const { states, numbered } = paths.syntax;
    const alternatives = new Map<number, number[]>();
    numbered.forEach(({ lhs }, index) => {
      if (!alternatives.get(lhs)?.push(index)) alternatives.set(lhs, [index]);
    });
    const queue = new CheapestFirst<[state: number, rule: number, around: Surrounding]>();
    states.forEach(({ gotos }, state) => {
      if (paths.entry[state] !== undefined) return;
      for (const [rule, target] of gotos) if (this.accepts(target)) queue.add(0, [state, rule, NOTHING]);
    });
    const seen = new Set<string>();
    for (const [, [origin, rule, outer]] of queue.drain()) {
      if (seen.has(`${origin} ${rule}`)) continue;
      seen.add(`${origin} ${rule}`);
      for (const production of alternatives.get(rule) ?? []) {
        const { rhs } = numbered[production]!;
        let state: number | undefined = origin;
        for (let dot = 0; state !== undefined && dot <= rhs.length; dot++) {
          const key = `${state} ${production} ${dot}`;
          if (dot > 0 && this.ofItem.has(key)) break;
          if (dot > 0) this.ofItem.set(key, outer);
          const symbol = rhs[dot];
          if (symbol === undefined) break;
          if (symbol >= paths.terminalCount && !seen.has(`${state} ${symbol}`)) {
            const around = this.within(outer, rhs.slice(0, dot), rhs.slice(dot + 1));
            queue.add(around.length, [state, symbol, around]);
          }
          state = paths.step(state, symbol);
        }
      }
    }
  }

  /** Gives nothing if precedence leaves no way to or from `stack`. */
  of(stack: readonly number[]): Surrounding | undefined {
    const key = stack.join();
    if (!this.ofStack.has(key)) this.ofStack.set(key, this.search(stack));
    return this.ofStack.get(key);
  }

  private search(stack: readonly number[]): Surrounding | undefined {
    const { states, numbered } = this.paths.syntax;
    const queue = new CheapestFirst<[depth: number, state: number, after: readonly number[]]>();
    queue.add(0, [stack.length - 1, stack.at(-1)!, []]);
    const seen = new Set<string>();
    let best: Surrounding | undefined;
    const offer = (found: Surrounding): void => {
      if (best === undefined || found.length < best.length) best = found;
    };
    for (const [cost, [depth, state, after]] of queue.drain()) {
      if (best !== undefined && cost >= best.length) break;
      if (seen.has(`${depth} ${state}`)) continue;
      seen.add(`${depth} ${state}`);
      if (this.accepts(state)) offer(this.within(NOTHING, depth === 0 ? [this.paths.entry[state]!] : [], after));
      if (this.paths.entry[state] === undefined) {
        for (const [rule, target] of states[state]!.gotos) {
          if (this.accepts(target)) offer(this.within(NOTHING, [], [rule]));
        }
      }
      for (const { production, dot } of states[state]!.items) {
        const { lhs, rhs } = numbered[production]!;
        const rest = [...after, ...rhs.slice(dot)];
        if (dot <= depth) {
          queue.add(this.paths.length(rest), [depth - dot + 1, this.paths.step(stack[depth - dot]!, lhs)!, rest]);
          continue;
        }
        const outer = this.ofItem.get(`${stack[0]} ${production} ${dot - depth}`);
        if (outer !== undefined) offer(this.within(outer, rhs.slice(0, dot - depth), rest));
      }
    }
    return best;
  }

  private within(outer: Surrounding, before: readonly number[], after: readonly number[]): Surrounding {
    return { before, after, outer, length: outer.length + this.paths.length(before) + this.paths.length(after) };
  }

  private accepts(state: number): boolean {
    return this.paths.choices(state, END)[0]?.kind === "accept";
  }
}

export function flatten(surrounding: Surrounding): [before: number[], after: number[]] {
  const layers: Surrounding[] = [];
  for (let layer: Surrounding | undefined = surrounding; layer !== undefined; layer = layer.outer) layers.push(layer);
  return [layers.toReversed().flatMap(({ before }) => before), layers.flatMap(({ after }) => after)];
}
