// Puts the libraries' tarballs in the CLI's build, for `patois init` to give to new projects. They must be built first.

import { join } from "node:path";
import { root, setUp } from "../../../scripts/workspace.js";

for (const name of ["lexer", "parser", "evaluator"]) {
  setUp(`pnpm --silent --dir packages/${name} pack --out "${join(root, "apps/cli/dist/packages", `${name}.tgz`)}"`);
}
