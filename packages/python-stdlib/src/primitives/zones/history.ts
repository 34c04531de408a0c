// A zone's transitions, from the packed form of the `moment-timezone` package. All times are in seconds.

/** A change of a zone's clocks at an instant. A zone's first is at minus infinity. */
export interface Transition {
  readonly at: number;
  /** How far ahead of UTC the clocks then are. */
  readonly offset: number;
  readonly isDst: boolean;
  readonly name: string;
}

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const DAY = 86_400;
const YEAR = 366 * DAY;
const MOST_SAVED = 2 * 3600;
/** Daylight, war, peace and European summer times. */
const DST_NAME = /^(?:[A-Z]+[DWP]T|[CEMW]EST)$/;

/** Minutes in base 60, whose first digit after the point is therefore seconds. */
function secondsOf(numeral: string): number {
  const [whole = "", fraction = ""] = numeral.replace("-", "").split(".");
  const size = [...whole, fraction[0] ?? "0"].reduce((sum, digit) => sum * 60 + DIGITS.indexOf(digit), 0);
  return numeral.startsWith("-") ? -size : size;
}

/**
 * Unpacks `key|names|minutes west|an index into those for each period|the time from each period's end to the next's`.
 *
 * The package does not mark daylight saving time. A period counts as that if its name says so, or if it is ahead of the
 * last standard time and the clocks go back within a year.
 */
export function historyOf(packed: string): Transition[] {
  const [, names = [], offsets = [], indices = [], lengths = []] = packed.split("|").map((part) => part.split(" "));
  let start = 0;
  const periods = Array.from(indices[0]!, (digit, index) => {
    if (index > 0) start += secondsOf(lengths[index - 1]!);
    const type = DIGITS.indexOf(digit);
    return { at: index > 0 ? start : Number.NEGATIVE_INFINITY, offset: -secondsOf(offsets[type]!), name: names[type]! };
  });
  let standard = periods[0]!.offset;
  return periods.map((period, index) => {
    const { at, offset, name } = period;
    const goesBack = periods.slice(index + 1, index + 4).some((next) => next.offset < offset && next.at - at < YEAR);
    // Some zones have moved across the date line.
    const saving = (offset - standard) % DAY;
    const isDst = DST_NAME.test(name) || (saving > 0 && saving <= MOST_SAVED && goesBack);
    if (!isDst) standard = offset;
    return { at, offset, name, isDst };
  });
}
