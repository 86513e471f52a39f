import { fromBase64, toBase64 } from "@isobase/buffer";
import { TypedEventEmitter } from "@isobase/events";
import { hashFile } from "@isobase/hash";
import { pack, unpack } from "@isobase/json";
import type { SequenceDeltaEvent } from "fluid-framework/legacy";
import type { Connection, Container } from "./container";
import { Presence } from "./presence";
import { SaveState } from "./save-state";

/** An attachment travels as a single operation. */
export const ATTACHMENT_LIMIT_KIB = 256;

/** Fluid's MergeTreeDeltaType.REMOVE. The only other kind that this text sees is an insertion. */
const REMOVAL = 1;

/** Replaces `[start, end)` with `text`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

interface StoredAttachment {
  name: string;
  type: string;
  base64: string;
}

interface NoteEvents {
  /** The text changed, here or elsewhere. Each edit counts from the text that the one before left. */
  text: (edits: Edit[]) => void;
  attachments: () => void;
}

function checkAttachment({ name, size }: File): void {
  if (size > ATTACHMENT_LIMIT_KIB * 1024)
    throw new RangeError(`Cannot attach ${name}: the limit is ${ATTACHMENT_LIMIT_KIB} KiB`);
}

function editsOf({ deltaOperation, ranges }: SequenceDeltaEvent): Edit[] {
  return ranges.map(({ position: start, segment }) => {
    const { text } = segment as typeof segment & { text: string };
    return deltaOperation === REMOVAL
      ? { start, end: start + text.length, text: "" }
      : { start, end: start, text };
  });
}

/** One shared document. Fluid does all of the syncing. */
export class Note extends TypedEventEmitter<NoteEvents> {
  readonly id: string;
  readonly container: Container;
  readonly presence: Presence;
  readonly saveState: SaveState;

  constructor({ id, container, audience }: Connection) {
    super();
    this.id = id;
    this.container = container;
    this.presence = new Presence(container, audience);
    this.saveState = new SaveState(container);
    const { text, attachments } = container.initialObjects;
    text.on("sequenceDelta", (event) => this.emit("text", editsOf(event)));
    attachments.on("valueChanged", () => this.emit("attachments"));
  }

  get text(): string {
    return this.container.initialObjects.text.getText();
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
    const separator = end > 0 && text ? "\n" : "";
    this.edit({ start: end, end, text: separator + text.replace(/\r\n?/g, "\n") });
    for (const file of attachments) await this.attach(file);
  }
}
