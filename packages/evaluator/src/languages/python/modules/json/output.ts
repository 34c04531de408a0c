// The text that the JSON encoder writes.
//
// Joining many short pieces makes a rope with a node for each, which the collector copies again and again. So ASCII is
// gathered in a buffer, and becomes one flat string when that is full.

import { allocate, spend } from "../../../../index.js";
import { chargeText, readUtf8, unitAt, unitCount } from "../../kernel/index.js";

const BEYOND_ASCII = /[\x7f-\uffff]/g;
const NEEDS_CARE = /[^ !#-[\]-~]/;
/** The host escapes a lone surrogate, where Python leaves it. Matching `\\` too keeps the scan in step. */
const ESCAPED_SURROGATE = /\\\\|\\u(d[89a-f]..)/g;
const LONGEST_ESCAPE = 6;
/** A longer piece is joined as it is. */
const SHORT = 128;
const CAPACITY = 8192;
const QUOTE = 34;
const BACKSLASH = 92;

/** A buffer is slow to make, so the last one is kept. An encoder takes it, since a hook may start another encoder. */
let spare: Uint8Array | undefined;

function quoted(text: string, asciiOnly: boolean): string {
  if (!NEEDS_CARE.test(text)) return `"${text}"`;
  spend(text.length / 2);
  allocate(LONGEST_ESCAPE * text.length);
  const escaped = JSON.stringify(text);
  if (asciiOnly) return escaped.replace(BEYOND_ASCII, (unit) => `\\u${unitAt(unit, 0).toString(16).padStart(4, "0")}`);
  return escaped.replace(ESCAPED_SURROGATE, (whole, digits?: string) =>
    digits === undefined ? whole : String.fromCharCode(Number.parseInt(digits, 16)),
  );
}

export class Output {
  private text = "";
  private used = 0;
  private readonly buffer: Uint8Array;

  constructor() {
    this.buffer = spare ?? new Uint8Array(CAPACITY);
    spare = undefined;
  }

  write(piece: string): void {
    const length = unitCount(piece);
    spend(length >> 5);
    if (this.used > CAPACITY - SHORT) this.flush();
    const { buffer, used } = this;
    let bits = length > SHORT ? 0x80 : 0;
    for (let i = 0; i < length && bits < 0x80; i++) {
      const unit = unitAt(piece, i);
      buffer[used + i] = unit;
      bits |= unit;
    }
    if (bits < 0x80) this.used += length;
    else {
      this.flush();
      allocate(32 + length);
      this.text += piece;
    }
  }

  /** Writes a string in quotes. */
  quote(text: string, asciiOnly: boolean): void {
    const length = unitCount(text);
    chargeText(length);
    if (length > SHORT || !this.quoteShort(text, length, asciiOnly)) this.write(quoted(text, asciiOnly));
  }

  /** It declines a text that needs any escape but `\uXXXX`, or that would not be ASCII. */
  private quoteShort(text: string, length: number, asciiOnly: boolean): boolean {
    if (this.used > CAPACITY - LONGEST_ESCAPE * SHORT - 2) this.flush();
    const { buffer } = this;
    let at = this.used;
    buffer[at++] = QUOTE;
    for (let i = 0; i < length; i++) {
      const unit = unitAt(text, i);
      if (unit < 32 || unit === QUOTE || unit === BACKSLASH) return false;
      if (unit < 127) buffer[at++] = unit;
      else if (asciiOnly) {
        spend(i & 1);
        buffer[at++] = BACKSLASH;
        buffer[at++] = unitAt("u", 0);
        for (let shift = 12; shift >= 0; shift -= 4) buffer[at++] = unitAt("0123456789abcdef", (unit >> shift) & 15);
      } else return false;
    }
    buffer[at] = QUOTE;
    this.used = at + 1;
    return true;
  }

  private flush(): void {
    if (this.used === 0) return;
    allocate(32 + this.used);
    this.text += readUtf8(this.buffer.subarray(0, this.used));
    this.used = 0;
  }

  finish(): string {
    this.flush();
    spare = this.buffer;
    return this.text;
  }
}
