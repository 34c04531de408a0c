import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { patois } from "./patois.js";

// The fixtures are files as users have stored them. Add one for a new key, and change none.
test.each(["patois-v1.json", "patois-v1-module.json"])("%s opens whole", async (name) => {
  const files = {
    "patois.json": readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"),
    "rules.patois": 'rules: "allow" NAME\nNAME: /[a-z]+/\n%ignore " "',
    "a.rules": "allow fig",
  };
  expect(await patois(["parse", "a.rules"], { files })).toEqual({
    stdout: "rules:\n  'NAME' 'fig'\n",
    stderr: "",
    exit: 0,
  });
});
