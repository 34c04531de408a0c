// `npm run check:imports`: holds every manifest, source file and test to the import rules.

import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { filesUnder, packageFolders, root } from "../repository.js";
import { orderFault, readFolderOrders, tableFaults } from "./folder-order.js";
import { dependencyFault, importFault, type Package } from "./rules.js";

interface Manifest {
  readonly name: string;
  readonly private?: boolean;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly exports?: Record<string, string | { readonly "@patois/source": string }>;
}

interface Member extends Package {
  readonly folder: string;
  readonly isPublished: boolean;
  readonly devDependencies: readonly string[];
}

const ARCHITECTURE = "docs/architecture.md";
const orders = readFolderOrders(readFileSync(join(root, ARCHITECTURE), "utf8"));

function readMember(folder: string): Member {
  const manifest: Manifest = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  const entries = Object.entries(manifest.exports ?? {}).map(([path, target]): [string, string] => [
    posix.join(manifest.name, path),
    posix.normalize(typeof target === "string" ? target : target["@patois/source"]),
  ]);
  return {
    folder,
    isPublished: manifest.private !== true,
    name: manifest.name,
    dependencies: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    devDependencies: Object.keys(manifest.devDependencies ?? {}),
    entries: new Map(entries),
  };
}

function* faults(owner: Member, members: readonly Member[]): Generator<string> {
  for (const name of [...owner.dependencies, ...owner.devDependencies]) {
    const fault = members.some((member) => member.name === name) && dependencyFault(owner, name);
    if (fault) yield `${owner.folder}/package.json: ${fault}`;
  }
  if (owner.isPublished && !orders.has(`${owner.folder}/src`))
    yield `${ARCHITECTURE}: ${owner.folder}/src has no order`;
  for (const path of ["src", "test"].flatMap((part) => filesUnder(`${owner.folder}/${part}`, ".ts"))) {
    const text = readFileSync(join(root, path), "utf8");
    const file = posix.relative(owner.folder, path);
    for (const { fileName: specifier, pos } of ts.preProcessFile(text, true, true).importedFiles) {
      const fault =
        importFault({ owner, file, specifier }, members) ??
        (specifier.startsWith(".") ? orderFault(orders, path, specifier) : undefined);
      if (fault) yield `${path}:${text.slice(0, pos).split("\n").length}: cannot import "${specifier}": ${fault}`;
    }
  }
}

const members = packageFolders().map(readMember);
const found = members.flatMap((member) => [...faults(member, members)]);
const sources = members.flatMap(({ folder }) => filesUnder(`${folder}/src`, ".ts"));
for (const fault of tableFaults(orders, sources)) found.push(`${ARCHITECTURE}: ${fault}`);
for (const fault of found) console.error(fault);
if (found.length > 0) process.exitCode = 1;
else console.log(`the imports of ${members.length} packages are in order`);
