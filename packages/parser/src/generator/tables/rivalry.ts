// Which terminals could steal each other's text.
//
// Merging two LR states offers the lexer the terminals of both. That is harmless
// unless a newcomer can win where another terminal is the right reading, which
// is read off each mode's automaton here.
//
// Denny, "PSLR(1): Pseudo-Scannerless Minimal LR(1) for the Deterministic
// Parsing of Composite Languages", Clemson University, 2010, poses the problem.

import { DEAD_STATE, START_STATE } from "@patois/lexer/runtime";
import type { ModeSpec } from "../../runtime/spec.js";
import type { LexicalRivalry } from "../lr/index.js";
import { EMPTY, has, singleton, union } from "../lr/terminal-set.js";
import type { Lexicon } from "./lexicon.js";

export function lexicalRivalry({ specs, modes }: Lexicon): LexicalRivalry {
  const priorities = specs.map(({ priority = 0 }) => priority);
  const views = modes.map((mode) => new ModeView(mode, priorities));
  return {
    beats(intruder: number, rightful: number, followers: readonly number[]): boolean {
      const a = specs[intruder]!.word;
      const b = specs[rightful]!.word;
      // Keywords are whole words, and the reserved ones are never names, whichever terminals are on offer.
      const areWords = a !== undefined && b !== undefined && priorities[intruder] === priorities[rightful];
      if (areWords && (b !== "name" || a === "keyword")) return false;
      const leavesMode = (specs[rightful]!.steps?.length ?? 0) > 0;
      return views.some((view) => view.beats(intruder, rightful, leavesMode ? undefined : followers));
    },
    beatsSkipped(intruder: number): boolean {
      return views.some((view) =>
        view.mode.ignored.some((skipped) => skipped === intruder || view.beats(intruder, skipped, undefined, true)),
      );
    },
  };
}

class ModeView {
  /** By terminal: the states that accept it. */
  private readonly accepting: number[][];
  /** By terminal: 1 for each state from which it can still match. */
  private readonly alive: Uint8Array[];
  /** By terminal: the character classes that it can begin with, a bit for each. */
  private readonly first: bigint[];
  private readonly byRegExp = new Set<number>();

  constructor(
    readonly mode: ModeSpec,
    private readonly priorities: readonly number[],
  ) {
    const terminalCount = priorities.length;
    const { accepts, acceptSets, transitions, classCount, fallbacks } = mode.dfa;
    this.accepting = Array.from({ length: terminalCount }, (): number[] => []);
    const sources = accepts.map(() => new Set<number>());
    accepts.forEach((set, state) => {
      for (const pattern of acceptSets[set]!) this.accepting[mode.terminals[pattern]!]!.push(state);
      for (let column = 0; column < classCount; column++) {
        const target = transitions[state * classCount + column]!;
        if (target !== DEAD_STATE) sources[target]!.add(state);
      }
    });
    this.alive = this.accepting.map((states) => {
      const alive = new Uint8Array(accepts.length);
      const found = new Set(states);
      for (const state of found) {
        alive[state] = 1;
        for (const source of sources[state]!) found.add(source);
      }
      return alive;
    });
    const beginnings = new Map<number, bigint>();
    for (let column = 0; column < classCount; column++) {
      const target = transitions[START_STATE * classCount + column]!;
      beginnings.set(target, (beginnings.get(target) ?? EMPTY) | singleton(column));
    }
    this.first = this.alive.map(() => EMPTY);
    beginnings.forEach((classes, target) => {
      for (let terminal = 0; terminal < terminalCount; terminal++) {
        if (this.alive[terminal]![target]) this.first[terminal]! |= classes;
      }
    });
    for (const { pattern, first } of fallbacks) {
      this.first[mode.terminals[pattern]!] = union(first.map(singleton));
      this.byRegExp.add(mode.terminals[pattern]!);
    }
  }

  /** Without `followers`, any text may come after `rightful`. */
  beats(
    intruder: number,
    rightful: number,
    followers: readonly number[] | undefined,
    winsTies = intruder < rightful,
  ): boolean {
    if ((this.first[intruder]! & this.first[rightful]!) === EMPTY) return false;
    const lead = this.priorities[intruder]! - this.priorities[rightful]!;
    if (lead !== 0) return lead > 0;
    if (this.byRegExp.has(intruder) || this.byRegExp.has(rightful)) return true;

    const { transitions, classCount } = this.mode.dfa;
    let next: bigint | undefined;
    const canFollow = (column: number): boolean => {
      if (!followers) return true;
      next ??= union([...followers, ...this.mode.ignored].map((each) => this.first[each]!));
      return has(next, column);
    };
    const alive = this.alive[intruder]!;
    return this.accepting[rightful]!.some((state) => {
      if (!alive[state]) return false;
      if (winsTies && this.accepting[intruder]!.includes(state)) return true;
      for (let column = 0; column < classCount; column++) {
        if (alive[transitions[state * classCount + column]!] && canFollow(column)) return true;
      }
      return false;
    });
  }
}
