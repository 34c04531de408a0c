// The format strings of `struct`.

import { allocate, spend } from "../../../../index.js";
import { Exception, exceptionType, type PyType, raise } from "../../kernel/index.js";
import { ITEM_FORMATS, type ItemFormat } from "../../types/buffers/items.js";
import { isAsciiSpace } from "../../types/text/letters.js";

/** The class `struct.error`. */
export const StructError: PyType = exceptionType("error", Exception, "struct");

/** Raises `struct.error`. */
export function structError(message: string): never {
  raise(StructError, message);
}

/** A letter with its count: that many items, or one string of that many bytes. */
export interface Field {
  readonly item: ItemFormat | "s" | "p";
  readonly offset: number;
  readonly count: number;
}

/** A parsed format. */
export interface StructFormat {
  readonly text: string;
  readonly isLittle: boolean;
  readonly fields: readonly Field[];
  readonly size: number;
  /** How many values it packs. */
  readonly values: number;
}

function itemFormat(letter: string, isNative: boolean): ItemFormat {
  const item = ITEM_FORMATS.get(letter);
  if (item === undefined || (!isNative && "nNP".includes(letter))) structError("bad char in struct format");
  return !isNative && "lL".includes(letter) ? { ...item, size: 4 } : item;
}

/** Parses a format. A repeat stays a count, so the work does not grow with it. */
export function parseFormat(text: string): StructFormat {
  spend(2 + text.length);
  if (text.includes("\0")) structError("embedded null character");
  const order = /^[@=<>!]/.exec(text)?.[0] ?? "";
  const isNative = order === "" || order === "@";
  const fields: Field[] = [];
  let size = 0;
  let values = 0;
  for (const [, digits, letter] of text.slice(order.length).matchAll(/(?=.)(\d*)(.?)/gs)) {
    if (letter === "") structError("repeat count given without format specifier");
    if (digits === "" && isAsciiSpace(letter!.charCodeAt(0))) continue;
    const count = digits === "" ? 1 : Number(digits);
    allocate(96);
    if (letter === "x") size += count;
    else if (letter === "s" || letter === "p") {
      fields.push({ item: letter, offset: size, count });
      size += count;
      values++;
    } else {
      const item = itemFormat(letter!, isNative);
      if (isNative) size = Math.ceil(size / item.size) * item.size;
      fields.push({ item, offset: size, count });
      size += count * item.size;
      values += count;
    }
    if (size > Number.MAX_SAFE_INTEGER) structError("total struct size too long");
  }
  return { text, isLittle: order !== ">" && order !== "!", fields, size, values };
}
