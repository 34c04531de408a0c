import { TextDecoder } from "node:util";
import { lineBreakOf, UTF_8 } from "./decode.js";
import { UsageError } from "./exit.js";
import type { StoredFile } from "./read.js";

const REPLACEMENT = "\uFFFD";

/** New text for a file, in the encoding and with the line breaks that the file has now. @throws UsageError */
export function encodeLike({ file, saved }: StoredFile, text: string): Uint8Array {
  const whole = (saved.hasMark ? "\uFEFF" : "") + text.replaceAll("\n", lineBreakOf(saved.text));
  if (saved.encoding === UTF_8) return Buffer.from(whole);
  if (saved.encoding === "utf-16le") return Buffer.from(whole, "utf16le");
  if (saved.encoding === "utf-16be") return Buffer.from(whole, "utf16le").swap16();
  const codes = codesOf(saved.encoding);
  const bytes = [...whole].flatMap((character) => {
    const code = codes.get(character);
    if (code !== undefined) return code;
    throw new UsageError(`cannot write '${character}' to ${file} in ${saved.encoding}`, "save the file as UTF-8");
  });
  return Uint8Array.from(bytes);
}

/** Node has no encoder for code pages, so this decodes every code of one or two bytes. */
function codesOf(encoding: string): Map<string, readonly number[]> {
  const decoder = new TextDecoder(encoding);
  const codes = new Map<string, readonly number[]>();
  const learn = (...code: number[]): boolean => {
    const character = decoder.decode(Uint8Array.from(code), { stream: true }) + decoder.decode();
    if (character.includes(REPLACEMENT)) return false;
    if (!codes.has(character)) codes.set(character, code);
    return true;
  };
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  for (const lead of bytes.filter((byte) => !learn(byte))) {
    for (const trail of bytes) learn(lead, trail);
  }
  return codes;
}
