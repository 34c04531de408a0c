import { isolate } from "@patois/evaluator/isolated";
import { expect, onTestFinished, test } from "vitest";

test("an isolate takes files, and gives them back", { timeout: 60_000 }, async () => {
  const far = await isolate("python", { files: { "/a.txt": "a", "/b.bin": Uint8Array.of(98) } });
  onTestFinished(() => far.close());
  await far.run("open('c', 'w').write(open('a.txt').read() + open('b.bin').read())");
  expect((await far.files()).get("/c")).toEqual(Uint8Array.of(97, 98));
});
