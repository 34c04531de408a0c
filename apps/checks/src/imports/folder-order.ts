// The order of the folders within a package, which is read from a table in the architecture page.
//
// A row names a folder and lists its parts, each of which may import only those before it. Files that lie loose in the
// folder, such as entry points, come last unless they are listed.

import { posix } from "node:path";

/** For each folder, as a path from the root, the names of its parts in order. */
export type FolderOrders = ReadonlyMap<string, readonly string[]>;

/** Reads the rows of the page whose first cell is a path in `packages` or `apps`. */
export function readFolderOrders(page: string): FolderOrders {
  const rows = page.matchAll(/^\| `((?:packages|apps)\/[^`]+)` \|(.*)\|\r?$/gm);
  return new Map(
    [...rows].map(([, folder, cell]) => [folder!, [...cell!.matchAll(/`([^`]+)`/g)].map((name) => name[1]!)]),
  );
}

/** Why `file` may not import the relative `specifier`, if it may not. */
export function orderFault(orders: FolderOrders, file: string, specifier: string): string | undefined {
  const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
  for (const [folder, order] of orders) {
    const [from, to] = [partOf(folder, file), partOf(folder, target)];
    if (from === undefined || to === undefined) continue;
    const rank = (part: string): number => (order.includes(part) ? order.indexOf(part) : order.length);
    if (rank(to) > rank(from)) return `${to} comes after ${from} in the order of ${folder}`;
  }
  return undefined;
}

/** Where the table and the source files disagree on which folders there are. */
export function* tableFaults(orders: FolderOrders, files: readonly string[]): Generator<string> {
  for (const [folder, order] of orders) {
    const parts = new Set(files.flatMap((file) => partOf(folder, file) ?? []));
    for (const part of order) if (!parts.has(part)) yield `${folder} has no ${part}`;
    for (const part of parts) {
      if (!order.includes(part) && !part.endsWith(".ts")) yield `${folder}/${part} has no place in the order`;
    }
  }
}

function partOf(folder: string, file: string): string | undefined {
  return file.startsWith(`${folder}/`) ? file.slice(folder.length + 1).split("/")[0] : undefined;
}
