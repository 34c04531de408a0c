import { spend, type Value } from "../../../../index.js";
import { Bytes, toIndex, valueError } from "../../kernel/index.js";
import { newData } from "../../types/text/binary.js";

declare const crypto: { getRandomValues(data: Uint8Array): void };

/** The most that `getRandomValues` fills at once. */
const RANDOM_CHUNK = 65_536;

/** Bytes from the host's cryptographic generator. */
export function urandom(size: Value): Bytes {
  const length = toIndex(size);
  if (length < 0) valueError("negative argument not allowed");
  const data = newData(length);
  spend(20 + length / 32);
  for (let at = 0; at < length; at += RANDOM_CHUNK) crypto.getRandomValues(data.subarray(at, at + RANDOM_CHUNK));
  return new Bytes(data);
}
