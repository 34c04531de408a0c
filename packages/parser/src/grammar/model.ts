// The grammar model: what an author wrote, with its EBNF structure and source
// spans, but with no trace of the notation's spelling. A front end turns
// conventions such as `_name` into plain properties here.

import type { Span } from "@patois/lexer";

export interface Grammar {
  readonly rules: readonly Rule[];
  readonly terminals: readonly TerminalDefinition[];
  readonly ignores: readonly Ignore[];
  /** Loosest first. */
  readonly precedence: readonly PrecedenceLevel[];
  /** In order of declaration; lexing starts in the first. Empty if the grammar declares none. */
  readonly modes: readonly string[];
  readonly softKeywords: readonly Atom[];
  /** From `%name`. Where imports give one symbol several, the first holds. */
  readonly displayNames: readonly Annotation[];
  /** From `%highlight`, likewise. */
  readonly highlights: readonly Annotation[];
  /** Empty once the grammar is loaded, because loading applies them. */
  readonly amendments: readonly Amendment[];
  readonly imports: readonly Import[];
  readonly indentation: Indentation | undefined;
  /** From `%general`: conflicts stay in the tables, for the general parser to try every way. */
  readonly general?: boolean | undefined;
  /** The beginning of the grammar's text, for faults that have no better place. */
  readonly span: Span;
}

export interface Name {
  readonly name: string;
  readonly span: Span;
}

/** What a match leaves in the tree: a node, its children, its only child or else a node, one token, or nothing. */
export type Shape = "node" | "inline" | "inline-single" | "token" | "hidden-token";

export type Definition = Rule | TerminalDefinition;

/** `%extend` adds the alternatives of `definition` to those of the same name, and `%override` replaces them. */
export interface Amendment {
  readonly kind: "extend" | "override";
  readonly definition: Definition;
}

interface Extensible extends Name {
  /** Each `%extend` whose alternatives the body includes. */
  readonly extensions?: readonly Definition[];
}

export interface Rule extends Extensible {
  readonly shape: Shape;
  /** A rule with parameters is a template. */
  readonly parameters: readonly Name[];
  readonly body: Choice;
  readonly mode: Mode;
  /** Of two rules that could end at one place, the higher wins. The default is 0. */
  readonly priority?: number | undefined;
}

/** The lexer mode that something belongs to; `undefined` is every mode. */
export type Mode = string | undefined;

export interface TerminalDefinition extends Extensible {
  readonly body: Expression;
  /** Its body before `%extend`, if that was one literal or regex, which still stands for it. */
  readonly original?: Literal | Regex | undefined;
  /** The offset that breaks its ties, if `%override` has moved its span. */
  readonly place?: number | undefined;
  /** Left out of the tree unless labelled. */
  readonly hidden: boolean;
  readonly mode: Mode;
  readonly modeChanges: readonly ModeChange[];
  /** Of the terminals that match, the highest wins, before length. The default is 0. */
  readonly priority?: number | undefined;
}

/** What a directive says about a rule or terminal, for messages or editors. It does not change what is parsed. */
export interface Annotation {
  readonly target: Atom;
  readonly value: string;
  /** Where the value is written. */
  readonly span: Span;
}

export type ModeChange =
  | { readonly kind: "push" | "replace"; readonly mode: Name }
  | { readonly kind: "pop"; readonly count: number }
  | { readonly kind: "reset" };

export interface Ignore {
  readonly atom: Atom;
  readonly mode: Mode;
}

export interface PrecedenceLevel {
  readonly associativity: "left" | "right" | "nonassoc";
  readonly operators: readonly Atom[];
}

export interface Import {
  readonly path: string;
  readonly names: readonly Name[];
  readonly span: Span;
}

export interface Indentation {
  /** Opening and closing brackets, in turn. */
  readonly brackets: readonly Atom[];
  readonly span: Span;
}

export type Expression = Atom | Choice | Repeat | Labelled;
export type Atom = Literal | Regex | Reference;

export interface Literal {
  readonly kind: "literal";
  readonly text: string;
  readonly ignoreCase: boolean;
  readonly span: Span;
}

export interface Regex {
  readonly kind: "regex";
  readonly source: string;
  readonly flags: string;
  /** What to call it, if it is a built-in. */
  readonly title?: string;
  readonly span: Span;
}

export interface Reference extends Name {
  readonly kind: "reference";
  readonly arguments: readonly Expression[];
}

export interface Choice {
  readonly kind: "choice";
  readonly alternatives: readonly Alternative[];
  readonly span: Span;
}

export interface Alternative {
  readonly items: readonly Expression[];
  /** Gathers the items under a name of their own. */
  readonly alias?: (Name & { readonly shape: Shape }) | undefined;
  /** The operator whose precedence this alternative takes. */
  readonly precedence?: Atom | undefined;
  /** Its one item is a choice that was added to the definition afterwards. */
  readonly extension?: boolean;
  readonly span: Span;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly item: Expression;
  readonly min: number;
  /** May be `Infinity`. */
  readonly max: number;
  /** Where the item is absent, empty tokens stand in for its children. */
  readonly placeholders?: boolean;
  /** Of two readings, the general parser takes the one that repeats less. */
  readonly lazy?: boolean | undefined;
  readonly span: Span;
}

export interface Labelled {
  readonly kind: "labelled";
  readonly label: string;
  readonly item: Expression;
  readonly span: Span;
}

/** Every atom within `expression`, template arguments included, from left to right. */
export function atomsOf(expression: Expression): Atom[] {
  switch (expression.kind) {
    case "literal":
    case "regex":
      return [expression];
    case "reference":
      return [expression, ...expression.arguments.flatMap(atomsOf)];
    case "choice":
      return expression.alternatives.flatMap((alternative) => alternative.items.flatMap(atomsOf));
    case "repeat":
    case "labelled":
      return atomsOf(expression.item);
  }
}
