// The definitions of a Lark grammar, and the directives that add to them or change them.

import { didYouMean, fail } from "../../../grammar/error.js";
import { atomsOf, type Choice, type Name, type Reference } from "../../../grammar/model.js";
import { type Qualify, readChoice, readName, spanOf } from "./expressions.js";
import type * as Syntax from "./parser.generated.js";

export interface Definition extends Name {
  readonly kind: "rule" | "terminal";
  readonly parameters: readonly Name[];
  /** `?rule` */
  readonly inlineSingle: boolean;
  /** `!rule` */
  readonly keepsTokens: boolean;
  readonly priority: number;
  /** Absent after `%declare`. `%extend` replaces it. */
  body: Choice | undefined;
  /** For a terminal: those that it is built from, as they stood at the end of its own file. */
  readonly parts: Map<string, Definition>;
}

export class Definitions {
  readonly byName = new Map<string, Definition>();
  readonly ignored: Reference[] = [];

  add(definition: Definition): void {
    const { name, span } = definition;
    if (this.byName.has(name)) {
      fail("duplicate-definition", `'${name}' is defined twice`, span, ["to change it, use %override or %extend"]);
    }
    this.byName.set(name, definition);
  }

  get({ name, span }: Name): Definition {
    return (
      this.byName.get(name) ??
      fail("undefined-name", `'${name}' is not defined`, span, didYouMean(name, this.byName.keys()))
    );
  }

  define({ fields }: Syntax.Definition, qualify: Qualify): void {
    const modifiers = fields.modifiers?.text ?? "";
    const body = readChoice(fields.body, qualify);
    const definition: Definition = {
      ...plain(readName(fields.name, qualify), fields.name.name === "RULE" ? "rule" : "terminal", body),
      parameters: fields.parameters.map((parameter) => readName(parameter, qualify)),
      inlineSingle: modifiers.includes("?"),
      keepsTokens: modifiers.includes("!"),
      priority: Number(fields.priority?.text ?? 0),
    };
    if (definition.inlineSingle && fields.name.text.startsWith("_")) {
      fail("bad-modifier", `'${fields.name.text}' is always inlined, so it cannot take '?'`, definition.span);
    }
    if (fields.directive === undefined) this.add(definition);
    else if (fields.directive.text === "%override") this.byName.set(this.get(definition).name, definition);
    else this.#extend(definition, body);
  }

  declare({ fields }: Syntax.Declare, qualify: Qualify): void {
    for (const token of fields.names) {
      this.add(plain(readName(token, qualify), token.name === "RULE" ? "rule" : "terminal", undefined));
    }
  }

  ignore(node: Syntax.Ignore): void {
    const body = readChoice(node.fields.body, (name) => name);
    const [only, ...others] = body.alternatives.flatMap(({ items }) => items);
    if (only?.kind === "reference" && others.length === 0) {
      this.ignored.push(only);
      return;
    }
    const name = { name: `__IGNORE_${this.ignored.length}`, span: spanOf(node.fields.body) };
    this.add(plain(name, "terminal", body));
    this.ignored.push({ kind: "reference", ...name, arguments: [] });
  }

  /** Settles what the names inside terminals mean, so that an importer's `%override` no longer reaches them. */
  bindTerminals(): void {
    for (const { kind, body, parts } of this.byName.values()) {
      for (const atom of kind === "terminal" && body ? atomsOf(body) : []) {
        if (atom.kind === "reference" && !parts.has(atom.name)) parts.set(atom.name, this.get(atom));
      }
    }
  }

  /** The definitions of `names` and of all that their rules use, in the order written. */
  neededFor(names: Iterable<string>): Definition[] {
    const needed = new Set(names);
    for (const name of needed) {
      const definition = this.byName.get(name);
      if (definition?.kind !== "rule" || definition.body === undefined) continue;
      for (const atom of atomsOf(definition.body)) if (atom.kind === "reference") needed.add(atom.name);
    }
    return [...this.byName.values()].filter(({ name }) => needed.has(name));
  }

  #extend(addition: Definition, body: Choice): void {
    const { name, span } = addition;
    const base = this.get(addition);
    if (base.body === undefined) fail("bad-extend", `'${name}' is only declared, so it cannot be extended`, span);
    const signature = ({ kind, parameters }: Definition): string => `${kind} ${parameters.map((each) => each.name)}`;
    if (signature(base) !== signature(addition)) {
      fail("bad-extend", `this must have the same kind and parameters as the '${name}' that it extends`, span);
    }
    base.body = {
      ...base.body,
      alternatives: [{ items: [body], extension: true, span: body.span }, ...base.body.alternatives],
    };
  }
}

function plain(name: Name, kind: Definition["kind"], body: Choice | undefined): Definition {
  return {
    ...name,
    kind,
    body,
    parameters: [],
    inlineSingle: false,
    keepsTokens: false,
    priority: 0,
    parts: new Map(),
  };
}
