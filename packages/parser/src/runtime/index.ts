// All that a generated parser needs, and none of the generator.

export { ParseError } from "./errors.js";
export { loadGeneralParser } from "./general/index.js";
export { loadParse } from "./parse.js";
export { loadParser } from "./parser.js";
export type { Tables } from "./tables.js";
export { writeTree } from "./tree/print.js";
export { relocate } from "./tree/relocate.js";
export { interpret, transform } from "./tree/walk.js";
export type {
  Actions,
  Ambiguity,
  Cursor,
  Handlers,
  NearbyToken,
  NearbyTokens,
  ParseOptions,
  Parser,
  Predicates,
  Skipped,
  SyntaxNode,
  Token,
  Tree,
  Visit,
} from "./types.js";
