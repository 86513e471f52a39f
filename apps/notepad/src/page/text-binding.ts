import { ChangeSet, Text, Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { editedBy } from "./guest-selections";
import type { Edit, Note } from "./note";
import type { Selection } from "./presence";

/** The end of a composition is polled for, because its event does not always reach the editor. */
const COMPOSITION_CHECK_MS = 50;

/** Splits only at "\n". CodeMirror would count "\r\n" as one character, which would shift the offsets. */
export const linesOf = (text: string): Text => Text.of(text.split("\n"));

/**
 * Keeps the editor's text and the note's text the same.
 *
 * While the user composes with an input method (IME), a change to that line would end the composition
 * and leave its unfinished letters in the text. So another person's edit to that line, and every edit
 * after it, is held back until the composition ends.
 */
export class TextBinding {
  readonly #note: Note;
  readonly #view: EditorView;
  readonly #onCaughtUp: () => void;
  /** The changes that are in the note already, but are held back from the editor. */
  #held: ChangeSet | undefined;
  #isSending = false;

  constructor(note: Note, view: EditorView, onCaughtUp: () => void) {
    this.#note = note;
    this.#view = view;
    this.#onCaughtUp = onCaughtUp;
    note.on("text", (edits, authorId) => this.#receive(edits, authorId));
  }

  get isBehind(): boolean {
    return this.#held !== undefined;
  }

  /** The editor's selection, in the note's offsets. */
  get selection(): Selection {
    const { main } = this.#view.state.selection;
    return this.#held ? main.map(this.#held) : main;
  }

  /** Applies a change that was made in the editor to the note. */
  send(changes: ChangeSet): void {
    const inNote = this.#held ? changes.map(this.#held, true) : changes;
    this.#held = this.#held?.map(changes);
    this.#isSending = true;
    try {
      inNote.iterChanges((from, to, start, _end, inserted) =>
        this.#note.edit({ start, end: start + to - from, text: inserted.toString() }),
      );
    } finally {
      this.#isSending = false;
    }
  }

  #receive(edits: Edit[], authorId: string | undefined): void {
    if (this.#isSending) return;
    const { state, compositionStarted } = this.#view;
    let changes = this.#held ?? ChangeSet.empty(state.doc.length);
    for (const { start, end, text } of edits) {
      const change = { from: start, to: end, insert: linesOf(text) };
      changes = changes.compose(ChangeSet.of(change, changes.newLength));
    }
    const line = state.doc.lineAt(state.selection.main.head);
    if (this.#held) {
      this.#held = changes;
    } else if (compositionStarted && changes.touchesRange(line.from, line.to)) {
      this.#held = changes;
      this.#releaseAfterComposition();
    } else {
      this.#show(changes, authorId);
    }
  }

  #releaseAfterComposition(): void {
    const timer = setInterval(() => {
      if (this.#view.compositionStarted) return;
      clearInterval(timer);
      const changes = this.#held!;
      this.#held = undefined;
      this.#show(changes);
      this.#onCaughtUp();
    }, COMPOSITION_CHECK_MS);
  }

  #show(changes: ChangeSet, authorId?: string): void {
    // Kept out of the history, so that undo takes back only what was typed here.
    const annotations = [
      Transaction.remote.of(true),
      Transaction.addToHistory.of(false),
      editedBy.of(authorId),
    ];
    this.#view.dispatch({ changes, annotations });
  }
}
