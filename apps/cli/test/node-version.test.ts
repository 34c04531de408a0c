import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.restoreAllMocks());

/** Imports a module as if on another version of Node, and gives the line that refuses it, if any. */
async function refusal(load, node) {
  vi.resetModules();
  vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, node });
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  const exit = vi.spyOn(process, "exit").mockImplementation(() => {});
  await load();
  expect(exit.mock.calls).toEqual(error.mock.calls.map(() => [2]));
  return error.mock.calls[0]?.[0];
}

const cli = () => import("../src/launch/node-version.js");

test.each(["18.20.4", "20.5.1"])("the CLI refuses Node %s", async (node) => {
  expect(await refusal(cli, node)).toBe(`patois: Node 20.6 or later is needed, and this is Node ${node}`);
});

test.each(["20.6.0", "20.10.0", "21.0.0"])("the CLI accepts Node %s", async (node) => {
  expect(await refusal(cli, node)).toBeUndefined();
});
