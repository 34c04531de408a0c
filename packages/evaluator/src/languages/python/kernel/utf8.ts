// The host's UTF-8, which is also the quickest way between long ASCII text and bytes. Nothing here is charged for.

import { unitAt } from "./units.js";

// Every host has these two, but the language's own type library does not declare them.
declare const TextEncoder: new () => { encodeInto(text: string, room: Uint8Array): { read: number; written: number } };
declare const TextDecoder: new (label: string, options: { ignoreBOM: boolean }) => { decode(data: Uint8Array): string };

/** From this length on, ASCII is converted sooner by the host's UTF-8 than by a loop. */
export const LONG_ASCII = 128;

let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Writes as much of `text` as fits, in the host's UTF-8. */
export function writeUtf8(text: string, room: Uint8Array): { read: number; written: number } {
  encoder ??= new TextEncoder();
  return encoder.encodeInto(text, room);
}

/** Decodes with the host's UTF-8, or returns `undefined` if the data may be ill-formed. */
export function readUtf8(data: Uint8Array): string | undefined {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  const text = decoder.decode(data);
  return text.includes("\ufffd") ? undefined : text;
}

/** Fills `data` with a Latin-1 text of the same length. */
export function writeLatin1(text: string, data: Uint8Array): Uint8Array {
  // Only ASCII fits whole in a byte for each character.
  if (data.length >= LONG_ASCII && writeUtf8(text, data).read === data.length) return data;
  for (let i = 0; i < data.length; i++) data[i] = unitAt(text, i);
  return data;
}
