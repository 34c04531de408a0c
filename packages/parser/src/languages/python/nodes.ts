// Names for the unions of nodes that a walk switches over.

import type { AnyAxis, AnyItemPattern, Block } from "./parser.generated.js";

/** Any statement, simple or compound. */
export type Statement = Block["fields"]["statements"][number];
/** As in Python's `ast`, this takes in `starred` and `slice`. */
export type Expression = AnyAxis;
/** Any pattern of a `case` clause. */
export type Pattern = AnyItemPattern;
