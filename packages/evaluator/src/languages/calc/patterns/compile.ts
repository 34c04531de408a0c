// From a pattern's text to its automaton.
//
// Reading a part gives a function that builds its states, knowing the state that
// follows. So no edge needs patching, and `x{3}` just calls the function of `x`
// three times.

import { allocate, fail, spend } from "../../../index.js";
import { describe } from "../values.js";
import type { Automaton, Fork, State } from "./automaton.js";
import { characterTest } from "./characters.js";

/** `back` is true within a lookbehind. */
type Part = (next: State, back: boolean) => State;

const MAX_LENGTH = 20_000;
const MAX_PARTS = 50_000;
const MAX_DEPTH = 100;
const BYTES_PER_PART = 128;
const ACCEPT: State = { kind: "accept" };

const FLAGS = /^\(\?([ims]+)\)/;
const GROUP = /\((?:\?(?::|<?[=!]|P?<[\p{L}\d_$]+>)?)?/uy;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,\d*)?\})(\?)?/y;
const ANCHOR = /[$^]|\\[bB]/y;
const BACKREFERENCE = /\\[1-9k]/y;
const CLASS = /\[(?:\\.|[^\\\]])*\]/suy;
const CHARACTER = /\\(?:[pPu]\{[\w=]*\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|x\w\w|c\w|.)|./suy;

class Compiler {
  private readonly flags: string;
  private readonly tests = new Map<string, (code: number) => boolean>();
  private at: number;
  private hasGroup = false;
  private parts = 0;
  private forks = 0;

  constructor(private readonly source: string) {
    const [written = "", flags = ""] = FLAGS.exec(source) ?? [];
    this.flags = [...new Set(flags)].join("");
    this.at = written.length;
  }

  compile(): Automaton {
    const { source } = this;
    const anchored = source[this.at] === "^" && !this.flags.includes("m");
    const options = this.options(0);
    if (this.at < source.length) this.refuse(this.at, "this ')' closes nothing");
    const body = this.choice(options);
    const match = (this.hasGroup ? body : extracted(body))(ACCEPT, false);
    const anything: Part = (next) => ({ kind: "read", has: () => true, back: false, next });
    const entry = anchored && options.length === 1 ? match : this.repeat(anything, 0, Infinity, true)(match, false);
    return { entry, forks: this.forks, parts: this.parts + source.length };
  }

  private refuse(offset: number, reason: string, ...hints: string[]): never {
    const place = [...this.source.slice(0, offset)].length + 1;
    fail(`bad pattern ${describe(this.source)} at character ${place}: ${reason}`, ...hints);
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const found = token.exec(this.source);
    if (found !== null) this.at = token.lastIndex;
    return found;
  }

  private build(part: Part, next: State, back: boolean): State {
    if (++this.parts > MAX_PARTS) fail(`this pattern is too large: written out, it has over ${MAX_PARTS} parts`);
    spend(1);
    allocate(BYTES_PER_PART);
    return part(next, back);
  }

  private fork(next: State, other: State): Fork {
    return { kind: "fork", number: this.forks++, next, other };
  }

  private choice(options: readonly Part[]): Part {
    return (next, back) =>
      options.map((option) => this.build(option, next, back)).reduceRight((other, first) => this.fork(first, other));
  }

  private options(depth: number): Part[] {
    const options = [this.sequence(depth)];
    while (this.take(/\|/y)) options.push(this.sequence(depth));
    return options;
  }

  private sequence(depth: number): Part {
    const parts: Part[] = [];
    while (!"|)".includes(this.source[this.at] ?? ")")) parts.push(this.term(depth));
    return (next, back) =>
      parts[back ? "reduce" : "reduceRight"]((rest: State, part: Part) => this.build(part, rest, back), next);
  }

  private term(depth: number): Part {
    const start = this.at;
    const anchor = this.take(ANCHOR);
    if (anchor) {
      const test = new RegExp(anchor[0], `${this.flags}uy`);
      return (next) => ({ kind: "anchor", test, next });
    }
    if (this.take(QUANTIFIER)) this.refuse(start, "there is nothing to repeat", "for any text, write .*");
    if (this.take(BACKREFERENCE)) this.refuse(start, "backreferences are not supported");
    const body = this.source[start] === "(" ? this.group(depth) : this.character();
    const quantifier = this.take(QUANTIFIER);
    if (quantifier === null) return body;
    const [, sign, least = sign === "+" ? 1 : 0, most, lazy] = quantifier;
    const unbounded = sign === "*" || sign === "+" || most === ",";
    const max = unbounded ? Infinity : sign === "?" ? 1 : Number(most?.slice(1) ?? least);
    if (max < +least) this.refuse(quantifier.index, "the smaller count must come first");
    return this.repeat(body, +least, max, lazy !== undefined);
  }

  private repeat(body: Part, min: number, max: number, lazy: boolean): Part {
    return (next, back) => {
      let entry = next;
      let required = min;
      if (max === Infinity) {
        const loop = this.fork(next, next);
        const turn = this.build(body, loop, back);
        loop[lazy ? "other" : "next"] = turn;
        // The loop's body doubles as the last required copy.
        entry = required-- > 0 ? turn : loop;
      } else {
        for (let optional = max - min; optional > 0; optional--) {
          const turn = this.build(body, entry, back);
          entry = lazy ? this.fork(next, turn) : this.fork(turn, next);
        }
      }
      for (; required > 0; required--) entry = this.build(body, entry, back);
      return entry;
    };
  }

  private group(depth: number): Part {
    const start = this.at;
    const [opener] = this.take(GROUP)!;
    if (opener === "(?") this.refuse(start, "unknown kind of group", "flags such as (?i) go at the very start");
    if (depth === MAX_DEPTH) this.refuse(start, `groups nest more than ${MAX_DEPTH} deep`);
    const isFirst = !this.hasGroup && /[(>]$/.test(opener);
    this.hasGroup ||= isFirst;
    const body = this.choice(this.options(depth + 1));
    if (!this.take(/\)/y)) this.refuse(start, "this '(' is never closed");
    if (!/[=!]$/.test(opener)) return isFirst ? extracted(body) : body;
    return (next) => ({ kind: "look", body: body(ACCEPT, opener.includes("<")), negated: opener.endsWith("!"), next });
  }

  private character(): Part {
    const start = this.at;
    const [written] = this.take(CLASS) ?? this.take(CHARACTER)!;
    if (written === "[") this.refuse(start, "this '[' is never closed");
    if (/\[:[a-z]+:\]$/.test(written)) this.refuse(start, "POSIX classes are not supported", "write [a-z0-9]");
    let has = this.tests.get(written);
    try {
      has ??= characterTest(written, this.flags);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      this.refuse(start, `${describe(written)} is not a valid ${written.startsWith("[") ? "class" : "escape"}`);
    }
    this.tests.set(written, has);
    return (next, back) => ({ kind: "read", has, back, next });
  }
}

function extracted(body: Part): Part {
  return (next, back) => ({
    kind: back ? "end" : "start",
    next: body({ kind: back ? "start" : "end", next }, back),
  });
}

/** The automaton of a pattern. The part that it extracts is the first group, or the whole match if there is none. */
export function compilePattern(source: string): Automaton {
  if (source.length > MAX_LENGTH) fail(`this pattern is too large: it has over ${MAX_LENGTH} characters`);
  spend(4 * source.length);
  allocate(BYTES_PER_PART * source.length);
  return new Compiler(source).compile();
}
