import { Timer } from "@isobase/async";
import { TypedEventEmitter } from "@isobase/events";
import { type Container, isConnected } from "./container";
import { Reconnector } from "./reconnector";

/** A slow save or a quick reconnection is not worth an alarm. */
const PATIENCE_MS = 3000;

export type Status = "saved" | "saving" | "connecting" | "stalled" | "older" | "missing" | "closed";

/** Whether all that was typed here has reached the server's disk. */
export class SaveState extends TypedEventEmitter<{ change: () => void }> {
  readonly #container: Container;
  readonly #reconnector: Reconnector;
  /** Runs for as long as something waits to be confirmed, from the last time that anything was. */
  readonly #patience = new Timer(PATIENCE_MS, () => {
    this.#isStalled = true;
    this.emit("change");
  });
  #isStalled = false;

  constructor(id: string, container: Container) {
    super();
    this.#container = container;
    const update = (): void => this.#update();
    this.#reconnector = new Reconnector(id, container).on("change", update);
    container
      .on("connected", () => this.#confirm())
      .on("disconnected", update)
      .on("dirty", update)
      .on("saved", update)
      .on("disposed", update);
    const { text, attachments, carets } = container.initialObjects;
    for (const shared of [text, attachments, carets] as (typeof carets)[]) {
      shared.on("op", (_, isOwn) => isOwn && this.#confirm());
    }
    update();
  }

  get isAway(): boolean {
    return !isConnected(this.#container);
  }

  get status(): Status {
    const { disposed, isDirty } = this.#container;
    const { standing } = this.#reconnector;
    if (standing !== "whole") return standing;
    if (disposed) return "closed";
    if (!this.isAway && !isDirty) return "saved";
    if (this.#isStalled) return "stalled";
    return this.isAway ? "connecting" : "saving";
  }

  #confirm(): void {
    this.#patience.clear();
    this.#isStalled = false;
    this.#update();
  }

  #update(): void {
    if (this.status === "saved") {
      this.#patience.clear();
      this.#isStalled = false;
    } else if (!this.#patience.hasTimer && !this.#isStalled) {
      this.#patience.start();
    }
    this.emit("change");
  }
}
