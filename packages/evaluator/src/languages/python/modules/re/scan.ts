// The operations that go through a subject from match to match.

import { allocate, chargeList, spend, strings, type Task, type Value } from "../../../../index.js";
import {
  call1,
  defineType,
  getter,
  type Implementation,
  isCallable,
  iteratorType,
  PyIterator,
  type PyType,
  Tuple,
  toIndex,
  typeError,
  typeName,
  unitCount,
} from "../../kernel/index.js";
import { execute, type Mode } from "./engine/matcher.js";
import type { Template } from "./engine/template.js";
import { Match } from "./match.js";
import type { Pattern } from "./pattern.js";
import { fromText, type Subject, textOf } from "./subject.js";

const matchIteratorType: PyType = iteratorType("callable_iterator");

export const scannerType: PyType = defineType(
  "SRE_Scanner",
  () => ({
    "match()": (self: Scanner) => self.next("match") ?? null,
    "search()": (self: Scanner) => self.next() ?? null,
    pattern: getter((self: Scanner) => self.pattern),
  }),
  { module: "_sre", final: true },
);

export class Scanner extends PyIterator {
  private offset: number;
  /** An empty match may touch the match before it, unless that was empty too. */
  private mustAdvance = false;

  constructor(
    readonly pattern: Pattern,
    private readonly subject: Subject,
    readonly type: PyType = matchIteratorType,
  ) {
    super();
    spend(1);
    this.offset = subject.from;
  }

  next(mode: Mode = "search"): Match | undefined {
    const { pattern, subject, offset } = this;
    if (offset > unitCount(subject.text)) return undefined;
    const captures = execute(pattern.program, subject.text, offset, mode, this.mustAdvance);
    if (captures === undefined) {
      this.offset = subject.text.length + 1;
      return undefined;
    }
    this.offset = captures[1]!;
    this.mustAdvance = captures[0] === captures[1];
    return new Match(pattern, subject, captures);
  }
}

export function findAll(pattern: Pattern, subject: Subject): Value[] {
  const { groupCount } = pattern.program;
  const empty = subject.slice(0, 0);
  const scanner = new Scanner(pattern, subject);
  const found: Value[] = [];
  for (let match = scanner.next(); match !== undefined; match = scanner.next()) {
    found.push(groupCount > 1 ? new Tuple(match.groups(empty)) : match.group(groupCount, empty));
  }
  return found;
}

/** Zero stands for no limit. */
function limitOf(count: Value = 0): number {
  return toIndex(count) || Number.POSITIVE_INFINITY;
}

export function split(pattern: Pattern, string: Value, maxsplit?: Value): Value[] {
  const { groupCount } = pattern.program;
  const subject = pattern.subject(string);
  const scanner = new Scanner(pattern, subject);
  const pieces: Value[] = [];
  let rest = 0;
  for (let left = limitOf(maxsplit); left > 0; left--) {
    const match = scanner.next();
    if (match === undefined) break;
    pieces.push(subject.slice(rest, match.start(0)));
    chargeList(groupCount);
    for (let group = 1; group <= groupCount; group++) pieces.push(match.group(group));
    rest = match.end(0);
  }
  pieces.push(subject.slice(rest, subject.text.length));
  return pieces;
}

/** One run of `sub` or `subn`. */
class Substitution {
  /** `undefined` if the replacement is a function. */
  readonly template: Template | undefined = undefined;
  private readonly subject: Subject;
  private readonly scanner: Scanner;
  private readonly limit: number;
  private text = "";
  private rest = 0;
  private count = 0;

  constructor(pattern: Pattern, replacement: Value, string: Value, most: Value | undefined) {
    if (typeof replacement === "string" || !isCallable(replacement)) {
      const source =
        textOf(replacement) ?? typeError(`decoding to str: need a bytes-like object, ${typeName(replacement)} found`);
      this.template = pattern.template(replacement, source);
    }
    this.subject = pattern.subject(string);
    this.scanner = new Scanner(pattern, this.subject);
    this.limit = limitOf(most);
  }

  next(): Match | undefined {
    return this.count < this.limit ? this.scanner.next() : undefined;
  }

  /** `value` is the function's result for this match, or else the template's source. */
  replace(match: Match, value: Value): void {
    const { template } = this;
    // A template's source is checked against the subject at the first match, as in CPython.
    const plain = value === null || (template !== undefined && this.count > 0) ? "" : match.replacementText(value);
    const piece = template === undefined ? plain : match.expand(template);
    allocate(piece.length);
    this.text = strings.concat(this.text, this.subject.text.slice(this.rest, match.start(0)) + piece);
    this.rest = match.end(0);
    this.count++;
  }

  result(counts: boolean): Value {
    const text = fromText(this.text + this.subject.text.slice(this.rest), this.subject.isBytes);
    return counts ? new Tuple([text, this.count]) : text;
  }
}

/** `sub`, or `subn` if it `counts`. `patternOf` makes the pattern from the first argument and the flags. */
export function substituting(
  counts: boolean,
  patternOf: (source: Value, flags?: Value) => Pattern = (self) => self as Pattern,
): Implementation {
  return {
    run(source: Value, replacement: Value, string: Value, most?: Value, flags?: Value): Value {
      const job = new Substitution(patternOf(source, flags), replacement, string, most);
      for (let match = job.next(); match !== undefined; match = job.next())
        job.replace(match, job.template === undefined ? call1(replacement, match) : replacement);
      return job.result(counts);
    },
    *task(source: Value, replacement: Value, string: Value, most?: Value, flags?: Value): Task {
      const job = new Substitution(patternOf(source, flags), replacement, string, most);
      for (let match = job.next(); match !== undefined; match = job.next())
        job.replace(match, job.template === undefined ? yield { apply: replacement, args: [match] } : replacement);
      return job.result(counts);
    },
  };
}
