// The state of one parse. Parsers themselves never change, so all that does is here.

import { Source } from "@patois/lexer";
import type { Parser } from "./parser.js";

/** What `match` returns for no match. Otherwise it returns the end, and leaves its value in `Context.value`. */
export const FAIL = -1;

/** What a parser inherits from those around it. Equal settings are one object, so that the cache can compare them. */
export class Settings {
  spaces = " \t\r\n";
  ignored: readonly Parser<unknown>[] = [];
  /** Inside a lookahead, whose failures say nothing of what was expected. */
  quiet = false;
  /** The column of the innermost indented block. White space is not skipped up to it or further left. */
  indent = 0;
  /** What `matchPrevious` must match, by the parser that it names. */
  previous: ReadonlyMap<Parser<unknown>, string> | undefined = undefined;
  #derived: Map<unknown, Settings> | undefined;

  /** Without a `key`, the result is not kept. */
  with(changes: Partial<Settings>, key?: unknown): Settings {
    const known = this.#derived?.get(key);
    if (known !== undefined) return known;
    const settings = Object.assign(new Settings(), this, changes);
    if (key !== undefined) this.#derived = (this.#derived ?? new Map()).set(key, settings);
    return settings;
  }
}

export const ADJACENT: Partial<Settings> = { spaces: "", ignored: [] };
const QUIET: Partial<Settings> = { quiet: true };

/** Thrown past every alternative, by a failure after a `cut`. */
export const COMMITTED: object = Object.freeze({});

/** Options for running a combinator parser on one text. */
export interface MatchOptions {
  /** Shown in diagnostics. */
  readonly file?: string | undefined;
  /** How many results to remember, or `false` for none. By default up to 1,024. */
  readonly memo?: boolean | number | undefined;
  /** Receives a line for each try, match, failure and cache hit of a named or lazy parser. */
  readonly trace?: ((line: string) => void) | undefined;
}

export interface Remembered {
  readonly parser: number;
  readonly pos: number;
  readonly settings: Settings;
  readonly end: number;
  readonly value: unknown;
  readonly leftRecursive: boolean;
}

/** A lazy parser in progress. */
export interface Activation {
  readonly parser: number;
  readonly pos: number;
  readonly depth: number;
  readonly outer: Activation | undefined;
  /** Whether it has met itself at `pos`, and what it gave itself then. */
  recursed: boolean;
  end: number;
  value: unknown;
}

/** Results are mostly wanted again at once, and a larger cache only keeps garbage alive. */
const DEFAULT_MEMO = 1024;
export const UNTAINTED = 0x3fffffff;

export class Context {
  value: unknown = undefined;
  settings = new Settings();
  readonly source: Source;
  readonly trace: MatchOptions["trace"];
  traceDepth = 0;

  /** The furthest failure, and what would have fitted there. Only the first `expectedCount` count. */
  furthest = -1;
  readonly expected: string[] = [];
  expectedCount = 0;
  /** A condition's complaint about the text from `start` to `end`, after which the next piece is at `reach`. */
  refusal:
    | { readonly message: string; readonly start: number; readonly end: number; readonly reach: number }
    | undefined = undefined;

  readonly memo: (Remembered | undefined)[];
  activation: Activation | undefined = undefined;
  /** The depth of the outermost activation whose unfinished result has been used. */
  taint = UNTAINTED;

  constructor(
    readonly text: string,
    { file, memo = true, trace }: MatchOptions,
  ) {
    if (typeof text !== "string") throw new TypeError(`the text to parse must be a string, got ${typeof text}`);
    this.source = new Source(text, file);
    this.trace = trace;
    const wanted = memo === true ? DEFAULT_MEMO : Number(memo);
    this.memo = new Array(wanted >= 1 ? 2 ** Math.floor(Math.log2(Math.min(wanted, 64 + 16 * text.length))) : 0);
  }

  /** Where the next piece begins. */
  skip(pos: number): number {
    if (
      this.settings.spaces === DEFAULT_SPACES &&
      this.settings.ignored.length === 0 &&
      String.prototype.charCodeAt.call(this.text, pos) > 32
    )
      return pos;
    const next = this.skipFreely(pos);
    const { indent } = this.settings;
    return indent > 0 && next > pos && next < this.text.length && this.columnIfFirst(next, pos) <= indent ? pos : next;
  }

  /** The same, even out of an indented block. */
  skipFreely(from: number): number {
    const { text, settings } = this;
    const { spaces, ignored } = settings;
    for (let pos = from; ; ) {
      if (spaces === DEFAULT_SPACES) {
        for (let code = text.charCodeAt(pos); code === 32 || code === 10 || code === 9 || code === 13; )
          code = text.charCodeAt(++pos);
      } else while (pos < text.length && spaces.includes(text[pos]!)) pos++;
      const end = ignored.length === 0 ? FAIL : this.#skipIgnored(pos);
      if (end <= pos) return pos;
      pos = end;
    }
  }

  #skipIgnored(pos: number): number {
    const { settings, value } = this;
    this.settings = settings.with({ ignored: [], quiet: true, indent: 0 }, "ignoring");
    let end = FAIL;
    for (let i = 0; end <= pos && i < settings.ignored.length; i++) end = settings.ignored[i]!.match(this, pos);
    this.settings = settings;
    this.value = value;
    return end;
  }

  /** The column of `pos` if only blanks stand before it on a line that begins at or after `from`; else `Infinity`. */
  columnIfFirst(pos: number, from: number): number {
    let start = pos;
    while (start > from && " \t".includes(this.text[start - 1]!)) start--;
    if (!this.startsLine(start)) return Infinity;
    let column = 0;
    for (let i = start; i < pos; i++) column += this.text[i] === "\t" ? 8 - (column % 8) : 1;
    return start === from && from > 1 ? Infinity : column + 1;
  }

  startsLine(pos: number): boolean {
    const before = this.text[pos - 1];
    return (
      pos === 0 || before === "\n" || (before === "\r" && this.text[pos] !== "\n") || (pos === 1 && before === "\uFEFF")
    );
  }

  /** Notes that `what` would have fitted at `pos`. */
  fail(pos: number, what: string): number {
    if (pos < this.furthest || this.settings.quiet) return FAIL;
    if (pos > this.furthest) {
      this.furthest = pos;
      this.expectedCount = 0;
    }
    // Backtracking without the cache can come here without end.
    if (this.expectedCount < 256) this.expected[this.expectedCount++] = what;
    return FAIL;
  }

  succeed(end: number, value: unknown): number {
    this.value = value;
    return end;
  }

  /** Matches under other settings. */
  within(settings: Settings, parser: Parser<unknown>, pos: number): number {
    const outer = this.settings;
    this.settings = settings;
    const end = parser.match(this, pos);
    this.settings = outer;
    return end;
  }

  /** Matches with no trace in the errors, and no effect of a `cut`. */
  probe(parser: Parser<unknown>, pos: number, settings: Settings = this.settings): number {
    const { activation, settings: outer } = this;
    try {
      return this.within(settings.with(QUIET, QUIET), parser, pos);
    } catch (thrown) {
      if (thrown !== COMMITTED) throw thrown;
      this.activation = activation;
      this.settings = outer;
      return FAIL;
    }
  }
}

const DEFAULT_SPACES = new Settings().spaces;
