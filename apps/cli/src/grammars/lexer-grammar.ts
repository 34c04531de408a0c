// An ANTLR lexer grammar has no rule to start from, but it can still be checked, and can split a text into tokens.

import type { createParser } from "@patois/parser";
import { diagnosticsOf } from "../io/report.js";

const VOCABULARY = "PatoisVocabulary";
const ANY_TOKENS = `parser grammar AnyTokens; options { tokenVocab = ${VOCABULARY}; } anyTokens : .* EOF ;`;

/** Makes `build` take a lexer grammar too, as the vocabulary of a parser grammar that accepts any tokens. */
export function allowingLexers<Built>(
  build: (...args: Parameters<typeof createParser>) => Built,
): (...args: Parameters<typeof createParser>) => Built {
  return (text, options = {}) => {
    try {
      return build(text, options);
    } catch (error) {
      if (diagnosticsOf(error)[0]?.code !== "lexer-grammar") throw error;
      const { file = "grammar", resolve } = options;
      return build(ANY_TOKENS, {
        resolve: (path, from) => (path === `${VOCABULARY}.g4` ? { file, text } : resolve?.(path, from)),
      });
    }
  };
}
