// An ANTLR 4 grammar as it was written. Parser rules and lexer rules share one shape, as they do in the notation.

import type { Diagnostic, Span } from "@patois/lexer";
import type { Name } from "../../grammar/model.js";

/** A grammar together with its imports and its lexer grammar. Every name in it is defined. */
export interface AntlrGrammar {
  readonly parserRules: readonly Rule[];
  /** In the order that breaks ties. The rules made for the literals of parser rules come first. */
  readonly lexerRules: readonly Rule[];
  /** Every token type but `EOF`, by name. One made for a literal is called by its spelling, such as `"+"`. */
  readonly tokens: readonly Name[];
  /** The token type that each literal of a parser rule means, by the literal's text. */
  readonly literals: ReadonlyMap<string, string>;
  /** `DEFAULT_MODE` is the first. */
  readonly modes: readonly string[];
  /** The declared channels, which ANTLR numbers from 2. */
  readonly channels: readonly string[];
  readonly warnings: readonly Diagnostic[];
  /** The grammar's name, for faults that have no better place. */
  readonly span: Span;
}

/** One `.g4` file. */
export interface AntlrFile extends Name {
  readonly kind: "combined" | "lexer" | "parser";
  /** Each option's value, by the option's name. */
  readonly options: ReadonlyMap<string, Name>;
  readonly imports: readonly Name[];
  readonly tokens: readonly Name[];
  readonly channels: readonly Name[];
  readonly modes: readonly Name[];
  readonly rules: readonly Rule[];
  /** Where the file has code of the target language, other than predicates. */
  readonly actions: readonly Span[];
}

export const DEFAULT_MODE = "DEFAULT_MODE";
export const EOF = "EOF";

export interface Rule extends Name {
  readonly kind: "parser" | "lexer" | "fragment";
  readonly mode: string;
  /** The rule's own option, or else that of the grammar. */
  readonly caseInsensitive: boolean | undefined;
  readonly body: Block;
}

export interface Alternative {
  readonly elements: readonly Element[];
  /** `# label` */
  readonly label: Name | undefined;
  /** `<assoc=right>` */
  readonly rightAssociative: boolean;
  /** `-> skip, mode(M)` */
  readonly commands: readonly Command[];
  readonly span: Span;
}

export interface Command extends Name {
  /** A name, or the digits of a number. */
  readonly argument: Name | undefined;
}

export type Element = SetElement | Wildcard | Not | Block | Repeat | Labelled | Action | Predicate;
export type SetElement = Literal | CharacterSet | Reference;

export interface Literal {
  readonly kind: "literal";
  /** With its escapes decoded. */
  readonly text: string;
  readonly span: Span;
}

/** `[a-z\p{L}]` or `'a'..'z'` */
export interface CharacterSet {
  readonly kind: "set";
  /** The first and last code point of each range. */
  readonly ranges: readonly (readonly [number, number])[];
  /** `\p{name}`, or `\P{name}` if negated. */
  readonly properties: readonly { readonly name: string; readonly negated: boolean }[];
  readonly span: Span;
}

/** A rule, a token type or `EOF`. */
export interface Reference extends Name {
  readonly kind: "reference";
}

export interface Wildcard {
  readonly kind: "wildcard";
  readonly span: Span;
}

/** `~x` or `~(x | y)` */
export interface Not {
  readonly kind: "not";
  readonly items: readonly SetElement[];
  readonly span: Span;
}

export interface Block {
  readonly kind: "block";
  readonly alternatives: readonly Alternative[];
  readonly span: Span;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly item: Element;
  readonly min: 0 | 1;
  /** 1 or `Infinity`. */
  readonly max: number;
  readonly greedy: boolean;
  readonly span: Span;
}

export interface Labelled {
  readonly kind: "labelled";
  readonly label: string;
  /** `+=` */
  readonly list: boolean;
  readonly item: Element;
  readonly span: Span;
}

export interface Action {
  readonly kind: "action";
  readonly span: Span;
}

export interface Predicate {
  readonly kind: "predicate";
  /** The code between the braces, trimmed. */
  readonly text: string;
  readonly span: Span;
}

/** Whether a name that a grammar uses is that of a token or a lexer rule. */
export function isTokenName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** `element` and every element within it, from left to right. */
export function elementsOf(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  if (element.kind === "repeat" || element.kind === "labelled") elementsOf(element.item, found);
  else if (element.kind === "not") for (const item of element.items) found.push(item);
  else if (element.kind === "block") {
    for (const { elements } of element.alternatives) for (const each of elements) elementsOf(each, found);
  }
  return found;
}
