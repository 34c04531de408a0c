// Finding the user's actions and handlers.

export type Callback = (input: unknown, second: unknown, third?: unknown) => unknown;

/** The function that `owner` has for `name`, from itself or its class, but never what every object inherits. */
export function findCallback(owner: object, name: string): Callback | undefined {
  const found = (owner as Record<string, unknown>)[name];
  if (typeof found !== "function") return undefined;
  if (Object.hasOwn(owner, name)) return found as Callback;
  const builtIn = name === "constructor" || found === (Object.prototype as Record<string, unknown>)[name];
  return builtIn ? undefined : (found as Callback);
}
