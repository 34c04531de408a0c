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
export * from "./tools/testing/index.js";
