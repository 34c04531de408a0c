import { type CharSet, range } from "./char-set.js";
import { PatternError, tooLarge } from "./error.js";
import { foldCase } from "./unicode.js";

/** Counted with repetitions written out, so it bounds the pattern's NFA. */
const MAX_SIZE = 50_000;
/** Keeps every recursive walk of a pattern well inside the stack. */
const MAX_DEPTH = 1000;

export type Shape =
  /** `source`, if given, is a shorter spelling of the set. */
  | { readonly kind: "chars"; readonly set: CharSet; readonly source?: string | undefined }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Pattern[] }
  | {
      readonly kind: "repeat";
      readonly body: Pattern;
      readonly min: number;
      readonly max: number;
      readonly lazy: boolean;
    }
  /** A whole regex, which is the scope of the group numbers inside it. */
  | { readonly kind: "regex"; readonly body: Pattern; readonly source: string; readonly flags: string }
  | { readonly kind: "group" | "first-match"; readonly body: Pattern }
  | { readonly kind: "lookaround"; readonly body: Pattern; readonly opener: string }
  | { readonly kind: "anchor"; readonly source: string }
  | { readonly kind: "backreference"; readonly group: number; readonly ignoreCase: boolean };

/** A description of the texts that make one kind of token. */
export interface Pattern {
  /** @internal */
  readonly shape: Shape;
  /** @internal */
  readonly size: number;
  /** @internal */
  readonly depth: number;
  /** It describes the empty text. A token is never empty, even so. */
  readonly nullable: boolean;
  /** A DFA can express it. If not, it falls back to `RegExp`. */
  readonly regular: boolean;
}

/** Patterns share their parts, so facts are worked out once, here, and never by walking. */
export function patternOf(shape: Shape): Pattern {
  const parts = "parts" in shape ? shape.parts : "body" in shape ? [shape.body] : [];
  let size = 0;
  let depth = 0;
  for (const part of parts) {
    size += part.size;
    depth = Math.max(depth, part.depth);
  }
  if (shape.kind === "repeat") size *= shape.max === Infinity ? Math.max(shape.min, 1) : Math.max(shape.max, 1);
  if (size > MAX_SIZE) throw tooLarge(`with its repetitions written out it has more than ${MAX_SIZE} parts`);
  if (depth > MAX_DEPTH) throw tooLarge(`it nests more than ${MAX_DEPTH} deep`);
  const regular = !needsRegExp(shape) && parts.every((part) => part.regular);
  return { shape, size: size + 1, depth: depth + 1, nullable: isNullable(shape), regular };
}

function needsRegExp(shape: Shape): boolean {
  if (shape.kind === "repeat") return shape.lazy;
  return ["first-match", "lookaround", "anchor", "backreference"].includes(shape.kind);
}

function isNullable(shape: Shape): boolean {
  switch (shape.kind) {
    case "chars":
      return false;
    case "sequence":
      return shape.parts.every((part) => part.nullable);
    case "choice":
      return shape.parts.some((part) => part.nullable);
    case "repeat":
      return shape.min === 0 || shape.body.nullable;
    case "regex":
    case "group":
    case "first-match":
      return shape.body.nullable;
    case "lookaround":
    case "anchor":
    case "backreference":
      return true;
  }
}

const foldedCharacters = new Map<number, CharSet>();

export function characterSet(codePoint: number, ignoreCase: boolean): CharSet {
  if (!ignoreCase) return range(codePoint);
  const set = foldedCharacters.get(codePoint) ?? foldCase(range(codePoint));
  foldedCharacters.set(codePoint, set);
  return set;
}

/** Matches exactly `text`. */
export function literal(text: string, options: { readonly ignoreCase?: boolean } = {}): Pattern {
  if (text.length > MAX_SIZE) throw tooLarge(`it is longer than ${MAX_SIZE} characters`);
  const sets = Array.from(text, (character) => characterSet(character.codePointAt(0)!, options.ignoreCase ?? false));
  return sequence(sets.map((set) => patternOf({ kind: "chars", set })));
}

/** A pattern that matches each of `parts` in turn. */
export function sequence(parts: readonly Pattern[]): Pattern {
  return parts.length === 1 ? parts[0]! : patternOf({ kind: "sequence", parts });
}

/** A pattern that matches whatever any of `options` matches. */
export function choice(options: readonly Pattern[]): Pattern {
  return options.length === 1 ? options[0]! : patternOf({ kind: "choice", parts: options });
}

/** From `min` to `max` of `body`; `max` may be `Infinity`. */
export function repeat(body: Pattern, min: number, max: number): Pattern {
  if (!(Number.isInteger(min) && min >= 0 && max >= min && Math.floor(max) === max)) {
    throw new PatternError("bad-regex", `cannot repeat from ${min} to ${max} times`);
  }
  return patternOf({ kind: "repeat", body, min, max, lazy: false });
}

/** Matches as `RegExp` does: the first alternative that succeeds wins, where otherwise the longest would. */
export function firstMatch(body: Pattern): Pattern {
  return patternOf({ kind: "first-match", body });
}
