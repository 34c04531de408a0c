// The public types. Their defaults describe any grammar; a generated module narrows them:
//
//   interface Sum extends Tree<"sum", { readonly left: Expr }, Expr, Node> {}
//   type Node = Start | Sum | Token<"INT">;
//   const parser = loadParser<Start, Node>(tables);

import type { Diagnostic, Lexer, Source } from "@patois/lexer";

/** Where a node stands in the text. */
interface Placed {
  /** The offset at which the node begins, in UTF-16 code units. */
  readonly start: number;
  /** The offset just past the node. */
  readonly end: number;
  /** The line of `start`, from 1. */
  readonly line: number;
  /** The column of `start`, from 1. */
  readonly col: number;
  /** The source text from `start` to `end`. */
  readonly text: string;
  /** The whole text and its file name. `source.span(start, end)` places a diagnostic on this node. */
  readonly source: Source;
  /** The tree that has this node among its `children`. The root has none, nor has a token from `tokenize`. */
  readonly parent: Tree | undefined;
  /** True for a token or tree that `recover` made up. Such a node has no text. */
  readonly missing: boolean;
  /** One line for each node, indented by depth. */
  pretty(): string;
}

/** A leaf of a syntax tree: the text that one terminal matched. `Value` is that text, if the terminal is a literal. */
export interface Token<Name extends string = string, Value extends string = string> extends Placed {
  /** Tells a token from a tree. */
  readonly kind: "token";
  /** The terminal's name. An unnamed terminal is called by its spelling, such as `"+"` with the quotes. */
  readonly name: Name;
  /** The matched text. It is empty in a `missing` token, whatever its type says. */
  readonly value: Value;
  /** `null` for the placeholder of a Lark grammar's `[x]`, a token with an empty name. */
  toJSON(): TokenJson | null;
}

declare const grammar: unique symbol;

/**
 * An inner node of a syntax tree, made by a rule or an alias. `All` is the union of the grammar's nodes, against which
 * `transform` and `interpret` check their handlers.
 */
export interface Tree<
  Name extends string = string,
  Fields = AnyFields,
  Child extends SyntaxNode = SyntaxNode,
  All extends SyntaxNode = SyntaxNode,
> extends Placed {
  /** Tells a tree from a token. */
  readonly kind: "tree";
  /** The name of the rule or alias that made this node. */
  readonly name: Name;
  /** The child nodes in source order. They are made when this is first read. */
  readonly children: readonly Child[];
  /** The labelled children. */
  readonly fields: Fields;
  /** The text of its tokens, joined. */
  readonly value: string;
  /** A walk that starts on this node and makes no node objects. */
  cursor(): Cursor<All["name"], All>;
  /** The subtree as plain data: names, offsets, children and the text of tokens. */
  toJSON(): TreeJson;
  /** Iterates over `children`, so that a tree can be destructured. */
  [Symbol.iterator](): Iterator<Child>;
  /** For the type checker only. */
  readonly [grammar]?: All;
}

/** Any node of a syntax tree. Its `kind` tells a tree from a token. */
export type SyntaxNode = Tree | Token;

type AnyFields = { readonly [label: string]: SyntaxNode | readonly SyntaxNode[] | undefined };

/** A position in a preorder walk of a tree. It is faster than `children`, because it makes no node objects. */
export interface Cursor<Name extends string = string, Node extends SyntaxNode = SyntaxNode> {
  /** The name of the current node. */
  readonly name: Name;
  /** The offset at which the current node begins. */
  readonly start: number;
  /** The offset just past the current node. */
  readonly end: number;
  /** How many levels the current node lies below the one where the cursor began. */
  readonly depth: number;
  /** The current node: the same object that `children` gives. Reading this makes it, its ancestors and their siblings. */
  readonly node: Node;
  /** Moves on in preorder. False, without moving, after the last node. */
  next(): boolean;
  /** Moves on like `next`, but past the current node's children. */
  skip(): boolean;
}

export interface TokenJson {
  name: string;
  value: string;
  start: number;
  end: number;
}

export interface TreeJson {
  name: string;
  children: (TreeJson | TokenJson | null)[];
  start: number;
  end: number;
}

// Declared as methods, whose parameters a user may narrow: `([a, op, b]: [number, string, number]) => ...`.
interface Callbacks<Value, Node> {
  token(text: string, start: number, end: number): Value;
  tree(children: Value[], start: number, end: number): Value;
  handler(node: Node, visit: Visit<Value>): Value;
}

/** Without generated types, a name's first letter tells tokens from trees. `object` admits class instances. */
type ByCase<ForToken, ForTree> =
  { readonly [token: Capitalize<string>]: ForToken; readonly [rule: Uncapitalize<string>]: ForTree } | object;

/** Every object has a `constructor`, so without this a rule of that name could not go without a callback. */
type Inherited<Name> = (typeof Object.prototype)[Name & keyof typeof Object.prototype];

