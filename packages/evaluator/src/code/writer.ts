import { PatoisError, type Source } from "@patois/lexer";
import type { Site } from "../runtime/fault.js";
import type { Globals } from "../runtime/globals.js";
import type { Semantics } from "../runtime/realm.js";
import type { Place } from "../runtime/value.js";
import {
  type Code,
  Constant,
  type ExternalGlobals,
  type Instruction,
  type Label,
  type Operand,
  Variable,
} from "./code.js";

export const NULL: Constant = new Constant(null);
export const UNBOUND: Constant = new Constant(undefined);

/** What all the functions of one program are compiled against. */
export interface Setting {
  readonly source: Source;
  readonly semantics: Semantics;
  /** A shared program has `ExternalGlobals`, since it must hold nothing of any sandbox. */
  readonly globals: Globals | ExternalGlobals;
}

/** Appends to one function's code, and hands out its slots and labels. */
export class Writer {
  /** The place in the source of the node being compiled. */
  place: Place;
  /** The first free slot. Slots are a stack: to free some, set this back. */
  top = 0;
  loopDepth = 0;
  private labels = 0;
  private lastPlace: Place;
  private lastSite: Site;

  constructor(
    readonly code: Code,
    readonly setting: Setting,
  ) {
    this.place = code.site;
    this.lastPlace = code.site;
    this.lastSite = code.site;
  }

  add(instruction: Instruction): void {
    this.code.instructions.push(instruction);
  }

  /** Removes the instructions at these indices, which must be in ascending order. */
  remove(indices: readonly number[]): void {
    const { instructions } = this.code;
    let removed = 0;
    for (let i = indices[0] ?? instructions.length; i < instructions.length; i++) {
      if (i === indices[removed]) removed++;
      else instructions[i - removed] = instructions[i]!;
    }
    instructions.length -= removed;
  }

  site(): Site {
    const { place } = this;
    if (place !== this.lastPlace) {
      this.lastPlace = place;
      const { name, info } = this.code;
      this.lastSite = { start: place.start, end: place.end, source: this.setting.source, name, info };
    }
    return this.lastSite;
  }

  variable(name: string | symbol | undefined): Variable {
    const variable = new Variable(name, this.code, this.top++, this.loopDepth);
    if (this.top > this.code.slotCount) this.code.slotCount = this.top;
    return variable;
  }

  temporary(): Variable {
    return this.variable(undefined);
  }

  open(kind: "block" | "loop" | "try"): Label {
    const label = this.labels++;
    this.add({ kind, label });
    return label;
  }

  close(label: Label): void {
    this.add({ kind: "end", label });
  }

  move(target: Variable, source: Operand): void {
    if (target !== source) this.add({ kind: "move", target, source, site: this.site() });
  }

  exitIf(label: Label, test: Operand, when: "true" | "false" | "bound" | "unbound", consumes: boolean = false): void {
    this.add({ kind: "exitIf", label, test, when, consumes, site: this.site() });
  }

  /** Throws a compile error at the current place. */
  reject(code: string, message: string, ...hints: string[]): never {
    const span = this.setting.source.span(this.place.start, this.place.end);
    throw new PatoisError([{ severity: "error", code, message, span, hints }]);
  }
}
