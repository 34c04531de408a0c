// Error handlers, which say what stands for the characters and bytes that a codec cannot handle (PEP 293).

import { spend, strings } from "../../../../../index.js";
import {
  asInteger,
  Bytes,
  bytesType,
  call1,
  callMethod,
  type Exception,
  faultFor,
  IndexError,
  isInstance,
  LookupError,
  raise,
  Tuple,
  typeError,
  unwrap,
} from "../../../kernel/index.js";
import { fromLatin1, toLatin1 } from "../binary.js";
import { rewrite } from "../flavour.js";
import { escapeByNumber } from "../quoting.js";
import { codecRegistry } from "./registry.js";

/** What a built-in handler puts for text that cannot be encoded: other text, or finished bytes. */
export function replaceText(handler: string, stretch: string): string | Bytes | undefined {
  const each = (replace: (character: string) => string): string => rewrite(stretch, /./gsu, replace);
  switch (handler) {
    case "ignore":
      return "";
    case "replace":
      return each(() => "?");
    case "backslashreplace":
      return each(escapeByNumber);
    case "xmlcharrefreplace":
      return each((character) => `&#${character.codePointAt(0)};`);
    case "surrogateescape":
      return /[^\udc80-\udcff]/u.test(stretch) ? undefined : new Bytes(fromLatin1(stretch));
    default:
      return undefined;
  }
}

/** What a built-in handler puts for ill-formed bytes. */
export function replaceBytes(handler: string, bytes: Uint8Array): string | undefined {
  switch (handler) {
    case "ignore":
      return "";
    case "replace":
      return "\ufffd";
    case "backslashreplace":
      return rewrite(toLatin1(bytes), /./gs, escapeByNumber);
    case "surrogateescape":
      if (bytes.some((byte) => byte < 0x80)) return undefined;
      return Array.from(bytes, (byte) => String.fromCharCode(0xdc00 + byte)).join("");
    case "xmlcharrefreplace":
      return typeError("don't know how to handle UnicodeDecodeError in error callback");
    default:
      return undefined;
  }
}

/** Gives an error that no built-in handler mended to the registered one, for a replacement and a place to go on from. */
export function askHandler(
  handler: string,
  error: Exception,
  action: "encoding" | "decoding",
): [string | Bytes, number] {
  if (handler === "strict" || handler === "surrogatepass" || handler === "surrogateescape") throw faultFor(error);
  spend(8);
  const registry = codecRegistry() ?? raise(LookupError, `unknown error handler name '${handler}'`);
  const answer = unwrap(call1(callMethod(registry, "lookup_error", handler), error));
  const [given = null, place = null] = answer instanceof Tuple && answer.items.length === 2 ? answer.items : [];
  const replacement = unwrap(given);
  const position = asInteger(place);
  const isUsable = typeof replacement === "string" || (action === "encoding" && isInstance(given, bytesType));
  if (!isUsable || position === undefined)
    typeError(`${action} error handler must return (${action === "encoding" ? "str/bytes" : "str"}, int) tuple`);
  return [typeof replacement === "string" ? strings.read(replacement) : (replacement as Bytes), Number(position)];
}

/** A handler's position, which may count from the end, as an index into input of this length. */
export function resumeAt(position: number, length: number): number {
  const index = position < 0 ? position + length : position;
  if (index < 0 || index > length) raise(IndexError, `position ${index} from error handler out of bounds`);
  return index;
}
