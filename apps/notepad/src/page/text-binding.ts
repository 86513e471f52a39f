import { ChangeSet, Text, Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Edit, Note } from "./note";
import type { Selection } from "./presence";

/** Not every browser tells the editor's element that a composition has ended. */
const COMPOSITION_CHECK_MS = 50;

/** Left to itself, CodeMirror takes "\r\n" as one character, and its offsets would not be the note's. */
export const linesOf = (text: string): Text => Text.of(text.split("\n"));

/**
 * Keeps an editor's text and a note's the same. Changing the line on which an input method is composing
 * would end the composition and strand its letters, so others' edits to that line wait until it is over.
 */
export class TextBinding {
  readonly #note: Note;
  readonly #view: EditorView;
  readonly #onCaughtUp: () => void;
  /** What the note has and the editor does not show yet. */
  #held: ChangeSet | undefined;
  #isSending = false;

  constructor(note: Note, view: EditorView, onCaughtUp: () => void) {
    this.#note = note;
    this.#view = view;
    this.#onCaughtUp = onCaughtUp;
    note.on("text", (edits) => this.#receive(edits));
  }

  get isBehind(): boolean {
    return this.#held !== undefined;
  }

  /** The editor's selection, in the note's offsets. */
  get selection(): Selection {
    const { main } = this.#view.state.selection;
    return this.#held ? main.map(this.#held) : main;
  }

  /** Makes in the note a change that was made in the editor. */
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

  #receive(edits: Edit[]): void {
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
      this.#show(changes);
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

  #show(changes: ChangeSet): void {
    // Kept out of the history, so that undo takes back only what was typed here.
    const annotations = [Transaction.remote.of(true), Transaction.addToHistory.of(false)];
    this.#view.dispatch({ changes, annotations });
  }
}
