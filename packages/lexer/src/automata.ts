// Patterns and their compiler: the layer under `createLexer`, for tools that choose among matches themselves.

export { agreesWithRegExp } from "./compile/agreement.js";
export { type Alphabet, buildAlphabet } from "./compile/alphabet.js";
export { compileDfa } from "./compile/compile.js";
export { matchesText } from "./compile/matches-text.js";
export { type CharSet, complement, union } from "./pattern/char-set.js";
export { PatternError } from "./pattern/error.js";
export {
  choice,
  firstMatch,
  literal,
  type Pattern,
  repeat,
  sequence,
} from "./pattern/pattern.js";
export { regex } from "./pattern/regex.js";
export { propertySet } from "./pattern/unicode.js";
export type { DfaData } from "./runtime/dfa.js";
export type { ModeAction } from "./runtime/modes.js";
