// The browser's own search cannot find text in a long note, because only the lines near the visible
// ones are in the page. CodeMirror's search takes its place.

import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, runScopeHandlers } from "@codemirror/view";
import { byId } from "./dom";
import { panelUndoKeys, SearchPanel } from "./search-panel";

const PANEL_SCOPE = "search-panel";

export const noteSearch: Extension = [
  search({
    literal: true,
    createPanel: (view) => new SearchPanel(view),
    scrollToMatch: (match) => EditorView.scrollIntoView(match, { y: "center" }),
  }),
  // The keys that are left out are meant for code, and take over shortcuts of the browser.
  keymap.of(searchKeymap.filter(({ scope }) => scope?.includes(PANEL_SCOPE))),
  panelUndoKeys,
];

/** Sets up the Find button, and makes the search keys work while the focus is outside the editor. */
export function setUpSearch(editor: EditorView): void {
  byId("find").onclick = () => openSearchPanel(editor);
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented) return;
    if (runScopeHandlers(editor, event, PANEL_SCOPE)) event.preventDefault();
  });
}
