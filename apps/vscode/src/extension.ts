// The extension's entry point.

import { commands, type ExtensionContext } from "vscode";
import { DiagramPanel } from "./diagram-panel.js";
import { Server } from "./server.js";

let server: Server | undefined;

/** Registers the commands and starts the bundled language server. */
export async function activate(context: ExtensionContext): Promise<void> {
  const started = new Server(context.asAbsolutePath("server.cjs"));
  server = started;
  const panel = new DiagramPanel((uri) => started.diagram(uri));
  context.subscriptions.push(
    started,
    panel,
    commands.registerCommand("patois.showDiagram", () => panel.show()),
    commands.registerCommand("patois.restartServer", () => started.restart()),
  );
  await started.restart();
}

/** Stops the language server. */
export async function deactivate(): Promise<void> {
  await server?.stop();
}
