// The yearly rule that a zone ends with. The data lists its transitions for centuries, and the rule replaces them.

import type { Transition } from "./history.js";

const DAY = 86_400;
/** Within this many years a date falls on every weekday, so no other rule can match as many. */
const CYCLE = 28;

function clockText(seconds: number): string {
  const size = Math.abs(seconds);
  return `${seconds < 0 ? "-" : ""}${Math.floor(size / 3600)}:${String(Math.floor(size / 60) % 60).padStart(2, "0")}`;
}

/** The ways for POSIX to name a wall time: a weekday in a week of a month, and hours that may reach into other days. */
function namesOf(wall: number): string[] {
  return [0, -1, 1, 2, 3, 4, 5, 6].flatMap((days) => {
    const midnight = (Math.floor(wall / DAY) - days) * DAY;
    const date = new Date(midnight * 1000);
    const isLast = new Date((midnight + 7 * DAY) * 1000).getUTCDate() <= 7;
    const weeks = [Math.ceil(date.getUTCDate() / 7), ...(isLast ? [5] : [])];
    return weeks.map((week) => `M${date.getUTCMonth() + 1}.${week}.${date.getUTCDay()}/${clockText(wall - midnight)}`);
  });
}

/** The transitions that must be listed, and the POSIX `TZ` string for the times after them, which may be empty. */
export function splitHistory(history: readonly Transition[]): [listed: readonly Transition[], rule: string] {
  const isSteady = history.length > 2 * CYCLE && new Date(history.at(-2 * CYCLE)!.at * 1000).getUTCFullYear() > 2100;
  if (!isSteady) return [history, ""];
  const namesAt = (index: number): string[] => namesOf(history[index]!.at + history[index - 1]!.offset);
  const end = history.findIndex(({ at }) => at > Date.UTC(2100, 0) / 1000);
  const [toDst, toStandard] = history[end]!.isDst ? [end, end + 1] : [end + 1, end];
  const dates = [toDst, toStandard].map((first) => {
    const years = Array.from({ length: CYCLE }, (_, year) => namesAt(first + 2 * year));
    return years[0]!.find((name) => years.every((names) => names.includes(name)));
  });
  if (dates.includes(undefined)) return [history, ""];
  const times = [toStandard, toDst].map((index) => `<${history[index]!.name}>${clockText(-history[index]!.offset)}`);
  return [history.slice(0, end), [times.join(""), ...dates].join(",")];
}
