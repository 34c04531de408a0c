// Reads a selector, and checks its names and labels against a grammar.
//
//   list      complex ("," complex)*
//   complex   compound (">"? compound)*           within `:has()`, it may also begin with ">"
//   compound  (NAME | STRING | "*")? ("." NAME | "[text=" STRING "]" | ":has(" list ")" | ":not(" list ")")*

import { describeCharacter, PatoisError, Source } from "@patois/lexer";
import type { Machine } from "../../../runtime/engine/machine.js";
import { meant, typesByName } from "../names.js";

/** The tests that one node must pass, and how it relates to the node of the compound before. */
export interface Compound {
  /** Whether it must be a child of that node, and not any descendant. */
  readonly isChild: boolean;
  readonly types: readonly number[] | undefined;
  /** A path of fields. The node is in the last, its parent in the one before, and so on. */
  readonly labels: string[];
  readonly texts: string[];
  readonly has: Selector[];
  readonly not: Selector[];
}

/** The alternatives of a selector, each a chain of compounds from the outermost node to the innermost. */
export type Selector = readonly (readonly Compound[])[];

const MAX_NESTING = 100;
const NAME = /[\p{ID_Continue}$]+/uy;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/suy;
const SPACE = /\s*/y;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f", b: "\b" };

/** Reads `text` as a selector for the grammar of `machine`. @throws PatoisError */
export function parseSelector(text: string, machine: Machine): Selector {
  return new SelectorParser(text, machine).whole();
}

class SelectorParser {
  readonly #text: string;
  readonly #machine: Machine;
  #pos = 0;
  #nesting = 0;

  constructor(text: string, machine: Machine) {
    this.#text = text;
    this.#machine = machine;
  }

  whole(): Selector {
    const selector = this.#list(false);
    if (this.#pos < this.#text.length) this.#expected("',', '>' or the end of the selector");
    return selector;
  }

  #list(isRelative: boolean): Selector {
    const alternatives: Compound[][] = [];
    do {
      this.#match(SPACE);
      const chain = [this.#compound(isRelative && this.#take(">"))];
      for (;;) {
        const spaced = this.#match(SPACE) !== "";
        if (this.#take(">")) chain.push(this.#compound(true));
        else if (spaced && !",)".includes(this.#text.charAt(this.#pos))) chain.push(this.#compound(false));
        else break;
      }
      alternatives.push(chain);
    } while (this.#take(","));
    return alternatives;
  }

  #compound(isChild: boolean): Compound {
    this.#match(SPACE);
    const start = this.#pos;
    const types = this.#take("*") ? undefined : this.#types();
    const compound: Compound = { isChild, types, labels: [], texts: [], has: [], not: [] };
    for (;;) {
      if (this.#take(".")) compound.labels.push(this.#oneOf(this.#machine.labels.names, "label"));
      else if (this.#take("[")) compound.texts.push(this.#attribute());
      else if (this.#take(":")) this.#pseudoClass(compound);
      else if (this.#pos > start) return compound;
      else this.#expected("a name, '*', '.', '[' or ':'");
    }
  }

  #types(): readonly number[] | undefined {
    const start = this.#pos;
    const written = this.#match(NAME) ?? this.#match(STRING);
    if (written === undefined) return undefined;
    const types = typesByName(this.#machine);
    const name = /^["']/.test(written) && !types.has(written) ? JSON.stringify(unquote(written)) : written;
    return types.get(name) ?? this.#unknown("name", name, start, types.keys());
  }

  #attribute(): string {
    this.#match(SPACE);
    this.#oneOf(["text"], "attribute");
    this.#need("=");
    this.#match(SPACE);
    const quoted = this.#match(STRING);
    const value = quoted === undefined ? (this.#match(NAME) ?? this.#expected("a string in quotes")) : unquote(quoted);
    this.#need("]");
    return value;
  }

  #pseudoClass(compound: Compound): void {
    const start = this.#pos;
    const name = this.#oneOf(["has", "not"] as const, "pseudo-class");
    if (++this.#nesting > MAX_NESTING) {
      this.#refuse("too-deep", `a selector may nest at most ${MAX_NESTING} levels deep`, start, this.#pos, []);
    }
    this.#need("(");
    compound[name].push(this.#list(name === "has"));
    this.#need(")");
    this.#nesting--;
  }

  #oneOf<Name extends string>(known: readonly Name[], what: string): Name {
    const start = this.#pos;
    const name = (this.#match(NAME) ?? this.#expected(`the name of the ${what}`)) as Name;
    return known.includes(name) ? name : this.#unknown(what, name, start, known);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#pos;
    const found = pattern.exec(this.#text)?.[0];
    this.#pos += found?.length ?? 0;
    return found;
  }

  #take(character: string): boolean {
    const found = this.#text[this.#pos] === character;
    if (found) this.#pos++;
    return found;
  }

  #need(character: string): void {
    this.#match(SPACE);
    if (!this.#take(character)) this.#expected(`'${character}'`);
  }

  #expected(what: string): never {
    const codePoint = this.#text.codePointAt(this.#pos);
    const character = codePoint === undefined ? "" : String.fromCodePoint(codePoint);
    const found = codePoint === undefined ? "the end of the selector" : describeCharacter(codePoint);
    return this.#refuse(
      "bad-selector",
      `expected ${what}, found ${found}`,
      this.#pos,
      this.#pos + character.length,
      [],
    );
  }

  #unknown(what: string, name: string, start: number, known: Iterable<string>): never {
    const candidates = [...known];
    const isLabel = what === "name" && this.#machine.labels.names.includes(name);
    const nearest = isLabel ? `.${name}` : meant(name, candidates);
    const hints = nearest === undefined ? [] : [`did you mean '${nearest}'?`];
    if (nearest === undefined && candidates.length > 0 && candidates.length <= 3)
      hints.push(`use ${candidates.join(" or ")}`);
    return this.#refuse(`unknown-${what}`, `unknown ${what} '${name}' in a selector`, start, this.#pos, hints);
  }

  #refuse(code: string, message: string, start: number, end: number, hints: readonly string[]): never {
    const span = new Source(this.#text, "selector").span(start, end);
    throw new PatoisError([{ severity: "error", code, message, span, hints }]);
  }
}

function unquote(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(?:u([\dA-Fa-f]{4})|(.))/gsu, (_, hex: string | undefined, character: string) =>
      hex === undefined ? (ESCAPES[character] ?? character) : String.fromCharCode(Number.parseInt(hex, 16)),
    );
}
