// From a source file's bytes to its text, by the `# coding:` comment on one of its first two lines (PEP 263).

import { spend } from "../../../index.js";
import {
  exceptionOf,
  exceptionTypes,
  isRaised,
  LookupError,
  PySyntaxError,
  raise,
  str,
  Tuple,
} from "../kernel/index.js";
import { decode } from "../types/text/codecs.js";

const CODING_COMMENT = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const SAMPLE_BYTES = 1024;

/** Editors add suffixes such as `-unix` to these names, and CPython ignores them. */
function normalName(name: string): string {
  if (/^utf[-_]8(?:[-_]|$)/i.test(name)) return "utf-8";
  return /^(?:latin[-_]1|iso[-_]8859[-_]1|iso[-_]latin[-_]1)(?:[-_]|$)/i.test(name) ? "iso-8859-1" : name;
}

function decodeBytes(bytes: Uint8Array, file: string): string {
  const refuse = (message: string): never => raise(PySyntaxError, message, new Tuple([file, 0, -1, null]));
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = bytes.subarray(hasMark ? 3 : 0);
  const sample = body.subarray(0, SAMPLE_BYTES);
  spend(sample.length / 16);
  const coding = normalName(CODING_COMMENT.exec(Reflect.apply(String.fromCharCode, undefined, sample))?.[1] ?? "utf-8");
  if (hasMark && coding !== "utf-8") refuse(`encoding problem: ${coding} with BOM`);
  try {
    return decode("decode", body, coding);
  } catch (error) {
    if (!isRaised(error, LookupError) && !isRaised(error, exceptionTypes.get("ValueError")!)) throw error;
    return refuse(str(exceptionOf(error)));
  }
}

/** The text of a source file, with a line feed for each line break. Text from the host is decoded already. */
export function decodeSource(source: string | Uint8Array, file: string): string {
  const text = typeof source === "string" ? source.replace(/^\ufeff/, "") : decodeBytes(source, file);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
