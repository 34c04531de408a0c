import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { packageFolders, root } from "../src/repository.js";
import { newFolder, readManifest, run } from "./outside.js";

const CODE = /^```[\s\S]*?^```|`[^`\n]*`/gm;
/** The target of an inline link or image, of a link definition, or of an HTML attribute. */
const LINK = /(?:\]\(<?|^\[[^\]]+\]: *<?|\b(?:href|src)=")([^\s)>"]+)/gm;
const ABSOLUTE_URL = /^[a-z]+:/;

const anchorsIn = (markdown) =>
  [...markdown.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** The links of a page that lead to no file or heading inside `folder`. */
function brokenLinks(folder, page, markdown = readFileSync(page, "utf8")) {
  const links = [...markdown.replace(CODE, "").matchAll(LINK)].map(([, link]) => link);
  return links.filter((link) => {
    if (ABSOLUTE_URL.test(link)) return false;
    const [path, anchor] = link.split("#");
    const file = path ? resolve(dirname(page), path) : page;
    if (!file.startsWith(folder + sep) || !existsSync(file)) return true;
    return anchor !== undefined && !anchorsIn(readFileSync(file, "utf8")).includes(anchor);
  });
}

const published = packageFolders().filter((folder) => !readManifest(join(root, folder)).private);
const packed = newFolder();
beforeAll(() => {
  run(root, "node", "scripts/pack.js", packed);
});

test.each(published.map((folder) => basename(folder)))("every link in the tarball of %s leads somewhere", (name) => {
  const folder = newFolder();
  run(folder, "tar", "-xzf", join(packed, `${name}.tgz`), "--strip-components=1");
  // The Markdown under `dist` is third-party licence text, which is not ours to change.
  const pages = readdirSync(folder).filter((file) => file.endsWith(".md"));
  expect(pages).toContain("README.md");
  for (const page of pages) expect(brokenLinks(folder, join(folder, page)), page).toEqual([]);
});

test("a link is broken if it leaves the package, or names a missing file or heading", () => {
  const folder = join(root, "packages/lexer");
  const markdown = "[a](../../README.md) ![b](gone.png) [c](#gone) [d](#rules) [e](package.json) `f[g](h)`";
  expect(brokenLinks(folder, join(folder, "README.md"), markdown)).toEqual(["../../README.md", "gone.png", "#gone"]);
});
