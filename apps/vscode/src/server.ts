// Runs the bundled language server, and starts it again when the set of files that it serves changes.

import { Disposable, type Uri, window, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";
import { CONFIGURATIONS, documentSelector } from "./selector.js";

/** The language server's process, and the client that talks to it. */
export class Server {
  readonly #output = window.createOutputChannel("Patois");
  readonly #resources: Disposable;
  #client: LanguageClient | undefined;
  /** Starts and stops take turns, so that two quick saves never leave two servers. */
  #queue: Promise<void> = Promise.resolve();

  constructor(private readonly module: string) {
    const configurations = workspace.createFileSystemWatcher(CONFIGURATIONS);
    const refresh = (): Promise<void> => this.#enqueue(() => this.#start());
    this.#resources = Disposable.from(
      this.#output,
      configurations,
      configurations.onDidCreate(refresh),
      configurations.onDidChange(refresh),
      configurations.onDidDelete(refresh),
      workspace.onDidChangeWorkspaceFolders(() => this.restart()),
    );
  }

  restart(): Promise<void> {
    void this.stop();
    return this.#enqueue(() => this.#start());
  }

  stop(): Promise<void> {
    return this.#enqueue(() => this.#stop());
  }

  /** The page of a grammar's diagrams, or `undefined` if the server cannot draw it. */
  async diagram(uri: Uri): Promise<string | undefined> {
    await this.#queue;
    try {
      const textDocument = { uri: uri.toString() };
      return (await this.#client?.sendRequest<{ html: string } | null>("patois/diagram", { textDocument }))?.html;
    } catch (error) {
      this.#output.appendLine(`The diagram could not be drawn: ${error}`);
      return undefined;
    }
  }

  dispose(): void {
    this.#resources.dispose();
  }

  #enqueue(task: () => Promise<void>): Promise<void> {
    this.#queue = this.#queue.then(task).catch((error) => this.#output.appendLine(String(error)));
    return this.#queue;
  }

  /** A client's selector is fixed, so a new selector needs a new client. */
  async #start(): Promise<void> {
    const selector = await documentSelector();
    const isCurrent = JSON.stringify(selector) === JSON.stringify(this.#client?.clientOptions.documentSelector);
    if (isCurrent && this.#client?.isRunning()) return;
    await this.#stop();
    this.#client = new LanguageClient(
      "patois",
      "Patois",
      { module: this.module, transport: TransportKind.stdio },
      { documentSelector: selector, outputChannel: this.#output },
    );
    await this.#client.start();
  }

  async #stop(): Promise<void> {
    const client = this.#client;
    this.#client = undefined;
    if (client?.isRunning()) await client.dispose();
  }
}
