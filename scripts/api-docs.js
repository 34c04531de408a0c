// Generates the API reference in `reference/` with TypeDoc, and fails if an export or a member has no doc comment.
// The entry points come from each library's `exports`, so a new subpath or package is included by itself.
// With names, such as `lexer`, it only checks those packages and writes nothing.

import { basename, join, resolve } from "node:path";
import { Application } from "typedoc";
import ts from "typescript";
import { packageFolders, readManifest, root } from "./workspace.js";

/**
 * A library's published entry points, as pairs of source file and import name. A subpath with no build is private.
 * @param {string} folder
 * @returns {[string, string][]}
 */
function entryPointsOf(folder) {
  const { name, exports } = readManifest(folder);
  return Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => [join(root, folder, target["@patois/source"]), name + path.slice(1)]);
}

const libraries = packageFolders().filter((folder) => !readManifest(folder).private && readManifest(folder).exports);
const known = libraries.map((folder) => basename(folder));
const wanted = process.argv.slice(2).map((name) => name.replace("@patois/", ""));
for (const name of wanted.filter((name) => !known.includes(name))) {
  console.error(`no library is called '${name}'; choose from ${known.join(", ")}`);
  process.exit(2);
}
const chosen = libraries.filter((folder) => wanted.length === 0 || wanted.includes(basename(folder)));
const importNames = new Map(chosen.flatMap(entryPointsOf));
const files = [...importNames.keys()];

const app = await Application.bootstrap(
  {
    name: "Patois",
    entryPoints: files.map((file) => file.replaceAll("\\", "/")),
    alwaysCreateEntryPointModule: true,
    readme: "none",
    excludeInternal: true,
    // Members inherited from `Error` and the like are not ours to document.
    excludeExternals: true,
    externalPattern: ["**/node_modules/**"],
    // The repository has no public address to link to.
    disableSources: true,
    // Helper types stay unexported on purpose, and a link into another package resolves only in the whole reference.
    validation: { notDocumented: true, notExported: false, invalidLink: wanted.length === 0 },
    requiredToBeDocumented: [
      ...["Namespace", "Enum", "EnumMember", "Variable", "Function", "Class", "Interface", "TypeAlias"],
      ...["Property", "Method", "Accessor"],
    ],
    packagesRequiringDocumentation: libraries.map((folder) => readManifest(folder).name),
  },
  [],
);
const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: ["node"] }, root);
app.options.setCompilerOptions(files, options, undefined);

const entryPoints = app.getEntryPoints();
if (entryPoints?.length !== files.length) process.exit(1);
const project = app.converter.convert(
  entryPoints.map((entry) => ({ ...entry, displayName: importNames.get(resolve(entry.sourceFile.fileName)) })),
);
app.validate(project);
if (wanted.length === 0) await app.generateDocs(project, join(root, "reference"));
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
