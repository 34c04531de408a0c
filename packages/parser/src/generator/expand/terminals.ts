// Decides which terminal each name, literal and regex of a grammar stands for.

import { choice, literal, type Pattern, PatternError, regex, repeat, sequence } from "@patois/lexer/automata";
import { fail } from "../../grammar/error.js";
import { placeOf } from "../../grammar/located.js";
import type { Atom, Expression, Grammar, Literal, Mode, Regex, TerminalDefinition } from "../../grammar/model.js";
import type { Precedence } from "../lr/index.js";
import type { Nonterminal, Terminal } from "./plain.js";
import { wordFinder } from "./words.js";

const MAX_COMPOSITION_DEPTH = 200;

export class TerminalTable {
  /** Those that a rule or `%ignore` has asked for. One that only other terminals name is a mere fragment. */
  readonly used: Terminal[] = [];
  /** By name, and also by the key of their body if that is a single atom. */
  private readonly definitions = new Map<string, TerminalDefinition[]>();
  private readonly made = new Map<TerminalDefinition | string, Terminal>();
  private readonly patterns = new Map<TerminalDefinition, Pattern>();
  private readonly composing = new Set<TerminalDefinition>();
  private readonly levels = new Map<string, Precedence>();
  private readonly softKeys: ReadonlySet<string>;
  private readonly wordsOf = wordFinder((name) => this.definitions.get(name)![0]!);

  constructor(
    grammar: Grammar,
    private readonly nextId: () => number,
  ) {
    for (const definition of grammar.terminals) {
      for (const key of keysOf(definition)) {
        if (!this.definitions.get(key)?.push(definition)) this.definitions.set(key, [definition]);
      }
    }
    grammar.precedence.forEach(({ associativity, operators }, index) => {
      for (const operator of operators) {
        if (this.precedenceOf(operator) !== undefined) {
          fail("duplicate-precedence", `${spell(operator)} already has a precedence`, operator.span);
        }
        for (const key of this.synonyms(operator)) this.levels.set(key, { level: index + 1, associativity });
      }
    });
    this.softKeys = new Set(grammar.softKeywords.map(keyOf));
    for (const definition of grammar.terminals) this.patternOf(definition);
  }

  precedenceOf(operator: Atom): Precedence | undefined {
    return this.levelFor(this.synonyms(operator));
  }

  /** The terminals that `atom` means in `mode`. There are several if several modes each define their own. */
  find(atom: Atom, mode: Mode): Terminal[] {
    const candidates = this.definitions.get(keyOf(atom)) ?? [];
    if (atom.kind === "reference") return candidates.map((definition) => this.named(definition));

    const local = candidates.find((each) => each.mode === mode) ?? candidates.find((each) => each.mode === undefined);
    const firstInEachMode = candidates.filter((each) => each === candidates.find(({ mode }) => mode === each.mode));
    const chosen = local === undefined ? firstInEachMode : [local];
    const terminals = chosen.length > 0 ? chosen.map((definition) => this.named(definition)) : [this.unnamed(atom)];
    if (mode !== undefined || chosen.length === 0) terminals[0]!.modes.add(mode);
    return terminals;
  }

  /** The terminals in use that `atom` means, in any mode. */
  inUse(atom: Atom): Terminal[] {
    const key = keyOf(atom);
    return [key, ...(this.definitions.get(key) ?? [])].flatMap((identity) => this.made.get(identity) ?? []);
  }

  /** A terminal for the first token of an ignored fake terminal. */
  opener(opens: Nonterminal, pattern: Pattern, priority: number): Terminal {
    const { name, span } = opens;
    const traits = { name, named: true, hidden: true, modeChanges: [], span, pattern, literal: undefined, opens };
    return this.made.get(name) ?? this.make(name, [], { ...traits, priority });
  }

  private named(definition: TerminalDefinition): Terminal {
    const { name, hidden, modeChanges, mode, span, body, priority, place } = definition;
    const terminal =
      this.made.get(definition) ??
      this.make(definition, keysOf(definition), {
        name,
        named: true,
        hidden,
        modeChanges,
        span,
        pattern: this.patternOf(definition),
        literal: body.kind === "literal" ? body : undefined,
        priority,
        place,
        synonyms: synonymsIn(definition),
        words: this.wordsOf(body),
      });
    terminal.modes.add(mode);
    return terminal;
  }

