// Replaces this process's clocks and random sources, so that a test has the same result on every machine and day.

const START_MS = Date.UTC(2024, 5, 12, 10, 30);
/** Each reading moves the clock on, so a test that waits for the time to change does not hang. */
const TICK_MS = 0.01;

/** Starts the clock and the random sequence afresh. */
export function makeRepeatable(): void {
  let readings = 0;
  let state = 1;
  Object.defineProperty(performance, "timeOrigin", { value: START_MS, configurable: true });
  performance.now = () => TICK_MS * ++readings;
  Date.now = () => Math.floor(START_MS + TICK_MS * readings);

  // This is Marsaglia's xorshift generator.
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  Math.random = () => next() / 2 ** 32;
  crypto.getRandomValues = (data) => {
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    for (let i = 0; i < bytes.length; i++) bytes[i] = next() >>> 24;
    return data;
  };
}
