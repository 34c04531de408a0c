// From the matcher's instructions to JavaScript, for a pattern that has proved hot.
//
// The function is the interpreter unrolled over one program: instructions run
// into each other, and only the targets of jumps and choices are cases of the
// switch. Operands become literals, and a set becomes comparisons or a table.
// It counts work and pays exactly as the interpreter does, so steps never show
// which of the two ran. All that it takes from the pattern is numbers.

import { unitAt, unitCount } from "../../../kernel/index.js";
import { ASCII, type CharSet } from "./char-set.js";
import { cut, hasMatched, machine, pay, push, unwind, WORK_PER_PAYMENT, write } from "./machine.js";
import { after, before, isAt, isBoundary, skipToPrefix, take, takeCopy } from "./positions.js";
import { FOLDINGS, lastGroupRegister, MAX_COUNT, NONE, Op, type Program, type Search } from "./program.js";
import { seek } from "./scout.js";

/** Everything that generated code can name, besides its program's `prefix`, `sets` and `table`. */
const support = {
  ...{ machine, cut, hasMatched, pay, push, unwind, write },
  ...{ after, before, isAt, isBoundary, seek, skipToPrefix, take, takeCopy, unitAt, unitCount, foldings: FOLDINGS },
};

const PAY = `if(w>${WORK_PER_PAYMENT})w=pay(w);`;

let serial = 0;

/** Compiles a program. The host must allow code to be generated. */
export function generate(program: Program): Search {
  const writer = new Writer(program);
  const search = writer.search();
  // The serial number keeps the engine from sharing type feedback between patterns with the same code.
  const body = `"use strict";/*${serial++}*/const{${Object.keys(support)}}=support,{prefix,sets}=program;return ${search}`;
  return new Function("support", "program", "table", body)(support, program, Uint8Array.from(writer.table)) as Search;
}

/** In the text, `t` is the subject, `e` its end, `p` the position, `d` a choice's detail and `w` the unpaid work. */
class Writer {
  /** For each set that needs one, a row with an entry for each ASCII character. */
  readonly table: number[] = [];
  private readonly tests = new Map<string, string>();
  /** The case for each address that is jumped to. Cases are dense, so that the switch is a jump table. */
  private readonly cases = new Map<number, number>([[0, 0]]);

  constructor(private readonly program: Program) {}

  search(): string {
    const { code, prefix, first } = this.program;
    const pieces: [address: number, text: string][] = [];
    for (let pc = 0; pc < code.length; ) {
      const [size, text] = this.instruction(pc);
      pieces.push([pc, text]);
      pc += size;
    }
    const cases = pieces.map(([pc, text]) => `${this.cases.has(pc) ? `case ${this.cases.get(pc)}:` : ""}w++;${text}`);
    let skip = "";
    if (prefix !== "") skip = "p=skipToPrefix(prefix,t,p);w+=p-start>>2;";
    else if (first !== undefined) skip = `if(p<e&&!${this.admits(first)})p=seek(program,t,p);w+=p-start;`;
    return `function(t,start,tooShort,searches){
      const e=unitCount(t),r=machine.registers;
      let w=machine.unpaid,c=0,d=0;
      for(;;){
        let p=start,pc=0,top=0;
        if(searches){${skip}start=p}
        for(;;){
          switch(pc){${cases.join("\n")}}
          ${PAY}
          if(top===0||(top=unwind(top))<0)break;
          pc=machine.stack[top];p=machine.stack[top+1];d=machine.stack[top+2];
        }
        if(!searches||start>=e){machine.unpaid=w;return false}
        start=after(t,start);
      }
    }`;
  }

