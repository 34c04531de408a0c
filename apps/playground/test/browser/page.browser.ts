import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { toFragment } from "../../src/sheets/link.js";
import { startSite } from "./site.js";

const WORDS = 'start: WORD+\nWORD: /[a-z]+/\n%ignore " "';

let site: Awaited<ReturnType<typeof startSite>>;
let page: Page;
/** Uncaught errors, and complaints on the console, which include breaches of the Content-Security-Policy. */
let faults: string[];

beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site?.close());
afterEach(async () => {
  await page.context().close();
  expect(faults).toEqual([]);
});

async function visit(sheet?, options = {}) {
  faults = [];
  page = await (await site.browser.newContext(options)).newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  const response = await page.goto(site.url + (sheet ? await toFragment({ input: "", ...sheet }) : ""));
  // The fragment goes once the link has been opened.
  await page.waitForURL(site.url);
  return response;
}

const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents());
const text = (selector) => expect.poll(async () => (await page.locator(selector).allTextContents()).join(""));
const press = (name) => page.getByRole("button", { name, exact: true }).click();

async function write(label, content) {
  await page.getByRole("textbox", { name: label }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  // Pasted, since Chromium itself takes minutes to type a long text into an editable element.
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, content);
}

test("shows the tree, tokens and diagram at once, under a policy without eval", async () => {
  const policy = (await visit()).headers()["content-security-policy"];
  expect(policy).toContain("script-src 'self';");
  expect(await page.locator("meta[http-equiv]").getAttribute("content")).toBe(policy);
  await text("#verdict").toBe("No problems");
  await text("#tree-row-2").toBe('key:STRING"name"');
  await text("#tokens-row-1").toBe('2:3STRING"name"');
  await texts("#input .syntax-number").toEqual(["80", "443"]);
  await texts("#grammar .syntax-name").toContain("object");
  await page.locator('#diagram svg a[href="#rule-_value"]').first().click();
  expect(await page.locator(":focus").textContent()).toBe("_value");
  expect(page.url()).toBe(site.url);
});

test("every example parses or runs", async () => {
  await visit();
  const titles = () => page.locator("option").allTextContents();
  for (const label of await titles()) {
    await page.selectOption("#examples", { label });
    await text("#verdict").toBe("No problems");
  }
  await press("Programs");
  for (const label of await titles()) {
    await page.selectOption("#examples", { label });
    await press("Run");
    await text("#outcome").toMatch(/^Finished/);
  }
  await text("#output").toContain("92 solutions");
});

test("the pointer and the keyboard mark a node's text", async () => {
  await visit();
  await page.locator("#tree .row", { hasText: "array" }).hover();
  await text(".syntax-pointed").toBe("[80, 443]");
  await page.locator("h1").hover();
  await text(".syntax-pointed").toBe("");

  await page.getByRole("textbox", { name: "Grammar" }).focus();
  for (const key of ["Tab", "Tab", "ArrowDown"]) await page.keyboard.press(key);
  await text(".syntax-pointed").toBe('"name": "patois"');
  for (const key of ["ArrowLeft", "ArrowDown"]) await page.keyboard.press(key);
  await text(".syntax-pointed").toBe('"ports": [80, 443]');
  await page.keyboard.press("Enter");
  await page.keyboard.insertText('"a": 1');
  await text("#input .cm-line >> nth=2").toBe('  "a": 1,');
});

test("reports faults in the input and in the grammar, and leads to them", async () => {
  await visit();
  await write("Input", "[1 2, 3, }, 4]");
  await text("#verdict").toBe("2 errors");
  await text("#tokens").toContain("NUMBER4");
  await page.locator("#problems button").first().click();
  await expect.poll(() => page.evaluate("String(getSelection())")).toBe("2");
  await write("Grammar", 'start: itme\nitem: "a"');
  await text("#problems").toContain("did you mean");
  await text("#grammar .cm-lintRange-error").toBe("itme");
});

test("keeps the last good tree and diagram, dimmed, while the grammar is broken", async () => {
  const opacities = () => page.$$eval("#tree, #diagram", (all) => all.map((each) => getComputedStyle(each).opacity));
  await visit({ kind: "grammar", source: WORDS, input: "one two" });
  await text("#verdict").toBe("No problems");
  await write("Grammar", "start: (");
  await text("#verdict").toBe("1 error");
  await text("#tree").toContain("two");
  await text("#diagram").toContain("WORD");
  expect(await opacities()).toEqual(["0.45", "0.45"]);
  expect(await page.locator("#download-ts").isDisabled()).toBe(true);
  await write("Grammar", WORDS.replaceAll("WORD", "PART"));
  await text("#tree").toContain("PART");
  expect(await opacities()).toEqual(["1", "1"]);
});

test("a grammar that never worked is drawn as far as it can be, without another's tree", async () => {
  await visit({ kind: "grammar", source: "start: itme" });
  await text("#diagram").toContain("itme");
  await text("#tree").toBe("");
});

