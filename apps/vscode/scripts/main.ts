// `npm run vsix`: writes dist/patois.vsix, and leaves the unpacked extension in dist/extension.

import { fileURLToPath } from "node:url";
import { pack } from "./pack.js";

await pack(fileURLToPath(new URL("../dist", import.meta.url)));