  /** The size of the instruction at `pc`, and its text, in which `break` fails. */
  private instruction(pc: number): [size: number, text: string] {
    const { code, sets } = this.program;
    const [a, b, c, d, e] = code.slice(pc + 1, pc + 6) as [number, number, number, number, number];
    switch (code[pc] as Op) {
      case Op.Char:
        return [2, `if(p>=e||unitAt(t,p)!==${a})break;p++;`];
      case Op.Set:
        return [2, `if(!(${this.takes(a)}))break;`];
      case Op.Span:
        return [3, `${this.span(a, 0, b)}if(p>d)top=push(top,${this.caseAt(pc + 3)},p,d);${this.jump(pc + 5)}`];
      case Op.SpanAll:
        return [4, this.span(a, b, c)];
      case Op.GiveBack: {
        const again = a === NONE ? "false" : `p>d&&!${this.admits(sets[a]!)}`;
        return [2, `do{p=before(t,p);w++}while(${again});if(p>d)top=push(top,${this.caseAt(pc)},p,d);`];
      }
      case Op.LazySpan:
        return [2, `d=${a};${this.jump(pc + 4)}`];
      case Op.TakeMore:
        return [2, `if(!(${this.takes(a)}))break;d--;`];
      case Op.Seek: {
        const seek = b === NONE ? "" : `for(;d>0&&p<e&&!${this.admits(sets[b]!)}&&${this.takes(a)};d--)w++;`;
        return [3, `${seek}if(d>0)top=push(top,${this.caseAt(pc - 2)},p,d);`];
      }
      case Op.Anchor:
        return [2, `if(!isAt(${a},t,p))break;`];
      case Op.Boundary:
        return [3, `if(e===0||isBoundary(sets[${a}],t,p)===${b === 1})break;`];
      case Op.Fork:
      case Op.Branch: {
        const guard = b === NONE ? "" : `if(p>=e||!${this.admits(sets[b]!)})${this.jump(a)}`;
        return [3, code[pc] === Op.Branch ? guard : `${guard}top=push(top,${this.caseAt(a)},p,0);`];
      }
      case Op.Jump:
        return [2, (a < pc ? PAY : "") + this.jump(a)];
      case Op.Open:
        return [2, `top=write(top,${2 * a},p);`];
      case Op.Close:
        return [2, `top=write(write(top,${2 * a + 1},p),${lastGroupRegister(this.program)},${a});`];
      case Op.Reference: {
        const [from, to] = [`r[${2 * a}]`, `r[${2 * a + 1}]`];
        const copy = `takeCopy(t,p,${from},${to},foldings[${b}])`;
        return [3, `if(!hasMatched(${a}))break;w+=Math.min(${to}-${from},e-p);${PAY}if((p=${copy})<0)break;`];
      }
      case Op.IfGroup:
        return [3, `if(!hasMatched(${a}))${this.jump(b)}`];
      case Op.EnterLoop:
        return [2, `top=write(write(top,${a},0),${a + 1},${NONE});`];
      case Op.Loop: {
        const choose = `top=push(top,${this.caseAt(d === 1 ? pc + 6 : e)},p,0);${d === 1 ? this.jump(e) : ""}`;
        return [6, `if(r[${a}]>=${b}){if(r[${a}]>=${c}||p===r[${a + 1}])${this.jump(e)}${choose}}`];
      }
      case Op.Turn:
        return [3, `if(r[${a}]>=${b})top=write(top,${a + 1},p);top=write(top,${a},r[${a}]+1);`];
      case Op.Mark:
        return [2, `r[${a}]=top;r[${a + 1}]=p;`];
      case Op.Cut:
        return [2, `w+=top-r[${a}];top=cut(r[${a}],top);`];
      case Op.Rewind:
        return [2, `p=r[${a + 1}];${PAY}`];
      case Op.Back:
        return [2, `if(${a}>p)break;w+=${a};for(c=0;c<${a};c++)p=before(t,p);if(p<0)break;`];
      case Op.Fail:
        return [1, "break;"];
      case Op.Match:
        return [1, "if(p<=tooShort)break;r[0]=start;r[1]=p;machine.unpaid=w;return true;"];
    }
  }

  private caseAt(address: number): number {
    if (!this.cases.has(address)) this.cases.set(address, this.cases.size);
    return this.cases.get(address)!;
  }

  private jump(address: number): string {
    return `{pc=${this.caseAt(address)};continue}`;
  }

  /** Takes from `min` to `max` characters of a set, and leaves where they began in `d`. */
  private span(set: number, min: number, max: number): string {
    if (min <= 1 && max === MAX_COUNT)
      return `d=p;while(${this.takes(set)});w+=p-d;${min === 1 ? "if(p===d)break;" : ""}`;
    return `{let n=0;for(d=p;n<${max}&&${this.takes(set)};)n++;w+=p-d;if(n<${min})break}`;
  }

  /** A condition that moves over one character of a set. */
  private takes(index: number): string {
    const set = this.program.sets[index]!;
    const wide = set.isWide ? `(c=take(sets[${index}],t,p))>0&&(p=c)>0` : "false";
    return `p<e&&((c=unitAt(t,p))<${ASCII}?${this.test(set)}&&++p>0:${wide})`;
  }

  /** The condition of `CharSet.admits`, for a position before the end. */
  private admits(set: CharSet): string {
    return `((c=unitAt(t,p))<${ASCII}?${this.test(set)}:${set.isWide})`;
  }

  /** The condition that the ASCII character `c` is in a set. */
  private test(set: CharSet): string {
    const key = set.ascii.join();
    if (!this.tests.has(key)) this.tests.set(key, this.newTest(set));
    return this.tests.get(key)!;
  }

  private newTest(set: CharSet): string {
    const row = Array.from({ length: ASCII }, (_, code) => Number(set.admits(code)));
    const [low, high] = [row.indexOf(1), row.lastIndexOf(1)];
    if (low === high) return `c===${low}`;
    if (!row.slice(low, high).includes(0)) return `c>=${low}&&c<=${high}`;
    if (row.indexOf(0) === row.lastIndexOf(0)) return `c!==${row.indexOf(0)}`;
    return `table[${this.table.push(...row) - ASCII}+c]===1`;
  }
}
