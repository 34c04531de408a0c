import { decode } from "../types/text/codecs.js";

/** The text of a source file. */
export function decodeSource(source: string | Uint8Array, _file: string): string {
  return typeof source === "string" ? source : decode("decode", source);
}
