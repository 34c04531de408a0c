// Reading and writing whole files, for the REPL's commands and the CLI. This is the lowest layer that may use Node.
// The subpath exists only in the workspace, where the CLI bundles it from source: it is not published.

export { MAX_INPUT_BYTES, readWholeFile, TOO_LARGE } from "./read.js";
export { replaceFile } from "./replace.js";
export { describeSystemError } from "./system-error.js";
