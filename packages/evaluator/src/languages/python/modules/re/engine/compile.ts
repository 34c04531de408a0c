// From terms to the matcher's instructions. Counted repeats keep a counter, so code is linear in the pattern.

import { firstSet, followSet, openingOf, type Rest, widthOf } from "./analysis.js";
import { CharSet, only } from "./char-set.js";
import { parsePattern } from "./parse.js";
import { FOLDINGS, lastGroupRegister, MAX_COUNT, NONE, Op, type Program } from "./program.js";
import { Mistake, type Repeat, type Term } from "./syntax.js";

/** Bytes are given as a string with one character for each. */
export function compilePattern(text: string, flags: number, isBytes: boolean): Program {
  const syntax = parsePattern(text, flags, isBytes);
  const compiler = new Compiler(lastGroupRegister(syntax) + 1);
  compiler.term(syntax.root);
  compiler.code.push(Op.Match);
  const { anchored, prefix } = openingOf(syntax.root);
  return {
    flags: syntax.flags,
    groupCount: syntax.groupCount,
    groupNames: syntax.groupNames,
    code: compiler.code,
    sets: compiler.sets,
    registerCount: compiler.registerCount,
    first: firstSet(syntax.root),
    anchored,
    prefix,
    root: syntax.root,
    sought: 0,
    scout: undefined,
    heat: 0,
    generated: undefined,
  };
}

class Compiler {
  readonly code: number[] = [];
  readonly sets: CharSet[] = [];

  constructor(public registerCount: number) {}

  /** `next` is what must match straight after this term, where that is known. */
  term(term: Term, next?: Rest): void {
    switch (term.kind) {
      case "char":
        return this.emit(Op.Char, term.code);
      case "set":
        return this.emit(Op.Set, this.set(term.set));
      case "anchor":
        return this.emit(Op.Anchor, term.anchor);
      case "boundary":
        return this.emit(Op.Boundary, this.set(term.word), Number(term.negated));
      case "reference":
        return this.emit(Op.Reference, term.group, FOLDINGS.indexOf(term.folding));
      case "sequence": {
        const { items } = term;
        for (let index = 1; index <= items.length; index++) this.term(items[index - 1]!, { items, index, outer: next });
        return;
      }
      case "choice":
        return this.choice(term.items, next);
      case "group":
        this.emit(Op.Open, term.group);
        this.term(term.body, next);
        return this.emit(Op.Close, term.group);
      case "atomic": {
        const mark = this.withRegisters(Op.Mark);
        this.term(term.body);
        return this.emit(Op.Cut, mark);
      }
      case "look":
        return this.look(term.body, term.behind, term.negated);
      case "conditional": {
        const otherwise = this.forward(Op.IfGroup, term.group);
        this.term(term.yes, next);
        const end = this.forward(Op.Jump);
        this.land(otherwise);
        this.term(term.no, next);
        return this.land(end);
      }
      case "repeat":
        return this.repeat(term, next);
    }
  }

  private emit(...words: number[]): void {
    for (const word of words) this.code.push(Math.min(word, MAX_COUNT) | 0);
  }

  /** Emits an instruction whose last operand is a target, to be filled in by `land`. */
  private forward(...words: number[]): number {
    this.emit(...words, NONE);
    return this.code.length - 1;
  }

  private land(operand: number): void {
    this.code[operand] = this.code.length;
  }

  private set(set: CharSet | undefined): number {
    return set === undefined ? NONE : this.sets.push(set) - 1;
  }

  private withRegisters(op: Op.Mark | Op.EnterLoop): number {
    this.emit(op, this.registerCount);
    this.registerCount += 2;
    return this.registerCount - 2;
  }

  /** Emits a choice between a path that begins with one of `preferred` and a path that begins with one of `other`. */
  private fork(preferred?: CharSet, other?: CharSet): number {
    const isDecided = preferred !== undefined && other !== undefined && !preferred.meets(other);
    const target = this.forward(isDecided ? Op.Branch : Op.Fork);
    this.emit(this.set(preferred));
    return target;
  }

  private choice(items: readonly Term[], next: Rest | undefined): void {
    const firsts = items.map(firstSet);
    // For each alternative, the guard of it and all the later ones together.
    const onward = firsts.slice();
    for (let index = items.length - 2; index > 0; index--) {
      const [own, later] = [firsts[index], onward[index + 1]];
      onward[index] = own && later && CharSet.union([own, later]);
    }
    const ends = items.slice(0, -1).map((item, index) => {
      const other = this.fork(firsts[index], onward[index + 1]);
      this.term(item, next);
      const end = this.forward(Op.Jump);
      this.land(other);
      return end;
    });
    this.term(items.at(-1)!, next);
    for (const end of ends) this.land(end);
  }

  private look(body: Term, behind: boolean, negated: boolean): void {
    const mark = this.withRegisters(Op.Mark);
    const unmatched = negated ? this.fork() : undefined;
    if (behind) {
      const [min, max] = widthOf(body);
      if (min !== max) throw new Mistake("look-behind requires fixed-width pattern");
      this.emit(Op.Back, min);
    }
    this.term(body);
    this.emit(Op.Cut, mark);
    if (unmatched === undefined) return this.emit(Op.Rewind, mark);
    this.emit(Op.Fail);
    this.land(unmatched);
  }

  private repeat(repeat: Repeat, next: Rest | undefined): void {
    const { body, min, max, mode } = repeat;
    if (body.kind === "set") return this.span(body.set, repeat, next);
    if (body.kind === "char") return this.span(only(body.code), repeat, next);
    if (mode === "possessive") {
      return this.term({ kind: "atomic", body: { ...repeat, body: { kind: "atomic", body }, mode: "greedy" } });
    }
    const needsNoCount = min === 0 && (max === 1 || (max >= MAX_COUNT && widthOf(body)[0] > 0));
    if (mode === "greedy" && needsNoCount) {
      const top = this.code.length;
      const exit = this.fork(firstSet(body), followSet(next));
      this.term(body, max === 1 ? next : { items: [repeat], index: 0, outer: next });
      if (max > 1) this.emit(Op.Jump, top);
      return this.land(exit);
    }
    const counter = this.withRegisters(Op.EnterLoop);
    const top = this.code.length;
    const exit = this.forward(Op.Loop, counter, min, max, Number(mode === "lazy"));
    this.emit(Op.Turn, counter, min);
    this.term(body);
    this.emit(Op.Jump, top);
    this.land(exit);
  }

  /** A repeat of one character needs a single stack entry, however much it takes. */
  private span(members: CharSet, { min, max, mode }: Repeat, next: Rest | undefined): void {
    const set = this.set(members);
    if (mode === "possessive" || min === max) return this.emit(Op.SpanAll, set, min, max);
    const following = followSet(next);
    // If the rest cannot begin with a member, only the longest run can lead to a match, even for a lazy repeat.
    if (following !== undefined && !members.meets(following)) return this.emit(Op.SpanAll, set, min, max);
    if (min === 1) this.emit(Op.Set, set);
    else if (min > 1) this.emit(Op.SpanAll, set, min, min);
    if (mode === "greedy") this.emit(Op.Span, set, max - min, Op.GiveBack, this.set(following));
    else this.emit(Op.LazySpan, max - min, Op.TakeMore, set, Op.Seek, set, this.set(following));
  }
}
