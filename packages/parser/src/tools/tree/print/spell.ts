// Turns tokens into text that the lexer reads back as those tokens.
//
// We run the parser over the terminals, to learn the state and mode in which each will be read. Then we join the tokens,
// have the real lexer read each one in its place, and widen the gap after any that it reads otherwise.

import { applyModeActions, type ModeAction } from "@patois/lexer/runtime";
import type { Machine } from "../../../runtime/engine/machine.js";
import { Reader } from "../../../runtime/engine/reader.js";
import { advance, type Trial } from "../../../runtime/engine/trial.js";
import { samplesOf } from "./samples.js";
import type { Word } from "./words.js";

const NO_STACK = new Int32Array(0);
const INDENT = "    ";
const MAX_REREAD = 64;
const ENDS_WORD = /[\p{ID_Continue}$]$/u;
const STARTS_WORD = /^[\p{ID_Continue}$]/u;

interface Placed {
  readonly word: Word;
  readonly text: string;
  readonly state: number;
  readonly mode: number;
  /** The dropped token that entered the mode. */
  readonly opener: Word | undefined;
  /** The line breaks and indentation before it. */
  readonly margin: string;
  /** The gap before it, as an index into its mode's gaps. */
  gap: number;
  start: number;
}

/** A token that cannot be read back. */
export interface Fault {
  readonly word: Word;
  readonly opener: Word | undefined;
  /** Whether its text is right, and only runs into the next token. */
  readonly merges: boolean;
}

