// Texts that the terminals of a lexer mode match, read off its automaton, and how much of a text each one matches.

import { compileDfa, type DfaData, PatternError, regex } from "@patois/lexer/automata";
import { DEAD_STATE, START_STATE } from "@patois/lexer/runtime";

/** Examples use these characters where they can, the earlier first. */
const READABLE = "xabcdefghijklmnopqrstuvwyzXABCDEFGHIJKLMNOPQRSTUVWYZ1023456789!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ \n";
const MAX_SAMPLES = 64;
const REGEX_PART = /\\k<\w+>|\\[pPu]\{[^}]*\}|\\.|\[(?:[^\]\\]|\\.)*\]|\(\?<?[=!]|(?:[*+?]|\{\d+,?\d*\})\??|./gs;

/** One mode's automaton, asked about its patterns by their index. */
export class Sampler {
  /** The first code point and the class of each run of characters. */
  private readonly runs: [start: number, column: number][] = [];
  private readonly regExps = new Map<number, RegExp>();
  private readonly found = new Map<number, string[]>();

  constructor(private readonly dfa: DfaData) {
    for (let at = 0, start = 0; at < dfa.classRuns.length; start += dfa.classRuns[at]!, at += 2) {
      this.runs.push([start, dfa.classRuns[at + 1]!]);
    }
    for (const { pattern, source, flags } of dfa.fallbacks) {
      this.regExps.set(pattern, new RegExp(source, `${flags.replace("y", "")}y`));
    }
    this.explore();
  }

  /** A shortest text for each state that accepts `pattern`, so one for each way that it overlaps the others. */
  samples(pattern: number): readonly string[] {
    const fallback = this.dfa.fallbacks.find((each) => each.pattern === pattern);
    if (fallback === undefined) return this.found.get(pattern) ?? [];
    try {
      const near = new Sampler(compileDfa([regex(regular(fallback.source), fallback.flags.replace(/[^imsu]/g, ""))]));
      return (near.found.get(0) ?? []).filter((text) => this.matchLength(pattern, text) === text.length);
    } catch (thrown) {
      if (thrown instanceof PatternError) return [];
      throw thrown;
    }
  }

  /** The length of the match of `pattern` at the start of `text`, or 0. */
  matchLength(pattern: number, text: string): number {
    const regExp = this.regExps.get(pattern);
    if (regExp !== undefined) {
      regExp.lastIndex = 0;
      return regExp.exec(text)?.[0].length ?? 0;
    }
    const { transitions, classCount, accepts, acceptSets } = this.dfa;
    let state: number = START_STATE;
    let read = 0;
    let length = 0;
    for (const char of text) {
      state = transitions[state * classCount + this.classOf(char)]!;
      if (state === DEAD_STATE) break;
      read += char.length;
      if (acceptSets[accepts[state]!]!.includes(pattern)) length = read;
    }
    return length;
  }

  private classOf(char: string): number {
    const code = char.codePointAt(0)!;
    const after = this.runs.findIndex(([start]) => start > code);
    return this.runs.at(after < 0 ? -1 : after - 1)![1];
  }

  /** Searches breadth first, so the shorter samples come first. */
  private explore(): void {
    const { transitions, classCount, accepts, acceptSets } = this.dfa;
    const letters = new Map<number, string>();
    for (const char of READABLE) if (!letters.has(this.classOf(char))) letters.set(this.classOf(char), char);
    for (const [start, column] of this.runs) if (!letters.has(column)) letters.set(column, String.fromCodePoint(start));
    const texts = new Map<number, string>([[START_STATE, ""]]);
    for (const [state, text] of texts) {
      for (const pattern of text === "" ? [] : acceptSets[accepts[state]!]!) {
        if (!this.found.has(pattern)) this.found.set(pattern, []);
        if (this.found.get(pattern)!.length < MAX_SAMPLES) this.found.get(pattern)!.push(text);
      }
      letters.forEach((char, column) => {
        const target = transitions[state * classCount + column]!;
        if (target !== DEAD_STATE && !texts.has(target)) texts.set(target, text + char);
      });
    }
  }
}

/** A regex without what an automaton cannot do: lookaround, anchors, backreferences and laziness. */
function regular(source: string): string {
  let result = "";
  let depth = 0;
  for (const [part] of source.matchAll(REGEX_PART)) {
    if (depth > 0) depth += part.startsWith("(") ? 1 : part === ")" ? -1 : 0;
    else if (part.startsWith("(?")) depth = 1;
    else if (/^(?:\\[bBk1-9]|[$^])/.test(part)) result += "(?:)";
    else result += /^[*+?{].*\?$/.test(part) ? part.slice(0, -1) : part;
  }
  return result;
}
