// Writing a date for people to read, in one of a locale's styles or to a format such as "DD.MM.YYYY".

import { currentRealm, fail, spend } from "../../../index.js";
import { chargeText, describe } from "../values.js";
import { STEPS_TO_FORMAT } from "./zone.js";

const STEPS_TO_MAKE_FORMATTER = 500;
const STYLES = ["short", "medium", "long", "full"] as const;
/** Quoted text, a code in the manner of `strftime`, or a run of one letter. */
const PIECE = /'([^']*)'|%[A-Za-z]|([A-SU-Za-z])\2*|'/g;
/** The most that a code can grow, as `ddd` does in some languages. */
const GROWTH = 8;

/** For each sandbox, the formatters that it has paid for. A shared cache would let one change another's steps. */
const formatters = new WeakMap<object, Map<string, Intl.DateTimeFormat>>();

function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const known = formatters.get(currentRealm()) ?? new Map<string, Intl.DateTimeFormat>();
  const key = JSON.stringify(options);
  spend(known.has(key) ? STEPS_TO_FORMAT : STEPS_TO_MAKE_FORMATTER);
  const found = known.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC", calendar: "gregory" });
  formatters.set(currentRealm(), known.set(key, found));
  return found;
}

/** Many languages inflect a month's name when it follows a day. */
function monthName(date: Date, locale: string, month: "short" | "long", withDay: boolean): string {
  const parts = withDay ? formatter(locale, { month, day: "numeric" }).formatToParts(date) : [];
  const name = parts.find(({ type }) => type === "month")?.value;
  return name !== undefined && /\p{L}/u.test(name) ? name : formatter(locale, { month }).format(date);
}

function field(code: string, date: Date, locale: string, codes: ReadonlySet<string>): string {
  const padded = (value: number): string => String(value).padStart(code.length, "0");
  const has = (...wanted: string[]): boolean => wanted.some((each) => codes.has(each));
  const width = code.length === 4 ? "long" : "short";
  if (/^(YYYY|yyyy)$/.test(code)) return padded(date.getUTCFullYear());
  if (/^(YY|yy)$/.test(code)) return padded(date.getUTCFullYear() % 100);
  if (/^MM?$/.test(code)) return padded(date.getUTCMonth() + 1);
  if (/^MMMM?$/.test(code)) return monthName(date, locale, width, has("D", "DD", "d", "dd"));
  if (/^[Dd]{1,2}$/.test(code)) return padded(date.getUTCDate());
  if (/^[dE]{3,4}$/.test(code)) return formatter(locale, { weekday: width }).format(date);
  if (/^HH?$/.test(code)) return padded(date.getUTCHours());
  if (/^hh?$/.test(code)) return padded(date.getUTCHours() % 12 || 12);
  if (/^[Aa]$/.test(code)) return date.getUTCHours() < 12 ? "AM" : "PM";
  if (/^ss?$/.test(code)) return padded(date.getUTCSeconds());
  if (/^mm?$/.test(code)) {
    if (has("H", "HH", "h", "hh", "s", "ss") || codes.size === 1) return padded(date.getUTCMinutes());
    fail(`'${code}' stands for minutes, but this format has no hours`, `for the month, write ${code.toUpperCase()}`);
  }
  fail(
    `unknown code ${describe(code)} in a date format`,
    "the codes are YYYY, MM, MMMM, DD, dddd, HH, mm and ss; other letters go between single quotes",
  );
}

/** The text for a date whose UTC fields hold the calendar and clock to show. */
export function formatDate(date: Date, format: string, locale: string): string {
  const dateStyle = STYLES.find((style) => style === format);
  chargeText(GROWTH * format.length);
  if (dateStyle !== undefined) return formatter(locale, { dateStyle }).format(date);
  spend(2 * format.length);
  const codes = new Set(format.match(PIECE));
  return format.replace(PIECE, (code, quoted?: string) =>
    quoted === undefined ? field(code, date, locale, codes) : quoted || "'",
  );
}
