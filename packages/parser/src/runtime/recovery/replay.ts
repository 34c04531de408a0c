// The second pass of error recovery: the parse loop builds the tree from the token sequence that a `Walker` logged.
//
// A token that was made up has no text, so offsets cannot tell it from an empty rule or a layout token beside it. The
// loop is therefore given places in the log instead of offsets. A node then spans exactly its tokens, even those that
// the tree leaves out, and one pass over the buffer marks the nodes that were made up and puts the offsets in.

import { FAILED, run } from "../engine/loop.js";
import { ENDLESS, Reader } from "../engine/reader.js";
import { END } from "../tables.js";
import { stepTracer } from "../trace.js";
import { Cells, Field, type FlatTree, Header } from "../tree/buffer.js";
import { Logged, MADE_UP } from "./log.js";
import type { Walker } from "./walker.js";

/** A tree, and the nodes in it that were made up. */
export type Repaired = FlatTree & { readonly missing: Set<number> };

/** The tree of the tokens that `walker` took, or `FAILED` if they do not finish the text. */
export function replay(walker: Walker, trace: ((line: string) => void) | undefined): Repaired | typeof FAILED {
  const { reader, log } = walker;
  log.add(END, reader.text.length, reader.text.length, reader.mode);
  const tree = runScript(
    (source) => new ReplayReader(walker, source === reader ? trace : undefined, source),
    reader,
    walker.rule,
  );
  log.length -= Logged.Size;
  return tree === FAILED ? tree : { ...tree, missing: place(tree, log.cells) };
}

/** A reader that gives the parser known tokens, at places of its own. */
export interface ScriptedReader extends Reader {
  /** For a predicate: a reader of the real text, and the offsets of the token at `place`. Without them it is true. */
  original(place: number): [source: Reader, start: number, end: number] | undefined;
}

/** Parses the tokens of a script. Repairs take no heed of predicates, so if those refuse the tokens, they are not asked. */
export function runScript(
  script: (source: Reader | undefined) => ScriptedReader,
  source: Reader,
  rule: number,
): FlatTree | typeof FAILED {
  const tree = run(script(source), rule, undefined);
  return tree === FAILED && source.machine.antlr?.guards ? run(script(undefined), rule, undefined) : tree;
}

/** Feeds the parse loop the logged tokens. */
export class ReplayReader extends Reader implements ScriptedReader {
  readonly #source: Reader | undefined;
  readonly #cells: Int32Array;
  readonly #onStep: ReturnType<typeof stepTracer> | undefined;
  #at = 0;

  constructor({ reader, log }: Walker, trace: ((line: string) => void) | undefined, source?: Reader) {
    // The loop sizes its buffer by its progress through the text, so the text must be as long as the log.
    super(reader.machine, trace ? reader.text : " ".repeat(log.length), reader.file);
    this.horizon = ENDLESS;
    this.#cells = log.cells;
    this.#source = source;
    this.#onStep = trace && stepTracer(this, trace);
  }

  original(place: number): ReturnType<ScriptedReader["original"]> {
    const at = place - Logged.Start;
    return this.#source && [this.#source, this.#cells[at + Logged.Start]!, this.#cells[at + Logged.End]!];
  }

  override read(_pos: number, stack: Int32Array, slot: number): number {
    const cells = this.#cells;
    const at = this.#at + Logged.Size;
    this.#at = at;
    const terminal = cells[at + Logged.Terminal]!;
    if (this.#onStep !== undefined) {
      this.start = cells[at + Logged.Start]!;
      this.end = cells[at + Logged.End]!;
      if (cells[at + Logged.Mode] !== MADE_UP) this.mode = cells[at + Logged.Mode]!;
      this.#onStep(terminal, stack, slot);
    }
    this.start = at + Logged.Start;
    this.end = at + Logged.End;
    return terminal;
  }
}

/** Turns each node's places in the log into offsets. Returns the nodes with a made-up token and no text. */
function place({ buffer, root }: FlatTree, cells: Int32Array): Set<number> {
  const missing = new Set<number>();
  const isTree = (buffer[root + Field.Header]! & Header.Tree) !== 0;
  const origin = root - (isTree ? buffer[root + Field.Size]! : Cells.Token);
  for (let node = root; node > origin; ) {
    const header = buffer[node + Field.Header]!;
    if ((header & Header.Hidden) === 0) {
      const first = buffer[node + Field.Start]!;
      const last = buffer[node + Field.End]!;
      const end = cells[last === 0 ? Logged.End : last]!;
      const start = Math.min(cells[first === 0 ? Logged.End : first]!, end);
      buffer[node + Field.Start] = start;
      buffer[node + Field.End] = end;
      if (start === end && first < last && isMadeUp(cells, first, last)) missing.add(node);
    }
    node -= (header & Header.Tree) === 0 ? Cells.Token : Cells.Tree;
  }
  return missing;
}

function isMadeUp(cells: Int32Array, first: number, last: number): boolean {
  for (let at = first - Logged.Start; at < last; at += Logged.Size) {
    if (cells[at + Logged.Mode] === MADE_UP) return true;
  }
  return false;
}
