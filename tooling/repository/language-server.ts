import { fork } from "node:child_process";
import { on } from "node:events";
import { createRequire } from "node:module";
import type { server } from "typescript";

export interface LanguageServer {
  /** Sends one request and returns the body of its response. Wait for it before you send the next. */
  ask(this: void, command: string, details: object): Promise<unknown>;
  stop(this: void): void;
}

/** Starts `tsserver`, the program that editors ask about TypeScript files. */
export function startLanguageServer(): LanguageServer {
  const script = createRequire(import.meta.url).resolve("typescript/lib/tsserver.js");
  const child = fork(script, ["--useNodeIpc", "--disableAutomaticTypingAcquisition"], {
    execArgv: [],
  });
  return {
    async ask(command, details) {
      child.send({ type: "request", seq: 0, command, arguments: details });
      for await (const [sent] of on(child, "message", { close: ["exit"] })) {
        const response = sent as server.protocol.Response;
        if (response.type !== "response") continue;
        if (response.success) return response.body as unknown;
        throw new Error(`tsserver could not answer ${command}: ${response.message}`);
      }
      throw new Error(`tsserver ended before it answered ${command}`);
    },
    stop: () => void child.kill(),
  };
}
