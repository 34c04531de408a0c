// What error messages, recovery and the editor tools need from a general parser.
//
// They all ask whether a token fits on a `Trial`. Where several stacks are alive, one trial stands for them all and
// lists their tops in `heads`. It lies on the trial before it, so a `Walker` pushes one slot for each token until one
// stack is left. The slots below stay as they were at the fork, and are the base of every stack.

import type { CarefulReader } from "../engine/careful.js";
import type { Machine } from "../engine/machine.js";
import { NO_TOKEN, type Reader } from "../engine/reader.js";
import { grown, Slot } from "../engine/stack.js";
import { advanceAlone, type Detours, type Frontiers, type OnReduce, type Trial } from "../engine/trial.js";
import { Logged } from "../recovery/log.js";
import { Walker } from "../recovery/walker.js";
import { END } from "../tables.js";
import { Endings } from "./frontier-ending.js";
import { TokenDetours } from "./frontier-route.js";
import { branches, step, type Vertex } from "./frontier-step.js";
import { allowance, tooAmbiguous } from "./limit.js";

/** The most reductions to try on one stack, before the step is left to the graph, which can give up sooner. */
const MAX_ALONE = 100;
/** How many frontiers a stack keeps. Repairs and hints go back only a few tokens. */
const KEPT = 1024;
/** How many stacks are finished, to find the shortest ending. */
const ENDINGS_COMPARED = 4;

/** The latest frontiers of a stack. The slot of frontier `n` holds `~n` as its base. */
interface Kept {
  readonly heads: (readonly Vertex[])[];
  count: number;
  readonly reader: Reader;
  /** Where the stacks first forked, and how many more pops the walk may take. */
  readonly start: number;
  left: number;
  /** The latest step from the top slot, which a walker asks for twice: to test a token, and to take it. */
  latest: { readonly heads: readonly Vertex[]; readonly terminal: number; readonly tops: Vertex[] } | undefined;
}

export class GeneralFrontiers implements Frontiers {
  readonly #machine: Machine;
  readonly #kept = new WeakMap<Int32Array, Kept>();
  readonly #endings: Endings;
  readonly #entries: number[] = [];

  constructor(machine: Machine) {
    this.#machine = machine;
    this.#endings = new Endings(machine);
  }

  advance(stack: Int32Array, from: Trial, terminal: number, onReduce: OnReduce | undefined): Trial | undefined {
    const machine = this.#machine;
    const heads = this.#headsOf(stack, from);
    if (heads === undefined) {
      // Most steps meet no conflict. `onReduce` must hear of a reduction only once, so they are counted first.
      let left = MAX_ALONE;
      const alone = advanceAlone(machine, stack, from, terminal, onReduce && (() => left-- > 0));
      if (alone) return onReduce ? advanceAlone(machine, stack, from, terminal, onReduce) : alone;
    }
    const tops = this.#step(stack, heads ?? [from], terminal, onReduce);
    const [first] = tops;
    if (first === undefined || terminal === END || (tops.length === 1 && !branches(first))) return first;
    return { state: machine.general!.union(tops.map(({ state }) => state)), slot: from.slot, below: from, heads: tops };
  }

  ending(stack: Int32Array, top: Trial, limit: number): number[] {
    const tops = this.#headsOf(stack, top)?.slice(0, ENDINGS_COMPARED) ?? [top];
    const found = tops.flatMap((each) => {
      const ending = this.#endings.find(...this.single(stack, each), limit);
      return ending ? [ending] : [];
    });
    return found.sort((a, b) => a.length - b.length)[0] ?? [];
  }

  width({ heads }: Trial): number {
    return heads?.reduce((sum, { others }: Vertex) => sum + 1 + (others?.length ?? 0), 0) ?? 1;
  }

  single(stack: Int32Array, top: Trial): [stack: Int32Array, slot: number] {
    const head = this.#headsOf(stack, top)?.[0] ?? top;
    const pushed: Trial[] = [];
    for (let trial = head; trial.below; trial = trial.below) pushed.push(trial);
    if (pushed.length === 0) return [stack, head.slot];
    const slot = head.slot + pushed.length * Slot.Size;
    const copy = grown(stack.subarray(0, head.slot + Slot.Size), slot + Slot.Size);
    for (let at = slot, start = 0, depth = 0; at > head.slot; at -= Slot.Size, depth++) {
      start = pushed[depth]!.start ?? start;
      copy[at + Slot.State] = pushed[depth]!.state;
      copy[at + Slot.Start] = start;
    }
    return [copy, slot];
  }

  store({ reader, stack, slot }: Walker, previous: Int32Array, { heads }: Trial): void {
    if (heads === undefined && previous === stack) return;
    const { start, text } = reader;
    const left = allowance(text.length - start) / 2;
    const kept = this.#kept.get(previous) ?? { heads: [], count: 0, reader, start, left, latest: undefined };
    this.#kept.set(stack, kept);
    if (heads === undefined) return;
    for (const head of heads) head.start = stack[slot + Slot.Start]!;
    kept.heads[kept.count % KEPT] = heads;
    stack[slot + Slot.Base] = ~kept.count++;
  }

  detours(walker: Walker): Detours | undefined {
    return this.#machine.general!.forksTokens ? new TokenDetours(walker, this.#entries) : undefined;
  }

  readThrough(reader: CarefulReader, rule: number): boolean {
    const walker = new Walker(reader, rule);
    // The walker may go back and take other tokens, so a tracer hears of them afterwards.
    const { onStep } = reader;
    reader.onStep = undefined;
    let terminal: number;
    do {
      if (walker.maySprint) walker.sprint(false);
      terminal = walker.step();
    } while (terminal > END);
    if (onStep) this.#retell(walker, onStep, terminal === END);
    return terminal !== NO_TOKEN;
  }

  #retell({ reader, log, rule }: Walker, onStep: NonNullable<CarefulReader["onStep"]>, accepted: boolean): void {
    const first = Int32Array.of(rule * this.#machine.rowWidth, 0, 0);
    const { mode } = reader;
    for (let at: number = Logged.Size, { cells } = log; at < log.length; at += Logged.Size) {
      reader.start = cells[at + Logged.Start]!;
      reader.end = cells[at + Logged.End]!;
      reader.mode = cells[at + Logged.Mode]!;
      onStep(cells[at + Logged.Terminal]!, first, 0);
    }
    reader.mode = mode;
    if (accepted) onStep(END, first, 0);
  }

  #step(stack: Int32Array, heads: readonly Vertex[], terminal: number, onReduce: OnReduce | undefined): Vertex[] {
    const kept = this.#kept.get(stack);
    if (!onReduce && kept?.latest?.heads === heads && kept.latest.terminal === terminal) return kept.latest.tops;
    const tops = step(this.#machine, stack, heads, terminal, onReduce, kept ?? { left: 0 });
    if (kept && kept.left < 0) throw tooAmbiguous(kept.reader, kept.start, Math.max(kept.start, kept.reader.end));
    if (kept && !onReduce) kept.latest = { heads, terminal, tops };
    return tops;
  }

  #headsOf(stack: Int32Array, top: Trial): readonly Vertex[] | undefined {
    if (top.below) return top.heads;
    const base = stack[top.slot + Slot.Base] ?? 0;
    return base < 0 ? this.#kept.get(stack)!.heads[~base % KEPT] : undefined;
  }
}
