// From bytes to text. Nothing is ever replaced or guessed from a code page: bytes that do not fit are refused.

import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { Source } from "@patois/lexer";
import { UsageError } from "./exit.js";

export const UTF_8 = "utf-8";
const SAMPLE_BYTES = 4096;
const CHUNK_BYTES = 1 << 16;

/** UTF-32's little-endian mark begins with UTF-16's, so it comes first. */
const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  [UTF_8, [0xef, 0xbb, 0xbf]],
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** A Python file may name its encoding in a comment on its first two lines (PEP 263). */
const CODING_COMMENT = /^(?:[ \t\f]*(?:#.*)?(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;

/** Names from Python and Windows, without their punctuation, that `TextDecoder` lacks or takes for Windows-1252. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ["ascii", UTF_8],
  ["usascii", UTF_8],
  ["ansix3.41968", UTF_8],
  ["utf8sig", UTF_8],
  ["utf16", "utf-16le"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["cp874", "windows-874"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["macroman", "macintosh"],
]);

export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  readonly hasMark: boolean;
}

/** The standard name of an encoding, if it is one that can be read. */
export function encodingNamed(label: string): string | undefined {
  const bare = label.replace(/[-_]/g, "").toLowerCase();
  for (const spelling of [ALIASES.get(bare) ?? label, label.replaceAll("_", "-"), bare]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined;
}

/** A byte-order mark decides; then what the user said; then what the bytes look like. @throws UsageError */
export function encodingOf(bytes: Uint8Array, file: string, stated: string | undefined): string {
  const marked = markOf(bytes);
  if (marked === "utf-32") throw new UsageError(`cannot read ${file}: it is UTF-32 text`, "save it as UTF-8");
  return marked ?? stated ?? unmarkedUtf16(bytes) ?? declaredIn(bytes, file) ?? UTF_8;
}

/** @throws UsageError */
export function decode(bytes: Uint8Array, file: string, stated?: string): Decoded {
  const encoding = encodingOf(bytes, file, stated);
  const hasMark = markOf(bytes) !== undefined;
  if (encoding === UTF_8 && isUtf8(bytes)) return { text: new TextDecoder().decode(bytes), encoding, hasMark };
  const decoder = strictDecoder(encoding);
  try {
    // Unless it streams, Node reads Windows-1252 as if it were Latin-1.
    return { text: decoder.decode(bytes, { stream: true }) + decoder.decode(), encoding, hasMark };
  } catch {
    const valid = validStart(bytes, encoding);
    const { line, col } = new Source(valid).span(valid.length, valid.length);
    throw invalidText(`${file}:${line}:${col}`, encoding);
  }
}

export function strictDecoder(encoding: string): TextDecoder {
  return new (encoding === "euc-kr" ? KoreanDecoder : TextDecoder)(encoding, { fatal: true });
}

/** Where Node lacks Windows' additions to EUC-KR, it reads their first bytes as control characters. */
class KoreanDecoder extends TextDecoder {
  override decode(...args: Parameters<TextDecoder["decode"]>): string {
    const text = super.decode(...args);
    if (/[\u0080-\u009F]/.test(text)) throw new TypeError("not EUC-KR");
    return text;
  }
}

export function invalidText(place: string, encoding: string): UsageError {
  return new UsageError(
    `${place}: these bytes are not ${encoding.toUpperCase()} text`,
    "save the file as UTF-8, or name its encoding, as in --encoding windows-1252",
  );
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

function markOf(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** Spaces, line breaks and ASCII have a zero byte in UTF-16, always on the same side. Other text has none. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  let little = 0;
  let big = 0;
  for (let index = 0; index < sample.length; index += 2) {
    if (sample[index] === 0) big++;
    if (sample[index + 1] === 0) little++;
  }
  const most = Math.max(little, big);
  if (most < sample.length / 8 || most < 4 * Math.min(little, big)) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** The encoding that a Python file names, the text before that name, and whether a UTF-8 mark comes first. */
export function codingComment(bytes: Uint8Array): { name: string; before: string; hasMark: boolean } | undefined {
  const hasMark = markOf(bytes) === UTF_8;
  const match = CODING_COMMENT.exec(Buffer.from(bytes.subarray(hasMark ? 3 : 0, SAMPLE_BYTES)).toString("latin1"));
  return match ? { name: match[1]!, before: match[0].slice(0, -match[1]!.length), hasMark } : undefined;
}

function declaredIn(bytes: Uint8Array, file: string): string | undefined {
  if (!file.endsWith(".py")) return undefined;
  const label = codingComment(bytes)?.name;
  const encoding = label === undefined ? undefined : encodingNamed(label);
  // A comment that could be read byte by byte is not in UTF-16.
  return encoding?.startsWith("utf-16") ? undefined : encoding;
}

/** The text before the first invalid byte. One pass finds its chunk, and another goes through that byte by byte. */
function validStart(bytes: Uint8Array, encoding: string): string {
  const read = (sound: number, step: number): { text: string; offset: number } => {
    const decoder = strictDecoder(encoding);
    let text = decoder.decode(bytes.subarray(0, sound), { stream: true });
    let offset = sound;
    try {
      for (; offset < bytes.length; offset += step) {
        text += decoder.decode(bytes.subarray(offset, offset + step), { stream: true });
      }
    } catch {
      // This step holds the fault.
    }
    return { text, offset };
  };
  return read(read(0, CHUNK_BYTES).offset, 1).text;
}
