import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.CHROMIUM ?? candidates.find((candidate) => existsSync(candidate));
  if (path === undefined) throw new Error("these tests need Chromium: put it on the PATH, or set CHROMIUM to its path");
  return path;
}

/** Builds the page in the folder `root`, serves it from a subfolder on a free loopback port, and starts a browser. */
export async function startSite(root = new URL("../..", import.meta.url)) {
  const executablePath = findChromium();
  const outDir = mkdtempSync(join(tmpdir(), "patois-playground-"));
  const configFile = fileURLToPath(new URL("../../vite.config.ts", import.meta.url));
  const config = { root: fileURLToPath(root), configFile, logLevel: "error", build: { outDir } };
  await build(config);
  const server = await preview({ ...config, base: "/try/", preview: { host: "127.0.0.1", port: 0 } });
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
  return {
    browser,
    url: server.resolvedUrls.local[0],
    async close() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
