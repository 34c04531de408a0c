// The terminals of a Lark grammar: those that it defines, and those that its rules spell out, under Lark's names.

import { agreesWithRegExp, choice, firstMatch, literal, type Pattern, regex } from "@patois/lexer/automata";
import type { Terminal } from "../../../generator/expand/plain.js";
import { fail } from "../../../grammar/error.js";
import { located } from "../../../grammar/located.js";
import type { Name } from "../../../grammar/model.js";
import type { Definition } from "../read/definitions.js";
import { flagsOf, Patterns, type Spelling, textOf, translate } from "./patterns.js";

export interface LarkTerminal extends Terminal {
  /** Absent after `%declare`. */
  readonly spelling: Spelling | undefined;
  readonly priority: number;
  readonly maxWidth: number;
}

interface Entry extends Name, Pick<LarkTerminal, "spelling" | "priority" | "named"> {}

const MARKS = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ \t\n", "\r\n"];
const MARK_NAMES = `BANG DBLQUOTE HASH DOLLAR PERCENT AMPERSAND QUOTE LPAR RPAR STAR PLUS COMMA MINUS DOT SLASH COLON
  SEMICOLON LESSTHAN EQUAL MORETHAN QMARK AT LSQB BACKSLASH RSQB CIRCUMFLEX UNDERSCORE BACKQUOTE LBRACE VBAR RBRACE
  TILDE SPACE TAB NEWLINE CRLF`.split(/\s+/);
const IDENTIFIER = /^[\p{L}\p{Mn}\p{Mc}\p{Pc}][\p{L}\p{Mn}\p{Mc}\p{Pc}\p{Nd}\p{Nl}]*$/u;

export class Terminals {
  /** Only these are compiled, so a fault in an unused one does not count. */
  readonly used = new Map<string, LarkTerminal>();
  readonly #entries = new Map<string, Entry>();
  readonly #namesBySpelling = new Map<string, string>();
  readonly #patterns = new Patterns();
  #anonymousCount = 0;

  constructor(definitions: Iterable<Definition>) {
    for (const definition of definitions) {
      if (definition.kind !== "terminal") continue;
      const { name, span, priority, body } = definition;
      this.#add({
        name,
        span,
        priority,
        named: !name.startsWith("__"),
        spelling: body && this.#patterns.of(definition),
      });
    }
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  /** The name of the terminal that is spelled so, which is made if there is none. */
  nameOf(spelling: Spelling): string {
    const known = this.#namesBySpelling.get(keyOf(spelling));
    if (known !== undefined) return known;
    let name = spelling.kind === "literal" ? naturalName(spelling.text) : undefined;
    if (name === undefined || this.#entries.get(name)?.spelling) name = `__ANON_${this.#anonymousCount++}`;
    this.#add({ name, span: spelling.span, priority: 0, named: false, spelling });
    return name;
  }

  use(name: string): LarkTerminal {
    if (!this.used.has(name)) this.used.set(name, this.#compile(this.#entries.get(name)!));
    return this.used.get(name)!;
  }

  #add(entry: Entry): void {
    this.#entries.set(entry.name, entry);
    if (entry.spelling) this.#namesBySpelling.set(keyOf(entry.spelling), entry.name);
  }

  #compile(entry: Entry): LarkTerminal {
    const { name, spelling, span, named } = entry;
    const widths = spelling && this.#patterns.widths(spelling);
    if (widths?.minWidth === 0) {
      fail("empty-terminal", `${named ? name : "this terminal"} can match nothing`, span, [
        "make it match at least one character, and put '?' after it where it may be absent",
      ]);
    }
    return {
      ...entry,
      kind: "terminal",
      id: this.used.size,
      hidden: name.startsWith("_"),
      pattern: spelling ? located(span, () => patternOf(spelling)) : choice([]),
      literal: spelling?.kind === "literal" ? spelling : undefined,
      maxWidth: widths?.maxWidth ?? 0,
      modeChanges: [],
      modes: new Set(),
      ignoredIn: new Set(),
      precedence: undefined,
      soft: false,
    };
  }
}

function patternOf(spelling: Spelling): Pattern {
  if (spelling.kind === "literal") return literal(spelling.text, spelling);
  const { source, flags } = translate(spelling);
  const pattern = regex(source, flags);
  return agreesWithRegExp(pattern) ? pattern : firstMatch(pattern);
}

function keyOf(spelling: Spelling): string {
  return `${spelling.kind} ${flagsOf(spelling)} ${textOf(spelling)}`;
}

function naturalName(text: string): string | undefined {
  return MARK_NAMES[MARKS.indexOf(text)] ?? (IDENTIFIER.test(text) ? text.toUpperCase() : undefined);
}
