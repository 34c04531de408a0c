import { PatoisError } from "../diagnostics/error.js";
import { classOfCodePoint, DEAD_STATE, type Fallback, matchFallback } from "../runtime/dfa.js";
import { LinearMatcher } from "../runtime/matcher.js";
import { applyModeActions } from "../runtime/modes.js";
import { characterHints, curlyQuoteHints, describeCharacter } from "../text/characters.js";
import { type Source, textStart } from "../text/source.js";
import { Cell, NO_RULE, type RunningMode, Verdict } from "./mode.js";
import type { Scanner } from "./types.js";

export class DfaScanner<Name extends string> implements Scanner<Name> {
  name = "" as Name;
  start = 0;
  end = 0;
  onSkip: ((start: number, end: number) => void) | undefined = undefined;
  readonly #source: Source;
  readonly #modes: readonly RunningMode<Name>[];
  readonly #stack = [0];
  readonly #matchers = new Map<RunningMode<Name>, LinearMatcher>();
  #mode: RunningMode<Name>;
  /** The furthest horizon of any mode's matcher. */
  #horizon = 0;

  constructor(modes: readonly RunningMode<Name>[], source: Source) {
    this.#source = source;
    this.#modes = modes;
    this.#mode = modes[0]!;
    this.start = this.end = textStart(source.text);
  }

  get value(): string {
    return this.#source.text.slice(this.start, this.end);
  }

  get line(): number {
    return this.#source.position(this.start).line;
  }

  get col(): number {
    return this.#source.position(this.start).col;
  }

  /** The fast path, for ordinary tokens. It is kept small so that the JIT can inline it into the caller's loop. */
  next(): boolean {
    const { text } = this.#source;
    const { length } = text;
    const { rows, classOf, startRow, names } = this.#mode;
    let start = this.end;
    if (start < this.#horizon) return this.#nextWithCare(start);
    let row = startRow;
    // Nearly every token ends just where the DFA has no transition, so this loop saves no match to backtrack to.
    for (let end = start; end < length; end++) {
      // The method lookup in `text.charCodeAt(end)` turns megamorphic once V8 has seen several string representations
      // here, which halves the speed. Calling the function directly avoids the lookup.
      const unit = String.prototype.charCodeAt.call(text, end);
      if (unit >= classOf.length) break;
      const charClass = classOf[unit]!;
      const next = rows[(row + charClass) | 0]!;
      if (next !== 0) {
        row = next;
        continue;
      }
      const verdict = rows[row + Cell.QuickVerdict]!;
      if (verdict >= 0) {
        this.name = names[verdict]!;
        this.start = start;
        this.end = end;
        return true;
      }
      if (verdict === Verdict.Undecided) break;
      // The character that ends skipped text begins the next token.
      this.onSkip?.(start, end);
      start = end;
      row = rows[startRow + charClass]!;
      if (row === 0) break;
    }
    return this.#nextWithCare(start);
  }

  /** The slow path: backtracking, astral characters, fallbacks, changes of mode, errors and the end of the text. */
  #nextWithCare(from: number): boolean {
    const { text } = this.#source;
    this.end = from;
    for (let start = from; start < text.length; start = this.end) {
      const { dfa, rules } = this.#mode;
      this.start = start;
      let winner = start < this.#horizon ? NO_RULE : this.#matchWithoutBackup();
      if (winner === NO_RULE) winner = this.#matchWithBackup();
      if (dfa.fallbacks.length > 0) winner = this.#tryFallbacks(winner);
      if (winner === NO_RULE) throw this.#noMatch();

      const rule = rules[winner]!;
      if (rule.actions !== undefined) this.#mode = this.#modes[applyModeActions(this.#stack, rule.actions)]!;
      if (!rule.skip) {
        this.name = rule.name;
        return true;
      }
      this.onSkip?.(start, this.end);
    }
    this.start = this.end;
    return false;
  }

  #matchWithoutBackup(): number {
    const { text } = this.#source;
    const { rows, dfa, startRow } = this.#mode;
    let row = startRow;
    let end = this.start;
    while (end < text.length) {
      const codePoint = text.codePointAt(end)!;
      const next = rows[row + classOfCodePoint(dfa, codePoint)]!;
      if (next === DEAD_STATE) break;
      row = next;
      end += codePoint > 0xffff ? 2 : 1;
    }
    this.end = end;
    return rows[row + Cell.Winner]!;
  }

  #matchWithBackup(): number {
    const matcher = this.#matchers.get(this.#mode) ?? this.#addMatcher();
    const state = matcher.match(this.start);
    this.end = matcher.end;
    this.#horizon = Math.max(this.#horizon, matcher.horizon);
    const { winners, dfa } = this.#mode;
    return winners[dfa.accepts[state]!]!;
  }

  #addMatcher(): LinearMatcher {
    const { dfa } = this.#mode;
    const matcher = new LinearMatcher(dfa, this.#source.text, (state) => dfa.accepts[state] !== 0);
    this.#matchers.set(this.#mode, matcher);
    return matcher;
  }

  /** Tries the `RegExp` fallbacks against `best`, the rule that the DFA matched, and returns the winner. */
  #tryFallbacks(best: number): number {
    const { dfa, rules } = this.#mode;
    let winner = best;
    for (const fallback of dfa.fallbacks[classOfCodePoint(dfa, this.#source.text.codePointAt(this.start)!)]!) {
      const end = this.#matchFallback(fallback);
      const winsTie = winner !== NO_RULE && rules[fallback.pattern]!.rank < rules[winner]!.rank;
      if (end > this.end || (end === this.end && winsTie)) {
        winner = fallback.pattern;
        this.end = end;
      }
    }
    return winner;
  }

  #matchFallback(fallback: Fallback): number {
    try {
      return matchFallback(fallback, this.#source.text, this.start);
    } catch {
      // The regex engine overflowed its backtracking stack.
      const { name } = this.#mode.rules[fallback.pattern]!;
      throw this.#error("token-too-long", `the text here is too long for the regex of ${name}`, 1, []);
    }
  }

  #noMatch(): PatoisError {
    const { dfa, rows, startRow } = this.#mode;
    const codePoint = this.#source.text.codePointAt(this.start)!;
    const character = describeCharacter(codePoint);
    const beginsToken = rows[startRow + classOfCodePoint(dfa, codePoint)] !== DEAD_STATE;
    const hints = beginsToken
      ? [
          `${character} can begin a token, but what follows does not complete one`,
          ...curlyQuoteHints(this.#restOfLine()),
        ]
      : characterHints(codePoint);
    return this.#error("illegal-character", `unexpected character ${character}`, codePoint > 0xffff ? 2 : 1, hints);
  }

  #restOfLine(): string {
    return this.#source.text.slice(this.start, this.#source.lineRange(this.line).end);
  }

  /** Leaves the scanner before the fault, so that another `next` reports it again. */
  #error(code: string, message: string, length: number, hints: readonly string[]): PatoisError {
    this.end = this.start;
    const span = this.#source.span(this.start, this.start + length);
    return new PatoisError([{ severity: "error", code, message, span, hints }]);
  }
}
