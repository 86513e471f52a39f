import { UPLOAD_LIMIT_TEXT } from "../shared/panel";
import { panels } from "../shared/panels";
import { startArchiveCard } from "./archives";
import { compare } from "./comparison";
import { byId, checkedValue, element } from "./dom";
import { examples } from "./examples";
import { shownName } from "./file-names";
import { onFiles, refuseStrayFiles } from "./files";
import { startHashCard } from "./hashes";

const textarea = byId<HTMLTextAreaElement>("text");
const tabs = byId("panels");

/** The file that is used instead of the text, if any. */
let chosenFile: File | undefined;

function refresh(): void {
  const panel = panels.find(({ id }) => id === checkedValue(tabs))!;
  byId("package").textContent = `@isobase/${panel.id}`;
  byId("summary").textContent = panel.summary;
  byId("example").textContent = examples[panel.id];
  void compare(panel, chosenFile ?? new Blob([textarea.value]));
}

function useFile(file: File | undefined): void {
  chosenFile = file;
  byId("chosen").hidden = !file;
  byId("chosen-name").textContent = shownName(file?.name ?? "");
  textarea.classList.toggle("unused", file !== undefined);
  refresh();
}

for (const { id } of panels) {
  const checked = id === panels[0].id;
  const radio = element("input", { type: "radio", name: "panel", value: id, checked });
  tabs.append(element("label", {}, radio, id));
}
tabs.addEventListener("change", refresh);
byId("try-again").addEventListener("click", () => {
  tabs.querySelector<HTMLElement>(":checked")!.focus();
  refresh();
});

onFiles(byId("drop"), ([file]) => useFile(file), [byId("drop"), textarea]);
textarea.addEventListener("input", () => useFile(undefined));
byId("use-text").addEventListener("click", () => {
  textarea.focus();
  useFile(undefined);
});

// After Back, a browser restores the form only once this script has run, but before `pageshow`.
addEventListener("pageshow", refresh);

byId("limit").textContent = UPLOAD_LIMIT_TEXT;
refuseStrayFiles();
startHashCard();
startArchiveCard();
