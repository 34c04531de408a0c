import { tmpdir } from "node:os";
import { afterEach, expect, test, vi } from "vitest";
import { xdgFolder } from "../src/io/xdg.js";

afterEach(() => vi.unstubAllEnvs());

test.each([
  [tmpdir(), tmpdir()],
  ["state", undefined],
  ["~/state", undefined],
  ["", undefined],
])("an XDG_STATE_HOME of %j gives %j", (value, folder) => {
  vi.stubEnv("XDG_STATE_HOME", value);
  expect(xdgFolder("XDG_STATE_HOME")).toBe(folder);
});
