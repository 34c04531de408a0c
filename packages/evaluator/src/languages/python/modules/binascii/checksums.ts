// The checksums of `binascii` and `zlib`. Each goes on from the value for the data so far.

let crcTable: Int32Array | undefined;

function crcOfByte(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
}

/** The CRC-32 of zip and gzip (RFC 1952). */
export function crc32(data: Uint8Array, start: number): number {
  crcTable ??= new Int32Array(256).map((_, byte) => crcOfByte(byte));
  let crc = ~start;
  for (let i = 0; i < data.length; i++) crc = crcTable[(crc ^ data[i]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The CRC-CCITT of BinHex, whose polynomial is x^16 + x^12 + x^5 + 1. */
export function crc16(data: Uint8Array, start: number): number {
  let crc = start & 0xffff;
  for (let i = 0; i < data.length; i++) {
    const top = (crc >> 8) ^ data[i]!;
    const x = top ^ (top >> 4);
    crc = ((crc << 8) ^ (x << 12) ^ (x << 5) ^ x) & 0xffff;
  }
  return crc;
}

const ADLER_MODULUS = 65521;

/** Adler-32 (RFC 1950). */
export function adler32(data: Uint8Array, start: number): number {
  let low = (start & 0xffff) % ADLER_MODULUS;
  let high = (start >>> 16) % ADLER_MODULUS;
  for (let i = 0; i < data.length; i++) {
    low = (low + data[i]!) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}
