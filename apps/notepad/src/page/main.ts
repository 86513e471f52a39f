import { askServer } from "./ask-server";
import { connect } from "./container";
import { byId, report } from "./dom";
import { createEditor } from "./editor";
import { showFiles } from "./files-view";
import { askBeforeLeaving } from "./leaving";
import { Note } from "./note";
import { setUpNotices } from "./notices";
import { setUpSearch } from "./search";
import { showSideBar } from "./side-bar";
import { showStatus } from "./status-view";

try {
  const note = new Note(await askServer(() => connect(location.hash.slice(1))));
  history.replaceState(null, "", `#${note.id}`);
  document.body.classList.add("open");
  const editor = createEditor(note, byId("editor"));
  editor.focus();
  askBeforeLeaving(note);
  setUpNotices(editor);
  showStatus(note, editor);
  setUpSearch(editor);
  showSideBar(note);
  showFiles(note, editor);
  // For the console, and for scripts that drive the page.
  Object.assign(globalThis, { note, editor });
} catch (error) {
  byId("status").textContent = "Not open";
  report(error);
}
