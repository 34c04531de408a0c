// Keeps the editor's diagnostics current. After any change it looks at every open document, and checks
// again those for which a text that the last check read is different. The same reads tell it what to watch.

import { unwatchFile, watchFile } from "node:fs";
import { basename, isAbsolute } from "node:path";
import { type Diagnostic, Source } from "@patois/lexer";
import { type Connection, SemanticTokensRefreshRequest } from "vscode-languageserver/node.js";
import { messageOf } from "../io/report.js";
import { isGrammarFile } from "../languages/choose.js";
import { check } from "./check.js";
import type { Client } from "./client.js";
import { toDiagnostic } from "./convert.js";
import type { Files, Read } from "./files.js";
import { Memo } from "./memo.js";
import type { Project } from "./project.js";

const DEBOUNCE_MS = 150;
/** Polling works in every editor, and for a file that is not there yet. */
const POLL_MS = 500;

export class Publisher {
  private readonly checks = new Memo<readonly Diagnostic[]>();
  /** What each URI was last sent. */
  private sent = new Map<string, string>();
  private watched = new Set<string>();
  /** The texts of the grammars and configurations that the last checks read. */
  private inputs = new Map<string, string | undefined>();
  private timer: NodeJS.Timeout | undefined = undefined;

  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
    private readonly project: Project,
    private readonly files: Files,
  ) {}

  readonly schedule = (): void => {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.publish(), DEBOUNCE_MS);
  };

  forget(file: string): void {
    this.checks.forget(file);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.watch(new Set());
  }

  private publish(): void {
    const texts = new Map<string, string | undefined>();
    const found = this.checkAll((file) => {
      if (!texts.has(file)) texts.set(file, this.files.read(file));
      return texts.get(file);
    });
    this.watch(new Set([...texts.keys()].filter((file) => isAbsolute(file) && !this.files.open.has(file))));
    this.refreshTokens(texts);

    const sent = new Map<string, string>();
    for (const [file, faults] of found) {
      const uri = this.files.uriOf(file);
      const version = this.files.open.get(file)?.version;
      const diagnostics = [...faults].map((fault) => toDiagnostic(fault, this.files));
      const params = { uri, diagnostics, ...(version !== undefined && { version }) };
      sent.set(uri, JSON.stringify(params));
      if (sent.get(uri) !== this.sent.get(uri)) this.send(params);
    }
    for (const uri of this.sent.keys()) if (!sent.has(uri)) this.send({ uri, diagnostics: [] });
    this.sent = sent;
  }

  /** A program's colours depend on its grammar, which the editor cannot know. */
  private refreshTokens(texts: ReadonlyMap<string, string | undefined>): void {
    const previous = this.inputs;
    this.inputs = new Map([...texts].filter(([file]) => isGrammarFile(file) || basename(file) === "patois.json"));
    const hasChanged = [...this.inputs].some(([file, text]) => previous.has(file) && previous.get(file) !== text);
    if (!hasChanged || !this.client.workspace.semanticTokens?.refreshSupport) return;
    this.connection.sendRequest(SemanticTokensRefreshRequest.type).catch(() => undefined);
  }

  /** By file. Documents under one configuration share its faults, so the sets hold each once. */
  private checkAll(read: Read): Map<string, Set<Diagnostic>> {
    const found = new Map([...this.files.open.keys()].map((file) => [file, new Set<Diagnostic>()]));
    for (const [file, { languageId }] of this.files.open) {
      for (const fault of this.checks.get(file, read, (tracked) => this.check(file, languageId, tracked))) {
        const home = fault.span.file ?? file;
        found.set(home, (found.get(home) ?? new Set<Diagnostic>()).add(fault));
      }
    }
    return found;
  }

  private check(file: string, languageId: string, read: Read): readonly Diagnostic[] {
    try {
      return check(file, languageId, this.project, this.files, read);
    } catch (error) {
      const message = `Patois could not check this file: ${messageOf(error)}`;
      return [{ severity: "error", code: "internal-error", message, span: new Source("", file).span(0), hints: [] }];
    }
  }

  private send(params: Parameters<Connection["sendDiagnostics"]>[0]): void {
    // It fails only when the editor has gone, and then the input ends too.
    this.connection.sendDiagnostics(this.client.diagnostics(params)).catch(() => this.stop());
  }

  private watch(files: Set<string>): void {
    const usable = new Set([...files].filter((file) => !file.includes("\0")));
    for (const file of this.watched) if (!usable.has(file)) unwatchFile(file, this.schedule);
    for (const file of usable) {
      if (!this.watched.has(file)) watchFile(file, { interval: POLL_MS, persistent: false }, this.schedule);
    }
    this.watched = usable;
  }
}
