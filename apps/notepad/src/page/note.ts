import {
  TinyliciousClient,
  type TinyliciousContainerServices,
} from "@fluidframework/tinylicious-client";
import { RateLimiter } from "@isobase/async";
import { fromBase64, toBase64 } from "@isobase/buffer";
import { TypedEventEmitter } from "@isobase/events";
import { hashFile } from "@isobase/hash";
import { pack, unpack } from "@isobase/json";
import {
  ConnectionState,
  type IFluidContainer,
  SharedMap,
  SharedString,
} from "fluid-framework/legacy";
import type { Edit } from "./edit";

/** An attachment travels as a single operation. */
export const ATTACHMENT_LIMIT_KIB = 256;

const PRESENCE_UPDATES_PER_SECOND = 2;

const schema = { initialObjects: { text: SharedString, attachments: SharedMap, lines: SharedMap } };

interface StoredAttachment {
  name: string;
  type: string;
  base64: string;
}

export interface Person {
  name: string;
  line: number;
}

interface NoteEvents {
  /** Someone else changed the text, from `position` on. */
  text: (position: number) => void;
  attachments: () => void;
  people: () => void;
  status: () => void;
}

function checkAttachment({ name, size }: File): void {
  if (size > ATTACHMENT_LIMIT_KIB * 1024)
    throw new RangeError(`Cannot attach ${name}: the limit is ${ATTACHMENT_LIMIT_KIB} KiB`);
}

/** One shared document. Fluid does all of the syncing. */
export class Note extends TypedEventEmitter<NoteEvents> {
  readonly #presenceLimit = new RateLimiter(PRESENCE_UPDATES_PER_SECOND, 1000);
  #unsentLine: number | undefined;

  /** Opens the document with this id, or creates one. */
  static async open(port: number, id: string): Promise<Note> {
    const client = new TinyliciousClient({
      connection: { domain: `http://${location.hostname}`, port },
    });
    const { container, services } = id
      ? await client.getContainer(id, schema, "2.0.0")
      : await client.createContainer(schema, "2.0.0");
    return new Note(id || (await container.attach()), container, services.audience);
  }

  private constructor(
    readonly id: string,
    readonly container: IFluidContainer<typeof schema>,
    private readonly audience: TinyliciousContainerServices["audience"],
  ) {
    super();
    const { text, attachments, lines } = container.initialObjects;
    text.on("sequenceDelta", ({ isLocal, ranges }) => {
      if (!isLocal) this.emit("text", ranges[0]?.position ?? 0);
    });
    attachments.on("valueChanged", () => this.emit("attachments"));
    lines.on("valueChanged", () => this.emit("people"));
    audience.on("membersChanged", () => this.emit("people"));
    audience.on("memberRemoved", (_, { id: member }) => {
      if (lines.has(member) && !audience.getMembers().has(member)) lines.delete(member);
    });
    const onStatus = (): boolean => this.emit("status");
    container
      .on("connected", onStatus)
      .on("disconnected", onStatus)
      .on("dirty", onStatus)
      .on("saved", onStatus);
  }

  get status(): "Connecting…" | "Saving…" | "Saved" {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-comparison -- Fluid declares the states twice.
    if (this.container.connectionState !== ConnectionState.Connected) return "Connecting…";
    return this.container.isDirty ? "Saving…" : "Saved";
  }

  get text(): string {
    return this.container.initialObjects.text.getText();
  }

  get people(): Person[] {
    const me = this.audience.getMyself()?.id;
    return [...this.audience.getMembers().keys()].map((id) => ({
      name: id === me ? "You" : `Guest ${id.slice(0, 4)}`,
      line: this.container.initialObjects.lines.get<number>(id) ?? 1,
    }));
  }

  get attachments(): File[] {
    const stored = [...this.container.initialObjects.attachments.values()] as StoredAttachment[];
    return stored.map(({ name, type, base64 }) => new File([fromBase64(base64)], name, { type }));
  }

  edit({ start, end, text }: Edit): void {
    const shared = this.container.initialObjects.text;
    if (end > start) shared.removeText(start, end);
    if (text) shared.insertText(start, text);
  }

  /** Tells the others which line the caret is on. Past the rate limit, only the latest is sent. */
  async announceLine(line: number): Promise<void> {
    const isWaiting = this.#unsentLine !== undefined;
    this.#unsentLine = line;
    if (isWaiting) return;
    await this.#presenceLimit.acquire();
    const { lines } = this.container.initialObjects;
    const me = this.audience.getMyself()?.id;
    if (me && lines.get(me) !== this.#unsentLine) lines.set(me, this.#unsentLine);
    this.#unsentLine = undefined;
  }

  /** The same file attached twice is kept once. */
  async attach(file: File): Promise<void> {
    checkAttachment(file);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const stored: StoredAttachment = { name: file.name, type: file.type, base64: toBase64(bytes) };
    this.container.initialObjects.attachments.set(
      `${await hashFile(bytes, "SHA-256")}/${file.name}`,
      stored,
    );
  }

  export(): Blob {
    return pack({ text: this.text, attachments: this.attachments });
  }

  /** Adds an exported note's text and attachments to this one, which loses nothing. */
  async import(archive: Blob): Promise<void> {
    const { text, attachments } = ((await unpack(archive)) ?? {}) as {
      text?: unknown;
      attachments?: unknown;
    };
    if (
      typeof text !== "string" ||
      !Array.isArray(attachments) ||
      !attachments.every((file) => file instanceof File)
    ) {
      throw new TypeError("Cannot import this archive: it holds no note");
    }
    attachments.forEach(checkAttachment);
    const end = this.text.length;
    // A textarea has no carriage returns, and its positions must be those of the shared text.
    this.edit({
      start: end,
      end,
      text: (end > 0 && text ? "\n" : "") + text.replace(/\r\n?/g, "\n"),
    });
    this.emit("text", end);
    for (const file of attachments) await this.attach(file);
  }
}
