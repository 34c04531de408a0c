// Python's regular expression notation, by recursive descent. Messages and their positions are CPython's.

import { ASCII, CharSet, caseVariants, category, inRanges, only, type Range } from "./char-set.js";
import { FLAG_LETTERS, foldingOf, isUnicode, readFlags, settleFlags } from "./flags.js";
import { DIGITS, isIdentifier, quoted, Reader } from "./reader.js";
import { Anchor, EMPTY, Flag, Mistake, type Syntax, type Term } from "./syntax.js";

const CATEGORY_LETTERS = "dDsSwW";
const SPECIALS = "\\[](){}|*+?.^$";
const SPACES = " \t\n\r\v\f";
const MAX_REPEAT = 2 ** 32 - 2;
/** Every pass over a pattern recurses, so nesting is bounded here. */
const MAX_NESTING = 400;
const UNBOUNDED = Number.POSITIVE_INFINITY;

export function parsePattern(text: string, flags: number, isBytes: boolean): Syntax {
  return new PatternParser(text, flags, isBytes).pattern();
}

class PatternParser extends Reader {
  private depth = 0;
  /** By group number. A group that is still open has no body yet. */
  private readonly bodies: (Term | undefined)[] = [undefined];
  private readonly groupNames = new Map<string, number>();
  /** A conditional may name a group that comes later, so its number is checked at the end. */
  private readonly conditions: { group: number; position: number }[] = [];
  private firstGroupInLookbehind = UNBOUNDED;

  constructor(
    text: string,
    private flags: number,
    isBytes: boolean,
  ) {
    super(text, isBytes);
  }

  pattern(): Syntax {
    const root = this.choice();
    const flags = settleFlags(this.flags, this.isBytes);
    if (this.peek() !== "") this.fail("unbalanced parenthesis");
    for (const { group, position } of this.conditions) {
      if (group >= this.bodies.length) this.fail(`invalid group reference ${group}`, position);
    }
    return { root, flags, groupCount: this.bodies.length - 1, groupNames: this.groupNames };
  }

  private choice(): Term {
    const items = [this.sequence(this.depth === 0)];
    while (this.accept("|")) items.push(this.sequence());
    return items.length === 1 ? items[0]! : { kind: "choice", items };
  }

  private sequence(opensPattern: boolean = false): Term {
    const items: Term[] = [];
    let previous: "nothing" | "atom" | "repeat" = "nothing";
    while (this.peek() !== "" && !this.sees("|)")) {
      if (this.flags & Flag.Verbose && this.skipLayout()) continue;
      if (!SPECIALS.includes(this.peek()[0]!)) {
        items.push(this.literal(this.next().codePointAt(0)!));
        previous = "atom";
        continue;
      }
      const start = this.position;
      const bounds = this.bounds();
      if (bounds !== undefined) {
        if (previous !== "atom") this.fail(previous === "repeat" ? "multiple repeat" : "nothing to repeat", start);
        const mode = this.accept("?") ? "lazy" : this.accept("+") ? "possessive" : "greedy";
        items.push({ kind: "repeat", body: items.pop()!, min: bounds[0], max: bounds[1], mode });
        previous = "repeat";
        continue;
      }
      const isGroup = this.accept("(");
      const item = isGroup ? this.parenthesised(start, opensPattern && items.length === 0) : this.atom();
      if (item === undefined) continue;
      items.push(item);
      previous = !isGroup && (item.kind === "anchor" || item.kind === "boundary") ? "nothing" : "atom";
    }
    return items.length === 1 ? items[0]! : { kind: "sequence", items };
  }

  private skipLayout(): boolean {
    if (!this.accept("#")) return this.takeWhile(SPACES) !== "";
    while (this.peek() !== "" && this.peek() !== "\n") this.next();
    return true;
  }

