// The hook for adding and dropping tokens.
//
// A filter is asked about the gap before each token rather than handed a finished
// stream. A contextual lexer needs that: which token comes next depends on
// whatever the filter puts in front of it.

/** A token that a filter adds. */
export interface Insertion<Name> {
  /** The kind of token to add. */
  readonly name: Name;
  /** The offset at which the token begins. */
  readonly start: number;
  /** The offset just past the token. It equals `start` for a token with no text. */
  readonly end: number;
  /** Makes it an error instead. */
  readonly fault?: {
    /** The `code` of the diagnostic. */
    readonly code: string;
    /** The `message` of the diagnostic. */
    readonly message: string;
  };
}

/** A filter at work on one text. */
export interface FilterRun<Name> {
  /** Notes text that was skipped. */
  skip?(start: number, end: number): void;
  /**
   * A token to add at `offset`, before what `follows`; `"unknown"` may be more skipped text.
   * It is asked until it has none, and must change nothing: an added token comes back through `take`.
   */
  insert?(offset: number, follows: "unknown" | "token" | "end"): Insertion<Name> | undefined;
  /** Notes a token. Returning `false` drops it. */
  take(name: Name, start: number, end: number): boolean;
}

/** Adds and drops tokens between the lexer and its consumer. It is called once for each text. */
export type TokenFilter<Name = string> = (text: string) => FilterRun<Name>;
