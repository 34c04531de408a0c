// Reading the UTF-16 units of a string at the speed of an array.
//
// V8 has many representations of a string (flat, sliced, joined, interned, each in two widths). Code that a program
// passes all kinds to finds `text.charCodeAt` and `text.length` by a hashed lookup each time, which makes a loop six
// times slower. These two functions need no lookup. A loop should also read the length only once.

/** `text.charCodeAt(offset)`. */
export const unitAt: (text: string, offset: number) => number = Function.prototype.call.bind(
  String.prototype.charCodeAt,
);

/** `text.length`. */
export function unitCount(text: string): number {
  // biome-ignore lint/style/useTemplate: the addition is what tells the compiler that this is a string.
  return ("" + text).length;
}