  private bounds(): Range | undefined {
    if (this.accept("*")) return [0, UNBOUNDED];
    if (this.accept("+")) return [1, UNBOUNDED];
    if (this.accept("?")) return [0, 1];
    const start = this.position;
    if (!this.accept("{")) return undefined;
    const low = this.takeWhile(DIGITS);
    const high = this.accept(",") ? this.takeWhile(DIGITS) : low;
    if (this.position === start + 1 || !this.accept("}")) {
      this.position = start;
      return undefined;
    }
    if (Math.max(Number(low), Number(high)) > MAX_REPEAT) {
      throw new Mistake("the repetition number is too large", undefined, "OverflowError");
    }
    const max = high === "" ? UNBOUNDED : Number(high);
    if (max < Number(low)) this.fail("min repeat greater than max repeat", start + 1);
    return [Number(low), max];
  }

  private atom(): Term {
    const token = this.next();
    const byLine = (this.flags & Flag.Multiline) !== 0;
    switch (token) {
      case "[":
        return this.characterClass();
      case ".":
        return setOf((this.flags & Flag.DotAll ? inRanges([], "none") : only(10)).complement());
      case "^":
        return { kind: "anchor", anchor: byLine ? Anchor.LineStart : Anchor.Start };
      case "$":
        return { kind: "anchor", anchor: byLine ? Anchor.LineEnd : Anchor.LastLineEnd };
      case "\\A":
        return { kind: "anchor", anchor: Anchor.Start };
      case "\\Z":
        return { kind: "anchor", anchor: Anchor.End };
      case "\\b":
      case "\\B":
        return { kind: "boundary", word: this.category("w"), negated: token === "\\B" };
    }
    if (/^\\\d/.test(token)) return this.numbered(token[1]!);
    const member = this.member(token);
    return typeof member === "number" ? this.literal(member) : setOf(member);
  }

  private category(letter: string): CharSet {
    return category(letter, isUnicode(this.flags, this.isBytes));
  }

  /** A character or a category, written in a way that a class also allows. */
  private member(token: string): number | CharSet {
    if (token[0] !== "\\") return token.codePointAt(0)!;
    const letter = token.slice(1);
    return CATEGORY_LETTERS.includes(letter) ? this.category(letter) : this.characterEscape(letter);
  }

  private literal(code: number): Term {
    const folding = foldingOf(this.flags, this.isBytes);
    if (code < ASCII) {
      const hasCase = folding !== "none" && caseVariants(code, "ascii").length > 1;
      return hasCase ? setOf(inRanges([[code, code]], folding)) : { kind: "char", code };
    }
    const variants = caseVariants(code, folding);
    // A plain character is compared as one UTF-16 unit, which must not be half of a pair.
    const isPlain = code < 0xd800 && variants.every((variant) => variant === code);
    if (isPlain) return { kind: "char", code };
    const ranges = variants.map((variant): Range => [variant, variant]);
    return setOf(inRanges(ranges, "none"));
  }

  private characterClass(): Term {
    const start = this.position - 1;
    const negated = this.accept("^");
    const ranges: Range[] = [];
    const categories = new Map<string, CharSet>();
    const nextToken = (): string => this.next() || this.fail("unterminated character set", start);
    do {
      const token = nextToken();
      const first = this.member(token);
      const dash = this.position;
      if (this.accept("-") && !this.sees("]")) {
        const lastToken = nextToken();
        const last = this.member(lastToken);
        if (typeof first !== "number" || typeof last !== "number" || last < first) {
          const range = `${token}-${lastToken}`;
          this.fail(`bad character range ${range}`, this.position - [...range].length);
        }
        ranges.push([first, last]);
        continue;
      }
      this.position = dash;
      if (typeof first === "number") ranges.push([first, first]);
      else categories.set(token, first);
    } while (!this.accept("]"));
    const set = CharSet.union([inRanges(ranges, foldingOf(this.flags, this.isBytes)), ...categories.values()]);
    return setOf(negated ? set.complement() : set);
  }

  private numbered(digit: string): Term {
    const start = this.position - 2;
    const meaning = this.numberedEscape(digit);
    if ("code" in meaning) return this.literal(meaning.code);
    if (meaning.group >= this.bodies.length) this.fail(`invalid group reference ${meaning.group}`, start + 1);
    return this.reference(meaning.group, start);
  }

  private reference(group: number, position: number): Term {
    const body = this.bodies[group] ?? this.fail("cannot refer to an open group", position);
    this.checkUseInLookbehind(group);
    return { kind: "reference", group, body, folding: foldingOf(this.flags, this.isBytes) };
  }

