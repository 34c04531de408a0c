// What an editor needs of any parser.

export { type Completion, complete } from "./complete.js";
export { folds } from "./folds.js";
export { type Highlight, highlight } from "./highlight.js";
export type { HighlightKind } from "./kinds.js";
