// The way in to the general parser. Nothing else in the runtime imports this folder, so a bundle that only loads LR
// tables has none of its code.

import { antlrLexer } from "../antlr/index.js";
import { EXTENSIONS, type Extensions } from "../engine/extensions.js";
import { parserFrom } from "../parser.js";
import { openTables } from "../stored.js";
import { GENERAL_VERSION, type Tables } from "../tables.js";
import type { Parser, SyntaxNode, Tree } from "../types.js";
import { GeneralFrontiers } from "./frontiers.js";
import { General } from "./general.js";

/** The extensions with which a machine can run any tables. */
export function generalExtensions(): Extensions {
  return { ...EXTENSIONS, General, Frontiers: GeneralFrontiers, antlr: antlrLexer() };
}

/**
 * A parser from stored tables or their JSON, for the LR or the general parser. It unpacks them when first used, and its
 * methods need no `this`. Throws a `PatoisError` for tables that are damaged or of another version.
 */
export function loadGeneralParser<Root extends SyntaxNode = Tree, All extends SyntaxNode = SyntaxNode>(
  stored: Tables | string,
): Parser<Root, All> {
  return parserFrom(openTables(stored, GENERAL_VERSION), generalExtensions());
}
