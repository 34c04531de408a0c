// Ties the top bar, the two views, the saved edits and shared links together.

import { EXAMPLES } from "./sheets/examples.js";
import { fromFragment, toFragment } from "./sheets/link.js";
import { type Example, isSameSheet } from "./sheets/sheet.js";
import { Shelf } from "./sheets/shelf.js";
import { byId } from "./views/dom.js";
import { GrammarView } from "./views/grammar-view.js";
import { hideNotice, showNotice } from "./views/notice.js";
import { makeResizable } from "./views/panes.js";
import { ProgramView } from "./views/program-view.js";
import type { View } from "./views/view.js";
import { messageOf } from "./workers/remote.js";

const VIEW_NAMES = ["grammars", "programs"] as const;
type ViewName = (typeof VIEW_NAMES)[number];

const shelf = new Shelf(
  EXAMPLES,
  () => localStorage,
  () => showNotice("This browser is not saving your edits. Use Share to keep them."),
);
const views: Record<ViewName, View> = { grammars: new GrammarView(save), programs: new ProgramView(save) };
const picker = byId<HTMLSelectElement>("examples");
const loaded: Partial<Record<ViewName, Example>> = {};
let current = shelf.current;

function viewOf({ sheet }: Example): ViewName {
  return sheet.kind === "grammar" ? "grammars" : "programs";
}

function examplesFor(name: ViewName): Example[] {
  return shelf.examples.filter((example) => viewOf(example) === name);
}

function save(): void {
  shelf.saveDraft(current, views[viewOf(current)].sheet);
}

function open(example: Example): void {
  const name = viewOf(example);
  current = example;
  shelf.current = example;
  for (const other of VIEW_NAMES) {
    byId(other).hidden = other !== name;
    byId(`show-${other}`).ariaPressed = String(other === name);
  }
  picker.replaceChildren(...examplesFor(name).map(({ id, title }) => new Option(title, id, false, id === example.id)));
  // Coming back to a view leaves its undo history and its running program alone.
  const draft = shelf.draftOf(example);
  if (loaded[name]?.id !== example.id || !isSameSheet(views[name].sheet, draft)) views[name].load(draft);
  loaded[name] = example;
}

async function openLink(): Promise<void> {
  try {
    const sheet = await fromFragment(location.hash);
    if (sheet === undefined) return;
    hideNotice();
    open(shelf.receive(sheet));
  } catch (error) {
    showNotice(`${messageOf(error)} Your own work is unchanged.`);
  }
  // From here on a reload must bring back the edits, not the link.
  history.replaceState(null, "", location.pathname + location.search);
}

async function share(): Promise<void> {
  try {
    const link = new URL(await toFragment(views[viewOf(current)].sheet), location.href).href;
    showNotice("Copy this link.", link);
    // The clipboard may be missing or refuse, and then the selected link is enough.
    await navigator.clipboard?.writeText(link).then(
      () => showNotice("Link copied.", link),
      () => undefined,
    );
  } catch (error) {
    showNotice(messageOf(error));
  }
}

for (const name of VIEW_NAMES) {
  makeResizable(byId(name));
  byId(`show-${name}`).addEventListener("click", () => open(loaded[name] ?? examplesFor(name)[0]!));
}
picker.addEventListener("change", () => open(shelf.examples.find(({ id }) => id === picker.value) ?? current));
byId("reset").addEventListener("click", () => views[viewOf(current)].replace(current.sheet));
byId("share").addEventListener("click", share);
byId("dismiss").addEventListener("click", hideNotice);
addEventListener("hashchange", openLink);

open(current);
openLink();
