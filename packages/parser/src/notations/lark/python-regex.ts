// Python's regular expressions, rewritten as JavaScript's.
//
// One recursive descent over the syntax that the manual of Python's `re` gives. Each part yields its JavaScript
// spelling and the widths of what it can match, by which Lark orders terminals. Flags are spelled out where they
// apply, since JavaScript cannot scope them. An atomic group becomes a lookahead, which never backtracks, and a
// reference to what the lookahead captured.

import { PatternError } from "@patois/lexer/automata";
import { boundarySource, type ClassMode, characterSource, classSource, type Range } from "./python-classes.js";

interface Part {
  readonly source: string;
  /** In code points. */
  readonly minWidth: number;
  /** `Infinity` if there is no bound. */
  readonly maxWidth: number;
}

export interface TranslatedRegex extends Part {
  readonly flags: string;
}

const MAX_DEPTH = 100;
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const QUANTIFIER = /[*+?]|\{(?:(\d+)|(\d*),(\d*))\}/y;
const COMMENTS = /(?:\(\?#[^)]*\))+/y;
const LAYOUT = /(?:\(\?#[^)]*\)|[ \t-\r]|#[^\n]*)+/y;
const GROUP_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

/** Translates a regex with any of Python's flags `aimsux`. Throws a `PatternError` with offsets into `source`. */
export function translateRegex(source: string, flags = ""): TranslatedRegex {
  const unknown = /[^aimsuxlL]/u.exec(flags);
  if (unknown) throw new PatternError("bad-regex", `unknown regex flag '${unknown[0]}'`);
  return new Translator(source, flags).translate();
}

function part(source: string, minWidth: number, maxWidth = minWidth): Part {
  return { source, minWidth, maxWidth };
}

class Translator {
  readonly #text: string;
  #flags: string;
  #at = 0;
  #depth = 0;
  #inLookbehind = false;
  /** By number, from 1. A group that is still open has no part yet. */
  readonly #groups: (Part | undefined)[] = [undefined];
  readonly #groupNumbers = new Map<string, number>();
  readonly #referenced = new Set<number>();
  #atomicGroups = 0;
  #heedsCase = false;
  #caselessReference: number | undefined;

  constructor(text: string, flags: string) {
    this.#text = text;
    this.#flags = flags;
  }

  translate(): TranslatedRegex {
    const whole = this.#alternatives();
    if (this.#at < this.#text.length) this.#fail("unmatched ')'", this.#at++);
    const reference = this.#caselessReference;
    if (reference !== undefined && this.#heedsCase) {
      this.#fail("a backreference that ignores case cannot join parts that heed case", reference, reference + 2);
    }
    const source = whole.source.replace(/\(\?<g(\d+)>/g, (opener, number) =>
      this.#referenced.has(Number(number)) ? opener : "(?:",
    );
    return { ...whole, source, flags: reference === undefined ? "u" : "iu" };
  }

  #alternatives(): Part {
    let whole = this.#sequence();
    while (this.#take(/\|/y)) {
      const { source, minWidth, maxWidth } = this.#sequence();
      whole = part(`${whole.source}|${source}`, Math.min(whole.minWidth, minWidth), Math.max(whole.maxWidth, maxWidth));
    }
    return whole;
  }

  #sequence(): Part {
    let whole = part("", 0);
    for (this.#skipLayout(); !"|)".includes(this.#text.charAt(this.#at)); this.#skipLayout()) {
      const { source, minWidth, maxWidth } = this.#anchor() ?? this.#repeated(this.#atom());
      whole = part(whole.source + source, whole.minWidth + minWidth, whole.maxWidth + maxWidth);
    }
    return whole;
  }

  /** What matches no text and cannot be repeated. */
  #anchor(): Part | undefined {
    const [text, flags] = this.#take(/[$^]|\\[AZzbB]|\(\?([aimsux]+)\)/y) ?? [];
    const multiline = this.#flags.includes("m");
    switch (text) {
      case undefined:
        return undefined;
      case "^":
        return part(multiline ? "(?<![^\\n])" : "^", 0);
      case "$":
        return part(multiline ? "(?![^\\n])" : "(?=\\n?$)", 0);
      case "\\A":
        return part("^", 0);
      case "\\Z":
      case "\\z":
        return part("$", 0);
      case "\\b":
      case "\\B":
        return part(boundarySource(text === "\\B", this.#flags.includes("a")), 0);
      default:
        this.#setFlags(flags!, "");
        return part("", 0);
    }
  }

  #repeated(atom: Part): Part {
    this.#skipLayout();
    const start = this.#at;
    const [quantifier, exact, least, most] = this.#take(QUANTIFIER) ?? [];
    if (quantifier === undefined) return atom;
    const min = quantifier === "+" ? 1 : Number(exact ?? least ?? 0);
    const max = quantifier === "?" ? 1 : Number(exact ?? (most || Infinity));
    if (min > max) this.#fail("numbers out of order in a repeat", start);
    const manner = this.#take(/[?+]/y)?.[0];
    const count = quantifier.replace("{,", "{0,") + (manner === "?" ? "?" : "");
    // JavaScript cannot repeat a bare lookaround.
    const body = atom.maxWidth === 0 ? `(?:${atom.source})` : atom.source;
    const repeat = part(body + count, atom.minWidth * min, atom.maxWidth && max && atom.maxWidth * max);
    return manner === "+" ? this.#atomic(repeat) : repeat;
  }

  #atomic(body: Part): Part {
    // A lookbehind reads backwards, and its fixed width leaves nothing to give back.
    if (this.#inLookbehind) return { ...body, source: `(?:${body.source})` };
    const name = `a${++this.#atomicGroups}`;
    return { ...body, source: `(?:(?=(?<${name}>${body.source}))\\k<${name}>)` };
  }

  #atom(): Part {
    const start = this.#at;
    if (this.#take(QUANTIFIER)) this.#fail("nothing to repeat", start);
    if (this.#take(/\(/y)) return this.#group(start);
    if (this.#take(/\[/y)) return part(this.#class(start), 1);
    if (this.#take(/\./y)) return part(this.#flags.includes("s") ? "[^]" : "[^\\n]", 1);
    const reference = this.#take(/\\(?![0-7]{3})([1-9]\d?)/y);
    if (reference) return this.#reference(Number(reference[1]), start);
    const member = this.#member();
    if (typeof member === "number") return part(characterSource(member, this.#mode([[member, member]])), 1);
    return part(classSource({ ranges: [], escapes: [member], negated: false }, this.#mode([])), 1);
  }

  #group(start: number): Part {
    if (!this.#take(/\?/y)) return this.#capture(start);
    const [, named, referred] = this.#take(/P?<(?![=!])([^>]*)>|P=([^)]*)\)/y) ?? [];
    if (referred !== undefined) return this.#reference(this.#groupNumbers.get(referred) ?? 0, start);
    if (named !== undefined) {
      if (!GROUP_NAME.test(named)) this.#fail("bad group name", start);
      if (this.#groupNumbers.has(named)) this.#fail(`two groups are named '${named}'`, start);
      this.#groupNumbers.set(named, this.#groups.length);
      return this.#capture(start);
    }
    if (this.#take(/>/y)) return this.#atomic(this.#body(start));
    const look = this.#take(/<?[=!]/y)?.[0];
    if (look) return this.#lookaround(look, start);
    if (this.#take(/\(/y)) this.#fail("conditional groups are not supported", start);
    if (this.#take(/#/y)) this.#fail("unterminated comment", start);
    const [, on, off = ""] = this.#take(/([aimsux]*)(?:-([imsx]+))?:/y) ?? this.#fail("unknown kind of group", start);
    const body = this.#body(start, on, off);
    return { ...body, source: `(?:${body.source})` };
  }

  #capture(start: number): Part {
    const number = this.#groups.push(undefined) - 1;
    const body = this.#body(start);
    this.#groups[number] = body;
    return { ...body, source: `(?<g${number}>${body.source})` };
  }

  #lookaround(kind: string, start: number): Part {
    const outer = this.#inLookbehind;
    this.#inLookbehind = kind.startsWith("<");
    const { source } = this.#body(start);
    this.#inLookbehind = outer;
    return part(`(?${kind}${source})`, 0);
  }

  /** The inside of the group that opens at `start`, and its `)`. */
  #body(start: number, flagsOn = "", flagsOff = ""): Part {
    if (++this.#depth > MAX_DEPTH) this.#fail(`groups nest more than ${MAX_DEPTH} deep`, start);
    const outer = this.#flags;
    this.#setFlags(flagsOn, flagsOff);
    const body = this.#alternatives();
    this.#flags = outer;
    this.#depth--;
    if (!this.#take(/\)/y)) this.#fail("unterminated group", start, start + 1);
    return body;
  }

  #reference(number: number, start: number): Part {
    const group = this.#groups[number] ?? this.#fail("reference to a group that is missing or still open", start);
    this.#referenced.add(number);
    if (this.#flags.includes("i")) this.#caselessReference = start;
    else this.#heedsCase = true;
    return { ...group, source: `\\k<g${number}>` };
  }

  #class(start: number): string {
    const negated = this.#take(/\^/y) !== undefined;
    const ranges: Range[] = [];
    const escapes: string[] = [];
    // A `]` that comes first is a member.
    do {
      const from = this.#at;
      if (from === this.#text.length) this.#fail("unterminated character class", start, start + 1);
      const first = this.#member();
      const last = this.#take(/-(?=[^\]])/y) && this.#member();
      if (typeof first === "string" && last === undefined) escapes.push(first);
      else if (typeof first === "string" || typeof last === "string" || first > (last ?? first)) {
        this.#fail("bad character range", from);
      } else ranges.push([first, last ?? first]);
    } while (!this.#take(/\]/y));
    return classSource({ ranges, escapes, negated }, this.#mode(ranges));
  }

  /** A code point, the letter of a class escape, or a property. */
  #member(): number | string {
    const start = this.#at;
    if (!this.#take(/\\/y)) return this.#take(/./suy)![0].codePointAt(0)!;
    const octal = this.#take(/[0-7]{1,3}/y)?.[0];
    if (octal)
      return Number(`0o${octal}`) > 0xff ? this.#fail("octal escape above \\377", start) : Number(`0o${octal}`);
    const [property, sign, name] = this.#take(/([pP])\{([\w=]+)\}/y) ?? [];
    if (property) return this.#property(sign!, name!, start);
    const [letter] = this.#take(/./suy) ?? this.#fail("'\\' at the end", start);
    if ("dDsSwW".includes(letter)) return letter;
    const length = HEX_DIGITS[letter];
    if (length) {
      const codePoint = Number(`0x${this.#take(new RegExp(`[\\da-f]{${length}}`, "iy"))?.[0]}`);
      return codePoint <= 0x10ffff
        ? codePoint
        : this.#fail(`\\${letter} needs a code point in ${length} hex digits`, start);
    }
    if (letter === "N") this.#fail("characters cannot be given by name; write \\u and the code point", start);
    return (
      CONTROLS[letter] ??
      (/[A-Za-z\d]/.test(letter) ? this.#fail(`unknown escape \\${letter}`, start) : letter.codePointAt(0)!)
    );
  }

  /** Not in `re`, but in the `regex` module, which Lark can use in its place. */
  #property(sign: string, name: string, start: number): string {
    for (const source of [`\\${sign}{${name}}`, `\\${sign}{Script=${name}}`]) {
      try {
        return new RegExp(source, "u").source;
      } catch {}
    }
    return this.#fail(`unknown Unicode property '${name}'`, start);
  }

  /** How the flags bear on a class, noting whether it tells cases apart. */
  #mode(ranges: readonly Range[]): ClassMode {
    const ignoreCase = this.#flags.includes("i");
    this.#heedsCase ||=
      !ignoreCase && ranges.some((ends) => /\p{Changes_When_Casemapped}/u.test(String.fromCodePoint(...ends)));
    return { ascii: this.#flags.includes("a"), ignoreCase };
  }

  #setFlags(on: string, off: string): void {
    const dropped = on.includes("u") ? `${off}a` : off;
    this.#flags = [...new Set(this.#flags + on)].filter((flag) => !dropped.includes(flag)).join("");
  }

  #skipLayout(): void {
    this.#take(this.#flags.includes("x") ? LAYOUT : COMMENTS);
  }

  #take(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.#at;
    const match = sticky.exec(this.#text) ?? undefined;
    if (match) this.#at = sticky.lastIndex;
    return match;
  }

  #fail(reason: string, start: number, end = this.#at): never {
    throw new PatternError("bad-regex", `invalid regex: ${reason}`, start, end);
  }
}
