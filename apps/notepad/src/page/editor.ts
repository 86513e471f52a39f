import { history, historyKeymap, insertNewline, standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { guestSelections, showGuests } from "./guest-selections";
import { undoableImports } from "./import-file";
import type { Note } from "./note";
import { noteSearch } from "./search";
import { linesOf, TextBinding } from "./text-binding";
import { titleOf } from "./title";

const HINT = "Write here. Open this address in another window to write together.";

/** Only this many characters at the start of a note are searched for its title. */
const TITLE_SEARCH_LENGTH = 2000;

/** CodeMirror's standard Enter is meant for code: it indents, and adds a line between brackets. */
const breakLine = (view: EditorView): boolean => view.state.readOnly || insertNewline(view);

function showTitle({ doc }: EditorState): void {
  document.title = titleOf(doc.sliceString(0, TITLE_SEARCH_LENGTH)) || "Shared notepad";
}

/** Creates a CodeMirror editor for the note's text, which also shows the guests' selections. */
export function createEditor(note: Note, parent: Element): EditorView {
  const readOnly = new Compartment();
  const view: EditorView = new EditorView({
    parent,
    doc: linesOf(note.text),
    extensions: [
      history(),
      noteSearch,
      keymap.of([
        { key: "Enter", run: breakLine, shift: breakLine },
        ...standardKeymap,
        ...historyKeymap,
      ]),
      placeholder(HINT),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Note", spellcheck: "true" }),
      guestSelections,
      undoableImports(note.attachments),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && showTitle(state)),
      readOnly.of([]),
    ],
    dispatchTransactions(transactions) {
      const { selection } = view.state;
      view.update(transactions);
      const local = transactions.filter((each) => !each.annotation(Transaction.remote));
      for (const { changes } of local) binding.send(changes);
      // An edit can move this caret's mark in other pages, even if the caret stays where it is here.
      const hasEdited = local.some(({ docChanged }) => docChanged);
      if (hasEdited || !view.state.selection.eq(selection))
        note.presence.announce(binding.selection);
    },
  });
  const binding = new TextBinding(note, view, showPresence);

  function showPresence(moved?: string): void {
    if (binding.isBehind) return;
    view.dispatch({ effects: showGuests.of({ guests: note.presence.guests, moved }) });
  }
  note.presence.on("change", showPresence);
  showPresence();
  showTitle(view.state);

  note.container.on("disposed", () =>
    view.dispatch({ effects: readOnly.reconfigure(EditorState.readOnly.of(true)) }),
  );
  return view;
}
