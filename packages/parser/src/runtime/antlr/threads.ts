// Runs an ANTLR lexer's rules side by side, one character at a time.
//
// A thread, which ANTLR calls a configuration, is a place in the rules with a stack of calls. Threads are ordered by
// rule, and within a rule by preference: earlier alternatives first, and a non-greedy operator's exit before its body.
// Once a thread has finished its rule, that rule's later threads are dropped if they have passed a non-greedy operator.
// That is all that `.*?` means. The other threads go on, so the longest match still wins.
//
// Parr, Harwell and Fisher, "Adaptive LL(*) Parsing: The Power of Dynamic Analysis", OOPSLA 2014.

import { NodeField, NodeKind } from "./tables.js";

/** The fields of a thread in a flat list of them. */
export enum Thread {
  /** The first node of the token's rule. */
  Rule = 0,
  Node = 1,
  /** `stack << 1 | passedLazy`, where stack 0 is the empty one. */
  History = 2,
  Size = 3,
}

/** The class that stands for the end of the text. */
export const END_CLASS = -1;

/** Whether a predicate holds at the current place. */
export type Holds = (predicate: number) => boolean;

export class Threads {
  readonly nodes: readonly number[];
  /** The work done so far. Past `limit`, the threads that `begin` and `step` return are incomplete. */
  work = 0;
  limit = 0;
  readonly #classesOf: (set: number) => readonly number[];
  readonly #sets: (Set<number> | undefined)[] = [];
  /** Equal stacks have one number, which indexes the stack below and the node to return to. */
  readonly #stacks = new Map<number, number>();
  readonly #below = [0];
  readonly #returns = [0];

  constructor(nodes: readonly number[], classesOf: (set: number) => readonly number[]) {
    this.nodes = nodes;
    this.#classesOf = classesOf;
  }

  /** The threads with which a token of one of `rules` begins. */
  begin(rules: readonly number[], holds: Holds): number[] {
    const next: number[] = [];
    const seen = new Set<number>();
    for (const rule of rules) this.#spread([rule, 0], rule, false, false, holds, seen, next);
    return next;
  }

  /** The threads that remain after a character of `charClass`. */
  step(threads: readonly number[], charClass: number, holds: Holds): number[] {
    const { nodes } = this;
    const atEnd = charClass === END_CLASS;
    const next: number[] = [];
    const seen = new Set<number>();
    let finishedRule = -1;
    for (let at = 0; at < threads.length; at += Thread.Size) {
      const node = threads[at + Thread.Node]!;
      if (nodes[node] !== (atEnd ? NodeKind.End : NodeKind.Set)) continue;
      if (!atEnd && !this.#set(nodes[node + NodeField.Operand]!).has(charClass)) continue;
      const rule = threads[at + Thread.Rule]!;
      const history = threads[at + Thread.History]!;
      const finished = rule === finishedRule;
      if (finished && (history & 1) === 1) continue;
      const pending = [nodes[node + NodeField.Next]!, history];
      if (this.#spread(pending, rule, finished, atEnd, holds, seen, next)) finishedRule = rule;
    }
    return next;
  }

  /** The first node of `kind` at which one of `threads` stands, or -1. */
  find(threads: readonly number[], kind: NodeKind): number {
    for (let at = Thread.Node; at < threads.length; at += Thread.Size) {
      if (this.nodes[threads[at]!] === kind) return threads[at]!;
    }
    return -1;
  }

  /** The terminals of the rules that `threads` have finished, the winner first. */
  finished(threads: readonly number[]): number[] {
    const nodes = threads.filter(
      (node, at) => at % Thread.Size === Thread.Node && this.nodes[node] === NodeKind.Accept,
    );
    return nodes.map((node) => this.nodes[node + NodeField.Operand]!);
  }

  /**
   * Follows the moves that read nothing, depth first, from the pairs of node and history in `pending`. Adds the threads
   * that they lead to, and returns whether `rule` has been finished by now.
   */
  #spread(
    pending: number[],
    rule: number,
    wasFinished: boolean,
    atEnd: boolean,
    holds: Holds,
    seen: Set<number>,
    threads: number[],
  ): boolean {
    const { nodes } = this;
    let finished = wasFinished;
    while (pending.length > 0 && ++this.work <= this.limit) {
      const history = pending.pop()!;
      const node = pending.pop()!;
      const key = history * nodes.length + node;
      if (seen.has(key)) continue;
      seen.add(key);
      const kind: NodeKind = nodes[node]!;
      const operand = nodes[node + NodeField.Operand]!;
      const next = nodes[node + NodeField.Next]!;
      const stack = history >> 1;
      const lazy = history & 1;
      switch (kind) {
        case NodeKind.Set:
        case NodeKind.End:
          if (atEnd && kind === NodeKind.End) pending.push(next, history);
          else if (!finished || lazy === 0) threads.push(rule, node, history);
          break;
        case NodeKind.Fork:
          pending.push(next, history, operand, history);
          break;
        case NodeKind.LazyFork:
          pending.push(next, history | 1, operand, history | 1);
          break;
        case NodeKind.Call:
          pending.push(operand, (this.#push(stack, next) << 1) | lazy);
          break;
        case NodeKind.Predicate:
          if (holds(operand)) pending.push(next, history);
          break;
        case NodeKind.Accept:
          if (stack !== 0) pending.push(this.#returns[stack]!, (this.#below[stack]! << 1) | lazy);
          else {
            threads.push(rule, node, history);
            finished = true;
          }
          break;
        default:
          kind satisfies never;
      }
    }
    return finished;
  }

  #push(below: number, node: number): number {
    const key = below * this.nodes.length + node;
    let stack = this.#stacks.get(key);
    if (stack === undefined) {
      stack = this.#below.push(below) - 1;
      this.#returns.push(node);
      this.#stacks.set(key, stack);
    }
    return stack;
  }

  #set(index: number): Set<number> {
    this.#sets[index] ??= new Set(this.#classesOf(index));
    return this.#sets[index];
  }
}
