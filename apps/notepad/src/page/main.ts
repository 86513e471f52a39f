import { connect } from "./container";
import { createEditor } from "./editor";
import { ATTACHMENT_LIMIT_KIB, Note } from "./note";
import type { Status } from "./save-state";

const WORDS: Record<Status, [label: string, advice?: string]> = {
  saved: ["Saved"],
  saving: ["Saving…"],
  connecting: ["Connecting…"],
  stalled: [
    "Cannot save",
    "The server is not answering. Keep this page open: what you type is saved once it does.",
  ],
  closed: ["Cannot save", "This page has lost its note. Copy or export your text, then reload."],
};

const byId = (id: string): HTMLElement => document.getElementById(id)!;

function report(error: unknown): void {
  byId("problem").textContent = (error as Error).message;
}

function save(content: Blob, name: string): void {
  // As a download of unknown type, an attached page cannot run on this origin.
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

function listItem(content: Node | string, className = ""): HTMLElement {
  const item = Object.assign(document.createElement("li"), { className });
  item.append(content);
  return item;
}

function onFileChosen(id: string, take: (file: File) => Promise<void>): void {
  const input = byId(id) as HTMLInputElement;
  input.addEventListener("change", () => {
    byId("problem").textContent = "";
    for (const file of input.files!) take(file).catch(report);
    input.value = "";
  });
}

function bindStatus({ saveState, container }: Note): void {
  const show = (): void => {
    const [label, advice = ""] = WORDS[saveState.status];
    byId("status").textContent = label;
    byId("advice").textContent = advice;
  };
  saveState.on("change", show);
  show();
  addEventListener("beforeunload", (event) => container.isDirty && event.preventDefault());
}

function bindPeople({ presence }: Note): void {
  const show = (): void => {
    const guests = presence.guests.map(({ name, colour }) => listItem(name, `colour-${colour}`));
    byId("people").replaceChildren(listItem("You"), ...guests);
  };
  presence.on("change", show);
  show();
}

function bindFiles(note: Note): void {
  const show = (): void => {
    const buttons = note.attachments.map((file) =>
      Object.assign(document.createElement("button"), {
        textContent: file.name,
        onclick: () => save(file, file.name),
      }),
    );
    byId("attachments").replaceChildren(...buttons.map((button) => listItem(button)));
  };
  note.on("attachments", show);
  show();
  byId("limit").textContent = `Up to ${ATTACHMENT_LIMIT_KIB} KiB each`;
  byId("export").addEventListener("click", () => save(note.export(), "note.tar"));
  onFileChosen("attach", (file) => note.attach(file));
  onFileChosen("import", (file) => note.import(file));
}

addEventListener("hashchange", () => location.reload());
try {
  const note = new Note(await connect(location.hash.slice(1)));
  history.replaceState(null, "", `#${note.id}`);
  document.body.classList.add("open");
  const editor = createEditor(note, byId("editor"));
  editor.focus();
  bindStatus(note);
  bindPeople(note);
  bindFiles(note);
  // For the console, and for scripts that drive the page.
  Object.assign(globalThis, { note, editor });
} catch (error) {
  byId("status").textContent = "Not open";
  report(error);
}
