import type { EditorView } from "@codemirror/view";
import { byId, download } from "./dom";
import { fileNameFor } from "./file-name";
import { reloadWithoutAsking } from "./leaving";
import type { Note } from "./note";
import { hideNotice } from "./notices";
import { forgetKeptText, keptText, watchForDivergence } from "./recovery";
import type { Status } from "./save-state";

const MESSAGES: Record<Status, [label: string, advice?: string]> = {
  saved: ["Saved"],
  saving: ["Saving…"],
  connecting: ["Connecting…"],
  stalled: [
    "Cannot save",
    "The server is not answering. Keep this page open: what you type will be saved when the server is back.",
  ],
  older: [
    "Cannot save",
    "The server's copy of this note is older than this page's. Was the server started on a backup?",
  ],
  missing: [
    "Cannot save",
    "The server's copy of this note is missing. Was the server started on another folder?",
  ],
  closed: [
    "Cannot save",
    "This page cannot reconnect to the note. Download your text, then reload the page.",
  ],
};

const downloadText = (text: string): void => download(new Blob([text]), fileNameFor(text, "txt"));

function offerKeptText({ id }: Note, editor: EditorView): void {
  const text = keptText(id);
  if (text === undefined) return;
  byId("recovered").hidden = false;
  byId("download-kept").onclick = () => downloadText(text);
  byId("forget-kept").onclick = () => {
    forgetKeptText(id);
    hideNotice("recovered", editor);
  };
}

/** Shows whether the note is saved, and offers the text for download whenever it could be lost. */
export function showStatus(note: Note, editor: EditorView): void {
  const { saveState } = note;
  const shownText = (): string => editor.state.doc.toString();
  const show = (): void => {
    const [label, advice = ""] = MESSAGES[saveState.status];
    // A screen reader announces every assignment, even if the words are the same.
    if (byId("status").textContent !== label) byId("status").textContent = label;
    if (byId("advice").textContent !== advice) byId("advice").textContent = advice;
    if (advice) byId("trouble").hidden = false;
    else hideNotice("trouble", editor);
  };
  saveState.on("change", show);
  show();
  byId("download-text").onclick = () => downloadText(shownText());

  offerKeptText(note, editor);
  watchForDivergence(note, shownText, reloadWithoutAsking);
}
