import type { Options } from "tsup";
import { library } from "../../tsup.base.js";
import { refreshArchive } from "./scripts/archive.js";

refreshArchive();

export default library({ index: "src/index.ts" }) satisfies Options;
