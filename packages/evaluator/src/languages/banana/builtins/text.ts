import { allocate, chargeList, fail, type Native, native, spend, strings, type Value } from "../../../index.js";
import { characters } from "../iteration.js";
import { inspect } from "../values.js";
import { arrayFor, countFor, stringFor } from "./arguments.js";

function read(name: string, value: Value): string {
  return strings.read(stringFor(name, value));
}

function chargeText(length: number): void {
  allocate(32 + length);
  spend(length / 64);
}

function split(text: string, separator: string): string[] {
  if (separator === "") return characters(text);
  const parts: string[] = [];
  for (let start = 0; ; ) {
    const end = strings.find(text, separator, start);
    spend(1);
    allocate(48);
    parts.push(text.slice(start, end < 0 ? undefined : end));
    if (end < 0) return parts;
    start = end + separator.length;
  }
}

export function join(parts: readonly Value[], separator: string): string {
  chargeList(parts.length);
  const pieces = parts.every((part) => typeof part === "string") ? parts : parts.map(inspect);
  let length = pieces.length * separator.length;
  for (let i = 0; i < pieces.length; i++) length += `${pieces[i]}`.length;
  chargeText(length);
  return pieces.join(separator);
}

export const text: readonly Native[] = [
  native(
    "split",
    (value, separator) => {
      if (separator !== undefined) return split(read("split", value), read("split", separator));
      chargeList(read("split", value).length);
      return (value as string).match(/\S+/g)?.slice() ?? [];
    },
    { arity: [1, 2] },
  ),
  native("join", (list, separator = "") => join(arrayFor("join", list), stringFor("join", separator)), {
    arity: [1, 2],
  }),
  native("upper", (value) => read("upper", value).toUpperCase()),
  native("lower", (value) => read("lower", value).toLowerCase()),
  native("trim", (value) => read("trim", value).trim()),
  native("replace", (value, from, to) =>
    join(split(read("replace", value), read("replace", from)), stringFor("replace", to)),
  ),
  native("startsWith", (value, start) => read("startsWith", value).startsWith(read("startsWith", start))),
  native("endsWith", (value, end) => read("endsWith", value).endsWith(read("endsWith", end))),
  native("repeat", (value, times) => {
    const piece = stringFor("repeat", value);
    const count = Math.max(countFor("repeat", times), 0);
    if (piece === "") return piece;
    chargeText(piece.length * count);
    return piece.repeat(Math.min(count, Number.MAX_SAFE_INTEGER));
  }),
  native("ord", (value) => read("ord", value).codePointAt(0) ?? fail("argument to `ord` must not be empty")),
  native("chr", (value) => {
    const point = countFor("chr", value);
    return point >= 0 && point <= 0x10ffff ? String.fromCodePoint(point) : fail(`not a code point: ${inspect(value)}`);
  }),
];
