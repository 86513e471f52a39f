import { TypedEventEmitter } from "@isobase/events";
import { ConnectionState } from "fluid-framework/legacy";
import type { Container } from "./container";

/** A slow save or a quick reconnection is not worth an alarm. */
const PATIENCE_MS = 3000;

export type Status = "saved" | "saving" | "connecting" | "stalled" | "closed";

/** Whether all that was typed here has reached the server's disk. */
export class SaveState extends TypedEventEmitter<{ change: () => void }> {
  readonly #container: Container;
  #patience: ReturnType<typeof setTimeout> | undefined;
  #isStalled = false;

  constructor(container: Container) {
    super();
    this.#container = container;
    const update = (): void => this.#update();
    container
      .on("connected", update)
      .on("disconnected", update)
      .on("dirty", update)
      .on("saved", update)
      .on("disposed", update);
    update();
  }

  get status(): Status {
    const { disposed, connectionState, isDirty } = this.#container;
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-comparison -- Fluid declares the states twice.
    const isConnected = connectionState === ConnectionState.Connected;
    if (disposed) return "closed";
    if (isConnected && !isDirty) return "saved";
    if (this.#isStalled) return "stalled";
    return isConnected ? "saving" : "connecting";
  }

  #update(): void {
    if (this.status === "saved") {
      clearTimeout(this.#patience);
      this.#patience = undefined;
      this.#isStalled = false;
    } else {
      this.#patience ??= setTimeout(() => {
        this.#isStalled = true;
        this.emit("change");
      }, PATIENCE_MS);
    }
    this.emit("change");
  }
}
