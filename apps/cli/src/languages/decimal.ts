import type { Language } from "@patois/evaluator";
import type { Options } from "../command-line/table.js";
import { UsageError } from "../io/exit.js";

/** The language with decimal numbers if `--decimal` asks for them. @throws UsageError */
export async function withNumbers(language: Language, options: Options): Promise<Language> {
  if (!options.decimal) return language;
  if (language.name === "calc") {
    const { calc, createCalc } = await import("@patois/evaluator/calc");
    // A language module may call itself calc too.
    if (language === calc) return createCalc({ numbers: "decimal" });
  }
  throw new UsageError(`--decimal is for the built-in calc, but the language is ${language.name}`, "add --lang calc");
}
