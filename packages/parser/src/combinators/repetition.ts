// The same thing several times.

import { choice, lazy } from "./alternatives.js";
import { FAIL } from "./context.js";
import { notFollowedBy } from "./lookaround.js";
import { Parser } from "./parser.js";
import { type Piece, regex, toParser, type ValueOf } from "./pieces.js";
import type { Match } from "./recursion.js";
import { between, combine, seq } from "./sequence.js";

/** From `min` to `max` times, as many as there are. Past `min`, a match of nothing ends it. */
export function repeat<const Item extends Piece>(
  item: Item,
  min: number,
  max: number = min,
): Parser<ValueOf<Item>[], undefined> {
  if (!(min >= 0 && max >= min)) throw new RangeError(`cannot repeat from ${min} to ${max} times`);
  const part = toParser(item);
  const match: Match = (context, from) => {
    const values: unknown[] = [];
    let pos = from;
    while (values.length < max) {
      const end = part.match(context, pos);
      if (end === FAIL || (end === pos && values.length >= min)) break;
      values.push(context.value);
      pos = end;
    }
    return values.length < min ? FAIL : context.succeed(pos, values);
  };
  return new Parser(match, { kind: "repeat", min, max }, [part]);
}

/** Matches `item` zero or more times, and gives the list of its values. */
export function many<const Item extends Piece>(item: Item): Parser<ValueOf<Item>[], undefined> {
  return repeat(item, 0, Infinity);
}

/** Matches `item` one or more times, and gives the list of its values. */
export function many1<const Item extends Piece>(item: Item): Parser<ValueOf<Item>[], undefined> {
  return repeat(item, 1, Infinity);
}

/** Matches `item` if it can. Otherwise it consumes nothing, and gives `fallback`. */
export function optional<const Item extends Piece, const Fallback = undefined>(
  item: Item,
  fallback?: Fallback,
): Parser<ValueOf<Item> | Fallback, undefined> {
  const part = toParser(item);
  const match: Match = (context, pos) => {
    const end = part.match(context, pos);
    return end === FAIL ? context.succeed(pos, fallback) : end;
  };
  return new Parser(match, { kind: "repeat", min: 0, max: 1 }, [part], {
    isSuppressed: part.traits.isSuppressed ?? false,
  });
}

export interface ListOptions {
  /** By default 1. */
  readonly min?: number;
  readonly max?: number;
  /** Allows a delimiter after the last item. */
  readonly trailing?: boolean;
}

/** Items with a delimiter between them, by default a comma. */
export function delimited<const Item extends Piece>(
  item: Item,
  delimiter: Piece = ",",
  { min = 1, max = Infinity, trailing = false }: ListOptions = {},
): Parser<ValueOf<Item>[], undefined> {
  const [part, separator] = [toParser(item), toParser(delimiter)];
  const match: Match = (context, from) => {
    const values: unknown[] = [];
    let pos = from;
    for (let next = from; next !== FAIL; next = separator.match(context, pos)) {
      const end = values.length < max ? part.match(context, next) : FAIL;
      if (end === FAIL || (end === pos && values.length > 0)) {
        if (trailing) pos = next;
        break;
      }
      values.push(context.value);
      pos = end;
    }
    return values.length < min ? FAIL : context.succeed(pos, values);
  };
  // The same language from simpler parts, for diagrams and warnings.
  const more = repeat(seq(separator, part), Math.max(min - 1, 0), Math.max(max - 1, 0));
  const some = trailing ? seq(part, more, optional(separator)) : seq(part, more);
  return new Parser(match, { kind: "wrapper" }, [min === 0 ? optional(some) : some]);
}

/** A count, and then that many items. */
export function countedArray<const Item extends Piece>(
  item: Item,
  count: Parser<number> = regex(/\d+/).map(Number).named("a count"),
): Parser<ValueOf<Item>[]> {
  const part = toParser(item);
  // An item may match nothing, and then the count alone would decide how much memory is taken.
  const advancing = part
    .located()
    .filter(({ start, end }) => end > start)
    .map(({ value }) => value);
  const counted = count.chain((times) => repeat(advancing, times));
  return new Parser(counted.match, { kind: "sequence" }, [count, many(part)]);
}

/** What `nested` gives: a list of items, with an inner list for each inner pair of brackets. */
export type Nested<Item> = (Item | Nested<Item>)[];

/** Balanced brackets as nested arrays. By default an item is a run of anything but white space and the brackets. */
export function nested<Item = string>(
  open: string = "(",
  close: string = ")",
  item?: Parser<Item>,
): Parser<Nested<Item>, undefined> {
  const content =
    item ??
    (combine(many1(seq(notFollowedBy(choice(open, close)), /\S/u))).named(
      "an item",
    ) as Parser<unknown> as Parser<Item>);
  const group: Parser<Nested<Item>, undefined> = lazy(() => between(open, many(choice(group, content)), close));
  return group;
}

/**
 * One or more items, each first on its line and all in one column. Within an item, white space is skipped only to
 * text further right, so an item may hold a block of its own and cannot run into the next.
 */
export function indentedBlock<const Item extends Piece>(item: Item): Parser<ValueOf<Item>[], undefined> {
  const part = toParser(item);
  const match: Match = (context, from) => {
    let start = context.skipFreely(from);
    const column = context.columnIfFirst(start, 0);
    if (column === Infinity || column <= context.settings.indent) return context.fail(start, "an indented block");
    const settings = context.settings.with({ indent: column }, column);
    const values: unknown[] = [];
    let pos = FAIL;
    while (context.columnIfFirst(start, 0) === column) {
      const end = context.within(settings, part, start);
      if (end <= start) break;
      values.push(context.value);
      pos = end;
      start = context.skipFreely(end);
    }
    return context.succeed(pos, values);
  };
  return new Parser(match, { kind: "wrapper", note: "indented" }, [many1(part)]);
}
