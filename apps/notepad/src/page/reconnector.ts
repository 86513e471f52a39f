import { delay, retry } from "@isobase/async";
import { TypedEventEmitter } from "@isobase/events";
import { ANSWER_TIMEOUT_MS, KEEP_ASKING } from "./ask-server";
import { type Container, isConnected, isLeftDisconnected } from "./container";
import { checkServerCopy, type ServerCopy } from "./server-copy";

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
    // Chromium keeps the socket of a page in its back/forward cache open, so others would still see
    // this person. Unsent edits stay in the container, and are sent when the page is restored.
    addEventListener("pagehide", ({ persisted }) => {
      if (persisted && !container.disposed) container.disconnect();
    });
    addEventListener("pageshow", ({ persisted }) => {
      this.#mustReconnect ||= persisted;
    });
  }

  async #watch(): Promise<void> {
    if (this.#isWatching) return;
    this.#isWatching = true;
    await delay(0);
    await retry(() => this.#reconnect(), KEEP_ASKING);
    this.#isWatching = false;
  }

  /** Makes one attempt, and rejects if the page still has to connect. */
  async #reconnect(): Promise<void> {
    const container = this.#container;
    const isOffline = (): boolean => !isConnected(container) && !container.disposed;
    const wantsToConnect = this.#mustReconnect || !isLeftDisconnected(container);
    if (isOffline() && wantsToConnect) await this.#askServer();
    if (isOffline()) throw new Error("The page is still offline");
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
