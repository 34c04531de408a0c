/**
 * An interactive read-eval-print loop for any Patois language or grammar, with line editing, history and completion.
 *
 * @packageDocumentation
 */

export { type ReplResult, runGrammarRepl, runRepl } from "./run/repl.js";
export type { CommandContext, ReplCommand } from "./session/command.js";
export type { ReplGrammar } from "./session/grammar.js";
export type { ReplOptions } from "./session/options.js";
