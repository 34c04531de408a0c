// Runs one of the workspace's tools, installing the dependencies first if need be.

import { install, shell } from "./workspace.js";

install();
// An argument such as a regex must reach the tool as it is, and double quotes work in every system's shell.
const quoted = process.argv
  .slice(2)
  .map((arg) => (/^[\w@=:./-]+$/.test(arg) ? arg : `"${arg.replaceAll('"', '\\"')}"`));
process.exit(shell(quoted.join(" ")));
