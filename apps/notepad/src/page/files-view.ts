import { undo, undoDepth } from "@codemirror/commands";
import { StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { ATTACHMENT_LIMIT_KIB, type Attachments, readAttachment } from "./attachments";
import { byId, count, download, report, tag } from "./dom";
import { fileNameFor } from "./file-name";
import { importFile, shouldImport } from "./import-file";
import type { Note } from "./note";
import { clearProblems, hideNotice } from "./notices";

type FileHandler = (file: File) => Promise<void>;

function formatSize(bytes: number): string {
  if (bytes < 1024) return count(bytes, "byte");
  return `${Math.round(bytes / 1024)} KiB`;
}

function onFileChosen(inputId: string, editor: EditorView, handle: FileHandler): void {
  const input = byId(inputId) as HTMLInputElement;
  input.addEventListener("change", () => {
    clearProblems(editor);
    for (const file of input.files!) handle(file).catch(report);
    input.value = "";
  });
}

/** Handles files that are dropped anywhere on the page. Dragged text is left to the editor. */
function onFileDropped(editor: EditorView, handle: FileHandler): void {
  const handleInOrder = async (files: File[]): Promise<void> => {
    for (const file of files) await handle(file).catch(report);
  };
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    clearProblems(editor);
    void handleInOrder([...event.dataTransfer.files]);
  };
  // Capturing runs this before CodeMirror's own handler, which would insert the file unchecked.
  addEventListener("drop", onDrop, { capture: true });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
}

function attachmentItem(attachments: Attachments, id: string, file: File): HTMLElement {
  const label = `Remove ${file.name}`;
  const downloadButton = tag("button", { className: "name", name: `download/${id}` }, file.name);
  downloadButton.onclick = () => download(file, file.name);
  const removeButton = tag(
    "button",
    { className: "remove", name: `remove/${id}`, ariaLabel: label, title: label },
    "×",
  );
  removeButton.onclick = () => {
    if (confirm(`${label} from this note, for everyone?`)) attachments.remove(id);
  };
  return tag("li", {}, downloadButton, tag("small", {}, formatSize(file.size)), removeButton);
}

/** Redraws the list. The focus stays on its button, or moves to "Attach files" if that is gone. */
function showAttachments(attachments: Attachments): void {
  const list = byId("attachments");
  const buttons = (): HTMLButtonElement[] => [...list.querySelectorAll("button")];
  const focused = buttons().find((button) => button === document.activeElement);
  list.replaceChildren(
    ...[...attachments.files].map(([id, file]) => attachmentItem(attachments, id, file)),
  );
  if (!focused) return;
  const sameButton = buttons().find(({ name }) => name === focused.name);
  (sameButton ?? byId("attach")).focus();
}

/** Returns a function that shows the Undo button of an import, until the next edit or undo. */
function setUpUndoNotice(editor: EditorView): (fileName: string) => void {
  let depthAfterImport = NaN;
  const hideWhenOutdated = EditorView.updateListener.of(({ state }) => {
    if (undoDepth(state) !== depthAfterImport) hideNotice("imported", editor);
  });
  editor.dispatch({ effects: StateEffect.appendConfig.of(hideWhenOutdated) });
  byId("undo-import").onclick = () => undo(editor);
  return (fileName) => {
    depthAfterImport = undoDepth(editor.state);
    byId("imported-name").textContent = `Imported ${fileName}.`;
    byId("imported").hidden = false;
  };
}

/** Sets up the list of attachments, the Attach, Import and Export buttons, and dropping files. */
export function showFiles(note: Note, editor: EditorView): void {
  const { attachments } = note;
  attachments.on("change", () => showAttachments(attachments));
  showAttachments(attachments);
  byId("limit").textContent = `Up to ${ATTACHMENT_LIMIT_KIB} KiB each`;
  byId("export").onclick = () => download(note.export(), fileNameFor(note.text, "tar"));

  const showUndoNotice = setUpUndoNotice(editor);
  const attach: FileHandler = async (file) => attachments.add(await readAttachment(file));
  const importWithUndo: FileHandler = async (file) => {
    await importFile(file, editor);
    showUndoNotice(file.name);
  };
  onFileChosen("attach", editor, attach);
  onFileChosen("import", editor, importWithUndo);
  onFileDropped(editor, async (file) => {
    // If the file cannot be read, `attach` reports that.
    const isImport = await shouldImport(file).catch(() => false);
    await (isImport ? importWithUndo(file) : attach(file));
  });
}
