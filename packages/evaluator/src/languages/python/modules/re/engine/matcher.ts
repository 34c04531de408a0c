// A backtracking matcher that pays its way.
//
// Backreferences and lookaround rule out an automaton, and the host's RegExp
// cannot be interrupted. So patterns run on a small machine of our own, whose
// time is charged as steps and whose stack is charged as memory: a pattern that
// would take for ever meets the sandbox's limit instead.
//
// A pattern is interpreted at first. Most are never used enough to repay more,
// but one that has done much work is compiled to JavaScript, even in mid-search.
//
// Cox, "Regular Expression Matching: the Virtual Machine Approach", 2009.
// https://swtch.com/~rsc/regexp/regexp2.html

import { currentRealm } from "../../../../../index.js";
import { unitAt, unitCount } from "../../../kernel/index.js";
import { generate } from "./generate.js";
import { attempt } from "./interpret.js";
import { machine, pay, release, reset } from "./machine.js";
import { after, skipToPrefix } from "./positions.js";
import { lastGroupRegister, NONE, type Program } from "./program.js";
import { seek } from "./scout.js";

export type Mode = "match" | "fullmatch" | "search";

/** Each group's start and end as UTF-16 offsets, then the last group closed. `NONE` where there is none. */
export type Captures = readonly number[];

/** What starting a match costs. */
const WORK_PER_MATCH = 4;
/** The work after which a program is compiled, and more for each word of it. New code is slow until it is optimised. */
const HOT = 200_000;
const HOT_PER_WORD = 4_000;
/** The engine would not optimise a longer program. */
const MAX_GENERATED_WORDS = 1_500;

/** The first match from `from` on. With `mustAdvance`, an empty match at `from` itself does not count. */
export function execute(
  program: Program,
  text: string,
  from: number,
  mode: Mode,
  mustAdvance: boolean = false,
): Captures | undefined {
  const searches = mode === "search" && !program.anchored;
  if (!searches && cannotStart(program, text, from)) return undefined;
  const tooShort = mode === "fullmatch" ? text.length - 1 : mustAdvance ? from : NONE;
  reset(program.registerCount);
  try {
    const found =
      program.generated?.(text, from, tooShort, searches) ?? interpret(program, text, from, tooShort, searches);
    pay(machine.unpaid + WORK_PER_MATCH);
    if (!found) return undefined;
  } finally {
    release();
  }
  const { registers } = machine;
  const captures = new Array<number>(lastGroupRegister(program) + 1);
  for (let register = 0; register < captures.length; register++) captures[register] = registers[register]!;
  return captures;
}

/** Whether the first character rules out a match at `offset`, as it does for most of the patterns that a lexer tries. */
function cannotStart({ first }: Program, text: string, offset: number): boolean {
  return first !== undefined && (offset >= unitCount(text) || !first.admits(unitAt(text, offset)));
}

function interpret(program: Program, text: string, from: number, tooShort: number, searches: boolean): boolean {
  const { prefix, first } = program;
  const end = unitCount(text);
  const hot = HOT + HOT_PER_WORD * program.code.length;
  for (let start = from; ; start = after(text, start)) {
    if (program.heat > hot && compiles(program)) return program.generated!(text, start, tooShort, searches);
    const skippedFrom = start;
    if (searches && prefix !== "") {
      start = skipToPrefix(prefix, text, start);
      machine.unpaid += (start - skippedFrom) >> 2;
    } else if (searches && first !== undefined) {
      start = seek(program, text, start);
      machine.unpaid += start - skippedFrom;
    }
    const found = attempt(program, text, start, tooShort);
    if (found || !searches || start >= end) {
      program.heat += machine.unpaid;
      return found;
    }
  }
}

function compiles(program: Program): boolean {
  program.heat = 0;
  if (program.code.length > MAX_GENERATED_WORDS || !currentRealm().mayGenerateCode()) return false;
  program.generated = generate(program);
  return true;
}
