// The types of variables, fields and items, and the reports for those that do not exist.

import type { Node as Syntax } from "@patois/parser/calc";
import { didYouMean, excerpt } from "../values.js";
import { diagnosticAt, type Findings } from "./findings.js";
import { GlobalTypes } from "./globals.js";
import {
  ANY,
  has,
  type Kind,
  literalOf,
  mayBe,
  NULL,
  NUMBER,
  type Operand,
  type RecordVariant,
  TEXT,
  type Type,
  union,
  type Variant,
} from "./types.js";

/** Gives the form in which names are compared. */
export type Fold = (name: string) => string;

/** The parameters in force. The top level has no scope. */
export interface Scope {
  readonly parameters: ReadonlyMap<string, Type>;
  readonly outer: Scope | undefined;
}

/** What a name stands for: data, data that may be missing, a function to call, or either data or a function. */
export type Use = "data" | "optional" | "callee" | "argument";

interface Absence {
  readonly what: "variable" | "function" | "field";
  /** Whether the formula allows for it to be missing. */
  readonly optional: boolean;
  /** Whether the `candidates` are all that the host will ever supply. */
  readonly declared: boolean;
  candidates(): Iterable<string>;
}

/** A record with more fields gives `any` for a key that is computed. */
const MAX_FIELDS = 200;

export class Names {
  /** The variables and functions that the program has defined so far. Here and in scopes, names are folded. */
  readonly defined = new Map<string, Type>();
  /** The variables and fields that the formula has tested so far. Only a path's last name counts. */
  readonly #tested = new Set<string>();
  readonly #declared: ReadonlyMap<string, Type>;
  readonly #globals: GlobalTypes;

  constructor(
    private readonly findings: Findings,
    private readonly declared: ReadonlyMap<string, Type>,
    private readonly fold: Fold,
  ) {
    this.#declared = new Map([...declared].map(([name, type]) => [fold(name), type]));
    this.#globals = new GlobalTypes(findings);
  }

  /** The type that `name` has before the program runs. */
  given(name: string): Type | undefined {
    return this.#declared.get(this.fold(name)) ?? this.#globals.get(name);
  }

  markTested(name: string): void {
    this.#tested.add(this.fold(name));
  }

