// The lists of keys that recur in one copy across the boundary.
//
// Large data is mostly many records of a few shapes. On the way in, the records of a shape share their keys and the
// language's index of them. On the way out, each starts as a clone of a blank object. V8 then makes it in one piece,
// where adding fields one by one would move it several times and turn a wide record into a hash table.

const MOST_KEYS = 64;
const LONGEST_KEY = 256;
/** No more shapes than this are kept for each number of keys, which bounds the search. */
const MOST_SHAPES = 16;
/** A blank costs about as much as this many records. */
const USES_BEFORE_BLANK = 8;

/** Distinct, short strings in order. */
export class Shape {
  /** A record of this shape that has been filled. */
  sample: object | undefined = undefined;
  private uses = 0;

  constructor(readonly keys: string[]) {}

  /** A plain object in which each key is already a field, once the shape has proved common. */
  blank(): object | undefined {
    if (++this.uses < USES_BEFORE_BLANK) return undefined;
    // `JSON.parse` makes room for all the fields inside the object.
    this.sample ??= JSON.parse(`{${this.keys.map((key) => `${JSON.stringify(key)}:null`)}}`) as object;
    return { ...this.sample };
  }
}

export class Shapes {
  private readonly byLength: Shape[][] = [];

  /** The shape of distinct `keys`, if they suit one. It may keep the array. */
  of(keys: readonly unknown[]): Shape | undefined {
    const { length } = keys;
    if (length > MOST_KEYS) return undefined;
    this.byLength[length] ??= [];
    const known = this.byLength[length];
    for (const shape of known) {
      let same = 0;
      while (same < length && shape.keys[same] === keys[same]) same++;
      if (same === length) return shape;
    }
    if (known.length === MOST_SHAPES || !keys.every((key) => typeof key === "string" && key.length <= LONGEST_KEY))
      return undefined;
    return known[known.push(new Shape(keys as string[])) - 1];
  }
}