test("puts errors first, and wraps long lines", async () => {
  await visit({ kind: "grammar", source: `${WORDS}\nunused: WORD`, input: `${"word ".repeat(60)}!` });
  await texts("#problems button").toEqual([expect.stringContaining("error"), expect.stringContaining("warning")]);
  await texts("#problems mark").toEqual(["!", "unused"]);
  expect(await page.$eval("#input .cm-scroller", (box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test("the pointer and the keyboard resize panes", async () => {
  await visit();
  const box = (selector) => page.locator(selector).boundingBox();
  const [problems, source] = [await box(".problems"), await box(".source")];
  await page.getByRole("separator", { name: "Height of the diagnostics" }).press("ArrowDown");
  expect((await box(".problems")).height).toBeCloseTo(problems.height + 24, 0);
  await page.mouse.move(source.x + source.width + 5, 150);
  await page.mouse.down();
  await page.mouse.move(source.x + source.width - 95, 150);
  await page.mouse.up();
  expect((await box(".source")).width).toBeCloseTo(source.width - 100, 0);
  await page.getByRole("separator", { name: "Width of the grammar" }).press("Enter");
  expect((await box(".source")).width).toBeCloseTo(source.width, 0);
});

test("folds the input, and downloads the parser", async () => {
  await visit();
  await page.locator('#input [title="Fold line"]:visible').first().click();
  await text("#input .cm-content").toBe("{…}");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download parser.ts")]);
  expect(download.suggestedFilename()).toBe("parser.ts");
  expect(readFileSync(await download.path(), "utf8")).toContain('from "@patois/parser/runtime"');
});

test("the formula field completes the host's variables and shows type errors", async () => {
  await visit();
  await page.getByRole("link", { name: "A formula field" }).click();
  await text("#result").toBe("= 54");
  await write("Formula", "2 * ");
  await page.keyboard.type("pri");
  await texts(".cm-completionLabel").toEqual(["price"]);
  await write("Formula", "price * customer");
  await text("#result").toContain("needs two numbers");
  await expect.poll(() => page.locator(".cm-lintRange-error").count()).toBeGreaterThan(0);
});

test("completes from the user's grammar, in the notation and in programs", async () => {
  await visit();
  const offered = async (label, content, expected) => {
    await write(label, content);
    await page.keyboard.press("Control+Space");
    await texts(".cm-completionLabel").toEqual(expected);
    await page.keyboard.press("Escape");
  };
  await offered("Input", "[f", ["false"]);
  await offered("Grammar", 'item: "a"\nstart: i', ["item"]);
  await press("Programs");
  await offered("Program", "let zebra = 1; z", ["zebra"]);
});

test("a regex that never ends holds up nothing", async () => {
  await visit({ kind: "grammar", source: "start: SLOW\nSLOW: /(?=(a+)+b)a/", input: "a".repeat(80) });
  await text("#verdict").toBe("Working…");
  await text("#diagram").toContain("SLOW");
  await write("Grammar", WORDS);
  await text("#verdict").toBe("No problems");
});

test("a huge tree is drawn a screen at a time, and a deep one too", async () => {
  await visit();
  await write("Input", `[${"1,\n".repeat(100_000)}1]`);
  await text("#tree-count").toBe("first 20,000 nodes");
  await page.locator("#tree").press("End");
  await text("#tree-row-19999").toBe("NUMBER1");
  await text(".syntax-pointed").toBe("1");
  expect(await page.locator(".row").count()).toBeLessThan(200);
  await write("Input", "[".repeat(5000) + "]".repeat(5000));
  await text("#tree-count").toBe("5,000 nodes");
});

test("a shared program waits for Run, and Stop ends it", async () => {
  await visit({ kind: "python", source: 'print("begun")\nwhile True:\n    pass\n' });
  await texts("#program .syntax-keyword").toContain("while");
  await text("#outcome, #output").toBe("");
  await press("Run");
  await text("#output").toBe("begun\n");
  await press("Stop");
  await text("#outcome").toBe("Stopped");
  await write("Program", "print(6 * 7)\n1 / 0");
  await page.keyboard.press("ControlOrMeta+Enter");
  await text("#output").toMatch(/^42\n.*ZeroDivisionError/s);
});

test("output is bounded", async () => {
  await visit({ kind: "banana", source: 'for (i in range(50000)) { puts("on and on and on") }; while (true) {}' });
  await press("Run");
  await text("#output").toContain("The rest of the output is not shown");
  await press("Stop");
  await text("#outcome").toBe("Stopped");
  expect((await page.locator("#output").textContent()).length).toBeLessThan(100_100);
});

test("edits outlast reloads, other examples, links and damaged links", async () => {
  await visit();
  await write("Input", '["mine 🍌"]');
  await press("Share");
  await text("#notice-text").toMatch(/link/i);
  const link = await page.locator("#link").inputValue();
  await write("Input", '["later"]');
  await page.reload();
  await text("#input .cm-content").toBe('["later"]');
  await page.goto(link.slice(0, -9));
  await text("#notice-text").toContain("damaged");
  await page.goto(link);
  await text("#input .cm-content").toBe('["mine 🍌"]');
  await page.selectOption("#examples", { label: "JSON" });
  await text("#input .cm-content").toBe('["later"]');
  await press("Reset");
  await text("#input .cm-content").toContain("ports");
  await page.getByRole("textbox", { name: "Input" }).press("ControlOrMeta+z");
  await text("#input .cm-content").toBe('["later"]');
});

test("markup in a grammar, an input or output stays text", async () => {
  const markup = "</svg><img class=leak>";
  await visit({ kind: "grammar", source: `start: TAG "${markup}!"\nTAG: "${markup}"`, input: markup });
  for (const panel of ["#diagram", "#tokens", "#problems"]) await text(panel).toContain(markup);
  await press("Programs");
  await write("Program", `puts("${markup}")`);
  await press("Run");
  await text("#output").toBe(`${markup}\n`);
  expect(await page.locator(".leak").count()).toBe(0);
});

test.each(["light", "dark"])("fits a narrow screen in the %s theme", async (colorScheme) => {
  await visit(undefined, { colorScheme, viewport: { width: 340, height: 700 } });
  await text("#verdict").toBe("No problems");
  for (const view of ["Grammars", "Programs"]) {
    await press(view);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(340);
  }
  const background = await page.evaluate("getComputedStyle(document.body).backgroundColor");
  expect(Number(/\d+/.exec(background)[0]) < 128).toBe(colorScheme === "dark");
});
