/** Controls, lone surrogates, line separators and invisible formatting (bidi included), but not the joiners of emoji and scripts. */
const UNPRINTABLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const INVISIBLE = /[\p{C}\p{Z}\p{M}\p{DI}]/u;

/** Characters that are hard to see or to tell apart, each with the ASCII character it passes for, if any. */
const NAMES: Readonly<Record<string, readonly [name: string, lookalike?: string]>> = {
  "U+0000": ["null character"],
  "U+0009": ["tab"],
  "U+000A": ["line break"],
  "U+000D": ["carriage return"],
  "U+001B": ["escape"],
  "U+0020": ["space"],
  "U+00A0": ["no-break space", " "],
  "U+00AD": ["soft hyphen"],
  "U+00D7": ["multiplication sign", "*"],
  "U+037E": ["Greek question mark", ";"],
  "U+200B": ["zero-width space"],
  "U+200C": ["zero-width non-joiner"],
  "U+200D": ["zero-width joiner"],
  "U+2013": ["en dash", "-"],
  "U+2014": ["em dash", "-"],
  "U+2018": ["left curly quote", "'"],
  "U+2019": ["right curly quote", "'"],
  "U+201C": ["left curly double quote", '"'],
  "U+201D": ["right curly double quote", '"'],
  "U+2028": ["line separator"],
  "U+2029": ["paragraph separator"],
  "U+202F": ["narrow no-break space", " "],
  "U+2212": ["minus sign", "-"],
  "U+3000": ["ideographic space", " "],
  "U+FEFF": ["byte order mark"],
  "U+FFFD": ["replacement character"],
};

/** `text` with everything that could steer a terminal spelled out, as in `<U+001B>`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `<${unicodeName(character.codePointAt(0)!)}>`);
}

/** A character as a message should name it: `'@'`, `'“' (U+201C, left curly double quote)`, `U+00A0 (no-break space)`. */
export function describeCharacter(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  const code = unicodeName(codePoint);
  const name = NAMES[code]?.[0] ?? (/\p{Bidi_C}/u.test(character) ? "text direction control" : undefined);
  if (INVISIBLE.test(character)) return name ? `${code} (${name})` : code;
  const quoted = character === "'" ? `"'"` : `'${character}'`;
  return codePoint < 0x80 ? quoted : `${quoted} (${code}${name ? `, ${name}` : ""})`;
}

/** Hints for an illegal character: the ASCII character that was probably meant, if there is one. */
export function characterHints(codePoint: number): string[] {
  // Compatibility normalisation covers the full-width forms and the typographic spaces.
  const meant = NAMES[unicodeName(codePoint)]?.[1] ?? String.fromCodePoint(codePoint).normalize("NFKC");
  if (codePoint < 0x80 || !/^[ -~]$/.test(meant)) return [];
  return [`did you mean ${meant === " " ? "a plain space" : describeCharacter(meant.charCodeAt(0))}?`];
}

/** For a string that is not closed: it may have been meant to end at a curly quote. */
export function curlyQuoteHints(unclosed: string): string[] {
  const curly = /^\w*(?:"[^“”]*[“”]|'[^‘’]*[‘’])/.exec(unclosed)?.[0].at(-1)?.charCodeAt(0);
  return curly ? characterHints(curly).map((hint) => `${describeCharacter(curly)} does not close it; ${hint}`) : [];
}

function unicodeName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}
