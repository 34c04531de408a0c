// The protocol's rules about which messages count before `initialize` and after `shutdown`. The library has none.

import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from "vscode-languageserver/node.js";

/** Refuses the requests, and drops the notifications, that come at the wrong time. */
export class Lifecycle implements MessageStrategy {
  phase: "new" | "running" | "shut down" = "new";

  constructor(private readonly writer: MessageWriter) {}

  handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isNotification(message) && this.phase !== "running" && message.method !== "exit") return;
    const error = Message.isRequest(message) ? this.#refusal(message.method) : undefined;
    if (error !== undefined && Message.isRequest(message)) {
      const response: ResponseMessage = { jsonrpc: "2.0", id: message.id, error };
      // Writing fails only when the editor has gone, and then the input ends too.
      this.writer.write(response).catch(() => undefined);
    } else next(message);
  }

  #refusal(method: string): ResponseMessage["error"] {
    if (this.phase === "shut down") return { code: ErrorCodes.InvalidRequest, message: "the server has shut down" };
    if (method === "initialize") {
      if (this.phase === "new") return undefined;
      return { code: ErrorCodes.InvalidRequest, message: "the server is already initialized" };
    }
    if (this.phase === "running") return undefined;
    return { code: ErrorCodes.ServerNotInitialized, message: "the first request must be 'initialize'" };
  }
}
