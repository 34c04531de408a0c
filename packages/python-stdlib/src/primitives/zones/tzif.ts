// Writing a zone in the Time Zone Information Format of RFC 8536, which is what `zoneinfo` reads.

import type { Transition } from "./history.js";
import { splitHistory } from "./recurrence.js";

function ascii(text: string): number[] {
  return Array.from(text, (char) => char.charCodeAt(0));
}

function bigEndian(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, index) => Math.floor(value / 256 ** (size - 1 - index)) & 255);
}

function header(transitions: number, types: number, characters: number): number[] {
  const counts = [0, 0, 0, transitions, types, characters];
  return [...ascii("TZif3".padEnd(20, "\0")), ...counts.flatMap((count) => bigEndian(count, 4))];
}

/** A zone's file. Its first block, which only readers of version 1 use, is the least that is allowed. */
export function tzifOf(transitions: readonly Transition[]): Uint8Array {
  const [history, rule] = splitHistory(transitions);
  const names = [...new Set(history.map(({ name }) => `${name}\0`))].join("");
  const records = history.map(({ offset, isDst, name }) =>
    String.fromCharCode(...bigEndian(offset, 4), Number(isDst), names.indexOf(`${name}\0`)),
  );
  const types = [...new Set(records)];
  return Uint8Array.from([
    ...header(0, 1, 1),
    ...bigEndian(0, 7),
    ...header(history.length - 1, types.length, names.length),
    ...history.slice(1).flatMap(({ at }) => bigEndian(at, 8)),
    ...records.slice(1).map((record) => types.indexOf(record)),
    ...ascii(`${types.join("")}${names}\n${rule}\n`),
  ]);
}
