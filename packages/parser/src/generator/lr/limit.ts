/** Far above real use: programming languages need one or two thousand states. */
export const MAX_STATES = 50_000;

/** Time and memory go by items, so states with more than this many on average lower the limit. */
const ITEMS_PER_STATE = 40;
/** Lookaheads settle in a few passes over the items, unless a huge alternative overlaps itself. */
const STEPS_PER_STATE = 200;

/** The construction needed more than `limit` states, which is all that it could afford. */
export class TooManyStatesError extends Error {
  constructor(readonly limit: number) {
    super(`the grammar needs more than ${limit} parser states`);
  }
}

/** Gives a function to call for each state built, which throws once there are too many. */
export function stateCounter(maxStates: number): (itemCount: number) => void {
  let states = 0;
  let items = 0;
  return (itemCount) => {
    items += itemCount;
    if (states >= maxStates || items > maxStates * ITEMS_PER_STATE) throw new TooManyStatesError(states);
    states++;
  };
}

/** Gives a function to call with the items of each visit to one of `states`, which throws once they are too many. */
export function stepCounter(maxStates: number, states: number): (itemCount: number) => void {
  let steps = 0;
  return (itemCount) => {
    steps += itemCount;
    if (steps > maxStates * STEPS_PER_STATE) throw new TooManyStatesError(states);
  };
}