  private checkUseInLookbehind(group: number): void {
    if (this.firstGroupInLookbehind === UNBOUNDED) return;
    if (this.bodies[group] === undefined) this.fail("cannot refer to an open group");
    if (group >= this.firstGroupInLookbehind) {
      this.fail("cannot refer to group defined in the same lookbehind subpattern");
    }
  }

  /** What follows a `(`. Comments and global flags give no term. */
  private parenthesised(start: number, opensPattern: boolean): Term | undefined {
    if (!this.accept("?")) return this.capture(start);
    if (this.sees(`${FLAG_LETTERS}-`)) return this.flagged(start, opensPattern);
    const nextToken = (): string => this.next() || this.fail("unexpected end of pattern");
    let marker = nextToken();
    if (marker === "P" || marker === "<") marker += nextToken();
    const nameStart = this.position;
    switch (marker) {
      case ":":
        return this.enclosed(start);
      case ">":
        return { kind: "atomic", body: this.enclosed(start) };
      case "=":
      case "!":
        return { kind: "look", body: this.enclosed(start), behind: false, negated: marker === "!" };
      case "<=":
      case "<!":
        return this.lookbehind(start, marker === "<!");
      case "P<":
        return this.namedCapture(start);
      case "P=":
        return this.reference(this.groupNamed(this.name(")"), nameStart), nameStart);
      case "(":
        return this.conditional(start);
      case "#":
        while (!this.accept(")")) if (this.next() === "") this.fail("missing ), unterminated comment", start);
        return undefined;
      default:
        return this.fail(`unknown extension ?${marker}`, start + 1);
    }
  }

  private enclosed(start: number, contents: () => Term = () => this.choice()): Term {
    if (++this.depth > MAX_NESTING) throw new Mistake("maximum recursion depth exceeded", undefined, "RecursionError");
    const body = contents();
    this.depth--;
    if (!this.accept(")")) this.fail("missing ), unterminated subpattern", start);
    return body;
  }

  private capture(start: number): Term {
    const group = this.bodies.push(undefined) - 1;
    const body = this.enclosed(start);
    this.bodies[group] = body;
    return { kind: "group", group, body };
  }

  private namedCapture(start: number): Term {
    const position = this.position;
    const name = this.name(">");
    if (!isIdentifier(name)) this.badName(name, position);
    const group = this.bodies.length;
    const earlier = this.groupNames.get(name);
    if (earlier !== undefined) {
      this.fail(`redefinition of group name ${quoted(name)} as group ${group}; was group ${earlier}`, position);
    }
    this.groupNames.set(name, group);
    return this.capture(start);
  }

  private groupNamed(name: string, position: number): number {
    if (!isIdentifier(name)) this.badName(name, position);
    return this.groupNames.get(name) ?? this.fail(`unknown group name ${quoted(name)}`, position);
  }

  private lookbehind(start: number, negated: boolean): Term {
    const outer = this.firstGroupInLookbehind;
    this.firstGroupInLookbehind = Math.min(outer, this.bodies.length);
    const body = this.enclosed(start);
    this.firstGroupInLookbehind = outer;
    return { kind: "look", body, behind: true, negated };
  }

  private conditional(start: number): Term {
    const position = this.position;
    const name = this.name(")");
    const group = /^\d+$/.test(name) ? Number(name) : this.groupNamed(name, position);
    if (group === 0) this.fail("bad group number", position);
    this.conditions.push({ group, position });
    this.checkUseInLookbehind(group);
    return this.enclosed(start, () => {
      const yes = this.sequence();
      const no = this.accept("|") ? this.sequence() : EMPTY;
      if (this.sees("|")) this.fail("conditional backref with more than two branches");
      return { kind: "conditional", group, yes, no };
    });
  }

  private flagged(start: number, opensPattern: boolean): Term | undefined {
    const outer = this.flags;
    const { flags, isGlobal } = readFlags(this, outer);
    this.flags = flags;
    if (isGlobal) return opensPattern ? undefined : this.fail("global flags not at the start of the expression", start);
    const body = this.enclosed(start);
    this.flags = outer;
    return body;
  }
}

function setOf(set: CharSet): Term {
  return { kind: "set", set };
}
