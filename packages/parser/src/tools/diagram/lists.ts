import { type Part, partsOf, sequence } from "./model.js";

/** Turns each `item (separator item)*` into one loop with the separator on the way back. */
export function foldLists(parts: readonly Part[]): Part[] {
  const folded: Part[] = [];
  for (const part of parts) {
    const [separator, ...item] = starredParts(part);
    const isList = separator && item.length > 0 && isReversible(separator) && same(item, folded.slice(-item.length));
    if (isList) folded.splice(-item.length, item.length, { kind: "loop", part: sequence(item), separator });
    else folded.push(part);
  }
  return folded;
}

function starredParts(part: Part): readonly Part[] {
  if (part.kind !== "optional" || part.part.kind !== "loop") return [];
  const loop = part.part;
  return loop.count || loop.separator ? [] : partsOf(loop.part);
}

function isReversible(part: Part): boolean {
  if (part.kind === "choice") return part.parts.every(isReversible);
  if (part.kind === "optional" || part.kind === "label") return isReversible(part.part);
  return part.kind === "leaf";
}

function same(a: readonly Part[], b: readonly Part[]): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
