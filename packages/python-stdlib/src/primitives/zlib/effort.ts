// An estimate of the time that deflating will take, made before it starts.
//
// At each position, deflate compares the text with earlier places that begin with the same three bytes, up to a number
// that the level sets. So its time per byte varies a hundredfold with the data, and no flat rate is both safe and fair.
// This pass counts those places, and skips over a repeat as deflate will.

/** How many places zlib tries, by level. */
const MOST_PROBES = [0, 4, 8, 32, 16, 32, 128, 256, 1024, 4096];
const DEFAULT_LEVEL = 6;
const HASH_MASK = 0x7fff;
const WINDOW = 32768;
const LONGEST_MATCH = 258;
const PROBES_PER_STEP = 24;
const BYTES_PER_STEP = 4;

/** What one stream has seen lately. */
export class Effort {
  /** How often each hash has occurred, halved after each window. */
  readonly counts: Uint16Array = new Uint16Array(HASH_MASK + 1);
  /** The position of each hash's last occurrence, within the window. */
  readonly latest: Uint16Array = new Uint16Array(HASH_MASK + 1);
  private seen = 0;
  private hash = 0;

  constructor(private readonly level: number) {}

  /** The steps that deflating `data` next is worth. */
  stepsFor(data: Uint8Array): number {
    const { counts, latest } = this;
    const most = MOST_PROBES[this.level] ?? MOST_PROBES[DEFAULT_LEVEL]!;
    let probes = 0;
    for (let at = 0, covered = 0; at < data.length; at++) {
      // This is zlib's own hash, so that collisions count as they will there.
      const hash = ((this.hash << 5) ^ data[at]!) & HASH_MASK;
      if (at >= covered) {
        const distance = (this.seen - latest[hash]!) & (WINDOW - 1);
        let length = 0;
        while (
          distance > 0 &&
          length < LONGEST_MATCH &&
          at + length < data.length &&
          data[at + length] === data[at + length - distance]
        )
          length++;
        probes += length === LONGEST_MATCH ? 1 : Math.min(counts[hash]!, most);
        covered = at + length + 3;
      }
      this.hash = hash;
      counts[hash]!++;
      latest[hash] = this.seen;
      if (++this.seen === WINDOW) this.forget();
    }
    return data.length / BYTES_PER_STEP + probes / PROBES_PER_STEP;
  }

  private forget(): void {
    this.seen = 0;
    for (let hash = 0; hash <= HASH_MASK; hash++) this.counts[hash]! >>= 1;
  }
}
