// Lets messages and recovery follow a parser that forks on tokens.
//
// They read one token at each place, the best for its context. A fault there is no error if other tokens get further.
// So the text since the last repair is then parsed with all its tokens, and the walker is led along the reading that
// gets furthest.

import type { Progress } from "../engine/careful.js";
import { Reader } from "../engine/reader.js";
import { Slot } from "../engine/stack.js";
import { type Detours, type Trial, trialAt } from "../engine/trial.js";
import { ParseError } from "../errors.js";
import type { Walker } from "../recovery/walker.js";
import { END } from "../tables.js";
import { Vertex } from "./forest.js";
import { TokenForks } from "./tokens.js";

/** How much text a probe gets for each token that it should read. */
const CHARACTERS_PER_TOKEN = 16;

type Token = readonly [terminal: number, start: number, end: number];

/** The walker just after its latest repair. */
interface Anchor {
  readonly stack: Int32Array;
  readonly pos: number;
  readonly progress: Progress;
  /** The length of the log. */
  readonly logged: number;
}

export class TokenDetours implements Detours {
  readonly #walker: Walker;
  readonly #entries: number[];
  #anchor: Anchor | undefined;
  /** Whether the text has needed a detour. Only then are repairs tried with forks, which is slow. */
  #isNeeded = false;

  constructor(walker: Walker, entries: number[]) {
    this.#walker = walker;
    this.#entries = entries;
    this.anchor();
  }

  anchor(): void {
    const { reader, stack: whole, slot: top, pos, log } = this.#walker;
    const [stack, slot] = reader.machine.frontiers!.single(whole, trialAt(whole, top));
    this.#anchor = { stack: stack.slice(0, slot + Slot.Size), pos, progress: reader.progress(), logged: log.length };
  }

  take(): boolean {
    if (this.#anchor === undefined) return false;
    const walker = this.#walker;
    const { reader } = walker;
    const { stack, pos, progress, logged } = this.#anchor;
    const slot = stack.length - Slot.Size;
    this.#anchor = undefined;
    const tokens = routePast(reader, stack, slot, pos, this.#entries);
    if (tokens === undefined) return false;
    [walker.stack, walker.slot, walker.pos, walker.log.length] = [stack, slot, pos, logged];
    reader.restore(progress);
    for (const [terminal, start, end] of tokens) {
      reader.start = start;
      reader.end = end;
      walker.take(terminal, reader.mode);
    }
    walker.forget();
    // No tokens get further than these, so the next fault is an error.
    this.#anchor = undefined;
    this.#isNeeded = true;
    return true;
  }

  probe(top: Trial, at: number, limit: number, fault: number): ReturnType<Detours["probe"]> {
    if (!this.#isNeeded || fault <= at) return undefined;
    const { reader, stack } = this.#walker;
    const { machine, text } = reader;
    const window = limit * CHARACTERS_PER_TOKEN;
    const scout = new Reader(machine, text.slice(0, fault + window), undefined);
    scout.start = fault;
    const tokens = routePast(scout, ...machine.frontiers!.single(stack, top), at, this.#entries);
    reader.furthest = Math.max(reader.furthest, scout.furthest);
    if (!tokens?.length) return undefined;
    const reach = tokens.at(-1)![2];
    const isFar = tokens.length >= limit || text.slice(reach, reach + window).trim() === "";
    return isFar ? { count: limit, reach: Infinity } : { count: tokens.length, reach };
  }
}

/** The tokens from `pos` on that finish the text, or else get past the fault of `stopped`. There may be none. */
function routePast(
  stopped: Reader,
  stack: Int32Array,
  slot: number,
  pos: number,
  entries: number[],
): Token[] | undefined {
  const { machine, text, file } = stopped;
  const general = machine.general!;
  const chooser = general.borrow();
  const { graph } = chooser;
  try {
    const reader = new Reader(machine, text, file);
    graph.begin(reader, stack, slot, pos);
    const last = new TokenForks(graph, entries).parse();
    stopped.furthest = Math.max(stopped.furthest, reader.furthest);
    if (last === 0) {
      const { items, length } = graph.heads;
      const reach = (head: number): number => graph.cells[head + Vertex.Position]!;
      items[0] = items.subarray(0, length).reduce((best, head) => (reach(head) > reach(best) ? head : best));
      if (reach(items[0]) <= stopped.start) return undefined;
    }
    const script = general.guide(reader);
    script.spines.use(stack, slot, pos);
    script.write(chooser, last);
    const tokens: Token[] = [];
    while (script.isAhead) {
      const terminal = script.read();
      if (terminal !== END) tokens.push([terminal, script.start, script.end]);
    }
    return tokens;
  } catch (error) {
    // The fault that was found is more useful than the limit on ambiguity.
    if (error instanceof ParseError) return undefined;
    throw error;
  } finally {
    general.giveBack(chooser);
  }
}
