import { buildSync } from "esbuild";

/** Bundles a module with the workspace's sources. A bundle starts faster than tsx does, and runs as a release would. */
export function bundle(entry: string, outfile: string): void {
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    loader: { ".py": "text" },
    conditions: ["@patois/source"],
  });
}
