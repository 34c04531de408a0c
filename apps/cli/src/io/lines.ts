import type { TextDecoder } from "node:util";
import { MAX_INPUT_BYTES, TOO_LARGE } from "@patois/repl/files";
import { encodingOf, invalidText, strictDecoder, withLineFeeds } from "./decode.js";
import { UsageError } from "./exit.js";

const CHUNK_BYTES = 1 << 16;
const LINE_FEED = 0x0a;
const FILE = "<stdin>";

/** Splits text into lines as it arrives. It never yields to the event loop, so a running program can use it. */
export class LineReader {
  readonly #read: (bytes: Uint8Array) => number;
  #chunk: Uint8Array | undefined;
  #undecoded: Uint8Array = new Uint8Array(0);
  #decoder: TextDecoder | undefined;
  #text = "";
  #offset = 0;
  #afterReturn = false;
  #lineNumber = 0;

  /** `read` fills the start of `bytes` and gives the count, which is zero at the end. */
  constructor(read: (bytes: Uint8Array) => number) {
    this.#read = read;
  }

  /** @throws UsageError */
  next(encoding?: string): string | undefined {
    this.#lineNumber++;
    let line = "";
    do {
      const end = this.#text.indexOf("\n", this.#offset);
      line += this.#text.slice(this.#offset, end < 0 ? undefined : end);
      this.#offset = end < 0 ? this.#text.length : end + 1;
      if (end >= 0) return line;
      if (line.length > MAX_INPUT_BYTES) throw new UsageError(`cannot read a line of ${FILE}: ${TOO_LARGE}`);
    } while (this.#refill(encoding));
    return line === "" ? undefined : line;
  }

  /** Decodes no further than a line feed, so that the lines before an invalid byte are all served. */
  #refill(encoding: string | undefined): boolean {
    this.#chunk ??= new Uint8Array(CHUNK_BYTES);
    if (this.#undecoded.length === 0) this.#undecoded = this.#chunk.subarray(0, this.#read(this.#chunk));
    const bytes = this.#undecoded;
    this.#decoder ??= strictDecoder(encodingOf(bytes, FILE, encoding));
    const feed = bytes.indexOf(LINE_FEED);
    const end = feed < 0 ? bytes.length : feed + (this.#decoder.encoding === "utf-16le" ? 2 : 1);
    this.#undecoded = bytes.subarray(end);
    let text: string;
    try {
      text = this.#decoder.decode(bytes.subarray(0, end), { stream: bytes.length > 0 });
    } catch {
      throw invalidText(`${FILE}:${this.#lineNumber}`, this.#decoder.encoding);
    }
    this.#offset = this.#afterReturn && text.startsWith("\n") ? 1 : 0;
    if (text !== "") this.#afterReturn = text.endsWith("\r");
    this.#text = withLineFeeds(text);
    return bytes.length > 0 || text !== "";
  }
}
