// What linters, formatters, codemods and editors need of a tree. Each result is worked out when it is first asked for,
// so parsing does nothing on their behalf.

export { type Comments, commentsOf } from "./comments.js";
export { type Edit, edit } from "./edit.js";
export { nodeAt } from "./node-at.js";
export { print, type TreeData } from "./print/index.js";
export { select } from "./select/index.js";
export { type SourceToken, tokensOf } from "./tokens/index.js";
export { type Visitor, visit } from "./visit.js";
