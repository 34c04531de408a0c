/**
 * What stands at one place in the data: a code point, `NOTHING`, or the reason that the bytes are ill-formed.
 * It is provisional if more data could change it.
 */
export type Reading = readonly [outcome: number | string, size: number, isProvisional?: boolean];

/** The outcome of bytes that are well-formed and stand for no character. */
export const NOTHING = -1;

/** A stateless encoding, one character at a time. */
export interface Codec {
  readonly name: string;
  /** Why a character cannot be encoded. */
  readonly reason: string;
  /** The size of a code unit, in bytes. */
  readonly unit: number;
  /** Each code point below this is encoded as the byte of the same number. */
  readonly plainBelow: number;
  /** The bytes of a code point, as Latin-1, if it can be encoded. */
  write(point: number, allowsSurrogates: boolean): string | undefined;
  read(data: Uint8Array, at: number, allowsSurrogates: boolean): Reading;
}
