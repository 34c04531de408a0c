import { library } from "../../tsup.base.js";

export default library({
  index: "src/index.ts",
  runtime: "src/runtime/index.ts",
  combinators: "src/combinators/index.ts",
  editor: "src/tools/editor/index.ts",
  diagram: "src/tools/diagram/index.ts",
  lark: "src/lark.ts",
  antlr: "src/antlr.ts",
  testing: "src/tools/testing/index.ts",
  tree: "src/tools/tree/index.ts",
  calc: "src/languages/calc/index.ts",
  banana: "src/languages/banana/index.ts",
  python: "src/languages/python/index.ts",
});
