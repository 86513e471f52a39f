import { Timer } from "@isobase/async";
import { TypedEventEmitter } from "@isobase/events";
import { type Container, isConnected } from "./container";
import { Reconnector } from "./reconnector";

/** The page warns only after this long, so that a slow save or a quick reconnection goes unnoticed. */
const STALL_MS = 3000;

/**
 * "stalled" means that the server has confirmed nothing for `STALL_MS`. "older" and "missing" describe
 * the server's copy of the note. "closed" means that Fluid has closed the note for good.
 */
export type Status = "saved" | "saving" | "connecting" | "stalled" | "older" | "missing" | "closed";

/** Tracks whether every change that was made in this page has reached the server's disk. */
export class SaveState extends TypedEventEmitter<{ change: () => void }> {
  readonly #container: Container;
  readonly #reconnector: Reconnector;
  /** Runs while the page is offline or has unconfirmed changes. Each confirmation restarts it. */
  readonly #stallTimer = new Timer(STALL_MS, () => {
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
      .on("connected", () => this.#restartWait())
      .on("disconnected", update)
      .on("dirty", update)
      .on("saved", update)
      .on("disposed", update);
    const { text, attachments, carets } = container.initialObjects;
    for (const shared of [text, attachments, carets] as (typeof carets)[]) {
      shared.on("op", (_, isOwn) => isOwn && this.#restartWait());
    }
    // The time that a page spends in the back/forward cache is not time spent waiting for the server.
    addEventListener("pageshow", () => this.#restartWait());
    update();
  }

  get isOffline(): boolean {
    return !isConnected(this.#container);
  }

  /** Whether closing the page now could lose something. */
  get hasUnsavedChanges(): boolean {
    return this.#container.isDirty || ["older", "missing", "closed"].includes(this.status);
  }

  get status(): Status {
    const { disposed, isDirty } = this.#container;
    const { serverCopy } = this.#reconnector;
    if (serverCopy !== "complete") return serverCopy;
    if (disposed) return "closed";
    if (!this.isOffline && !isDirty) return "saved";
    if (this.#isStalled) return "stalled";
    return this.isOffline ? "connecting" : "saving";
  }

  #restartWait(): void {
    this.#stallTimer.clear();
    this.#isStalled = false;
    this.#update();
  }

  #update(): void {
    if (this.status === "saved") {
      this.#stallTimer.clear();
      this.#isStalled = false;
    } else if (!this.#stallTimer.hasTimer && !this.#isStalled) {
      this.#stallTimer.start();
    }
    this.emit("change");
  }
}
