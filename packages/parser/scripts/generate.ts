// Writes `parser.generated.ts` beside each grammar in `src`, the notation's own included.

import { writeFileSync } from "node:fs";
import { PatoisError } from "@patois/lexer";
import { emitModule } from "../src/generator/codegen/module.js";
import { compileGrammar } from "../src/generator/compile.js";
import { seed } from "./seed.generated.js";
import { loadSeed, SEED_PATH } from "./seed.js";

writeFileSync(
  new URL("../src/notations/patois/parser.generated.ts", import.meta.url),
  emitModule(compileGrammar(loadSeed(seed)), "../../runtime/index.js").code,
);
// Imported only now, because it loads the file just written.
const { currentSeed, grammarFiles, moduleFor } = await import("./modules.js");
const { calcDialects } = await import("./calc-dialects.js");

try {
  for (const { path, code } of [...grammarFiles().map(moduleFor), calcDialects()]) writeFileSync(path, code);
  writeFileSync(SEED_PATH, currentSeed());
} catch (thrown) {
  if (!(thrown instanceof PatoisError)) throw thrown;
  console.error(thrown.message);
  process.exitCode = 1;
}
