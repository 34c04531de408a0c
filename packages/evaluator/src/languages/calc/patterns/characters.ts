// The parts of a pattern that match one character. The host's RegExp knows what each means, and cannot run away on one.

import { allocate, spend } from "../../../index.js";

const ASCII = 128;
const STEPS_PER_REGEXP = 100;
/** The host takes long to build the set of a Unicode property. */
const STEPS_PER_PROPERTY = 4000;
const BYTES_PER_STEP = 8;
const ESCAPE = /-?\\[dswDSW]-?|-?\\[pP]\{[\w=]*\}-?|\\./gsu;

/** Unicode mode refuses some things that people write every day, such as `\@` and `[\w-.]`. */
function respelt(source: string): string {
  // A needless escape goes first, so that the hyphen of `\-` is not taken for one beside a class.
  const plain = source.replace(/\\(.)/gsu, (written, next: string) =>
    /[A-Za-z\d]/.test(next) ? written : `\\u{${next.codePointAt(0)!.toString(16)}}`,
  );
  return plain.replace(ESCAPE, (written) => written.replace(/^-|-$/g, "\\-"));
}

/** Whether a code point matches `source`, which is a character, an escape, a class or `.`. It may throw a `SyntaxError`. */
export function characterTest(source: string, flags: string): (code: number) => boolean {
  const first = source.codePointAt(0)!;
  const isLiteral = !/^[.[\\]/.test(source);
  if (isLiteral && !flags.includes("i")) return (code) => code === first;
  const steps = STEPS_PER_REGEXP + 4 * source.length + STEPS_PER_PROPERTY * (source.match(/\\p/gi)?.length ?? 0);
  spend(steps);
  allocate(BYTES_PER_STEP * steps);
  const regex = new RegExp(isLiteral ? `\\u{${first.toString(16)}}` : respelt(source), `${flags}u`);
  const known: (boolean | undefined)[] = new Array(ASCII);
  return (code) => {
    if (code >= ASCII) return regex.test(String.fromCodePoint(code));
    known[code] ??= regex.test(String.fromCharCode(code));
    return known[code];
  };
}
