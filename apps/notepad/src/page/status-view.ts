import type { EditorView } from "@codemirror/view";
import { byId, download } from "./dom";
import type { Note } from "./note";
import { forgetKeptText, keptText, watchForDivergence } from "./recovery";
import type { Status } from "./save-state";

const WORDS: Record<Status, [label: string, advice?: string]> = {
  saved: ["Saved"],
  saving: ["Saving…"],
  connecting: ["Connecting…"],
  stalled: [
    "Cannot save",
    "The server is not answering. Keep this page open: what you type is saved once it does.",
  ],
  older: [
    "Cannot save",
    "The server's copy of this note is older than this page's. Was it started on a backup?",
  ],
  missing: [
    "Cannot save",
    "The server's copy of this note is missing. Was it started on another folder?",
  ],
  closed: ["Cannot save", "This page has lost its note. Download your text, then reload."],
};

const downloadText = (text: string): void => download(new Blob([text]), "note.txt");

function offerKeptText({ id }: Note): void {
  const text = keptText(id);
  if (text === undefined) return;
  byId("recovered").hidden = false;
  byId("download-kept").onclick = () => downloadText(text);
  byId("forget-kept").onclick = () => {
    forgetKeptText(id);
    byId("recovered").hidden = true;
  };
}

/** Says whether the note is saved, and offers the text wherever it might be lost. */
export function showStatus(note: Note, editor: EditorView): void {
  const { saveState, container } = note;
  const shownText = (): string => editor.state.doc.toString();
  const show = (): void => {
    const [label, advice = ""] = WORDS[saveState.status];
    // A screen reader announces each write, also of the same words.
    if (byId("status").textContent !== label) byId("status").textContent = label;
    if (byId("advice").textContent !== advice) byId("advice").textContent = advice;
    byId("trouble").hidden = !advice;
  };
  saveState.on("change", show);
  show();
  byId("download-text").onclick = () => downloadText(shownText());

  const askBeforeLeaving = (event: Event): void => {
    const isOnlyHere = ["older", "missing", "closed"].includes(saveState.status);
    if (container.isDirty || isOnlyHere) event.preventDefault();
  };
  addEventListener("beforeunload", askBeforeLeaving);
  offerKeptText(note);
  watchForDivergence(note, shownText, () => {
    removeEventListener("beforeunload", askBeforeLeaving);
    location.reload();
  });
}
