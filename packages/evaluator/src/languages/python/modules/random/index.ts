// `random`. Its functions are the methods of `Random`, on a generator that the module keeps.

import { type Integer, numbers, type Value } from "../../../../index.js";
import {
  binaryOperators,
  callMethod,
  costing,
  defineType,
  EMPTY_TUPLE,
  type Implementation,
  Instance,
  type Members,
  namespace,
  type PyType,
  type Run,
  Tuple,
  toFloat,
  toIndex,
  typeOf,
  unwrap,
  valueError,
} from "../../kernel/index.js";
import { toBytes } from "../../types/numbers/int-bytes.js";
import { withDeferred } from "../deferred.js";
import { choice, choices, randrange, sample, shuffle } from "./choosing.js";
import * as distributions from "./distributions.js";
import { urandom } from "./entropy.js";
import { RandomGenerator, SubclassSource } from "./generator.js";
import type { Source } from "./twister.js";

/** `self` is a generator, or an instance of a subclass. No method has more than four other parameters. */
type Method = (self: Value, a: Value, b: Value, c: Value, d: Value) => Value;

const { float } = numbers;

function generatorOf(self: Value): RandomGenerator {
  return unwrap(self) as RandomGenerator;
}

function sourceOf(self: Value): Source {
  return self instanceof Instance ? new SubclassSource(self) : (self as RandomGenerator).twister;
}

function randomBits(self: Value, count: number): Integer {
  return count < 0 ? valueError("number of bits must be non-negative") : generatorOf(self).twister.bits(count);
}

/** A parameter that was left out stays `undefined`, for the distribution's own default. */
function real(distribution: Run<number>): Method {
  const draw = distribution as (source: Source, a?: number, b?: number, c?: number) => number;
  const read = (value: Value | undefined): number | undefined => (value === undefined ? value : toFloat(value));
  return (self, a, b, mode) => float(draw(sourceOf(self), read(a), read(b), mode === null ? undefined : read(mode)));
}

function methods(): Readonly<Record<string, Method>> {
  return {
    "seed(a=, version=)": (self, seed) => generatorOf(self).seed(seed),
    "getstate()": (self) => generatorOf(self).save(),
    "setstate(state)": (self, state) => generatorOf(self).restore(state),
    "random()": (self) => float(generatorOf(self).twister.random()),
    "getrandbits(k, /)": (self, k) => randomBits(self, toIndex(k)),
    "randbytes(n)": (self, n) => toBytes(randomBits(self, 8 * toIndex(n)), n, "little"),
    "randrange(start, stop=, step=)": (self, start, stop, step) => randrange(sourceOf(self), start, stop, step),
    "randint(a, b)": (self, a, b) => randrange(sourceOf(self), a, binaryOperators["+"].apply(b, 1)),
    "choice(seq)": (self, sequence) => choice(sourceOf(self), sequence),
    "shuffle(x)": (self, items) => shuffle(sourceOf(self), items),
    "sample(population, k, *, counts=)": (self, items, k, counts) => sample(sourceOf(self), items, k, counts),
    "choices(population, weights=, *, cum_weights=, k=)": (self, items, weights, cumulative, k) =>
      choices(sourceOf(self), items, weights, cumulative, k),
    "gauss(mu=, sigma=)": (self, mu = 0, sigma = 1) =>
      float(toFloat(mu) + generatorOf(self).standardNormal(sourceOf(self)) * toFloat(sigma)),
    "uniform(a, b)": real(distributions.uniform),
    "triangular(low=, high=, mode=)": real(distributions.triangular),
    "normalvariate(mu=, sigma=)": real(distributions.normal),
    "lognormvariate(mu, sigma)": real(distributions.logNormal),
    "expovariate(lambd)": real(distributions.exponential),
    "vonmisesvariate(mu, kappa)": real(distributions.vonMises),
    "gammavariate(alpha, beta)": real(distributions.gamma),
    "betavariate(alpha, beta)": real(distributions.beta),
    "paretovariate(alpha)": real(distributions.pareto),
    "weibullvariate(alpha, beta)": real(distributions.weibull),
  };
}

/** These are as quick as arithmetic, so they cost no step of their own. */
const QUICK = ["random()", "uniform(a, b)"];

function mapMethods(convert: (method: Method) => Implementation): Members {
  const members = Object.entries(methods()).map(([signature, method]) => [
    signature,
    costing(QUICK.includes(signature) ? 0 : 1, convert(method)),
  ]);
  return Object.fromEntries(members);
}

function initialise(self: Value, seed: Value = null): null {
  callMethod(self, "seed", seed);
  return null;
}

let randomType: PyType | undefined;

function randomMembers(): Members {
  return {
    "new(x=)": (seed?: Value) => new RandomGenerator(randomType!, seed),
    "__init__(x=)": { raw: true, run: initialise },
    "__getstate__()": (self: RandomGenerator) => self.save(),
    "__setstate__(state)": (self: RandomGenerator, state: Value) => self.restore(state),
    "__reduce__()": {
      raw: true,
      run: (self: Value) => new Tuple([typeOf(self), EMPTY_TUPLE, generatorOf(self).save()]),
    },
    ...mapMethods((run) => ({ raw: true, run })),
  };
}

export function randomModule(): Map<string, Value> {
  randomType ??= defineType("Random", randomMembers, { module: "random" });
  const shared = new RandomGenerator(randomType);
  const members = namespace({
    Random: randomType,
    "_urandom(size, /)": urandom,
    ...mapMethods((method) => method.bind(undefined, shared)),
  });
  return withDeferred("random", members, { SystemRandom: "_system_random" });
}
