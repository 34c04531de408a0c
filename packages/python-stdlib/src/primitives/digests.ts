// Digests and key derivation, for python/_hashlib.py.

import { blake2b, blake2s } from "@noble/hashes/blake2.js";
import { md5, ripemd160, sha1 } from "@noble/hashes/legacy.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { scrypt } from "@noble/hashes/scrypt.js";
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from "@noble/hashes/sha2.js";
import { sha3_224, sha3_256, sha3_384, sha3_512, shake128, shake256 } from "@noble/hashes/sha3.js";
import type { CHash } from "@noble/hashes/utils.js";
import type { LibraryMeter } from "@patois/evaluator";
import { checked, isBytes, isCount, isText, listOf, optional } from "./checked.js";

/** A digest in progress. Only SHAKE has `xof`, which gives output of any length. */
interface State {
  update(data: Uint8Array): State;
  clone(): State;
  digest(): Uint8Array;
  xof?(length: number): Uint8Array;
}

/** BLAKE2's digest size, key, salt and personalization. */
type Parameters = readonly [size: number, key: Uint8Array, salt: Uint8Array, person: Uint8Array];

interface Algorithm {
  readonly hash: { readonly blockLen: number; readonly outputLen: number; create(options?: object): State };
  /** The charge for compressing one block. */
  readonly steps: number;
}

function costing(steps: number, hashes: Readonly<Record<string, Algorithm["hash"]>>): [string, Algorithm][] {
  return Object.entries(hashes).map(([name, hash]) => [name, { hash, steps }]);
}

const ALGORITHMS = new Map([
  ...costing(3, { md5, sha1, sha224, sha256 }),
  ...costing(8, { blake2s, ripemd160 }),
  ...costing(12, { sha384, sha512, sha512_224, sha512_256 }),
  ...costing(32, { blake2b }),
  ...costing(48, { sha3_224, sha3_256, sha3_384, sha3_512, shake_128: shake128, shake_256: shake256 }),
]);

const STATE_STEPS = 12;
const STATE_BYTES = 2048;
/** scrypt's blocks are this many bytes for each unit of `r`, and mixing one costs so many steps. */
const [SCRYPT_BLOCK, SCRYPT_STEPS] = [128, 4];

const isParameters = optional(listOf(isCount, isBytes, isBytes, isBytes));

/** The members of `_digests`. */
export function digests(meter: LibraryMeter): object {
  const { spend, allocate } = meter;
  const named = (name: string): Algorithm => {
    const algorithm = ALGORITHMS.get(name);
    if (algorithm === undefined) throw new RangeError("unknown digest");
    return algorithm;
  };
  const chargeBytes = ({ hash, steps }: Algorithm, length: number): void => spend(steps * (1 + length / hash.blockLen));
  const start = ({ hash }: Algorithm, parameters: Parameters | null): State => {
    spend(STATE_STEPS);
    if (parameters === null) return hash.create();
    const [dkLen, key, salt, personalization] = parameters;
    return hash.create({ dkLen, key: key.length === 0 ? undefined : key, salt, personalization });
  };
  const absorb = (algorithm: Algorithm, state: State, data: Uint8Array): State => {
    chargeBytes(algorithm, data.length);
    return state.update(data);
  };
  const finish = (algorithm: Algorithm, state: State, length: number | null): Uint8Array => {
    chargeBytes(algorithm, length ?? 0);
    allocate(length ?? 0);
    return length === null ? state.digest() : state.xof!(length);
  };
  const stream = (algorithm: Algorithm, state: State): object => {
    spend(4 * STATE_STEPS);
    allocate(STATE_BYTES);
    return [
      checked(meter, [isBytes], (data: Uint8Array) => void absorb(algorithm, state, data)),
      checked(meter, [optional(isCount)], (length: number | null = null) => {
        spend(STATE_STEPS);
        return finish(algorithm, state.clone(), length);
      }),
      () => stream(algorithm, state.clone()),
    ];
  };
  return {
    sizes: Object.fromEntries([...ALGORITHMS].map(([name, { hash }]) => [name, [hash.outputLen, hash.blockLen]])),
    digest: checked(
      meter,
      [isText, isBytes, isParameters, optional(isCount)],
      (name: string, data: Uint8Array, parameters: Parameters | null = null, length: number | null = null) => {
        const algorithm = named(name);
        return finish(algorithm, absorb(algorithm, start(algorithm, parameters), data), length);
      },
    ),
    /** Gives the functions `update`, `digest` and `copy` of a new digest. */
    stream: checked(meter, [isText, isParameters], (name: string, parameters: Parameters | null = null) =>
      stream(named(name), start(named(name), parameters)),
    ),
    pbkdf2: checked(
      meter,
      [isText, isBytes, isBytes, isCount, isCount],
      (name: string, password: Uint8Array, salt: Uint8Array, count: number, size: number) => {
        const algorithm = named(name);
        chargeBytes(algorithm, password.length + salt.length);
        // Each round is an HMAC, which copies two states and compresses two blocks.
        spend(4 * STATE_STEPS + (count + 4) * Math.ceil(size / algorithm.hash.outputLen) * (4 + 2 * algorithm.steps));
        allocate(size);
        return pbkdf2(algorithm.hash as CHash, password, salt, { c: count, dkLen: size });
      },
    ),
    scrypt: checked(
      meter,
      [isBytes, isBytes, listOf(isCount, isCount, isCount), isCount],
      (password: Uint8Array, salt: Uint8Array, [N, r, p]: readonly [number, number, number], size: number) => {
        const maxmem = SCRYPT_BLOCK * r * (N + p + 1);
        allocate(maxmem + size);
        spend(
          16 * STATE_STEPS +
            2 * N * r * p * SCRYPT_STEPS +
            SCRYPT_BLOCK * r * p +
            size +
            (password.length + salt.length) / 8,
        );
        return scrypt(password, salt, { N, r, p, dkLen: size, maxmem });
      },
    ),
  };
}