export class Speller {
  readonly #machine: Machine;
  readonly #samples = new Map<string, string>();
  readonly #gaps: string[][] = [];

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** The text of `words`, for a parser that starts in `state`, or else their faults. */
  spell(words: readonly Word[], state: number): string | Fault[] {
    const { placed, ending } = this.#place(words, state);
    // Pairs are tried first, because in the whole text each `--` of `- -` could be read to the end as a comment.
    for (let i = 1; i < placed.length; i++) this.#separate(placed[i - 1]!, placed[i]!);
    for (;;) {
      let text = "";
      for (const token of placed) {
        text += token.margin || this.#gapsOf(token.mode)[token.gap]!;
        token.start = text.length;
        text += token.text;
      }
      text += ending;
      const reader = new Reader(this.#machine, text, undefined);
      const faults: Fault[] = [];
      let widened = false;
      for (let i = 0; i < placed.length; i++) {
        const token = placed[i]!;
        const { word, opener, start } = token;
        if (!this.#skips(reader, token) && this.#widen(token)) widened = true;
        if (this.#reads(reader, token, start)) continue;
        const merges = this.#reads(new Reader(this.#machine, token.text, undefined), token, 0);
        if ((merges || this.#hasFallbacks(token)) && this.#widen(placed[i + 1])) widened = true;
        else faults.push({ word, opener, merges });
        // A token that ran on has read the text of its successors, and reading that again would take quadratic time.
        while (merges && widened && i + 1 < placed.length && placed[i + 1]!.start + MAX_REREAD < reader.end) i++;
      }
      if (!widened) return faults.length > 0 ? faults : text;
    }
  }

  #place(words: readonly Word[], start: number): { placed: Placed[]; ending: string } {
    const machine = this.#machine;
    const layout = machine.indentation ?? machine.indenter;
    const placed: Placed[] = [];
    const modes = [0];
    const openers: (Word | undefined)[] = [];
    let top: Trial = { state: start, slot: 0 };
    let level = 0;
    let breaks = "";
    for (const derived of words) {
      const { state } = top;
      const mode = modes.at(-1)!;
      const word = this.#inMode(derived, mode, top);
      const { terminal, role, node } = word;
      if (terminal === layout?.indent) level++;
      else if (terminal === layout?.dedent) level--;
      else if (terminal === layout?.newline) breaks = "\n";
      else if (role !== "covered") {
        const text = role === "dropped" ? this.#sample(terminal, state, mode) : node.value!;
        const margin = breaks && breaks + INDENT.repeat(level);
        placed.push({ word, text, state, mode, opener: openers[modes.length - 1], margin, gap: 0, start: 0 });
        breaks = "";
      }
      top = advance(machine, NO_STACK, top, terminal)!;
      const steps = this.#stepsOf(word, mode);
      if (steps === undefined) continue;
      applyModeActions(modes, steps);
      if (steps.at(-1)!.kind === "push") openers[modes.length - 1] = role === "dropped" ? word : undefined;
    }
    return { placed, ending: breaks };
  }

  /** The changes of mode after `word`. In ANTLR's lexer the rule that matches its text decides them. */
  #stepsOf({ terminal, node }: Word, mode: number): readonly ModeAction[] | undefined {
    const machine = this.#machine;
    const { steps } = machine.terminals[terminal]!;
    if (!steps || !machine.antlr) return steps;
    const reader = new Reader(machine, node.value ?? "", undefined);
    this.#scan(reader, 0, 0, mode);
    return reader.antlr!.take(terminal);
  }

  /** Each mode may have its own terminal of one name. Rules take any of them, so a derivation may name another mode's. */
  #inMode(word: Word, mode: number, top: Trial): Word {
    const machine = this.#machine;
    const { names, modes } = machine;
    const { terminals } = modes[mode]!;
    if (modes.length === 1 || terminals.includes(word.terminal)) return word;
    const twin = terminals.find(
      (each) => names[each] === names[word.terminal] && advance(machine, NO_STACK, top, each),
    );
    return twin === undefined ? word : { ...word, terminal: twin };
  }

  /** Chooses the narrowest gap between two tokens. Two words always get one, if the mode has any. */
  #separate(left: Placed, right: Placed): void {
    if (right.margin) return;
    const gaps = this.#gapsOf(right.mode);
    const touches = ENDS_WORD.test(left.text.slice(-2)) && STARTS_WORD.test(right.text);
    for (let gap = touches && gaps[1] === " " ? 1 : 0; gap < gaps.length; gap++) {
      const reader = new Reader(this.#machine, left.text + gaps[gap] + right.text, undefined);
      if (!this.#reads(reader, left, 0)) continue;
      right.gap = gap;
      return;
    }
  }

  #widen(token: Placed | undefined): boolean {
    if (token === undefined || token.margin || token.gap + 1 >= this.#gapsOf(token.mode).length) return false;
    token.gap++;
    return true;
  }

  #hasFallbacks({ mode }: Placed): boolean {
    return this.#machine.modes[mode]!.dfa.fallbacks.length > 0;
  }

  /** Whether the lexer reads exactly `token` at `start`. A fake terminal is left to the parse of the finished text. */
  #reads(reader: Reader, { word, text, state, mode }: Placed, start: number): boolean {
    if (word.role === "whole") return true;
    return (
      text !== "" && this.#scan(reader, start, state, mode) === word.terminal && reader.end === start + text.length
    );
  }

  /** Whether the lexer skips exactly the gap before `token`. */
  #skips(reader: Reader, { margin, mode, gap, start, state }: Placed): boolean {
    if (margin) return true;
    let at = start - this.#gapsOf(mode)[gap]!.length;
    while (at < start && this.#scan(reader, at, state, mode) < 0) at = reader.end;
    return at === start;
  }

  #scan(reader: Reader, start: number, state: number, mode: number): number {
    reader.mode = mode;
    return reader.scan(start, this.#machine.entry(state, mode));
  }

  #sample(terminal: number, state: number, mode: number): string {
    const machine = this.#machine;
    const key = `${terminal} ${state} ${mode}`;
    let sample = this.#samples.get(key);
    if (sample === undefined) {
      const samples = samplesOf(machine, machine.modes[mode]!, terminal);
      const isRead = (text: string): boolean =>
        text !== "" && this.#scan(new Reader(machine, text, undefined), 0, state, mode) === terminal;
      sample = samples.find(isRead) ?? samples[0] ?? "";
      this.#samples.set(key, sample);
    }
    return sample;
  }

  /** The texts that may stand between two tokens in a mode: nothing, then white space, then comments. */
  #gapsOf(index: number): string[] {
    if (this.#gaps[index]) return this.#gaps[index];
    const machine = this.#machine;
    const mode = machine.modes[index]!;
    const ignored = mode.ignored
      .filter((terminal) => !machine.terminals[terminal]!.steps && machine.terminals[terminal]!.opens === undefined)
      .flatMap((terminal) => samplesOf(machine, mode, terminal).slice(0, 2));
    // ANTLR's lexer has no DFA to search for samples.
    for (const gap of machine.antlr ? " \n\t" : "") {
      if (this.#scan(new Reader(machine, gap, undefined), 0, 0, index) < 0) ignored.push(gap);
    }
    const rank = (gap: string): number => (gap === " " ? 0 : gap.trim() === "" ? 1 : 2);
    this.#gaps[index] = [...new Set(["", ...ignored.sort((a, b) => rank(a) - rank(b))])];
    return this.#gaps[index];
  }
}