  private unnamed(atom: Literal | Regex): Terminal {
    const key = keyOf(atom);
    return (
      this.made.get(key) ??
      this.make(key, [key], {
        name: spell(atom),
        named: false,
        hidden: true,
        modeChanges: [],
        span: atom.span,
        pattern: this.compose(atom),
        literal: atom.kind === "literal" ? atom : undefined,
        words: this.wordsOf(atom),
      })
    );
  }

  private make(
    identity: TerminalDefinition | string,
    keys: readonly string[],
    traits: Omit<Terminal, "kind" | "id" | "modes" | "ignoredIn" | "precedence" | "soft">,
  ): Terminal {
    const terminal: Terminal = {
      ...traits,
      kind: "terminal",
      id: this.nextId(),
      modes: new Set(),
      ignoredIn: new Set(),
      precedence: this.levelFor(keys),
      soft: keys.some((key) => this.softKeys.has(key)),
    };
    this.made.set(identity, terminal);
    this.used.push(terminal);
    return terminal;
  }

  private synonyms(atom: Atom): string[] {
    const definition = atom.kind === "reference" ? this.definitions.get(atom.name)?.[0] : undefined;
    return definition === undefined ? [keyOf(atom)] : keysOf(definition);
  }

  private levelFor(keys: readonly string[]): Precedence | undefined {
    return keys.map((key) => this.levels.get(key)).find((level) => level !== undefined);
  }

  private patternOf(definition: TerminalDefinition): Pattern {
    let pattern = this.patterns.get(definition);
    if (pattern !== undefined) return pattern;
    const { name, span } = definition;
    if (this.composing.has(definition)) {
      fail("recursive-terminal", `terminal '${name}' is defined in terms of itself`, span, [
        `a fake terminal may be recursive: call it '${name}_'`,
      ]);
    }
    if (this.composing.size >= MAX_COMPOSITION_DEPTH) {
      fail("grammar-too-large", `terminals are composed more than ${MAX_COMPOSITION_DEPTH} deep`, span);
    }
    this.composing.add(definition);
    pattern = this.compose(definition.body);
    this.composing.delete(definition);
    this.patterns.set(definition, pattern);
    return pattern;
  }

  private compose(expression: Expression): Pattern {
    try {
      switch (expression.kind) {
        case "literal":
          return literal(expression.text, { ignoreCase: expression.ignoreCase });
        case "regex":
          return regex(expression.source, expression.flags);
        case "reference":
          return this.patternOf(this.definitions.get(expression.name)![0]!);
        case "choice":
          return choice(expression.alternatives.map(({ items }) => sequence(items.map((item) => this.compose(item)))));
        case "repeat":
          return repeat(this.compose(expression.item), expression.min, expression.max);
        case "labelled":
          return fail("label-in-terminal", "a terminal has no parts to label", expression.span);
      }
    } catch (thrown) {
      if (!(thrown instanceof PatternError)) throw thrown;
      return fail(thrown.code, thrown.message, placeOf(thrown, expression));
    }
  }
}

function keysOf({ name, body, original }: TerminalDefinition): string[] {
  const atom = body.kind === "literal" || body.kind === "regex" ? body : original;
  return atom === undefined ? [name] : [name, keyOf(atom)];
}

/** The literals of a terminal that was one literal until `%extend` gave it others. */
function synonymsIn({ body, original }: TerminalDefinition): Literal[] | undefined {
  if (original?.kind !== "literal" || body.kind !== "choice") return undefined;
  return body.alternatives.flatMap(({ items }) =>
    items.length === 1 && items[0]!.kind === "literal" ? items[0]! : [],
  );
}

/** Equal for atoms that match the same text in the same way. */
function keyOf(atom: Atom): string {
  return atom.kind === "literal" && atom.ignoreCase ? spell({ ...atom, text: atom.text.toLowerCase() }) : spell(atom);
}

/** How an author would write `atom`. */
export function spell(atom: Atom): string {
  switch (atom.kind) {
    case "literal":
      return JSON.stringify(atom.text) + (atom.ignoreCase ? "i" : "");
    case "regex":
      return atom.title ?? `/${atom.source}/${atom.flags}`;
    case "reference":
      return atom.name;
  }
}
