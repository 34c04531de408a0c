// What it takes to run a compiled automaton, without the compiler.

export { IndentationRun } from "./filter/indentation.js";
export { loadLexer } from "./lexer/load.js";
export type { CompiledMode } from "./lexer/mode.js";
export {
  classOfCodePoint,
  DEAD_STATE,
  type Dfa,
  type DfaData,
  type Fallback,
  loadDfa,
  matchFallback,
  START_STATE,
} from "./runtime/dfa.js";
export { applyModeActions, type ModeAction } from "./runtime/modes.js";
export { reachOfFallback } from "./runtime/partial.js";
export { textStart } from "./text/source.js";
