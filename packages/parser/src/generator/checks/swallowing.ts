// Finds an ignored terminal that can swallow another's match and the code after it, as Lua's `--...` does with
// `--[[ ]] x`. The longer match wins, so the code would be dropped without a word.
//
// The swallower must be the general form and the victim the special one: the swallower has begun to match before the
// victim ends, and would be content to stop there. That rules out the opposite reading, in which a block comment runs
// past the end of a line comment, as it should. Each report is proved by an example.

import type { Diagnostic } from "@patois/lexer";
import { warning } from "../../grammar/error.js";
import type { ModeSpec } from "../../runtime/spec.js";
import { priorityOf, type Terminal } from "../expand/plain.js";
import type { Lexicon } from "../tables/lexicon.js";
import { Sampler } from "./samples.js";

/** How many different tokens to try as the code that follows. */
const MAX_CODE_SAMPLES = 32;

interface Loss {
  readonly victim: Terminal;
  readonly swallower: Terminal;
  readonly text: string;
  readonly code: string;
}

/** Warns once for each ignored terminal that another can swallow. */
export function checkSwallowing({ terminals, modes }: Lexicon): Diagnostic[] {
  const losses = modes.filter(({ ignored }) => ignored.length > 1).flatMap((mode) => lossesIn(mode, terminals));
  return [...new Map(losses.map((loss) => [loss.victim, loss])).values()].map(describe);
}

function lossesIn(mode: ModeSpec, terminals: readonly Terminal[]): Loss[] {
  const sampler = new Sampler(mode.dfa);
  const terminalOf = (pattern: number): Terminal => terminals[mode.terminals[pattern]! - 1]!;
  const priority = (pattern: number): number => priorityOf(terminalOf(pattern));
  const ignored = mode.ignored.map((terminal) => mode.terminals.indexOf(terminal));
  // A line comment may need its line break.
  const reach = (pattern: number, line: string): number => sampler.matchLength(pattern, `${line}\n`);
  let codes: string[] | undefined;
  const findCodes = (): string[] =>
    [...mode.terminals.keys()]
      .flatMap((pattern) => (ignored.includes(pattern) ? [] : sampler.samples(pattern).slice(0, 1)))
      .filter((code) => /^\S+$/.test(code) && ignored.every((pattern) => reach(pattern, code) === 0))
      .sort((a, b) => Number(/^\w/.test(b)) - Number(/^\w/.test(a)) || a.length - b.length)
      .slice(0, MAX_CODE_SAMPLES);

  function* lossesOf(victim: number): Iterable<Loss> {
    for (const match of sampler.samples(victim).filter((text) => text.trim() !== "")) {
      for (const swallower of ignored) {
        if (swallower === victim || priority(swallower) < priority(victim)) continue;
        if (reach(swallower, match) < match.length || reach(swallower, match.slice(0, -1)) === 0) continue;
        codes ??= findCodes();
        for (const [code, gap] of codes.flatMap(
          (each) =>
            [
              [each, " "],
              [each, ""],
            ] as const,
        )) {
          const text = match + gap + code;
          if (
            reach(victim, text) > match.length + gap.length ||
            reach(victim, text) === 0 ||
            reach(swallower, text) < text.length
          )
            continue;
          if (ignored.some((other) => priority(other) > priority(swallower) && reach(other, text) > 0)) continue;
          yield { victim: terminalOf(victim), swallower: terminalOf(swallower), text, code };
        }
      }
    }
  }
  return ignored.flatMap((victim) => {
    const [first] = lossesOf(victim);
    return first ?? [];
  });
}

function describe({ victim, swallower, text, code }: Loss): Diagnostic {
  const priority = priorityOf(swallower) + 1;
  const fix = victim.named
    ? `give ${victim.name} a higher priority: write '${victim.name}.${priority}:'`
    : `give it a name and a higher priority: write 'BLOCK.${priority}: ${victim.name}' and '%ignore BLOCK'`;
  const message = `${swallower.name} can swallow a match of ${victim.name} and the code after it`;
  const example = `in ${JSON.stringify(text)}, ${swallower.name} wins, so ${JSON.stringify(code)} is skipped too`;
  const related = [{ message: `${swallower.name} is defined here`, span: swallower.span }];
  return { ...warning("swallowed-terminal", message, victim.span, [example, fix]), related };
}
