// Writing a zone in the Time Zone Information Format of RFC 8536, which is what `zoneinfo` reads.

import {
  clockOf,
  clockText,
  type Database,
  dayOf,
  type Era,
  historyOf,
  type LocalTime,
  localTime,
  type Rule,
  savingOf,
  standardOf,
  timeOf,
} from "./history.js";

function posixTime({ name, offset }: LocalTime): string {
  return `<${name}>${clockText(-offset, ":")}`;
}

/** POSIX can only name a weekday in a whole week, so any other day is an earlier one with more hours. */
function posixDate(rule: Rule, standard: number, saving: number): string {
  const { month, earliest, weekday = 0 } = dayOf(rule);
  const [week, days] = earliest === 0 ? [5, 0] : [Math.ceil(earliest / 7), (earliest - 1) % 7];
  const wall = timeOf(rule) - clockOf(rule, standard, saving) + standard + saving;
  return `M${month + 1}.${week}.${(weekday - days + 7) % 7}/${clockText(wall + days * 86_400, ":").replace("+", "")}`;
}

/** The POSIX `TZ` string for the times after the last transition. It is empty if the clocks no longer change. */
function footerOf(era: Era, rules: readonly Rule[]): string {
  const [start, end] = [true, false].map((isDst) =>
    rules.find((rule) => rule[1] === "max" && (savingOf(rule) !== 0) === isDst),
  );
  if (start === undefined || end === undefined) return "";
  const dates = [posixDate(start, standardOf(era), 0), posixDate(end, standardOf(era), savingOf(start))];
  return [posixTime(localTime(era, end)) + posixTime(localTime(era, start)), ...dates].join(",");
}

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
export function tzifOf(eras: readonly Era[], rules: Database["rules"]): Uint8Array {
  const history = historyOf(eras, rules);
  const names = [...new Set(history.map(({ name }) => `${name}\0`))].join("");
  const records = history.map(({ offset, isDst, name }) =>
    String.fromCharCode(...bigEndian(offset, 4), Number(isDst), names.indexOf(`${name}\0`)),
  );
  const types = [...new Set(records)];
  const last = eras.at(-1)!;
  return Uint8Array.from([
    ...header(0, 1, 1),
    ...bigEndian(0, 7),
    ...header(history.length - 1, types.length, names.length),
    ...history.slice(1).flatMap(({ at }) => bigEndian(at, 8)),
    ...records.slice(1).map((record) => types.indexOf(record)),
    ...ascii(`${types.join("")}${names}\n${footerOf(last, rules[last[1]] ?? [])}\n`),
  ]);
}
