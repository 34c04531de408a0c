// A generator's state, and how it is seeded, saved and restored.

import { chargeList, type Integer, numbers, spend, type Value } from "../../../../index.js";
import { absolute, bitLength } from "../../kernel/doubles/binary.js";
import { cos, log, sin } from "../../kernel/doubles/elementary.js";
import {
  Bytes,
  callMethod,
  floatType,
  getItem,
  hash,
  type Instance,
  intType,
  isInstance,
  OverflowError,
  PyObject,
  type PyType,
  raise,
  shiftLeft,
  str,
  Tuple,
  toFloat,
  toInteger,
  typeError,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { add } from "../../types/numbers/int-arithmetic.js";
import { fromBytes } from "../../types/numbers/int-bytes.js";
import { sha512 } from "./sha512.js";
import { type Source, STATE_WORDS, Twister } from "./twister.js";

const STATE_VERSION = 3;

function seedNumber(seed: Value): Integer {
  const inner = typeof unwrap(seed) === "string" ? callMethod(seed, "encode") : unwrap(seed);
  if (inner instanceof Bytes) return add(shiftLeft(fromBytes(inner), 512), sha512(inner.data));
  if (isInstance(seed, intType)) return absolute(toInteger(seed));
  if (isInstance(seed, floatType)) return BigInt.asUintN(64, BigInt(hash(seed)));
  typeError("The only supported seed types are: None,\nint, float, str, bytes, and bytearray.");
}

/** A seed in words of 32 bits, lowest first. */
function keyOf(seed: Value): number[] {
  if (seed === null) return Array.from({ length: 8 }, () => Math.floor(Math.random() * 2 ** 32));
  const hex = numbers.digits(seedNumber(seed), 16);
  const key: number[] = [];
  for (let end = hex.length; end > 0; end -= 8) key.push(Number.parseInt(hex.slice(Math.max(end - 8, 0), end), 16));
  return key;
}

/** A `random.Random`. */
export class RandomGenerator extends PyObject {
  readonly twister: Twister = new Twister();
  /** Normal deviates come in pairs, and this is the unused one. */
  private spare: number | undefined = undefined;

  constructor(
    readonly type: PyType,
    seed: Value = null,
  ) {
    super();
    this.seed(seed);
  }

  seed(seed: Value = null): null {
    this.twister.seed(keyOf(seed));
    this.spare = undefined;
    return null;
  }

  /** Box and Muller, "A Note on the Generation of Random Normal Deviates", 1958. */
  standardNormal(source: Source): number {
    const { spare } = this;
    this.spare = undefined;
    if (spare !== undefined) return spare;
    const angle = source.random() * (2 * Math.PI);
    const radius = Math.sqrt(-2 * log(1 - source.random()));
    this.spare = sin(angle) * radius;
    return cos(angle) * radius;
  }

  save(): Tuple {
    // The words are copied twice, and half of them are too big for the engine's small integers.
    chargeList(3 * STATE_WORDS);
    const words = new Tuple([...new Uint32Array(this.twister.words), this.twister.position]);
    return new Tuple([STATE_VERSION, words, this.spare === undefined ? null : numbers.float(this.spare)]);
  }

  restore(state: Value): null {
    const version = getItem(state, 0);
    if (version !== STATE_VERSION)
      valueError(`state with version ${str(version)} passed to Random.setstate() of version ${STATE_VERSION}`);
    const [vector, spare] = [unwrap(getItem(state, 1)), getItem(state, 2)];
    if (!(vector instanceof Tuple)) typeError("state vector must be a tuple");
    if (vector.items.length !== STATE_WORDS + 1) valueError("state vector is the wrong size");
    spend(STATE_WORDS / 8);
    const words = vector.items.map((item) => Number(toInteger(item)));
    const position = words.pop()!;
    if (words.some((word) => word < 0)) raise(OverflowError, "can't convert negative value to unsigned int");
    if (position < 0 || position > STATE_WORDS) valueError("invalid state");
    this.spare = spare === null ? undefined : toFloat(spare);
    this.twister.words.set(words);
    this.twister.position = position;
    return null;
  }
}

/** The source of a subclass's instance, which may have a `random` or `getrandbits` of its own. */
export class SubclassSource implements Source {
  constructor(private readonly self: Instance) {}

  random(): number {
    return toFloat(callMethod(this.self, "random"));
  }

  below(limit: Integer): Integer {
    const nearest = this.self.type.mro.find(
      ({ attributes }) => attributes.has("getrandbits") || attributes.has("random"),
    );
    for (;;) {
      spend(1);
      const drawn = nearest?.attributes.has("getrandbits") ? this.byBits(limit) : this.byFraction(Number(limit));
      if (drawn >= 0 && drawn < limit) return drawn;
    }
  }

  private byBits(limit: Integer): Integer {
    return toInteger(callMethod(this.self, "getrandbits", bitLength(limit)));
  }

  /** Gives `limit` for a draw in the uneven remainder, to have it drawn again. */
  private byFraction(limit: number): Integer {
    const span = 2 ** 53;
    if (limit >= span) return toInteger(callMethod(numbers.float(this.random() * limit), "__floor__"));
    const drawn = Math.floor(this.random() * span);
    return drawn < span - (span % limit) ? (drawn % limit) + 0 : limit;
  }
}
