// Encoding and decoding in pieces, for text streams. UTF-8, ASCII and Latin-1 need no module, so `open` works without
// CPython's library. Other encodings come from `codecs`.

import type { Value } from "../../../index.js";
import { joinData, NO_DATA, unfinishedUtf8 } from "../files/data.js";
import { importModule } from "../importer/import.js";
import {
  attempt,
  Bytes,
  bytesType,
  callMethod,
  findAttribute,
  isInstance,
  LookupError,
  ModuleNotFoundError,
  raise,
  Tuple,
  toArray,
  toIndex,
  truthy,
  typeError,
  typeName,
} from "../kernel/index.js";
import { toBytes } from "../types/text/binary.js";
import { decode, encode } from "../types/text/codecs.js";
import { decodedText } from "./newlines.js";

/** The bytes that a decoder holds, and whatever else it remembers as a number. */
export type DecoderState = readonly [held: Uint8Array, flags: number];

/** One stream's encoder and decoder. */
export interface Coder {
  encode(text: string): Uint8Array;
  /** Tells the encoder whether it is at the start of the stream, where a byte order mark belongs. */
  restart(atStart: boolean): void;
  decode(data: Uint8Array, final: boolean): string;
  state(): DecoderState;
  /** Empties the decoder and sets its flags. Without flags, it starts afresh. */
  restore(flags?: number): void;
}

const UTF8 = /^utf[-_]?8$/i;
const ONE_BYTE = /^((us-)?ascii|latin[-_]?1|iso-?8859-1)$/i;

class BuiltInCoder implements Coder {
  #held = NO_DATA;
  #atStart = true;
  readonly #isUtf8: boolean;
  /** The built-in codecs cannot resume the other encodings, so those are decoded when the stream ends. */
  readonly #resumes: boolean;

  constructor(
    private readonly encoding: string,
    private readonly errors: string,
  ) {
    this.#isUtf8 = UTF8.test(encoding);
    this.#resumes = this.#isUtf8 || ONE_BYTE.test(encoding);
  }

  encode(text: string): Uint8Array {
    const data = encode("write", text, this.encoding, this.errors);
    const isMarked = !this.#atStart && !this.#resumes;
    this.#atStart = false;
    return isMarked ? data.subarray(encode("write", "", this.encoding).length) : data;
  }

  restart(atStart: boolean): void {
    this.#atStart = atStart;
  }

  decode(data: Uint8Array, final: boolean): string {
    const all = joinData(this.#held, data);
    const end = final ? all.length : !this.#resumes ? 0 : all.length - (this.#isUtf8 ? unfinishedUtf8(all) : 0);
    const text = end === 0 ? "" : decode("read", all.subarray(0, end), this.encoding, this.errors);
    this.#held = end === all.length ? NO_DATA : all.subarray(end);
    return text;
  }

  state(): DecoderState {
    return [this.#held, 0];
  }

  restore(): void {
    this.#held = NO_DATA;
  }
}

class LibraryCoder implements Coder {
  #encoder: Value | undefined;
  #decoder: Value | undefined;

  constructor(
    private readonly codec: Value,
    private readonly errors: string,
  ) {}

  get encoder(): Value {
    this.#encoder ??= callMethod(this.codec, "incrementalencoder", this.errors);
    return this.#encoder;
  }

  get decoder(): Value {
    this.#decoder ??= callMethod(this.codec, "incrementaldecoder", this.errors);
    return this.#decoder;
  }

  encode(text: string): Uint8Array {
    const data = callMethod(this.encoder, "encode", text);
    if (!isInstance(data, bytesType)) typeError(`encoder should return a bytes object, not '${typeName(data)}'`);
    return toBytes(data).data;
  }

  restart(atStart: boolean): void {
    if (atStart) callMethod(this.encoder, "reset");
    else callMethod(this.encoder, "setstate", 0);
  }

  decode(data: Uint8Array, final: boolean): string {
    return decodedText(callMethod(this.decoder, "decode", new Bytes(data), final));
  }

  state(): DecoderState {
    const [held = null, flags = null] = toArray(callMethod(this.decoder, "getstate"));
    return [toBytes(held).data, toIndex(flags)];
  }

  restore(flags?: number): void {
    if (flags === undefined) callMethod(this.decoder, "reset");
    else callMethod(this.decoder, "setstate", new Tuple([new Bytes(NO_DATA), flags]));
  }
}

/** The coder for an encoding. An unknown one raises `LookupError`. */
export function coderFor(encoding: string, errors: string): Coder {
  if (UTF8.test(encoding) || ONE_BYTE.test(encoding)) return new BuiltInCoder(encoding, errors);
  const codecs = attempt(ModuleNotFoundError, () => importModule("codecs"));
  if (codecs === undefined) {
    // This raises if the encoding is unknown.
    encode("open", "", encoding);
    return new BuiltInCoder(encoding, errors);
  }
  const codec = callMethod(codecs, "lookup", encoding);
  if (truthy(findAttribute(codec, "_is_text_encoding") ?? true)) return new LibraryCoder(codec, errors);
  raise(LookupError, `'${encoding}' is not a text encoding; use codecs.open() to handle arbitrary codecs`);
}
