export {
  createParser,
  describeTables,
  type GenerateOptions,
  type GrammarOptions,
  type GrammarParser,
  generateParser,
} from "./create.js";
export { GrammarError } from "./grammar/error.js";
export * from "./runtime/index.js";
// This entry has the general parser anyway, so its `loadParser` opens any tables.
export { loadGeneralParser as loadParser } from "./runtime/index.js";
export * from "./tools/testing/index.js";
