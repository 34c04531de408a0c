// The channels behind the standard streams.

import { currentRealm, finish, type Task } from "../../../index.js";
import { decode, encode } from "../types/text/codecs.js";
import { Channel } from "./channels.js";
import { joinData, NO_DATA, unfinishedUtf8 } from "./data.js";
import { refuse } from "./errors.js";
import { FLAGS } from "./modes.js";

/** The host's output or error output. The host takes text, so bytes are read as UTF-8. */
export class OutputChannel extends Channel {
  #unfinished: Uint8Array = NO_DATA;

  constructor(readonly writeText: (text: string) => void) {
    super(FLAGS.O_WRONLY);
  }

  override write(data: Uint8Array): void {
    const all = joinData(this.#unfinished, data);
    const end = all.length - unfinishedUtf8(all);
    this.#unfinished = all.slice(end);
    this.writeText(decode("write", all.subarray(0, end), "utf-8", "replace"));
  }

  override seek(): never {
    refuse("ESPIPE");
  }
}

/** The host's input. Reading cannot wait for the host, so a reader runs `fetch` first. */
export class InputChannel extends Channel {
  /** Lines that were fetched, from `#next` on. An empty one marks the end of the input. */
  #lines: Uint8Array[] = [];
  #next = 0;
  #fetched = 0;

  /** Asks the host for lines until `size` bytes are ready or the input ends. */
  *fetch(size: number): Task<void> {
    while (this.#fetched < size && this.#lines.at(-1)?.length !== 0) {
      const line = yield* currentRealm().readLine();
      const data = line === undefined ? NO_DATA : encode("read", `${line}\n`, "utf-8", "surrogatepass");
      this.#lines.push(data);
      this.#fetched += data.length;
    }
  }

  override read(size: number): Uint8Array {
    if (size === 0) return NO_DATA;
    if (this.#lines.length === 0) finish(this.fetch(1));
    const line = this.#lines[this.#next]!;
    this.#fetched -= Math.min(size, line.length);
    if (size < line.length) {
      this.#lines[this.#next] = line.subarray(size);
      return line.slice(0, size);
    }
    if (++this.#next === this.#lines.length) [this.#lines, this.#next] = [[], 0];
    return line;
  }

  override seek(): never {
    refuse("ESPIPE");
  }
}
