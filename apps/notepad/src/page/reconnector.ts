import { delay } from "@isobase/async";
import { TypedEventEmitter } from "@isobase/events";
import { type Container, isConnected, isLeftDisconnected } from "./container";
import { checkServerCopy, type ServerCopy } from "./server-copy";

const ASK_EVERY_MS = 400;
const ANSWER_TIMEOUT_MS = 10_000;

/**
 * Reconnects the page as soon as the server is back, and only if the server still has the whole note.
 *
 * This replaces Fluid's own retries, for two reasons. The pauses between those grow long. They would
 * also connect to a server that was started on another folder or on an older backup, and treat its
 * log as the one that this page has been reading.
 */
export class Reconnector extends TypedEventEmitter<{ change: () => void }> {
  /** The result of the last check that the server answered. */
  serverCopy: ServerCopy = "complete";
  readonly #id: string;
  readonly #container: Container;
  #isWatching = false;
  /** Whether this class disconnected the container, and so must connect it again. */
  #mustReconnect = false;

  constructor(id: string, container: Container) {
    super();
    this.#id = id;
    this.#container = container;
    container.on("disconnected", () => void this.#watch());
    void this.#watch();
  }

  async #watch(): Promise<void> {
    if (this.#isWatching) return;
    this.#isWatching = true;
    const container = this.#container;
    await delay(0);
    while (!isConnected(container) && !container.disposed) {
      if (this.#mustReconnect || !isLeftDisconnected(container)) await this.#askServer();
      await delay(ASK_EVERY_MS);
    }
    this.#isWatching = false;
  }

  async #askServer(): Promise<void> {
    const container = this.#container;
    const signal = AbortSignal.timeout(ANSWER_TIMEOUT_MS);
    const serverCopy = await checkServerCopy(this.#id, container, signal).catch(() => undefined);
    if (container.disposed || (!serverCopy && isConnected(container))) return;

    if (serverCopy !== "complete") container.disconnect();
    else if (this.#mustReconnect) container.connect();
    this.#mustReconnect = serverCopy !== "complete";
    this.serverCopy = serverCopy ?? this.serverCopy;
    this.emit("change");
  }
}
