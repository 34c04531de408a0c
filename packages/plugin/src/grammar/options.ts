import type { LarkOptions } from "@patois/parser/lark";

/** How to build one grammar. */
export interface GrammarSettings extends Pick<LarkOptions, "start" | "parser" | "indent"> {
  /** Whether to write the module's types beside the grammar, as `rules.d.patois.ts` for `rules.patois`. On by default. */
  readonly declarations?: boolean | undefined;
}

/** The settings of every grammar, or a function that gives them for a grammar's absolute path. */
export type PluginOptions = GrammarSettings | ((file: string) => GrammarSettings | undefined);
