import { delay } from "@isobase/async";
import { TypedEventEmitter } from "@isobase/events";
import { type Container, isConnected, isLeftDisconnected } from "./container";
import { type Standing, standingOf } from "./server-copy";

const ASK_EVERY_MS = 400;
const ANSWER_TIMEOUT_MS = 10_000;

/**
 * Brings a page back once its server is, in place of Fluid's own attempts. Those grow far apart, and
 * would carry on into the log of another folder or an older backup as if it were this page's.
 */
export class Reconnector extends TypedEventEmitter<{ change: () => void }> {
  /** What the server last said. */
  standing: Standing = "whole";
  readonly #id: string;
  readonly #container: Container;
  #isWatching = false;
  /** Whether it was this that disconnected the container. */
  #isHolding = false;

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
      if (this.#isHolding || !isLeftDisconnected(container)) await this.#askServer();
      await delay(ASK_EVERY_MS);
    }
    this.#isWatching = false;
  }

  async #askServer(): Promise<void> {
    const container = this.#container;
    const signal = AbortSignal.timeout(ANSWER_TIMEOUT_MS);
    const standing = await standingOf(this.#id, container, signal).catch(() => undefined);
    if (container.disposed || (!standing && isConnected(container))) return;

    if (standing !== "whole") container.disconnect();
    else if (this.#isHolding) container.connect();
    this.#isHolding = standing !== "whole";
    this.standing = standing ?? this.standing;
    this.emit("change");
  }
}
