// Cuts a whole text into tokens: those that the parser shifted, and the ignored and skipped text between them.
//
// An ignored token beat every terminal that the parser could take at its place, so it also wins among the ignored
// terminals alone. The text between two shifted tokens can therefore be scanned with no parser state, only the mode.

import { textStart } from "@patois/lexer/runtime";
import { Reader } from "../../../runtime/engine/reader.js";
import { before, Cells, Field, type FlatTree, Header, typeOf } from "../../../runtime/tree/buffer.js";
import type { Document } from "../../../runtime/tree/nodes.js";
import type { Skipped } from "../../../runtime/types.js";
import type { Shifts } from "./read.js";

/** A piece of the text as the parser read it, whether or not it has a node. */
export interface SourceToken {
  /** The terminal's name. Each stretch that recovery skipped is called `<skipped>`, and a byte order mark `<bom>`. */
  readonly name: string;
  /** The text from `start` to `end`. It is empty for an indent, a dedent or a token that recovery made up. */
  readonly value: string;
  /** The offset at which the token begins. */
  readonly start: number;
  /** The offset just past the token. */
  readonly end: number;
  /** True for white space, comments and whatever else the grammar ignores. */
  readonly ignored: boolean;
}

const SKIPPED = "<skipped>";

/** The tokens of a whole text, and for each of `shifts` the index of the token that holds it. */
export function listTokens(
  document: Document,
  shifts: Shifts,
  indexed: FlatTree | undefined,
): { tokens: SourceToken[]; places: Int32Array } {
  const { terminals, starts, ends } = shifts;
  const cutter = new Cutter(document, shifts.skipped);
  const places = new Int32Array(terminals.length);
  const fakes = indexed && fakeTerminals(indexed, document.machine.terminals.length);
  for (let shift = 0; shift < terminals.length; ) {
    const fake = fakes?.get(shift);
    const next = fake?.next ?? shift + 1;
    cutter.passOver(starts[shift]!);
    cutter.add(document.names[fake?.type ?? terminals[shift]!]!, ends[next - 1]!, false);
    for (; shift < next; shift++) {
      places[shift] = cutter.tokens.length - 1;
      cutter.changeMode(terminals[shift]!, starts[shift]!, ends[shift]!);
    }
  }
  cutter.passOver(document.text.length);
  return { tokens: cutter.tokens, places };
}

/** Each fake terminal is one token of the tree, made of several shifts. This finds them by their first shift. */
function fakeTerminals({ buffer, root }: FlatTree, terminalCount: number): Map<number, { type: number; next: number }> {
  const fakes = new Map<number, { type: number; next: number }>();
  for (let cell = root, first = before(buffer, root); cell > first; ) {
    const header = buffer[cell + Field.Header]!;
    const isToken = (header & Header.Tree) === 0;
    const start = buffer[cell + Field.Start]!;
    const next = buffer[cell + Field.End]!;
    if (isToken && typeOf(header) >= terminalCount && start < next) fakes.set(start, { type: typeOf(header), next });
    cell -= isToken ? Cells.Token : Cells.Tree;
  }
  return fakes;
}

class Cutter {
  readonly tokens: SourceToken[] = [];
  readonly #reader: Reader;
  #pos = 0;
  readonly #skipped: readonly Skipped[];
  #nextSkipped = 0;
  /** The mode after the latest shifted token that has text. */
  #modeOfText = 0;
  /** By mode: the context that matches only ignored terminals. */
  readonly #entries: readonly number[];

  constructor({ machine, text, file }: Document, skipped: readonly Skipped[]) {
    this.#skipped = skipped;
    this.#reader = new Reader(machine, text, file);
    this.#entries = machine.modes.map((_, mode) => machine.contexts.entry(mode, []));
    if (textStart(text) > 0) this.add("<bom>", textStart(text), true);
  }

  /** Adds the text up to `to` as a token. Lark's indents and dedents lie within the newline before, so they get none. */
  add(name: string, to: number, ignored: boolean): void {
    const start = this.#pos;
    const end = Math.max(start, to);
    this.tokens.push({ name, value: this.#reader.text.slice(start, end), start, end, ignored });
    this.#pos = end;
  }

  changeMode(terminal: number, start: number, end: number): void {
    const reader = this.#reader;
    const { antlr, terminals } = reader.machine;
    // In ANTLR's lexer the rule that matched decides the change, so the token is read again.
    if (antlr && terminals[terminal]!.steps) reader.scan(start, this.#entries[reader.mode]!);
    reader.antlr?.pass(terminal, start, end);
    reader.changeMode(terminal);
    if (start < end) this.#modeOfText = reader.mode;
  }

  /** Adds the text up to `limit`, none of which the parser shifted. */
  passOver(limit: number): void {
    while (this.#pos < limit) {
      const skipped = this.#skipped[this.#nextSkipped];
      if (skipped === undefined || skipped.start > this.#pos)
        this.#addIgnored(Math.min(limit, skipped?.start ?? limit));
      else if (skipped.end > this.#pos) this.add(SKIPPED, Math.min(limit, skipped.end), false);
      else this.#nextSkipped++;
    }
  }

  /** Adds the next ignored token. Recovery may have read it before it made up a token that changed the mode. */
  #addIgnored(limit: number): void {
    const reader = this.#reader;
    if (this.#tryIgnored(limit)) return;
    const { mode } = reader;
    reader.mode = this.#modeOfText;
    // Where recovery gave up, it may have left text that it neither read nor skipped.
    if (!this.#tryIgnored(limit)) this.add(SKIPPED, limit, false);
    reader.mode = mode;
  }

  #tryIgnored(limit: number): boolean {
    const reader = this.#reader;
    const { machine } = reader;
    // The verdict is positive for the newline of a Lark grammar, which is ignored between brackets.
    const terminal = Math.abs(reader.scan(this.#pos, this.#entries[reader.mode]!));
    const { opens } = machine.terminals[terminal]!;
    const end = opens === undefined ? reader.end : machine.extensions!.skipNested(reader, opens, this.#pos);
    if (terminal === 0 || end <= this.#pos || end > limit) return false;
    this.add(machine.names[opens === undefined ? terminal : machine.starts[opens]!]!, end, true);
    reader.changeMode(terminal);
    return true;
  }
}
