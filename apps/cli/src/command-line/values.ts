import { suggest } from "@patois/lexer";
import { UsageError } from "../io/exit.js";
import type { Option } from "./table.js";

/** The value of `option`, typed as `flag`, from the text given for it. */
export function readValue(flag: string, option: Option, text: string | undefined): string | number | true {
  if (option.kind === "flag") {
    if (text !== undefined) throw new UsageError(`${flag} takes no value`);
    return true;
  }
  if (text === undefined || text === "") throw new UsageError(`${flag} needs a value: ${placeholderOf(option)}`);
  switch (option.kind) {
    case "text":
    case "list":
      return text;
    case "choice":
      if (option.choices.includes(text)) return text;
      throw new UsageError(
        `${flag} must be one of ${option.choices.join(", ")}, not '${text}'`,
        didYouMean(text, option.choices),
      );
    case "integer":
    case "number": {
      const value = Number(text);
      const isWhole = option.kind === "integer";
      if (value > 0 && (!isWhole || Math.floor(value) === value)) return value;
      throw new UsageError(`${flag} must be a positive ${isWhole ? "whole number" : "number"}, not '${text}'`);
    }
  }
}

export function placeholderOf(option: Option): string {
  if (option.kind === "flag") return "";
  return option.kind === "choice" ? option.choices.join("|") : option.placeholder;
}

export function didYouMean(word: string, candidates: readonly string[]): string | undefined {
  const nearest = suggest(word, candidates) ?? candidates.find((candidate) => candidate.startsWith(word));
  return nearest && `did you mean '${nearest}'?`;
}
