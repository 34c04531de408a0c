// `loadParser`: the public face of the engine.

import { indentation, type Lexer } from "@patois/lexer";
import { loadLexer, textStart } from "@patois/lexer/runtime";
import { CarefulReader, readThrough } from "./engine/careful.js";
import { EXTENSIONS, type Extensions } from "./engine/extensions.js";
import { FAILED, type Journal, run } from "./engine/loop.js";
import type { Machine } from "./engine/machine.js";
import { Reader } from "./engine/reader.js";
import { borrowStack, grown } from "./engine/stack.js";
import { Values } from "./engine/values.js";
import { spellExpected, syntaxError } from "./errors.js";
import { attempt, explain, lazyMachine, parse, startRule } from "./parse.js";
import { plan, planPrefix } from "./recovery/plan.js";
import { recover } from "./recovery/recover.js";
import { Walker } from "./recovery/walker.js";
import { openTables } from "./stored.js";
import type { AnyTables, Tables } from "./tables.js";
import { traced } from "./trace.js";
import { Cells, writeToken } from "./tree/buffer.js";
import { documentOf, TokenNode } from "./tree/nodes.js";
import type { Ambiguity, ParseOptions, Parser, SyntaxNode, Token, Tree } from "./types.js";

/**
 * A parser from stored LR tables or their JSON, which it unpacks when first used. Its methods need no `this`.
 * Throws a `PatoisError` for tables that are damaged or of another version.
 */
export function loadParser<Root extends SyntaxNode = Tree, All extends SyntaxNode = SyntaxNode>(
  stored: Tables | string,
): Parser<Root, All> {
  return parserFrom(openTables(stored));
}

export function parserFrom<Root extends SyntaxNode = Tree, All extends SyntaxNode = SyntaxNode>(
  tables: AnyTables,
  extensions: Extensions = EXTENSIONS,
): Parser<Root, All> {
  const unpacked = lazyMachine(tables, extensions);
  const machineFor = (text: string, options?: ParseOptions): Machine => {
    const machine = unpacked(text);
    machine.antlr?.use(options?.predicates);
    return machine;
  };
  let lexer: Lexer | undefined;
  const lexerFor = (text: string): Lexer => {
    const machine = machineFor(text);
    lexer ??= machine.antlr?.standalone(machine) ?? plainLexer(machine);
    return lexer;
  };

  return {
    parse: (text, options) => {
      const machine = machineFor(text, options);
      if (options?.trace) {
        readThrough(traced(new CarefulReader(machine, text, options.file), options.trace), startRule(machine, options));
      }
      return parse(machine, text, options) as Root;
    },
    recover: (text, options) =>
      recover(machineFor(text, options), text, options) as ReturnType<Parser<Root>["recover"]>,
    transform: <Value>(text: string, actions: object, options?: ParseOptions) =>
      transformText(machineFor(text, options), text, actions, options) as Value,
    tokenize: (text, options) => tokenize(machineFor(text, options), text, options),
    expected: (text, offset, options) => expected(machineFor(text, options), text.slice(0, offset), options),
    ambiguities: (text, options) => {
      const machine = machineFor(text, options);
      const found = machine.general?.ambiguities(text, startRule(machine, options), options);
      // This throws if the text has a syntax error.
      if (found === undefined) parse(machine, text, options);
      return (found ?? []) as Ambiguity<All>[];
    },
    lexer: {
      scan: (text, options) => lexerFor(text).scan(text, options),
      tokenize: (text, options) => lexerFor(text).tokenize(text, options),
    },
  };
}

function transformText(machine: Machine, text: string, actions: object, options: ParseOptions | undefined): unknown {
  // See `engine/specimens.ts`.
  machine.valuesSpecimen ??= new Values(machine, "", {});
  const value = attempt(machine, text, options, (reader, rule) => {
    // Actions must not run on tokens that a second try may replace, so a dry run comes first.
    const mayRetry = machine.general?.forksTokens && reader.guide === undefined;
    if (mayRetry && !recognize(new Reader(machine, text, options?.file), rule, () => {})) return FAILED;
    return run(reader, rule, new Values(machine, text, actions));
  });
  if (value === FAILED) throw explain(machine, text, options);
  return value;
}

/** Whether the text has a parse. `shifted` hears of its tokens, and nothing is built. */
function recognize(reader: Reader, rule: number, shifted: Journal["shifted"]): boolean {
  const journal = {
    stack: borrowStack(),
    slot: 0,
    pos: textStart(reader.text),
    builds: false,
    accepted: false,
    shifted,
  };
  run(reader, rule, undefined, journal);
  return journal.accepted;
}

function tokenize(machine: Machine, text: string, options: Parameters<Parser["tokenize"]>[1]): Token[] {
  let buffer: Int32Array = new Int32Array(4 * Cells.Token);
  let top = 0;
  const missing = new Set<number>();
  const add = (terminal: number, start: number, end: number): void => {
    if (top === buffer.length) buffer = grown(buffer, top * 4);
    top = writeToken(buffer, top, terminal, start, end);
  };
  if (options?.recover) {
    const walker = new Walker(new CarefulReader(machine, text, options.file), startRule(machine, options));
    plan(walker);
    walker.forEachToken((terminal, start, end, isMadeUp) => {
      add(terminal, start, end);
      if (isMadeUp) missing.add(top);
    });
  } else if (machine.general) {
    const tokens = attempt(machine, text, options, (reader, rule) => {
      top = 0;
      return recognize(reader, rule, add) || FAILED;
    });
    if (tokens === FAILED) throw explain(machine, text, options);
  } else {
    const reader = new CarefulReader(machine, text, options?.file, add);
    if (run(reader, startRule(machine, options), undefined) === FAILED) throw syntaxError(reader);
  }
  const document = documentOf(machine, text, buffer.slice(0, top), options);
  document.missing = missing;
  return Array.from(
    { length: top / Cells.Token },
    (_, index) => new TokenNode(document, (index + 1) * Cells.Token, undefined),
  );
}

function expected(machine: Machine, prefix: string, options: ParseOptions | undefined): string[] {
  const walker = new Walker(new CarefulReader(machine, prefix, options?.file), startRule(machine, options));
  return spellExpected(planPrefix(walker));
}

function plainLexer({ modes, names, terminals, indentation: layout }: Machine): Lexer {
  const named = (terminal: number): string => names[terminal]!;
  const filter =
    layout &&
    indentation({
      newline: named(layout.newline),
      indent: named(layout.indent),
      dedent: named(layout.dedent),
      open: layout.open?.map(named),
      close: layout.close?.map(named),
    });
  return loadLexer(
    modes.map((mode) => ({
      dfa: mode.dfa,
      rules: mode.terminals.map((terminal) => {
        const { rank, steps } = terminals[terminal]!;
        return { name: names[terminal]!, skip: mode.ignored.includes(terminal), actions: steps, rank };
      }),
    })),
    filter,
  );
}
