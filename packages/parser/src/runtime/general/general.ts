// The general parser, as the rest of the runtime sees it. `script.ts` tells how it works with the parse loop.

import { textStart } from "@patois/lexer/runtime";
import { Reader } from "../engine/reader.js";
import { Slot } from "../engine/stack.js";
import { ParseError } from "../errors.js";
import type { Ambiguity, ParseOptions } from "../types.js";
import { ambiguitiesOf } from "./ambiguities.js";
import { Automaton } from "./automaton.js";
import { Chooser } from "./choose.js";
import { Graph } from "./graph.js";
import { hasRivals } from "./rivals.js";
import { readAhead, readToken, Script } from "./script.js";
import { Spines } from "./spines.js";
import { TokenForks } from "./tokens.js";

export class General extends Automaton {
  /** Making a graph costs more than parsing a short text, so one is reused. */
  #spare: Chooser | undefined;
  #forksTokens: boolean | undefined;
  readonly #entries: number[] = [];

  /** Whether a text can be read with forks on its tokens. Modes and indentation would need a lexer for each stack. */
  get forksTokens(): boolean {
    const { modes, indentation, indenter } = this.machine;
    this.#forksTokens ??=
      this.lexing !== "fixed" &&
      modes.length === 1 &&
      !indentation &&
      !indenter &&
      (this.lexing === "dynamic" || hasRivals(modes[0]!));
    return this.#forksTokens;
  }

  /** Whether every text is read that way, and not only one that has no parse otherwise. */
  get isDynamic(): boolean {
    return this.lexing === "dynamic" && this.forksTokens;
  }

  /** What guides one run of the parse loop through its conflicts. */
  guide(reader: Reader): Script {
    return new Script(this, reader);
  }

  /** A graph for the caller alone. A guard may start another parse, so the spare is never lent twice. */
  borrow(): Chooser {
    const chooser = this.#spare ?? new Chooser(new Graph(this));
    this.#spare = undefined;
    return chooser;
  }

  giveBack(chooser: Chooser): void {
    chooser.graph.release();
    this.#spare = chooser;
  }

  /**
   * Parses the whole text with forks on its tokens. Returns a reader on which `run` replays the best reading, or
   * `undefined` if there is none.
   */
  reread(text: string, file: string | undefined, rule: number): Reader | undefined {
    if (!this.forksTokens) return undefined;
    const chooser = this.borrow();
    try {
      const last = new TokenForks(this.#begin(chooser.graph, text, file, rule), this.#entries).parse();
      if (last === 0) return undefined;
      const reader = new Reader(this.machine, text, file);
      const script = this.guide(reader);
      chooser.reset(script.spines);
      script.write(chooser, last);
      script.isWhole = true;
      reader.guide = script;
      return reader;
    } catch (error) {
      // As a second try, this comes after a syntax error, which is the more useful of the two.
      if (error instanceof ParseError && !this.isDynamic) return undefined;
      throw error;
    } finally {
      this.giveBack(chooser);
    }
  }

  /** The ambiguities of a text, or `undefined` if it has a syntax error. */
  ambiguities(text: string, rule: number, options: ParseOptions | undefined): Ambiguity[] | undefined {
    // The readings are built on demand, so they keep a graph of their own.
    const chooser = new Chooser(new Graph(this));
    const begin = (): Graph => this.#begin(chooser.graph, text, options?.file, rule);
    let last = 0;
    if (!this.isDynamic) {
      const graph = begin();
      const first = readToken(graph, graph.start);
      last = first && readAhead(graph, first);
    }
    if (last === 0 && this.forksTokens) last = new TokenForks(begin(), this.#entries).parse();
    if (last === 0) return undefined;
    chooser.reset(new Spines(this));
    return ambiguitiesOf(chooser, rule, options);
  }

  #begin(graph: Graph, text: string, file: string | undefined, rule: number): Graph {
    const stack = new Int32Array(Slot.Size);
    stack[Slot.State] = rule * this.machine.rowWidth;
    graph.begin(new Reader(this.machine, text, file), stack, 0, textStart(text));
    return graph;
  }
}
