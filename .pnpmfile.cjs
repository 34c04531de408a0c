// Trims each manifest as it is packed. The lockfile holds this file's checksum, so run `pnpm install` after a change.

function beforePacking({ scripts, devDependencies, ...manifest }) {
  // Sources are not shipped, and so neither is a subpath that has no build.
  for (const [path, target] of Object.entries(manifest.exports ?? {})) {
    delete target["@patois/source"];
    if (Object.keys(target).length === 0) delete manifest.exports[path];
  }
  // The CLI bundles its dependencies. It lists them so that a release of one is a release of the CLI too.
  if (manifest.name === "@patois/cli") delete manifest.dependencies;
  return manifest;
}

module.exports = { hooks: { beforePacking } };
