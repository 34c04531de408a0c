// The wording that all syntax errors share.

import { printable } from "@patois/lexer";

const MAX_QUOTED = 40;
const MAX_LISTED = 12;

/** The end of the letters and digits at `start`. */
export function wordEnd(text: string, start: number): number {
  const word = /[\p{L}\p{N}\p{M}_]{0,1000}/uy;
  word.lastIndex = start;
  return word.test(text) ? word.lastIndex : start;
}

/** The text of the literal with this spelling, or "" if the spelling is a name. */
export function literalOf(spelling: string): string {
  return /^"(.*)"i?$/.exec(spelling)?.[1]?.replace(/\\(.)/g, "$1") ?? "";
}

/** `items` as "a, b or c". A long list is shortened, but keeps `first` at its head. */
export function alternatives(items: readonly string[], first?: string): string {
  const isLong = items.length > MAX_LISTED + 1;
  // Closing brackets, separators and named things are most often forgotten, so they stay when the list is truncated.
  const rank = (item: string): number => (item === first ? 0 : isLong && /^("[)\]},;]"$|[^"])/.test(item) ? 1 : 2);
  const shown = [...items].sort((a, b) => rank(a) - rank(b));
  if (isLong) shown.splice(MAX_LISTED, Infinity, `${items.length - MAX_LISTED} others`);
  const last = shown.pop() ?? "nothing";
  return shown.length > 0 ? `${shown.join(", ")} or ${last}` : last;
}

/** The beginning of `text`, cut to fit one line of a message. */
export function quote(text: string): string {
  const shown = new RegExp(`^[^].{0,${MAX_QUOTED}}`, "u").exec(text)![0];
  return `'${printable(shown)}${shown.length < text.length ? "..." : ""}'`;
}
