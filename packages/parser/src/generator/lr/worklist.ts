/** Visits each seed, and whatever a visit passes to `revisit`, until nothing is waiting. */
export function untilStable<T>(seeds: Iterable<T>, visit: (entry: T, revisit: (entry: T) => void) => void): void {
  // A set iterates over what is added meanwhile, which makes it a queue without duplicates.
  const waiting = new Set(seeds);
  const revisit = (entry: T): void => void waiting.add(entry);
  for (const entry of waiting) {
    waiting.delete(entry);
    visit(entry, revisit);
  }
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
