import { editBetween } from "./edit";
import { ATTACHMENT_LIMIT_KIB, Note } from "./note";

const editor = document.querySelector("textarea")!;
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

function listItem(content: Node | string): HTMLElement {
  const item = document.createElement("li");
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

function bindEditor(note: Note): void {
  editor.value = note.text;
  editor.disabled = false;
  editor.focus();
  editor.addEventListener("input", () => {
    const growth = Math.max(editor.value.length - note.text.length, 0);
    note.edit(editBetween(note.text, editor.value, editor.selectionEnd - growth));
  });
  note.on("text", (position) => {
    const { start, end, text } = editBetween(editor.value, note.text, position);
    editor.setRangeText(text, start, end, "preserve");
  });
  document.addEventListener("selectionchange", () => {
    void note.announceLine(editor.value.slice(0, editor.selectionEnd).split("\n").length);
  });
}

function bindSidebar(note: Note): void {
  const views = {
    status: () => (byId("status").textContent = note.status),
    people: () =>
      byId("people").replaceChildren(
        ...note.people.map(({ name, line }) => listItem(`${name} · line ${line}`)),
      ),
    attachments: () => {
      const buttons = note.attachments.map((file) =>
        Object.assign(document.createElement("button"), {
          textContent: file.name,
          onclick: () => save(file, file.name),
        }),
      );
      byId("attachments").replaceChildren(...buttons.map(listItem));
    },
  };
  for (const name of ["status", "people", "attachments"] as const) {
    note.on(name, views[name]);
    views[name]();
  }
  byId("limit").textContent = `Up to ${ATTACHMENT_LIMIT_KIB} KiB each`;
  byId("export").addEventListener("click", () => save(note.export(), "note.tar"));
  onFileChosen("attach", (file) => note.attach(file));
  onFileChosen("import", (file) => note.import(file));
}

try {
  const port = Number(await (await fetch("/fluid-port")).text());
  const note = await Note.open(port, location.hash.slice(1));
  history.replaceState(null, "", `#${note.id}`);
  addEventListener("hashchange", () => location.reload());
  bindEditor(note);
  bindSidebar(note);
  // For the console, and for scripts that drive the page.
  Object.assign(globalThis, { note });
} catch (error) {
  byId("status").textContent = "Offline";
  const hint = "Notes last only as long as the server that made them";
  report(new Error(`Cannot open this note (${(error as Error).message}). ${hint}.`));
}
