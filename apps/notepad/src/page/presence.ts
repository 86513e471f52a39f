import { throttle } from "@isobase/async";
import { TypedEventEmitter } from "@isobase/events";
import type { ISharedMap } from "fluid-framework/legacy";
import { type Audience, type Container, isConnected } from "./container";
import { READER } from "./tokens";

const SEND_EVERY_MS = 500;
/** The number of guest colours in style.css, which are named `.colour-0` and so on. */
const COLOURS = 6;

/** Offsets in the text. The caret is at `head`. */
export interface Selection {
  anchor: number;
  head: number;
}

export interface Guest {
  id: string;
  name: string;
  colour: number;
  /** `undefined` until the guest moves their caret, which starts at the beginning of the note. */
  selection: Selection | undefined;
}

interface PresenceEvents {
  /** The guest with this id joined, left or moved. With no id, any guest may have changed. */
  change: (id?: string) => void;
}

/** Who else has the note open, and where their carets are. */
export class Presence extends TypedEventEmitter<PresenceEvents> {
  readonly #container: Container;
  readonly #carets: ISharedMap;
  readonly #audience: Audience;
  readonly #colours = new Map<string, number>();
  #ownSelection: Selection | undefined;
  /** Another person's edit can move the selection, and Fluid must finish applying that edit first. */
  readonly #send = throttle(() => queueMicrotask(() => this.#storeSelection()), SEND_EVERY_MS);

  constructor(container: Container, audience: Audience) {
    super();
    this.#container = container;
    this.#audience = audience;
    this.#carets = container.initialObjects.carets;
    this.#carets.on("valueChanged", ({ key }) => this.emit("change", key));
    audience.on("memberAdded", (_, { id }) => this.emit("change", id));
    audience.on("memberRemoved", (_, { id }) => this.emit("change", id));
    container.on("disconnected", () => this.emit("change"));
    container.on("connected", () => {
      this.emit("change");
      // Each connection has a new member id, so the selection must be stored again under that id.
      this.#send();
    });
  }

  get guests(): Guest[] {
    const me = this.#audience.getMyself()?.id;
    // While the page is offline, Fluid's list of members is out of date.
    if (me === undefined || !isConnected(this.#container)) return [];
    const others = [...this.#audience.getMembers().values()].filter(
      ({ id, name }) => id !== me && name !== READER,
    );
    return others.map(({ id }) => ({
      id,
      name: `Guest ${id.slice(0, 4)}`,
      colour: this.#colourOf(id),
      selection: this.#carets.get<Selection>(id),
    }));
  }

  /** Returns the id of the person whose connection has this Fluid client id. */
  idOfClient(clientId: string | undefined): string | undefined {
    const members = [...this.#audience.getMembers().values()];
    return members.find(({ connections }) => connections.some(({ id }) => id === clientId))?.id;
  }

  /** Sends this page's selection to the others. Of several quick changes, only the latest is sent. */
  announce({ anchor, head }: Selection): void {
    this.#ownSelection = { anchor, head };
    this.#send();
  }

  #colourOf(id: string): number {
    if (!this.#colours.has(id)) this.#colours.set(id, this.#colours.size % COLOURS);
    return this.#colours.get(id)!;
  }

  #storeSelection(): void {
    const me = this.#audience.getMyself()?.id;
    if (me === undefined || !this.#ownSelection) return;
    const members = this.#audience.getMembers();
    for (const id of [...this.#carets.keys()]) if (!members.has(id)) this.#carets.delete(id);
    if (this.#carets.get(me) !== this.#ownSelection) this.#carets.set(me, this.#ownSelection);
  }
}
