import { undo, undoDepth } from "@codemirror/commands";
import { StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { ATTACHMENT_LIMIT_KIB, type Attachments } from "./attachments";
import { byId, download, report, tag } from "./dom";
import { importFile } from "./import-file";
import type { Note } from "./note";

function sizeInWords(bytes: number): string {
  if (bytes < 1024) return `${bytes} ${bytes === 1 ? "byte" : "bytes"}`;
  return `${Math.round(bytes / 1024)} KiB`;
}

function onFileChosen(id: string, take: (file: File) => Promise<unknown>): void {
  const input = byId(id) as HTMLInputElement;
  input.addEventListener("change", () => {
    byId("problem").replaceChildren();
    for (const file of input.files!) take(file).catch(report);
    input.value = "";
  });
}

function showAttachments(attachments: Attachments): void {
  const items = [...attachments.files].map(([key, file]) => {
    const ariaLabel = `Remove ${file.name}`;
    const remove = (): void => {
      if (confirm(`${ariaLabel} from this note, for everyone?`)) attachments.remove(key);
    };
    return tag(
      "li",
      {},
      tag("button", { className: "name", onclick: () => download(file, file.name) }, file.name),
      tag("small", {}, sizeInWords(file.size)),
      tag("button", { className: "remove", ariaLabel, title: ariaLabel, onclick: remove }, "×"),
    );
  });
  byId("attachments").replaceChildren(...items);
}

/** The offer stands for as long as the import is what undo would take back. */
function offerUndo(editor: EditorView): (name: string) => void {
  let depthAfterImport = NaN;
  const withdraw = EditorView.updateListener.of(({ state }) => {
    if (undoDepth(state) !== depthAfterImport) byId("imported").hidden = true;
  });
  editor.dispatch({ effects: StateEffect.appendConfig.of(withdraw) });
  byId("undo-import").onclick = () => undo(editor);
  return (name) => {
    depthAfterImport = undoDepth(editor.state);
    byId("imported-name").textContent = `Imported ${name}.`;
    byId("imported").hidden = false;
  };
}

/** Attaching, export and import. */
export function showFiles(note: Note, editor: EditorView): void {
  const { attachments } = note;
  attachments.on("change", () => showAttachments(attachments));
  showAttachments(attachments);
  byId("limit").textContent = `Up to ${ATTACHMENT_LIMIT_KIB} KiB each`;
  onFileChosen("attach", (file) => attachments.add(file));

  byId("export").onclick = () => download(note.export(), "note.tar");
  const tellOfImport = offerUndo(editor);
  onFileChosen("import", async (file) => {
    await importFile(file, editor, attachments);
    tellOfImport(file.name);
  });
}
