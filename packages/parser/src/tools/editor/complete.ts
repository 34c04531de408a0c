import { type AnyParser, highlight, kindOf, WORD } from "./highlight.js";

/** One suggestion for the text at the cursor. */
export interface Completion {
  /** The text to show and to insert. */
  readonly label: string;
  /** What the suggestion is, for an editor to choose its icon. */
  readonly kind: "keyword" | "operator" | "name";
}

const MAX_WORD = 200;

/**
 * What may be typed at `offset`, in place of the word that begins at `from`. Where a name fits, that includes `names`
 * and those in the text.
 */
export function complete(
  parser: AnyParser,
  text: string,
  offset: number,
  names: Iterable<string> = [],
): {
  /** The offset from which a suggestion replaces the text, up to `offset`. */
  from: number;
  /** The suggestions. */
  items: Completion[];
} {
  const typed = /[\p{ID_Start}_]\p{ID_Continue}*$/u.exec(text.slice(Math.max(offset - MAX_WORD, 0), offset))?.[0] ?? "";
  const from = offset - typed.length;
  const parts = highlight(parser, text);
  const isText = parts.some(
    ({ kind, start, end }) =>
      (kind === "comment" || kind === "string") &&
      start < offset &&
      (offset < end || (offset === end && (kind === "comment" || typed !== ""))),
  );
  if (isText) return { from, items: [] };

  const items = new Map<string, Completion["kind"]>();
  const expected = parser.expected(text, from);
  for (const spelling of expected) {
    const literal = /^(".+")i?$/.exec(spelling)?.[1];
    const label: string = literal === undefined ? "" : JSON.parse(literal);
    if (label.trim() !== "") items.set(label, WORD.test(label) ? "keyword" : "operator");
  }
  // Which terminals are names is found by trying one.
  const trial = parser
    .tokenize(`${text.slice(0, from)}zq`, { recover: true })
    .find(({ start, end }) => start === from && end > start);
  if (trial !== undefined && kindOf(trial) === "name" && expected.includes(trial.name.replace(/^_/, ""))) {
    const written = parts
      .filter(({ kind, start }) => kind === "name" && start !== from)
      .map(({ start, end }) => text.slice(start, end));
    for (const name of [...names, ...written].sort()) if (!items.has(name)) items.set(name, "name");
  }
  const fits = ([label, kind]: [string, Completion["kind"]]): boolean =>
    label.startsWith(typed) ||
    (kind === "keyword" && label.toLowerCase().startsWith(typed.toLowerCase()) && expected.includes(`"${label}"i`));
  return { from, items: [...items].filter(fits).map(([label, kind]) => ({ label, kind })) };
}
