// The way in to the general parser. Nothing else in the runtime imports this folder, so a bundle that only loads LR
// tables has none of its code.

import { antlrLexer } from "../antlr/index.js";
import { EXTENSIONS, type Extensions } from "../engine/extensions.js";
import { parserFrom } from "../parser.js";
import { openTables } from "../stored.js";
import { GENERAL_VERSION, type Tables } from "../tables.js";
import type { Parser, Predicates, SyntaxNode, Tree } from "../types.js";
import { GeneralFrontiers } from "./frontiers.js";
import { General } from "./general.js";

const guard: Extensions["guard"] = (predicate, reader, start, end) =>
  reader.machine.antlr?.guards?.allows(predicate, reader, start, end) ?? true;

/** The extensions with which a machine can run any tables. `predicates` serve each parse that has none of its own. */
export function generalExtensions(predicates?: Predicates): Extensions {
  return { ...EXTENSIONS, General, Frontiers: GeneralFrontiers, antlr: antlrLexer(predicates), guard };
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
