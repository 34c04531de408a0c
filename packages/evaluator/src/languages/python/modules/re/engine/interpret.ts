// The matcher's interpreter, which runs a pattern until it is hot, and always where no code may be generated.
// Whatever changes here about the counting of work must change in `generate.ts` too.

import { unitAt, unitCount } from "../../../kernel/index.js";
import { ASCII } from "./char-set.js";
import { cut, hasMatched, machine, pay, push, unwind, WORK_PER_PAYMENT, write } from "./machine.js";
import { before, isAt, isBoundary, take, takeCopy } from "./positions.js";
import { FOLDINGS, lastGroupRegister, NONE, Op, type Program } from "./program.js";

function payFor(program: Program, work: number): number {
  program.heat += work;
  return pay(work);
}

/** Tries for a match that begins at `start` and ends after `tooShort`. Failure leaves the registers as they were. */
export function attempt(program: Program, text: string, start: number, tooShort: number): boolean {
  const { code, sets } = program;
  const { registers } = machine;
  const end = unitCount(text);
  let pc = 0;
  let position = start;
  let top = 0;
  let detail = 0;
  let work = machine.unpaid;
  // In the switch, `continue` goes on to the instruction at `pc`, and `break` fails.
  for (;;) {
    work++;
    const op: Op = code[pc]!;
    const operand = op === Op.Match ? 0 : code[pc + 1]!;
    switch (op) {
      case Op.Char:
        if (position === end || unitAt(text, position) !== operand) break;
        position++;
        pc += 2;
        continue;
      case Op.Set:
        position = take(sets[operand]!, text, position);
        if (position === NONE) break;
        pc += 2;
        continue;
      case Op.Span:
      case Op.SpanAll: {
        const set = sets[operand]!;
        const max = code[op === Op.Span ? pc + 2 : pc + 3]!;
        let count = 0;
        for (detail = position; count < max; count++) {
          if (position >= end) break;
          const unit = unitAt(text, position);
          const next = unit >= ASCII ? take(set, text, position) : set.admits(unit) ? position + 1 : NONE;
          if (next === NONE) break;
          position = next;
        }
        work += position - detail;
        if (op === Op.SpanAll && count < code[pc + 2]!) break;
        if (op === Op.Span && count > 0) top = push(top, pc + 3, position, detail);
        pc += op === Op.Span ? 5 : 4;
        continue;
      }
      case Op.GiveBack:
        do {
          position = before(text, position);
          work++;
        } while (operand !== NONE && position > detail && !sets[operand]!.admits(unitAt(text, position)));
        if (position > detail) top = push(top, pc, position, detail);
        pc += 2;
        continue;
      case Op.LazySpan:
        detail = operand;
        pc += 4;
        continue;
      case Op.TakeMore:
        position = take(sets[operand]!, text, position);
        if (position === NONE) break;
        detail--;
        pc += 2;
        continue;
      case Op.Seek: {
        const guard = code[pc + 2]!;
        for (; guard !== NONE && detail > 0 && position < end; detail--) {
          const next = sets[guard]!.admits(unitAt(text, position)) ? NONE : take(sets[operand]!, text, position);
          if (next === NONE) break;
          position = next;
          work++;
        }
        if (detail > 0) top = push(top, pc - 2, position, detail);
        pc += 3;
        continue;
      }
      case Op.Anchor:
        if (!isAt(operand, text, position)) break;
        pc += 2;
        continue;
      case Op.Boundary:
        // In Python 3.11, neither `\b` nor `\B` matches an empty text.
        if (end === 0 || isBoundary(sets[operand]!, text, position) === (code[pc + 2] === 1)) break;
        pc += 3;
        continue;
      case Op.Fork:
      case Op.Branch: {
        const guard = code[pc + 2]!;
        if (guard !== NONE && (position === end || !sets[guard]!.admits(unitAt(text, position)))) pc = operand;
        else {
          if (op === Op.Fork) top = push(top, operand, position, 0);
          pc += 3;
        }
        continue;
      }
      case Op.Jump:
        if (operand < pc && work > WORK_PER_PAYMENT) work = payFor(program, work);
        pc = operand;
        continue;
      case Op.Open:
        top = write(top, 2 * operand, position);
        pc += 2;
        continue;
      case Op.Close:
        top = write(write(top, 2 * operand + 1, position), lastGroupRegister(program), operand);
        pc += 2;
        continue;
      case Op.Reference: {
        if (!hasMatched(operand)) break;
        const from = registers[2 * operand]!;
        const to = registers[2 * operand + 1]!;
        work += Math.min(to - from, end - position);
        if (work > WORK_PER_PAYMENT) work = payFor(program, work);
        position = takeCopy(text, position, from, to, FOLDINGS[code[pc + 2]!]!);
        if (position === NONE) break;
        pc += 3;
        continue;
      }
      case Op.IfGroup:
        pc = hasMatched(operand) ? pc + 3 : code[pc + 2]!;
        continue;
      case Op.EnterLoop:
        top = write(write(top, operand, 0), operand + 1, NONE);
        pc += 2;
        continue;
      case Op.Loop: {
        const turns = registers[operand]!;
        const exit = code[pc + 5]!;
        const turn = pc + 6;
        if (turns < code[pc + 2]!) pc = turn;
        // An optional turn that took nothing is the last.
        else if (turns >= code[pc + 3]! || position === registers[operand + 1]) pc = exit;
        else {
          const lazy = code[pc + 4] === 1;
          top = push(top, lazy ? turn : exit, position, 0);
          pc = lazy ? exit : turn;
        }
        continue;
      }
      case Op.Turn:
        if (registers[operand]! >= code[pc + 2]!) top = write(top, operand + 1, position);
        top = write(top, operand, registers[operand]! + 1);
        pc += 3;
        continue;
      case Op.Mark:
        // Nothing backtracks into a body after its `Cut`, so these writes need no undoing.
        registers[operand] = top;
        registers[operand + 1] = position;
        pc += 2;
        continue;
      case Op.Cut:
        work += top - registers[operand]!;
        top = cut(registers[operand]!, top);
        pc += 2;
        continue;
      case Op.Rewind:
        position = registers[operand + 1]!;
        if (work > WORK_PER_PAYMENT) work = payFor(program, work);
        pc += 2;
        continue;
      case Op.Back:
        if (operand > position) break;
        work += operand;
        for (let count = 0; count < operand; count++) position = before(text, position);
        if (position < 0) break;
        pc += 2;
        continue;
      case Op.Fail:
        break;
      case Op.Match:
        if (position <= tooShort) break;
        registers[0] = start;
        registers[1] = position;
        machine.unpaid = work;
        return true;
    }
    if (work > WORK_PER_PAYMENT) work = payFor(program, work);
    top = unwind(top);
    if (top < 0) {
      machine.unpaid = work;
      return false;
    }
    pc = machine.stack[top]!;
    position = machine.stack[top + 1]!;
    detail = machine.stack[top + 2]!;
  }
}
