// V8 has many representations of a string. Where it has met more than four, it finds `text.charCodeAt` and
// `text.length` by a hashed lookup each time. These two functions need no lookup.

/** `text.charCodeAt(offset)`. */
export const unitAt: (text: string, offset: number) => number = Function.prototype.call.bind(
  String.prototype.charCodeAt,
);

/** `text.length`. */
export function unitCount(text: string): number {
  // biome-ignore lint/style/useTemplate: the addition is what tells the compiler that this is a string.
  return ("" + text).length;
}
