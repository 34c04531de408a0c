import type { Span } from "../text/source.js";

/** Something to tell the author of a text: where, what, and what to do next. */
export interface Diagnostic {
  /** An error stops the work. A warning does not. */
  readonly severity: "error" | "warning";
  /** A stable kebab-case name for this kind of fault, for programs to test. */
  readonly code: string;
  /** What is wrong, without the place. */
  readonly message: string;
  /** The text at fault. */
  readonly span: Span;
  /** Likely fixes, each shown on a line of its own. */
  readonly hints: readonly string[];
  /** Other places that explain the fault, such as an earlier definition. */
  readonly related?: readonly {
    /** What this place has to do with the fault. */
    readonly message: string;
    /** The text at this place. */
    readonly span: Span;
  }[];
}