  variable(token: Syntax, name: string, scope: Scope | undefined, use: Use): Type {
    const folded = this.fold(name);
    const scopes: Scope[] = [];
    let type: Type | undefined;
    for (let inner = scope; inner !== undefined && type === undefined; inner = inner.outer) {
      scopes.push(inner);
      type = inner.parameters.get(folded);
    }
    this.findings.budget -= scopes.length;
    type ??= this.defined.get(folded) ?? this.given(name);
    const builtin = this.#globals.builtin(name);
    const isBuiltin = type !== undefined && type === builtin;
    // Data of the same name does not hide a built-in function from a call.
    if (use === "callee" && builtin !== undefined && !mayBe(type!, ["function"])) return builtin;
    if (type !== undefined && (!isBuiltin || use === "callee")) return this.#narrowed(name, type);
    const rest = this.declared.get("*");
    if (type !== undefined && use === "argument") return rest === undefined ? type : ANY;
    if (rest !== undefined) return use === "optional" ? union([rest, NULL]) : rest;
    if (isBuiltin && use === "data" && !this.#tested.has(this.fold(name))) {
      const hint = `to use the built-in function, call it: ${name}(...)`;
      this.findings.error(token, "undefined-variable", `undefined variable '${name}'`, [hint]);
      return ANY;
    }
    const isCandidate = (global: string): boolean =>
      use === "callee" || use === "argument" || this.#globals.builtin(global) === undefined;
    return this.#absent(token, name, {
      what: use === "callee" ? "function" : "variable",
      optional: use === "optional",
      declared: true,
      candidates: () => [
        ...scopes.flatMap(({ parameters }) => [...parameters.keys()]),
        ...this.defined.keys(),
        ...this.declared.keys(),
        ...this.#globals.names().filter(isCandidate),
      ],
    });
  }

  /** The type of a field or an item. An optional read gives null for what is not there. */
  part(whole: Operand, key: Operand, optional: boolean): Type {
    const { findings } = this;
    const known = literalOf(key.type);
    const name = typeof known === "string" ? known : undefined;
    if (!findings.expect(key, ["number", "text"], "wrong-operand", (got) => `cannot use ${got} as an index`))
      return ANY;
    const byName = mayBe(key.type, ["text"]);
    const kinds: Kind[] = byName ? ["record"] : [];
    if (name === undefined ? mayBe(key.type, ["number"]) : name === "length") kinds.push("list", "text");
    if (optional) kinds.push("null");
    const what = name !== undefined ? `field '${excerpt(name)}'` : byName ? "a field" : "an item";
    const wording = (got: string): string => `cannot read ${what} of ${got}`;
    const hints = name !== undefined && has(whole.type, "list") ? ["to read it from each item, use map(...)"] : [];
    // As in a run, the error is placed at the key.
    const place = mayBe(whole.type, kinds) ? whole : { node: key.node, type: whole.type };
    if (!findings.expect(place, kinds, "wrong-operand", wording, hints)) return ANY;

    const partOf = (variant: Variant): Type | undefined => {
      if (variant.kind === "any") return ANY;
      if (!kinds.includes(variant.kind)) return undefined;
      if (variant.kind === "null") return NULL;
      if (name !== undefined && variant.kind !== "record") return NUMBER;
      const field = name !== undefined && variant.kind === "record" ? this.#field(variant, name) : undefined;
      if (field !== undefined) return field;
      const item =
        variant.kind === "list" ? variant.item : variant.kind === "record" ? this.#other(variant, name) : TEXT;
      return item && optional ? union([item, NULL]) : item;
    };
    const parts = whole.type.map(partOf);
    const records = whole.type.filter((variant) => variant.kind === "record");
    if (name !== undefined && records.length > 0 && !parts.some((part) => part !== undefined && part !== NULL)) {
      return this.#absent(key.node, name, {
        what: "field",
        optional,
        declared: records.every(({ declared }) => declared),
        candidates: () => records.flatMap(({ fields }) => [...fields.keys()]),
      });
    }
    if (parts.length > 0 && parts.every((part) => part === undefined)) return ANY;
    const type = union(parts.map((part) => part ?? (optional ? NULL : [])));
    return name === undefined ? type : this.#narrowed(name, type);
  }

  #field({ fields }: RecordVariant, name: string): Type | undefined {
    const exact = fields.get(name);
    if (exact !== undefined) return exact;
    if (this.findings.budget < 0) return ANY;
    const names = [...fields.keys()];
    this.findings.budget -= names.length;
    const folded = this.fold(name);
    return fields.get(names.find((each) => this.fold(each) === folded) ?? name);
  }

  /** The type of a field that the record does not list, or of any field if its name is computed. */
  #other({ fields, rest }: RecordVariant, name: string | undefined): Type | undefined {
    if (name !== undefined) return rest;
    if (this.findings.budget < 0) return ANY;
    const names = [...fields.keys()];
    this.findings.budget -= names.length;
    const all = names.length > MAX_FIELDS ? ANY : union([...names.map((each) => fields.get(each)!), rest ?? []]);
    return all.length === 0 ? ANY : all;
  }

  #narrowed(name: string, type: Type): Type {
    if (!this.#tested.has(this.fold(name)) || (type.length === 1 && !has(type, "null"))) return type;
    return type.map((each) => (each.tested ? each : { ...each, tested: true, key: `${each.key}!` }));
  }

  /** A formula that allows for a missing name runs, so it is refused only if the name looks misspelt. */
  #absent(node: Syntax, name: string, { what, optional, declared, candidates }: Absence): Type {
    const { findings } = this;
    const similar = findings.similar(name, candidates);
    const code = `undefined-${what}`;
    const message = `undefined ${what} '${excerpt(name)}'`;
    if (similar !== undefined && declared) {
      findings.add(diagnosticAt(node, "error", code, message, didYouMean(similar)));
    } else if (!optional && !this.#tested.has(this.fold(name)))
      findings.error(node, code, message, didYouMean(similar));
    else if (optional) {
      if (similar !== undefined || (declared && findings.caller === undefined)) {
        findings.warn(node, code, `the ${what} '${excerpt(name)}' is always missing`, didYouMean(similar));
      }
      return [{ kind: "null", key: "null!", tested: true }];
    }
    return ANY;
  }
}
