// MT19937, with the seeding by array of its authors' 2002 revision.
// Matsumoto and Nishimura, "Mersenne Twister", ACM TOMACS 8(1), 1998.

import { allocate, type Integer, numbers, spend } from "../../../../index.js";
import { bitLength } from "../../kernel/doubles/binary.js";
import { chargeBits, chargeText } from "../../kernel/index.js";

export const STATE_WORDS = 624;
const MIDDLE = 397;

/** Where the algorithms get their chance from. */
export interface Source {
  /** At least zero and below one. */
  random(): number;
  /** At least zero and below `limit`, which is positive. */
  below(limit: Integer): Integer;
}

export class Twister implements Source {
  readonly words = new Int32Array(STATE_WORDS);
  position = STATE_WORDS;

  constructor() {
    allocate(4 * STATE_WORDS);
  }

  seed(key: readonly number[]): void {
    spend((3 * STATE_WORDS + key.length) / 16);
    const { words } = this;
    const spread = (i: number, factor: number): number => Math.imul(words[i]! ^ (words[i]! >>> 30), factor);
    words[0] = 19650218;
    for (let i = 1; i < STATE_WORDS; i++) words[i] = spread(i - 1, 1812433253) + i;
    const keyed = Math.max(STATE_WORDS, key.length);
    for (let turn = 0; turn < keyed + STATE_WORDS - 1; turn++) {
      const i = 1 + (turn % (STATE_WORDS - 1));
      const j = turn % key.length;
      if (turn < keyed) words[i] = (words[i]! ^ spread(i - 1, 1664525)) + key[j]! + j;
      else words[i] = (words[i]! ^ spread(i - 1, 1566083941)) - i;
      if (i === STATE_WORDS - 1) words[0] = words[i]!;
    }
    words[0] = 0x80000000;
    this.position = STATE_WORDS;
  }

  random(): number {
    return (this.smallBits(27) * 2 ** 26 + this.smallBits(26)) / 2 ** 53;
  }

  /** The first word drawn is the lowest. */
  bits(count: number): Integer {
    if (count <= 32) return count === 0 ? 0 : this.smallBits(count);
    if (count <= 53) return this.smallBits(32) + this.smallBits(count - 32) * 2 ** 32;
    chargeBits(count);
    if (count <= 85) return numbers.integer(BigInt(this.smallBits(32)) | (BigInt(this.bits(count - 32)) << 32n));
    chargeText(2 * count);
    const pieces: string[] = [];
    for (let left = count; left > 0; left -= 32)
      pieces.push(this.smallBits(Math.min(left, 32)).toString(16).padStart(8, "0"));
    return numbers.integer(BigInt(`0x${pieces.reverse().join("")}`));
  }

  below(limit: Integer): Integer {
    const count = bitLength(limit);
    for (;;) {
      const drawn = this.bits(count);
      if (drawn < limit) return drawn;
      spend(1);
    }
  }

  /** `count` is from 1 to 32. */
  private smallBits(count: number): number {
    if (this.position >= STATE_WORDS) this.twist();
    let y = this.words[this.position++]!;
    y ^= y >>> 11;
    y ^= (y << 7) & 0x9d2c5680;
    y ^= (y << 15) & 0xefc60000;
    return (y ^ (y >>> 18)) >>> (32 - count);
  }

  private twist(): void {
    const { words } = this;
    for (let i = 0; i < STATE_WORDS; i++) {
      const joined = (words[i]! & 0x80000000) | (words[(i + 1) % STATE_WORDS]! & 0x7fffffff);
      words[i] = words[(i + MIDDLE) % STATE_WORDS]! ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    this.position = 0;
  }
}
