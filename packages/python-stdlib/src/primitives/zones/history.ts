// Turning a zone's lines in the IANA database into its transitions, as `zic` does. All times are in seconds.

/** A rule as the `tzdata` package has it. Its clock is `u` for UTC, `s` for standard time, or else the wall clock. */
export type Rule = readonly [
  from: string,
  to: string,
  type: string,
  month: string,
  day: string,
  at: readonly [hour: string, minute: string, second: string, clock: string | null],
  savedMinutes: string,
  letter: string,
];

/** One line of a zone. `saving` is the name of some rules, an amount such as `1:00`, or `-`. */
export type Era = readonly [minutesWest: string, saving: string, format: string, untilMs: string | null];

/** The database. A zone that is a link is the name of another. */
export interface Database {
  readonly zones: Readonly<Record<string, readonly Era[] | string>>;
  readonly rules: Readonly<Record<string, readonly Rule[]>>;
}

/** What a zone's clocks show for a while. */
export interface LocalTime {
  readonly offset: number;
  readonly isDst: boolean;
  readonly name: string;
}

/** A change to a local time at an instant. A zone's first is at minus infinity. */
export interface Transition extends LocalTime {
  readonly at: number;
}

const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const WEEKDAYS = "SunMonTueWedThuFriSat";
const DAY = 86_400;
/** Transitions are listed at least to this year, after which the last rules of every zone are in force. */
const HORIZON = 2037;

/** A rule's day, as the first that falls on `weekday` from day `earliest` of the month. 0 stands for the last week. */
export function dayOf([, , , month, day]: Rule): { month: number; earliest: number; weekday: number | undefined } {
  const [, weekday, relation, number = "0"] = /^(?:last)?([A-Z][a-z]+)?([<>]=)?(\d+)?$/.exec(day)!;
  return {
    month: MONTHS.indexOf(month) / 3,
    earliest: Number(number) - (relation === "<=" ? 6 : 0),
    weekday: weekday === undefined ? undefined : WEEKDAYS.indexOf(weekday) / 3,
  };
}

/** The time of day at which a rule acts, on its own clock. */
export function timeOf([, , , , , [hour, minute, second]]: Rule): number {
  return (Number(hour) * 60 + Number(minute)) * 60 + Number(second);
}

/** The time that a rule adds to standard time. */
export function savingOf(rule: Rule | undefined): number {
  return Number(rule?.[6] ?? 0) * 60;
}

/** The standard offset of an era. */
export function standardOf([minutesWest]: Era): number {
  return Math.round(-60 * Number(minutesWest));
}

/** How far ahead of UTC the clock of a rule is. Without a rule, that is the wall clock. */
export function clockOf(rule: Rule | undefined, standard: number, saving: number): number {
  const clock = rule?.[5][3];
  return clock === "u" ? 0 : clock === "s" ? standard : standard + saving;
}

/** A length of time as hours, minutes and seconds, without those at the end that are zero. */
export function clockText(seconds: number, separator: string): string {
  const size = Math.abs(seconds);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const shown = parts.slice(0, size % 60 ? 3 : size % 3600 ? 2 : 1).map((part) => String(part).padStart(2, "0"));
  return (seconds < 0 ? "-" : "+") + shown.join(separator);
}

/** The local time of an era while a rule, or else the era's own fixed saving, is in force. */
export function localTime(era: Era, rule: Rule | undefined): LocalTime {
  const [, sign, hours = 0, minutes = 0] = /^(-?)(\d+):(\d+)$/.exec(era[1]) ?? [];
  const saving = savingOf(rule) + (Number(hours) * 60 + Number(minutes)) * (sign ? -60 : 60);
  const offset = standardOf(era) + saving;
  const format = era[2].split("/").at(saving === 0 ? 0 : -1)!;
  const name = format.replace("%s", rule?.[7].replace(/^-$/, "") ?? "").replace("%z", clockText(offset, ""));
  return { offset, isDst: saving !== 0, name };
}

interface Occurrence {
  readonly rule: Rule;
  /** When the rule acts, on its own clock. */
  readonly reading: number;
}

function occurrences(rules: readonly Rule[]): Occurrence[] {
  const horizon = Math.max(HORIZON, ...rules.map(([from]) => Number(from) + 1));
  const found: Occurrence[] = [];
  for (const rule of rules) {
    const [from, to] = rule;
    const { month, earliest, weekday } = dayOf(rule);
    for (let year = Number(from); year <= (to === "max" ? horizon : Number(to === "only" ? from : to)); year++) {
      const date = new Date(earliest === 0 ? Date.UTC(year, month + 1, -6) : Date.UTC(year, month, earliest));
      const wait = weekday === undefined ? 0 : (weekday - date.getUTCDay() + 7) % 7;
      found.push({ rule, reading: date.getTime() / 1000 + wait * DAY + timeOf(rule) });
    }
  }
  return found.sort((a, b) => a.reading - b.reading);
}

/** Adds a transition. One that would not advance the wall clock past the previous one replaces that one's time. */
function append(history: Transition[], next: Transition): void {
  const [before, last] = [history.at(-2), history.at(-1)];
  if (before && last && next.at + last.offset <= last.at + before.offset) {
    history[history.length - 1] = { ...next, at: last.at };
  } else if (last?.offset !== next.offset || last.isDst !== next.isDst || last.name !== next.name) history.push(next);
}

/** Every transition of a zone, in order. */
export function historyOf(eras: readonly Era[], rules: Database["rules"]): Transition[] {
  const schedules = eras.map((era) => occurrences(rules[era[1]] ?? []));
  const history: Transition[] = [];
  let start = Number.NEGATIVE_INFINITY;
  for (const [index, era] of eras.entries()) {
    const [schedule, standard] = [schedules[index]!, standardOf(era)];
    const until = Number(era[3] ?? Number.POSITIVE_INFINITY) / 1000;
    // The package does not say on which clock an era ends. A rule that acts at the same reading almost always does.
    const twin = [...schedule, ...(schedules[index + 1] ?? [])].find(({ reading }) => reading === until)?.rule;
    let current = localTime(era, schedule.find(({ rule }) => savingOf(rule) === 0)?.rule);
    const end = (): number => until - clockOf(twin, standard, current.offset - standard);
    let first = current;
    const changes: Transition[] = [];
    for (const { rule, reading } of schedule) {
      const at = reading - clockOf(rule, standard, current.offset - standard);
      if (at >= end()) break;
      current = localTime(era, rule);
      if (at <= start) first = current;
      else changes.push({ ...current, at });
    }
    for (const change of [{ ...first, at: start }, ...changes]) append(history, change);
    start = end();
  }
  return history;
}
