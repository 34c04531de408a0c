// Enough of the `vscode` module to run the extension with the real language client.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

class Disposable {
  constructor(public dispose = () => {}) {}
  static from = (...parts) => new Disposable(() => parts.map((part) => part.dispose()));
}

class EventEmitter {
  listeners = new Set<(value: unknown) => unknown>();
  event = (listener, self?) => {
    const bound = listener.bind(self);
    this.listeners.add(bound);
    return new Disposable(() => void this.listeners.delete(bound));
  };
  fire = (value?) => Promise.all([...this.listeners].map((listener) => listener(value)));
  dispose() {}
}

const Uri = {
  parse: (href) => ({
    scheme: "file",
    path: new URL(href).pathname,
    fsPath: fileURLToPath(href),
    toString: () => href,
  }),
  file: (path) => Uri.parse(pathToFileURL(path).href),
};

/** The client subscribes to, registers and extends many things that no test looks at. */
function lenient(known) {
  const standIn = (name) => {
    if (/^(on[A-Z]|register)/.test(name)) return () => new Disposable();
    return /^[A-Z]/.test(name) ? class {} : undefined;
  };
  return new Proxy(known, { get: (target, name) => target[name] ?? standIn(String(name)) });
}

function matches({ language, pattern }, { languageId, uri }) {
  if (language !== undefined) return language === languageId;
  return new RegExp(`${pattern.replace("**/", "/").replaceAll(".", "\\.").replace("*", "[^/]*")}$`).test(uri.path);
}

export function mockVscode(folder) {
  const [opened, changed, activated, saved, closedPanel] = Array.from({ length: 5 }, () => new EventEmitter());
  const seen = { commands: new Map(), diagnostics: new Map(), panels: [], messages: [], log: [] };
  const show = async (message) => void seen.messages.push(message);
  const log = (line) => seen.log.push(line);
  const token = lenient({ isCancellationRequested: false });
  let completer: unknown;
  const vscode = lenient({
    version: "1.90.0",
    env: { appName: "Mock", language: "en" },
    Disposable,
    EventEmitter,
    Uri,
    ViewColumn: { Beside: -2 },
    CancellationTokenSource: class extends Disposable {
      token = token;
      cancel() {}
    },
    Diagnostic: class {
      constructor(
        public range,
        public message,
      ) {}
    },
    CompletionTriggerKind: { TriggerCharacter: 1, TriggerForIncompleteCompletions: 2 },
    CompletionItem: class {
      constructor(public label) {}
    },
    CompletionList: class {
      constructor(public items) {}
    },
    commands: {
      registerCommand(name, run) {
        seen.commands.set(name, run);
        return new Disposable();
      },
    },
    languages: lenient({
      match: (selector, document) => (selector.some((filter) => matches(filter, document)) ? 10 : 0),
      registerCompletionItemProvider(_selector, provider) {
        completer = provider;
        return new Disposable();
      },
      createDiagnosticCollection: () =>
        Object.assign(new Disposable(), { set: (uri, list) => seen.diagnostics.set(uri.fsPath, list) }),
    }),
    window: lenient({
      tabGroups: lenient({ all: [] }),
      visibleTextEditors: [],
      createOutputChannel: () => Object.assign(new Disposable(), { append: log, appendLine: log, show() {} }),
      showInformationMessage: show,
      showErrorMessage: show,
      onDidChangeActiveTextEditor: activated.event,
      createWebviewPanel(_type, title, _place, options) {
        const panel = { title, options, webview: {}, reveal() {}, onDidDispose: closedPanel.event };
        seen.panels.push(Object.assign(panel, { dispose: closedPanel.fire }));
        return panel;
      },
    }),
    workspace: lenient({
      textDocuments: [],
      notebookDocuments: [],
      workspaceFolders: [{ uri: Uri.file(folder), name: "project" }],
      getConfiguration: () => ({ get: (_key, fallback) => fallback }),
      fs: { readFile: async ({ fsPath }) => readFileSync(fsPath) },
      findFiles: async () =>
        readdirSync(folder, { recursive: true, encoding: "utf8" })
          .filter((file) => file.endsWith("patois.json"))
          .map((file) => Uri.file(join(folder, file))),
      createFileSystemWatcher: () => lenient({ onDidChange: saved.event, dispose() {} }),
      onDidOpenTextDocument: opened.event,
      onDidChangeTextDocument: changed.event,
    }),
  });

  const user = {
    save: (name) => saved.fire(Uri.file(join(folder, name))),
    async open(name, languageId, text) {
      const document = { uri: Uri.file(join(folder, name)), languageId, version: 1, getText: () => text };
      vscode.workspace.textDocuments.push(document);
      vscode.window.activeTextEditor = { document };
      await opened.fire(document);
      await activated.fire({ document });
      return {
        diagnostics: () => seen.diagnostics.get(document.uri.fsPath)?.map(({ message }) => message),
        async completions(character) {
          const list = await completer.provideCompletionItems(document, { line: 0, character }, token, {});
          return list.items.map(({ label }) => label);
        },
        prepend(typed) {
          text = typed + text;
          document.version++;
          const start = { line: 0, character: 0 };
          return changed.fire({ document, contentChanges: [{ range: { start, end: start }, text: typed }] });
        },
      };
    },
  };
  return { vscode, seen, user };
}
