import type { Node as Syntax } from "@patois/parser/calc";
import type { Native } from "../../index.js";
import type { Readers } from "./access.js";
import type { Arithmetic } from "./arithmetic.js";

/** What the lowering of one program takes from the language's options. */
export interface Context extends Readers {
  readonly arithmetic: Arithmetic;
  /** The binary operators by their tokens' names, which unlike their text need not be cut out and hashed. */
  readonly operators: ReadonlyMap<string, Native>;
  /** The variable that a name stands for. */
  variableOf(token: Syntax): string;
  /** The form in which two names are compared. */
  fold(name: string): string;
}
