// Packs each published package as `NAME.tgz`, in `tarballs/` or the folder given. They must be built first.

import { basename, resolve } from "node:path";
import { packageFolders, readManifest, root, setUp } from "./workspace.js";

const destination = resolve(root, process.argv[2] ?? "tarballs");
for (const folder of packageFolders().filter((folder) => !readManifest(folder).private)) {
  const tarball = resolve(destination, `${basename(folder)}.tgz`);
  setUp(`pnpm --dir ${folder} pack --out "${tarball}"`);
}
