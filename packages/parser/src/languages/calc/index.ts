export { parserFor } from "./dialects.js";
export * from "./parser.generated.js";
