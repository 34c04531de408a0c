// A terminal's pattern, as the one string or Python regex that Lark joins its parts into.
//
// The very spelling counts, not just the meaning: Lark tries the longer regex first, and takes two terminals that
// are spelled alike for one.

import type { Span } from "@patois/lexer";
import { fail } from "../../../grammar/error.js";
import { located } from "../../../grammar/located.js";
import type { Alternative, Expression, Literal, Regex, Repeat } from "../../../grammar/model.js";
import { translateRegex } from "../python-regex.js";
import type { Definition } from "../read/definitions.js";
import { MAX_NESTING } from "../read/expressions.js";

export type Spelling = Literal | Regex;
type Translation = ReturnType<typeof translateRegex>;

const MAX_LENGTH = 200_000;

export function textOf(spelling: Spelling): string {
  return spelling.kind === "literal" ? spelling.text : spelling.source;
}

export function flagsOf(spelling: Spelling): string {
  return spelling.kind === "regex" ? spelling.flags : spelling.ignoreCase ? "i" : "";
}

/** In code points, as Python counts. */
export function lengthOf(spelling: Spelling): number {
  return [...textOf(spelling)].length;
}

/** For sorting: negative if `a` is the greater. Either may be `Infinity`. */
export function descending(a: number, b: number): number {
  return a === b ? 0 : b - a;
}

export function translate({ source, flags, span }: Regex): Translation {
  return located(span, () => translateRegex(source, flags));
}

export class Patterns {
  readonly #finished = new Map<Definition, Spelling>();
  readonly #widths = new Map<Spelling, Pick<Translation, "minWidth" | "maxWidth">>();
  readonly #open = new Set<Definition>();
  #depth = 0;

  of(terminal: Definition, usedAt: Span = terminal.span): Spelling {
    const { name, kind, body } = terminal;
    if (kind === "rule") fail("rule-in-terminal", `a terminal cannot contain the rule '${name}'`, usedAt);
    if (body === undefined) fail("undefined-name", `${name} is only declared, so it has no pattern`, usedAt);
    if (this.#open.has(terminal)) {
      fail("recursive-terminal", `${name} contains itself`, usedAt, ["only rules can be recursive"]);
    }
    if (!this.#finished.has(terminal)) {
      this.#open.add(terminal);
      this.#finished.set(terminal, this.#spell(body, terminal));
      this.#open.delete(terminal);
    }
    return this.#finished.get(terminal)!;
  }

  widths(spelling: Spelling): Pick<Translation, "minWidth" | "maxWidth"> {
    if (spelling.kind === "literal") return { minWidth: lengthOf(spelling), maxWidth: lengthOf(spelling) };
    if (!this.#widths.has(spelling)) this.#widths.set(spelling, translate(spelling));
    return this.#widths.get(spelling)!;
  }

  #spell(expression: Expression, owner: Definition): Spelling {
    const { span } = expression;
    if (++this.#depth > 5 * MAX_NESTING) fail("grammar-too-large", `${owner.name} is nested too deep`, span);
    const spelling = this.#join(expression, owner);
    this.#depth--;
    if (textOf(spelling).length > MAX_LENGTH) {
      fail("pattern-too-large", `written out, ${owner.name} is longer than ${MAX_LENGTH} characters`, span);
    }
    return spelling;
  }

  #join(expression: Expression, owner: Definition): Spelling {
    const { span } = expression;
    switch (expression.kind) {
      case "literal":
      case "regex":
        return expression;
      case "reference":
        return this.of(owner.parts.get(expression.name)!, span);
      case "labelled":
        return this.#spell(expression.item, owner);
      case "repeat": {
        const item = this.#spell(expression.item, owner);
        return { kind: "regex", source: `(?:${embed(item)})${quantifier(expression)}`, flags: flagsOf(item), span };
      }
      case "choice": {
        const options = expression.alternatives.map((alternative) => this.#sequence(alternative, owner));
        if (options.length === 1) return options[0]!;
        options.sort(
          (a, b) =>
            descending(this.widths(a).maxWidth, this.widths(b).maxWidth) ||
            descending(this.widths(a).minWidth, this.widths(b).minWidth) ||
            descending(lengthOf(a), lengthOf(b)),
        );
        return { kind: "regex", source: `(?:${options.map(embed).join("|")})`, flags: "", span };
      }
    }
  }

  #sequence({ items, alias, span }: Alternative, owner: Definition): Spelling {
    if (alias) fail("bad-alias", "a terminal cannot have an alias", alias.span);
    const parts = items.map((item) => this.#spell(item, owner));
    return parts.length === 1 ? parts[0]! : { kind: "regex", source: parts.map(embed).join(""), flags: "", span };
  }
}

/** As part of a larger regex. */
function embed(spelling: Spelling): string {
  const source =
    spelling.kind === "regex" ? spelling.source : spelling.text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&");
  return [...flagsOf(spelling)].reduce((inner, flag) => `(?${flag}:${inner})`, source);
}

function quantifier({ min, max }: Repeat): string {
  if (max === Infinity) return min === 0 ? "*" : "+";
  if (min === max) return `{${min}}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}
