// Which terminals must not be offered to the lexer beside which others.

import type { Core } from "./cores.js";
import { offeredTerminals } from "./lookaheads.js";
import { EMPTY, members, singleton, type TerminalSet } from "./terminal-set.js";
import type { LexicalRivalry } from "./types.js";

/** Picks those of `intruders` that could change what is lexed in a state that offers `rightful`. */
export type Threats = (intruders: TerminalSet, rightful: TerminalSet) => TerminalSet;

export const NO_THREATS: Threats = () => EMPTY;

/** Puts each question to `rivalry` once, and only about terminals that meet in some LALR state. */
export function findThreats(
  rivalry: LexicalRivalry,
  terminalCount: number,
  cores: readonly Core[],
  lookaheads: readonly (readonly TerminalSet[])[],
): Threats {
  const offered = cores.map((core, index) => offeredTerminals(core, lookaheads[index]!));
  const followers = new Array<TerminalSet>(terminalCount).fill(EMPTY);
  const intrudersByOffer = new Map<TerminalSet, TerminalSet>();
  cores.forEach(({ transitions, shifts }, index) => {
    for (const { symbol, target } of transitions) if (symbol < terminalCount) followers[symbol]! |= offered[target]!;
    const offer = offered[index]!;
    // What a core shifts is rightful in every state with that core.
    intrudersByOffer.set(offer, (intrudersByOffer.get(offer) ?? EMPTY) | (offer & ~shifts));
  });

  const met = new Array<TerminalSet>(terminalCount).fill(EMPTY);
  for (const [offer, intruders] of intrudersByOffer) {
    for (const intruder of members(intruders)) met[intruder]! |= offer;
  }

  const followerLists = followers.map(members);
  const rivals: { intruder: TerminalSet; victims: TerminalSet }[] = [];
  let alwaysThreatening = EMPTY;
  met.forEach((others, intruder) => {
    if (others === EMPTY) return;
    if (rivalry.beatsSkipped(intruder)) {
      alwaysThreatening |= singleton(intruder);
      return;
    }
    let victims = EMPTY;
    for (const other of members(others)) {
      if (other !== intruder && rivalry.beats(intruder, other, followerLists[other]!)) victims |= singleton(other);
    }
    if (victims !== EMPTY) rivals.push({ intruder: singleton(intruder), victims });
  });

  const threatsByOffer = new Map<TerminalSet, TerminalSet>();
  return (intruders, rightful) => {
    let threats = threatsByOffer.get(rightful);
    if (threats === undefined) {
      threats = alwaysThreatening;
      for (const { intruder, victims } of rivals) if ((victims & rightful) !== EMPTY) threats |= intruder;
      threatsByOffer.set(rightful, threats);
    }
    return intruders & threats;
  };
}
