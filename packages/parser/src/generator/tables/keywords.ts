// Tells name patterns from free text, and finds the keywords that they match.
//
// `/[a-z]+/` and `/[^\n]+/` both match `if`, but only the first should give it
// up. A name pattern lets a word go on with any letter, yet stops at a space
// and at a fair share of punctuation.

import { matchesText } from "@patois/lexer/automata";
import { located } from "../../grammar/located.js";
import type { Literal } from "../../grammar/model.js";
import { priorityOf, type Terminal } from "../expand/plain.js";

const PUNCTUATION = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~"];
/** Lisp's symbols take about twenty of these marks; `\S+` takes them all. */
const MAX_MARKS_IN_NAMES = 22;
const LETTER = /^\p{L}/u;

/** Maps each keyword to the name patterns that match it. */
export function findKeywords(terminals: readonly Terminal[]): Map<Terminal, Terminal[]> {
  const keywords = new Map<Terminal, Terminal[]>();
  const words = terminals.filter((terminal) => wordsOf(terminal).length > 0);
  for (const candidate of terminals) {
    if (candidate.literal !== undefined || candidate.synonyms !== undefined || candidate.ignoredIn.size > 0) continue;
    const matches = (text: string): boolean => located(candidate.span, () => matchesText(candidate.pattern, text));
    let isName: boolean | undefined;
    for (const word of words) {
      // Between different priorities, the priority alone decides.
      if (priorityOf(word) !== priorityOf(candidate)) continue;
      const text = shareMode(word, candidate) ? wordsOf(word).flatMap(spellings).find(matches) : undefined;
      if (text === undefined) continue;
      isName ??= readsNames(matches, text);
      if (!isName) break;
      keywords.set(word, [...(keywords.get(word) ?? []), candidate]);
    }
  }
  return keywords;
}

function wordsOf({ literal, synonyms = [] }: Terminal): Literal[] {
  return (literal ? [literal] : synonyms).filter(({ text }) => beginsWord(text));
}

/** A Unicode property is slow to compile, and most grammars can do without. */
function beginsWord(text: string): boolean {
  return text < "\x80" ? /^[A-Za-z_]/.test(text) : LETTER.test(text);
}

function readsNames(matches: (text: string) => boolean, word: string): boolean {
  const last = [...word].at(-1)!;
  const endings = last > "\x7f" ? [last] : ["z", "Z"];
  return (
    endings.some((ending) => matches(word + ending)) &&
    !matches(`${word} ${word}`) &&
    PUNCTUATION.filter((mark) => matches(word + mark)).length <= MAX_MARKS_IN_NAMES
  );
}

function spellings({ text, ignoreCase }: Literal): string[] {
  return ignoreCase ? [text, text.toLowerCase(), text.toUpperCase()] : [text];
}

function shareMode(a: Terminal, b: Terminal): boolean {
  return b.modes.has(undefined) || [...a.modes].some((mode) => mode === undefined || b.modes.has(mode));
}
