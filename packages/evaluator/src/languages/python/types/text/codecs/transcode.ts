// Running a codec over a whole text or all of some data.

import { spend, strings } from "../../../../../index.js";
import {
  Bytes,
  bytesType,
  type Exception,
  faultFor,
  getAttribute,
  isInstance,
  newException,
  readUtf8,
  typeError,
  UnicodeDecodeError,
  UnicodeEncodeError,
  writeUtf8,
} from "../../../kernel/index.js";
import { reserveText } from "../../format-spec.js";
import { copyData, fromLatin1, newData, toBytes, toLatin1 } from "../binary.js";
import { TextBuilder, widthOf } from "../flavour.js";
import { NOT_ASCII } from "../letters.js";
import { type Codec, NOTHING } from "./codec.js";
import { type Encoding, UTF8 } from "./encodings.js";
import { askHandler, replaceBytes, replaceText, resumeAt } from "./handlers.js";

const BYTE_ORDER_MARK = 0xfeff;
const SURROGATE = /[\ud800-\udfff]/u;
const NOT_LATIN1 = /[\u0100-\uffff]/;

/** The engine's own UTF-8 is much the quickest, but only for well-formed text. */
function encodeQuickly(codec: Codec, text: string): Uint8Array | undefined {
  if (codec.plainBelow === 0) return undefined;
  spend(text.length / 32);
  if (!(codec.plainBelow === 0x80 ? NOT_ASCII : NOT_LATIN1).test(text)) return fromLatin1(text);
  if (codec !== UTF8 || SURROGATE.test(text)) return undefined;
  const room = newData(3 * text.length);
  return room.subarray(0, writeUtf8(text, room).written);
}

/** The bytes for a handler's replacement, as Latin-1, unless the codec cannot take it. */
function encodeReplacement(codec: Codec, replacement: string | Bytes): string | undefined {
  if (replacement instanceof Bytes)
    return replacement.data.length % codec.unit === 0 ? toLatin1(replacement.data) : undefined;
  const result = new TextBuilder();
  for (const character of replacement) {
    const point = character.codePointAt(0)!;
    const bytes =
      codec.plainBelow === 0x100 || codec.name === "charmap" || point < 0x80 ? codec.write(point, false) : undefined;
    if (bytes === undefined) return undefined;
    result.add(bytes);
  }
  return result.finish();
}

/** Encodes `text`, with the error handler of that name. */
export function encodeWith({ codec, marked }: Encoding, text: string, handler: string): Uint8Array {
  strings.read(text);
  const quick = marked === undefined ? encodeQuickly(codec, text) : undefined;
  if (quick !== undefined) return quick;
  const write = (at: number): string | undefined => codec.write(text.codePointAt(at)!, handler === "surrogatepass");
  const after = (at: number): number => at + widthOf(text.codePointAt(at)!);
  const result = new TextBuilder();
  if (marked !== undefined) result.add(codec.write(BYTE_ORDER_MARK, false)!);
  for (let at = 0; at < text.length; ) {
    const start = at;
    let bytes = write(at);
    at = after(at);
    if (bytes === undefined) {
      // Codecs of single bytes report a whole run of bad characters as one error.
      for (; codec.unit === 1 && at < text.length && write(at) === undefined; at = after(at)) spend(1);
      const failure = (): Exception => {
        const name = marked === undefined ? codec.name : codec.name.replace("-le", "");
        const [from, to] = [strings.indexOf(text, start), strings.indexOf(text, at)];
        return newException(UnicodeEncodeError, name, text, from, to, codec.reason);
      };
      let replacement = replaceText(handler, text.slice(start, at));
      let next = at;
      if (replacement === undefined) {
        [replacement, next] = askHandler(handler, failure(), "encoding");
        next = strings.offsetOf(text, resumeAt(next, strings.count(text)));
      }
      bytes = encodeReplacement(codec, replacement);
      if (bytes === undefined) throw faultFor(failure());
      at = next;
    }
    if (bytes === "") spend(1);
    result.add(bytes);
  }
  return fromLatin1(result.finish());
}

function decodeQuickly(codec: Codec, data: Uint8Array): string | undefined {
  if (codec.plainBelow === 0) return undefined;
  if (codec !== UTF8 || data.length < 64) {
    const plain = toLatin1(data);
    if (codec.plainBelow === 0x100 || !NOT_ASCII.test(plain)) return plain;
    if (codec !== UTF8) return undefined;
  }
  reserveText(2 * data.length);
  spend(data.length < 64 ? 2 : 8);
  return readUtf8(data);
}

/** The result of decoding. */
export interface Decoded {
  readonly text: string;
  /** How many bytes were read. The rest may begin a character that later data completes. */
  readonly consumed: number;
  /** The codec that a byte order mark chose. */
  readonly announced?: Codec | undefined;
}

/** Decodes `input`, with the error handler of that name. Unless it is final, an unfinished character is left unread. */
export function decodeWith(encoding: Encoding, input: Uint8Array, handler: string, isFinal: boolean = true): Decoded {
  const quick = encoding.marked === undefined ? decodeQuickly(encoding.codec, input) : undefined;
  if (quick !== undefined) return { text: quick, consumed: input.length };
  const announced = encoding.marked?.find(
    (each) => input.length > 0 && each.read(input, 0, false)[0] === BYTE_ORDER_MARK,
  );
  const codec = announced ?? encoding.codec;
  const result = new TextBuilder();
  let data = input;
  let object: Bytes | undefined;
  let at = announced?.write(BYTE_ORDER_MARK, false)?.length ?? 0;
  while (at < data.length) {
    const [outcome, size, isProvisional] = codec.read(data, at, handler === "surrogatepass");
    if (isProvisional && !isFinal) break;
    const start = at;
    at += size;
    let text: string | undefined;
    if (typeof outcome === "number") text = outcome === NOTHING ? "" : String.fromCodePoint(outcome);
    else text = replaceBytes(handler, data.subarray(start, at));
    if (text === undefined) {
      object ??= new Bytes(copyData(data));
      const error = newException(UnicodeDecodeError, codec.name, object, start, at, outcome);
      const [replacement, position] = askHandler(handler, error, "decoding");
      // A handler may put other data in the exception, and decoding goes on in that.
      const current = getAttribute(error, "object");
      if (!isInstance(current, bytesType)) typeError("object attribute must be bytes");
      object = toBytes(current);
      data = object.data;
      at = resumeAt(position, data.length);
      text = replacement as string;
    }
    if (text === "") spend(1);
    result.add(text);
  }
  return { text: result.finish(), consumed: at, announced };
}
