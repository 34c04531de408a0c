// The doc comments of a generated module's node types, which quote the grammar's rules as they were written.

import { printable } from "@patois/lexer";
import type { PlainProduction } from "../expand/plain.js";

/** The quoted alternatives of a grammar, each once and in the grammar's order. */
export class Quotations {
  readonly #byNode = new Map<string, Set<string>>();
  readonly #byRule = new Map<string, Set<string>>();

  constructor(productions: readonly PlainProduction[]) {
    // One alternative can expand to thousands of productions, which share its span.
    const seen = new Set<string>();
    for (const { lhs, alias, span } of productions.toSorted((a, b) => a.span.start - b.span.start)) {
      const key = `${lhs.id} ${alias} ${span.start}`;
      if (lhs.repeats !== undefined || seen.has(key)) continue;
      seen.add(key);
      const lines = span.source.text.slice(span.start, span.end).split(/[\r\n]/);
      const quotation = inlineCode([`${lhs.name}:`, ...lines.map((line) => line.trim())].filter(Boolean).join(" "));
      add(this.#byRule, lhs.name, quotation);
      if (alias !== undefined) add(this.#byNode, alias, quotation);
      if (lhs.shape === "node" || (lhs.shape === "inline-single" && alias === undefined)) {
        add(this.#byNode, lhs.name, quotation);
      }
    }
  }

  /** The comment for the tree called `name`, with the alternatives that make it. */
  ofNode(name: string): string {
    return docComment(`The node ${inlineCode(name)}.`, this.#byNode.get(name) ?? this.#byRule.get(name));
  }

  /** The comment for the union of the nodes that the rule `name` can give. */
  ofRule(name: string): string {
    return docComment(`Any node that the rule ${inlineCode(name)} can give.`, this.#byRule.get(name));
  }
}

function add(groups: Map<string, Set<string>>, name: string, quotation: string): void {
  groups.set(name, (groups.get(name) ?? new Set<string>()).add(quotation));
}

function docComment(summary: string, quotations: ReadonlySet<string> | undefined): string {
  if (quotations === undefined) return `/** ${summary} */`;
  return `/**\n * ${summary}\n${[...quotations].map((quotation) => ` * - ${quotation}\n`).join("")} */`;
}

/**
 * A grammar's text as a Markdown code span that is inert in a comment. It cannot end the comment or the span, nor
 * spell a tag or pragma that compilers act on. Built-in terminals are in capitals, so they keep their `@`.
 */
export function inlineCode(text: string): string {
  const escaped = printable(text)
    .replaceAll("*/", "*\\/")
    .replaceAll("`", "\\x60")
    .replace(/@(?=[a-z_])|#(?=__| ?source)/g, (sign) => (sign === "@" ? "\\x40" : "\\x23"));
  return `\`${escaped}\``;
}
