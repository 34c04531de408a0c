import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/**
 * The licences of the installed packages that hold `files`.
 * @throws Error if a package has no licence file.
 */
export function licenceNotices(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
    const { name, version } = JSON.parse(read("package.json"));
    const licences = readdirSync(folder).filter((file) => /^(licen[cs]e|third-?party-?notices)/i.test(file));
    if (licences.length === 0) throw new Error(`${name} has no licence file`);
    return `# ${name} ${version}\n\n${licences.map(read).join("\n\n")}\n`;
  });
  return notices.sort().join("\n");
}
