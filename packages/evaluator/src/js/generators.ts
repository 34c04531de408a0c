// Writes a generator as a state machine: an ordinary function that returns at each `yield` and jumps back in.
//
// The engine's own generators copy every register out and in again at each `yield`, and are slow to optimise. Here, only
// the variables that must outlast a `yield` are kept, in an array. To resume, each block that holds a `yield` starts
// with a `switch` on `at`, which leads inwards to that place and is 0 from there on.

import { type Code, type Instruction, type InstructionOf, type Label, Variable } from "../code/code.js";
import type { Emitter } from "./emit.js";

/** A run of instructions, and the yields in it, which are numbered from 1. */
interface Span {
  readonly start: number;
  readonly first: number;
  last: number;
}

const SWITCH = "switch(at){case 0:";

function cases({ first, last }: Span): string {
  return Array.from({ length: last - first + 1 }, (_, i) => `case ${first + i}:`).join("");
}

function nameOf(declaration: string): string {
  return declaration.split("=")[0]!;
}

/** The variables that an instruction reads or writes. */
function variablesOf(step: Instruction): Variable[] {
  const parts = step.kind === "closure" ? [step.target, ...(step.code.captures?.keys() ?? [])] : Object.values(step);
  return parts.flat().filter((part) => part instanceof Variable);
}

export class StateMachine {
  private readonly blocks = new Map<Label, Span>();
  private readonly protectedParts = new Map<Label, Span>();
  /** The slots whose value may be needed after a `yield`. */
  private readonly lasting = new Set<number>();
  private yields = 0;

  constructor(
    private readonly out: Emitter,
    { instructions }: Code,
  ) {
    // A value is in danger from a `yield`, and from the start of a loop that has one.
    const isHazard = instructions.map(({ kind }) => kind === "yield");
    let count = 0;
    for (const [index, step] of instructions.entries()) {
      if (step.kind === "yield") count++;
      else if (step.kind === "block" || step.kind === "loop" || step.kind === "try")
        this.blocks.set(step.label, { start: index, first: count + 1, last: 0 });
      else if (step.kind === "catch")
        this.protectedParts.set(step.label, { ...this.blocks.get(step.label)!, last: count });
      else if (step.kind === "end") {
        const span = this.blocks.get(step.label)!;
        span.last = count;
        isHazard[span.start] = count >= span.first && instructions[span.start]!.kind === "loop";
      }
    }
    const births = new Map<Variable, number>();
    let hazards = 0;
    for (const [index, step] of instructions.entries()) {
      const note = (variable: Variable): void => {
        if (variable.owner !== out.code) return;
        // A named variable's life starts at its declaration, and a temporary's at its first write.
        if (!births.has(variable))
          births.set(variable, variable.name === undefined || step.kind === "declare" ? hazards : -1);
        if (births.get(variable) !== hazards) this.lasting.add(variable.slot);
      };
      if (step.kind !== "yield") variablesOf(step).forEach(note);
      else if (step.source instanceof Variable) note(step.source);
      if (isHazard[index]) hazards++;
      if (step.kind === "yield" && step.target !== undefined) note(step.target);
    }
  }

  /** Whether a declared variable must outlast a `yield`. It is named after its slot, or else after its loop's label. */
  private lasts(declaration: string): boolean {
    const number = Number.parseInt(declaration.slice(1), 10);
    return /^[rd]/.test(declaration) ? this.lasting.has(number) : this.pauses(this.blocks.get(number));
  }

  private pauses(span: Span | undefined): span is Span {
    return span !== undefined && span.last >= span.first;
  }

  /** The function that resumes the generator, and the expression for a new frame, which begins with `at`. */
  write(variables: readonly string[], lines: string): { readonly body: string; readonly frame: string } {
    const { params, code, raises } = this.out;
    const given = code.captures === undefined ? params : [...params, "c"];
    const lasting = variables.filter((name) => this.lasts(name));
    const kept = ["at", ...given, ...lasting.map(nameOf)];
    const locals = [
      "p=0",
      "x",
      "y",
      ...kept.map((name, i) => `${name}=f[${i}]`),
      ...variables.filter((name) => !this.lasts(name)),
    ];
    const save = kept.map((name, i) => (name === "c" ? "" : `f[${i}]=${name};`)).join("");
    const body = `(function(g,f,sent,fault){let ${locals};Y:{${raises.frame(`${SWITCH}${lines}}`, "")}}${save}return x})`;
    // The last item gives every frame the same kind of elements in V8.
    return {
      body,
      frame: `[${[0, ...given, ...lasting.map((name) => (name.includes("=") ? 0 : "undefined")), "null"]}]`,
    };
  }

  /** Adds to an instruction's text what leads to the yields in its block. */
  around(step: Instruction, text: string): string {
    if (!("label" in step)) return text;
    const span = this.blocks.get(step.label);
    if (!this.pauses(span)) return text;
    const part = this.protectedParts.get(step.label);
    const opening = `L${step.label}:`;
    switch (step.kind) {
      case "block":
      case "loop":
        return text.replace(opening, cases(span) + opening) + SWITCH;
      case "try": {
        const inner = text.replace("{", `{${SWITCH}${cases(part!)}`);
        return cases(span) + inner + (this.pauses(part) ? SWITCH : "");
      }
      case "catch":
        return this.pauses(part) ? `}${text}` : text;
      case "end":
        return `}${text}`;
      default:
        return text;
    }
  }

  yield({ source, target, site }: InstructionOf<"yield">): string {
    const { out } = this;
    const number = ++this.yields;
    const resumed = `at=0;if(fault!==undefined){${out.at(site)};${out.raises.throw("fault")}}`;
    return `at=${number};x=${out.read(source)};break Y;case ${number}:${resumed}${out.assign(target, "sent")}`;
  }
}
