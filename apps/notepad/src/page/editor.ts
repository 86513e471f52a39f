import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { guestSelections, showGuests } from "./guest-selections";
import { undoableImports } from "./import-file";
import type { Note } from "./note";
import { linesOf, TextBinding } from "./text-binding";
import { titleOf } from "./title";

const HINT = "Write here. Open this address in another window to write together.";

/** The first line that is not blank is taken to be within this much. */
const TITLE_REACH = 2000;

function showTitle({ doc }: EditorState): void {
  document.title = titleOf(doc.sliceString(0, TITLE_REACH)) || "Shared notepad";
}

/** A CodeMirror editor that shows the note's text and its guests, and edits it. */
export function createEditor(note: Note, parent: Element): EditorView {
  const lock = new Compartment();
  const view: EditorView = new EditorView({
    parent,
    doc: linesOf(note.text),
    extensions: [
      history(),
      keymap.of([...standardKeymap, ...historyKeymap]),
      placeholder(HINT),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Note", spellcheck: "true" }),
      guestSelections,
      undoableImports(note.attachments),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && showTitle(state)),
      lock.of([]),
    ],
    dispatchTransactions(transactions) {
      const { selection } = view.state;
      view.update(transactions);
      const local = transactions.filter((each) => !each.annotation(Transaction.remote));
      for (const { changes } of local) binding.send(changes);
      if (!view.state.selection.eq(selection)) note.presence.announce(binding.selection);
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
    view.dispatch({ effects: lock.reconfigure(EditorState.readOnly.of(true)) }),
  );
  return view;
}
