// Importing this file ends the process if Node is too old. It must load on any Node, so it imports no module of Node's.

import manifest from "../../package.json" with { type: "json" };
import { Exit } from "../io/exit.js";

const oldest = manifest.engines.node.replace(">=", "");
const { node } = process.versions;
const [major = 0, minor = 0] = node.split(".").map(Number);
const [oldestMajor = 0, oldestMinor = 0] = oldest.split(".").map(Number);

if (major < oldestMajor || (major === oldestMajor && minor < oldestMinor)) {
  console.error(`patois: Node ${oldest} or later is needed, and this is Node ${node}`);
  process.exit(Exit.usage);
}
