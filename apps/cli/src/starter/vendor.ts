// The Patois packages are not on npm, so a new project gets their tarballs. The CLI's own tarball carries those of the
// libraries (see scripts/pack-libraries.js), and the CLI packs itself.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { createTar } from "nanotar";

/** The CLI's package. The build puts this code in dist/full. */
const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

/** The tarballs by their paths in a project, or none if this copy of the CLI does not carry them. */
export function vendorFiles(): ReadonlyMap<string, Uint8Array> {
  const carried = join(PACKAGE, "dist/packages");
  // In a clone they would be left from an earlier packing, and may be stale.
  if (!existsSync(carried) || findClone() !== undefined) return new Map();
  const libraries = readdirSync(carried).map((name) => [`vendor/${name}`, readFileSync(join(carried, name))] as const);
  return new Map([...libraries, ["vendor/cli.tgz", packSelf()]]);
}

function packSelf(): Uint8Array {
  const files = readdirSync(PACKAGE, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(PACKAGE, path)).isFile())
    .map((path) => ({ name: `package/${path.replaceAll("\\", "/")}`, data: readFileSync(join(PACKAGE, path)) }));
  return gzipSync(createTar(files, { attrs: { mode: "644" } }));
}

/** The clone of the repository that this CLI runs from, if it does. */
export function findClone(): string | undefined {
  const root = join(PACKAGE, "../..");
  return existsSync(join(root, "apps/cli/scripts/pack-libraries.js")) ? root : undefined;
}
