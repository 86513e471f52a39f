import { connect } from "./container";
import { byId, report, tag } from "./dom";
import { createEditor } from "./editor";
import { showFiles } from "./files-view";
import { askBeforeLeaving } from "./leaving";
import { Note } from "./note";
import { setUpNotices } from "./notices";
import { showStatus } from "./status-view";

function showPeople({ presence }: Note): void {
  const show = (): void => {
    const guests = presence.guests.map(({ name, colour }) =>
      tag("li", { className: `colour-${colour}` }, name),
    );
    byId("people").replaceChildren(tag("li", {}, "You"), ...guests);
  };
  presence.on("change", show);
  show();
}

try {
  const note = new Note(await connect(location.hash.slice(1)));
  history.replaceState(null, "", `#${note.id}`);
  document.body.classList.add("open");
  const editor = createEditor(note, byId("editor"));
  editor.focus();
  askBeforeLeaving(note);
  setUpNotices(editor);
  showStatus(note, editor);
  showPeople(note);
  showFiles(note, editor);
  // For the console, and for scripts that drive the page.
  Object.assign(globalThis, { note, editor });
} catch (error) {
  byId("status").textContent = "Not open";
  report(error);
}
