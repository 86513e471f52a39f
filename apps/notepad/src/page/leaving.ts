// Asks the user before they leave a note whose latest changes exist only in this page.

import type { Note } from "./note";

const QUESTION = "This note has changes that are not saved. Open the other note and lose them?";

let openNote: Note | undefined;

export function reloadWithoutAsking(): void {
  openNote = undefined;
  location.reload();
}

/** From now on, asks before `note` is left with unsaved changes. */
export function askBeforeLeaving(note: Note): void {
  openNote = note;
}

addEventListener("beforeunload", (event) => {
  if (openNote?.saveState.hasUnsavedChanges) event.preventDefault();
});

// A new `#id` in the address opens that note. This asks its own question, because the browser's
// `beforeunload` dialog does not tell the page when the user chooses to stay.
addEventListener("hashchange", () => {
  if (openNote?.saveState.hasUnsavedChanges && !confirm(QUESTION)) {
    history.replaceState(null, "", `#${openNote.id}`);
  } else {
    reloadWithoutAsking();
  }
});
