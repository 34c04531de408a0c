// The operations that go through a subject from match to match.

import { allocate, finish, spend, strings, type Task, type Value } from "../../../../index.js";
import {
  defineType,
  getter,
  isCallable,
  iteratorType,
  PyIterator,
  type PyType,
  Tuple,
  toIndex,
  typeError,
  typeName,
} from "../../kernel/index.js";
import { execute, type Mode } from "./engine/matcher.js";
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
    if (offset > subject.text.length) return undefined;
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
  const subject = pattern.subject(string);
  const scanner = new Scanner(pattern, subject);
  const pieces: Value[] = [];
  let rest = 0;
  for (let left = limitOf(maxsplit); left > 0; left--) {
    const match = scanner.next();
    if (match === undefined) break;
    pieces.push(subject.slice(rest, match.start(0)));
    for (const group of match.groups()) pieces.push(group);
    rest = match.end(0);
  }
  pieces.push(subject.slice(rest, subject.text.length));
  return pieces;
}

/** Gives the new text and the number of replacements. */
function* substitute(pattern: Pattern, replacement: Value, string: Value, most?: Value): Task<[Value, number]> {
  const source = isCallable(replacement)
    ? undefined
    : (textOf(replacement) ?? typeError(`decoding to str: need a bytes-like object, ${typeName(replacement)} found`));
  const template = source === undefined ? undefined : pattern.template(replacement, source);
  const subject = pattern.subject(string);
  const scanner = new Scanner(pattern, subject);
  let text = "";
  let rest = 0;
  let count = 0;
  for (const limit = limitOf(most); count < limit; count++) {
    const match = scanner.next();
    if (match === undefined) break;
    const value: Value = template === undefined ? yield { apply: replacement, args: [match] } : replacement;
    const plain = value === null ? "" : match.replacementText(value);
    const piece = template === undefined ? plain : match.expand(template);
    allocate(piece.length);
    text = strings.concat(text, subject.text.slice(rest, match.start(0)) + piece);
    rest = match.end(0);
  }
  return [fromText(text + subject.text.slice(rest), subject.isBytes), count];
}

type Substitution = (pattern: Pattern, replacement: Value, string: Value, count?: Value) => Task;

export const sub: Substitution = function* (...args) {
  return (yield* substitute(...args))[0];
};

export const subn: Substitution = function* (...args) {
  return new Tuple(yield* substitute(...args));
};

/** A built-in from its task alone. */
export function pausable<Args extends unknown[]>(
  task: (...args: Args) => Task,
): { run: (...args: Args) => Value; task: (...args: Args) => Task } {
  return { run: (...args) => finish(task(...args)), task };
}
