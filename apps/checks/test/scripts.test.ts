import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../src/repository.js";

/** Loads what the root scripts share, as if on another version of Node. */
function loadOn(node) {
  const pretend = `Object.defineProperty(process.versions, "node", { value: "${node}" })`;
  const args = ["--eval", `${pretend}; import("./scripts/workspace.js")`];
  return spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
}

test.each(["18.20.4", "20.18.3", "21.7.3", "22.11.0", "23.11.0"])("the root scripts refuse Node %s", (node) => {
  expect(loadOn(node)).toMatchObject({ status: 2, stderr: expect.stringContaining(`and this is Node ${node}`) });
});

test.each(["20.19.0", "22.12.0", "24.0.0", "25.1.0"])("the root scripts accept Node %s", (node) => {
  expect(loadOn(node)).toMatchObject({ status: 0, stderr: "" });
});
