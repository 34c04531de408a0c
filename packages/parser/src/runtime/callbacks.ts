// Finding the user's actions and handlers.

export type Callback = (input: unknown, second: unknown, third?: unknown) => unknown;

/**
 * The method `name` of `owner` or its class. Those of `Object.prototype` do not count: a rule may be called
 * `constructor`.
 */
export function findCallback(owner: object, name: string): Callback | undefined {
  const found = (owner as Record<string, unknown>)[name];
  if (typeof found !== "function") return undefined;
  if (Object.hasOwn(owner, name)) return found as Callback;
  const builtIn = name === "constructor" || found === (Object.prototype as Record<string, unknown>)[name];
  return builtIn ? undefined : (found as Callback);
}
