// Notices are the messages between the header and the note. Only the note scrolls, so they stay in view.

import { EditorView } from "@codemirror/view";
import { byId } from "./dom";

/** Without this, hiding the focused button would leave a keyboard user with nothing focused. */
function moveFocusOutOf(notice: HTMLElement, editor: EditorView): void {
  if (notice.contains(document.activeElement)) editor.focus();
}

export function hideNotice(id: string, editor: EditorView): void {
  moveFocusOutOf(byId(id), editor);
  byId(id).hidden = true;
}

/** Removes the errors that `report` has shown. */
export function clearProblems(editor: EditorView): void {
  moveFocusOutOf(byId("dismiss"), editor);
  byId("problem").replaceChildren();
}

/** A new notice pushes the note down. If that pushes the caret out of view, this scrolls it back. */
function keepCaretInView(area: HTMLElement, editor: EditorView): void {
  let lastHeight = area.clientHeight;
  new ResizeObserver(() => {
    const { top, height } = area.getBoundingClientRect();
    const { head } = editor.state.selection.main;
    const caret = editor.coordsAtPos(head);
    const wasInView = caret && caret.bottom > top && caret.top < top + lastHeight;
    if (wasInView && height < lastHeight) {
      editor.dispatch({ effects: EditorView.scrollIntoView(head) });
    }
    lastHeight = height;
  }).observe(area);
}

export function setUpNotices(editor: EditorView): void {
  byId("dismiss").onclick = () => clearProblems(editor);
  keepCaretInView(byId("editor"), editor);
}
