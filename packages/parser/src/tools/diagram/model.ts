// The diagram model: what is drawn, whichever notation it came from.

export interface Diagram {
  /** What a leaf's `target` calls it. */
  readonly name: string;
  readonly heading: string;
  /** Short facts to show after the heading. */
  readonly remarks: readonly string[];
  /** The definition as its author wrote it. */
  readonly text: string;
  readonly part: Part;
}

export type Part =
  | Leaf
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Part[] }
  | { readonly kind: "optional" | "group"; readonly part: Part }
  | { readonly kind: "label"; readonly part: Part; readonly text: string }
  | { readonly kind: "note"; readonly text: string }
  | Loop;

export interface Leaf {
  readonly kind: "leaf";
  readonly role: "literal" | "keyword" | "pattern" | "terminal" | "rule" | "parameter";
  readonly text: string;
  /** The name of the diagram that defines it. */
  readonly target?: string;
}

/** Once or more. */
export interface Loop {
  readonly kind: "loop";
  readonly part: Part;
  /** Lies on the way back, so it must read the same in both directions. */
  readonly separator?: Part;
  /** How often, in words. */
  readonly count?: string;
}

const WORDS = /^[\p{L}_][\p{L}\p{N}_]*(?:[ -][\p{L}\p{N}_]+)*$/u;

/** A literal. Words in any case are a keyword, which is drawn in capitals as manuals write it. */
export function literal(text: string, ignoreCase: boolean): Leaf {
  const capitals = text.toUpperCase();
  // The capitals of a few letters, such as ß, are a different text.
  const isKeyword = ignoreCase && WORDS.test(text) && capitals.toLowerCase() === text.toLowerCase();
  if (isKeyword) return { kind: "leaf", role: "keyword", text: capitals };
  return { kind: "leaf", role: "literal", text: JSON.stringify(text) + (ignoreCase ? "i" : "") };
}

export function sequence(parts: readonly Part[]): Part {
  const flat = parts.flatMap(partsOf);
  return flat.length === 1 ? flat[0]! : { kind: "sequence", parts: flat };
}

export function partsOf(part: Part): readonly Part[] {
  return part.kind === "sequence" ? part.parts : [part];
}

export function choice(parts: readonly Part[]): Part {
  if (parts.length === 1) return parts[0]!;
  const filled = parts.filter((part) => partsOf(part).length > 0);
  if (filled.length === 0) return sequence([]);
  return filled.length < parts.length ? { kind: "optional", part: choice(filled) } : { kind: "choice", parts };
}

export function repeat(part: Part, min: number, max: number): Part {
  if (max === 0) return sequence([]);
  const count = countInWords(min, max);
  const some: Part = max === 1 ? part : { kind: "loop", part, ...(count && { count }) };
  return min === 0 ? { kind: "optional", part: some } : some;
}

function countInWords(min: number, max: number): string | undefined {
  if (max === Infinity) return min > 1 ? `at least ${min} times` : undefined;
  if (min === max) return `${min} times`;
  return min > 1 ? `${min} to ${max} times` : `at most ${max} times`;
}
