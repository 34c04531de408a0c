import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { defaultClientConditions, defineConfig, type Plugin } from "vite";
import { pyPlugin } from "../../py-files.js";

// CodeMirror and the diagrams bring their own style elements, and CodeMirror underlines errors with a data URL.
const POLICY =
  "default-src 'none'; script-src 'self'; worker-src 'self'; style-src 'self' 'unsafe-inline'; " +
  "img-src 'self' data:; base-uri 'none'; form-action 'none'";

/** Puts the policy in the page, so that it holds on any static host. */
const policyInPage: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
};

/** Builds every HTML file in the root, where Vite would build only the index. */
const everyPage: Plugin = {
  name: "every-page",
  config({ root = "." }) {
    const pages = readdirSync(root).filter((name) => name.endsWith(".html"));
    return { build: { rolldownOptions: { input: pages.map((name) => resolve(root, name)) } } };
  },
};

export default defineConfig({
  base: "./",
  plugins: [everyPage, policyInPage, pyPlugin],
  resolve: { conditions: ["@patois/source", ...defaultClientConditions] },
  worker: { format: "es", plugins: () => [pyPlugin] },
  // A worker takes its policy from its own response, not from the page.
  preview: { headers: { "Content-Security-Policy": POLICY } },
});
