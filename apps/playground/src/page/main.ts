import { UPLOAD_LIMIT_TEXT } from "../shared/panel";
import { panels } from "../shared/panels";
import { startArchivePanel } from "./archives";
import { compare } from "./comparison";
import { byId, element, onFiles } from "./dom";
import { startHashPanel } from "./hashes";

const textarea = byId<HTMLTextAreaElement>("text");

let panel = panels[0];
let input = new Blob([textarea.value]);

function refresh(): void {
  byId("summary").textContent = panel.summary;
  void compare(panel, input);
}

for (const choice of panels) {
  const radio = element("input", { type: "radio", name: "panel", checked: choice === panel });
  radio.addEventListener("change", () => {
    panel = choice;
    refresh();
  });
  byId("panels").append(element("label", {}, radio, choice.id));
}

textarea.addEventListener("input", () => {
  input = new Blob([textarea.value]);
  refresh();
});

onFiles(byId("drop"), ([file]) => {
  input = file;
  refresh();
});

// A file dropped beside a drop zone would otherwise replace the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());

byId("limit").textContent = UPLOAD_LIMIT_TEXT;
refresh();
startHashPanel();
startArchivePanel();
