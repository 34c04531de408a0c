// ANTLR's lexer, as an extension of the engine.

import type { Lexer } from "@patois/lexer";
import type { Extensions } from "../engine/extensions.js";
import type { Machine } from "../engine/machine.js";
import type { Reader } from "../engine/reader.js";
import type { Predicates } from "../types.js";
import { AntlrAutomaton } from "./automaton.js";
import { Guards } from "./guards.js";
import { type Answers, AntlrRun } from "./run.js";
import { standaloneLexer } from "./scanner.js";

/** What `Extensions.antlr` takes. `predicates` serve each parse that has none of its own. */
export function antlrLexer(predicates?: Predicates): NonNullable<Extensions["antlr"]> {
  return (terminals, modes, tables) => new AntlrLexer(new AntlrAutomaton(terminals, modes, tables), predicates);
}

/** The lexer of one `Machine`. */
export class AntlrLexer {
  readonly automaton: AntlrAutomaton;
  /** Present while the host has a function for some predicate. */
  guards: Guards | undefined = undefined;
  readonly #defaults: Predicates;
  #answers: Answers | undefined;

  constructor(automaton: AntlrAutomaton, defaults: Predicates = {}) {
    this.automaton = automaton;
    this.#defaults = defaults;
    this.use();
  }

  /** Gives the host's predicates, by their text, to the readers that are made from now on. */
  use(predicates: Predicates = this.#defaults): void {
    const { automaton } = this;
    if (automaton.tables.predicates.length === 0) return;
    const answers = automaton.tables.predicates.map((text) =>
      Object.hasOwn(predicates, text) ? predicates[text] : undefined,
    );
    this.#answers = answers.some(Boolean) ? answers : undefined;
    this.guards = this.#answers && new Guards(answers, automaton.tables.predicates);
    automaton.ask(answers.map(Boolean));
  }

  begin(reader: Reader): AntlrRun {
    return new AntlrRun(this.automaton, reader, this.#answers);
  }

  standalone(machine: Machine): Lexer {
    return standaloneLexer(machine);
  }
}
