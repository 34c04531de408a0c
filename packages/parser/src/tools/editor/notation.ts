// What an editor needs of grammars themselves, for the language server and the playground.
// The subpath exists only in the workspace, where they bundle it from source: it is not published.

export { parser as antlrNotation } from "../../notations/antlr/read/parser.generated.js";
export { parser as larkNotation } from "../../notations/lark/read/parser.generated.js";
export { completeGrammar } from "./complete-grammar.js";
export { type GrammarFile, GrammarNavigator } from "./navigator.js";
export { type GrammarSymbol, grammarSymbols } from "./symbols.js";
