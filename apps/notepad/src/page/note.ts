import { TypedEventEmitter } from "@isobase/events";
import { pack } from "@isobase/json";
import type { SequenceDeltaEvent } from "fluid-framework/legacy";
import { Attachments } from "./attachments";
import type { Connection, Container } from "./container";
import { Presence } from "./presence";
import { SaveState } from "./save-state";

/** Fluid's MergeTreeDeltaType.REMOVE. Every other change to a note's text is an insertion. */
const REMOVAL = 1;

/** Replaces `[start, end)` with `text`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

interface NoteEvents {
  /** Someone changed the text. Apply the edits in order: each one's offsets assume the earlier ones. */
  text: (edits: Edit[], authorId: string | undefined) => void;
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
  readonly attachments: Attachments;
  readonly presence: Presence;
  readonly saveState: SaveState;

  constructor({ id, container, audience }: Connection) {
    super();
    this.id = id;
    this.container = container;
    this.presence = new Presence(container, audience);
    this.saveState = new SaveState(id, container);
    const { text, attachments } = container.initialObjects;
    text.on("sequenceDelta", (event) => {
      this.emit("text", editsOf(event), this.presence.idOfClient(event.clientId));
    });
    this.attachments = new Attachments(attachments);
  }

  get text(): string {
    return this.container.initialObjects.text.getText();
  }

  edit({ start, end, text }: Edit): void {
    const shared = this.container.initialObjects.text;
    if (end > start) shared.removeText(start, end);
    if (text) shared.insertText(start, text);
  }

  export(): Blob {
    return pack({ text: this.text, attachments: [...this.attachments.files.values()] });
  }
}