/** Functions by node name, which compute a value from a token's text or from the values of a tree's children. */
export type Actions<Value = unknown, All extends SyntaxNode = SyntaxNode> = string extends All["name"]
  ? ByCase<Callbacks<Value, never>["token"], Callbacks<Value, never>["tree"]>
  : { readonly [Node in All as Node["name"]]?: Callbacks<Value, never>[Node["kind"]] | Inherited<Node["name"]> };

/** Functions by node name, which decide themselves whether and when to visit a node's children. */
export type Handlers<Value = unknown, All extends SyntaxNode = SyntaxNode> = string extends All["name"]
  ? ByCase<Callbacks<Value, Token>["handler"], Callbacks<Value, Tree>["handler"]>
  : { readonly [Node in All as Node["name"]]?: ((node: Node, visit: Visit<Value>) => Value) | Inherited<Node["name"]> };

/** Runs the handler for a node, and returns its value. */
export type Visit<Value = unknown> = (node: SyntaxNode) => Value;

/** What a predicate of an ANTLR grammar can see. */
export interface NearbyTokens {
  /** The whole input. */
  readonly text: string;
  /** Where the predicate stands: at the start of the next token, or in a lexer rule at the next character. */
  readonly offset: number;
  /**
   * The token at distance `k` on the default channel, as ANTLR's `LT(k)`: 1 is the next, and -1 the last one taken.
   * It is `undefined` beyond the input. A lexer rule sees only 8 tokens back, and as 1 the text matched so far.
   */
  token(k: number): NearbyToken | undefined;
}

/** A token, as a predicate sees it. */
export interface NearbyToken {
  /** The name of its type. */
  readonly name: string;
  /** What it matched. */
  readonly text: string;
  /** The offset at which it begins. */
  readonly start: number;
  /** The offset just past it. */
  readonly end: number;
}

/** A function for each `{...}?` of an ANTLR grammar, by the text between its braces without the outer spaces. */
export type Predicates = Readonly<Record<string, (tokens: NearbyTokens) => boolean>>;

/** Options for parsing one text. */
export interface ParseOptions {
  /** The rule to parse, if not the first start rule. */
  readonly start?: string | undefined;
  /** Shown in diagnostics. */
  readonly file?: string | undefined;
  /** For `parse` and `recover`: gets a line for each token, mode change, shift and reduce. */
  readonly trace?: ((line: string) => void) | undefined;
  /** For an ANTLR grammar: the functions for its predicates, in place of those that the parser was made with. */
  readonly predicates?: Predicates | undefined;
}

/** A stretch of text that `recover` skipped. */
export interface Skipped {
  /** The offset at which the stretch begins. */
  readonly start: number;
  /** The offset just past the stretch. */
  readonly end: number;
}

/** A stretch of text that the grammar can read in more than one way. */
export interface Ambiguity<Node extends SyntaxNode = SyntaxNode> {
  /** The offset at which the stretch begins. */
  readonly start: number;
  /** The offset just past the stretch. */
  readonly end: number;
  /** A tree for each way to read it, beginning with the one that `parse` takes. They are made when this is first read. */
  readonly readings: readonly Node[];
}

/** A parser for one grammar. `Root` is the type of its trees, and `All` is the union of its nodes. */
export interface Parser<Root extends SyntaxNode = Tree, All extends SyntaxNode = SyntaxNode> {
  /**
   * Parses the whole text into a tree, and stops at the first syntax error.
   * @throws ParseError
   */
  parse(text: string, options?: ParseOptions): Root;
  /** Parses past syntax errors. In the tree, a node that was made up is `missing`, and skipped text has no node. */
  recover(
    text: string,
    options?: ParseOptions,
  ): {
    /** The tree of the repaired text. */
    readonly tree: Root;
    /** The syntax errors, or none if the text is valid. */
    readonly diagnostics: readonly Diagnostic[];
    /** The stretches of text that were skipped, and so have no node, in text order. */
    readonly skipped: readonly Skipped[];
  };
  /** Runs the actions while parsing, and builds no tree. @throws ParseError */
  transform<Value = unknown>(text: string, actions: Actions<NoInfer<Value>, All>, options?: ParseOptions): Value;
  /** The tokens as the parser reads them, those left out of the tree included. @throws ParseError, unless it may `recover`. */
  tokenize(text: string, options?: ParseOptions & { readonly recover?: boolean | undefined }): Token[];
  /** The terminals that may follow the text before `offset`, spelled as in error messages. */
  expected(text: string, offset?: number, options?: ParseOptions): string[];
  /**
   * The places in the text's tree where the general parser chose between readings, outermost first. An LR parser has none.
   * @throws ParseError
   */
  ambiguities(text: string, options?: ParseOptions): Ambiguity<All>[];
  /** Reads the grammar's terminals with no regard to its rules. */
  readonly lexer: Lexer;
}
