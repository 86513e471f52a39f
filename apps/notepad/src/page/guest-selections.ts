import {
  Annotation,
  EditorSelection,
  type SelectionRange,
  StateEffect,
  StateField,
  type Transaction,
} from "@codemirror/state";
import { type EditorView, layer, RectangleMarker } from "@codemirror/view";
import type { Guest, Selection } from "./presence";

interface Mark {
  colour: number;
  /** `undefined` for a caret that has not moved yet. It is drawn at the beginning of the note. */
  range: SelectionRange | undefined;
}

/**
 * Sets the guests to show. If `moved` is a guest's id, only that guest's selection is read again.
 * The others keep their marks, which have followed the edits since their selections were sent.
 */
export const showGuests = StateEffect.define<{ guests: Guest[]; moved: string | undefined }>();

/** The id of the guest who made a transaction's changes, if that is known. */
export const editedBy = Annotation.define<string | undefined>();

function rangeWithin(length: number, { anchor, head }: Selection): SelectionRange {
  return EditorSelection.range(Math.min(anchor, length), Math.min(head, length));
}

/** As in the guest's own editor, a caret moves past what its owner types, and not what others type. */
function follow(transaction: Transaction, id: string, { colour, range }: Mark): Mark {
  const side = transaction.annotation(editedBy) === id ? 1 : -1;
  return { colour, range: range?.map(transaction.changes, side) };
}

/** Each guest's mark, by id. Between a guest's updates, the mark moves with the text around it. */
const marks = StateField.define<Map<string, Mark>>({
  create: () => new Map(),
  update(before, transaction) {
    const { effects, newDoc } = transaction;
    const shown = effects.find((effect) => effect.is(showGuests));
    const after = new Map<string, Mark>();
    if (!shown) {
      for (const [id, mark] of before) after.set(id, follow(transaction, id, mark));
      return after;
    }
    const { guests, moved } = shown.value;
    for (const { id, colour, selection } of guests) {
      const kept = moved === undefined || moved === id ? undefined : before.get(id);
      after.set(id, kept ?? { colour, range: selection && rangeWithin(newDoc.length, selection) });
    }
    return after;
  },
});

function draw(
  view: EditorView,
  { colour, range = EditorSelection.cursor(0) }: Mark,
): readonly RectangleMarker[] {
  const shape = (kind: string, where: SelectionRange): readonly RectangleMarker[] =>
    RectangleMarker.forRange(view, `guest-${kind} colour-${colour}`, where);
  const caret = shape("caret", EditorSelection.cursor(range.head));
  return range.empty ? caret : [...shape("selection", range), ...caret];
}

/**
 * The marks are drawn in a layer above the text. Changing the text's own elements would interrupt
 * someone who is composing with an input method (IME).
 */
const overlay = layer({
  above: true,
  class: "guests",
  update: ({ state, startState }) => state.field(marks) !== startState.field(marks),
  markers: (view) => [...view.state.field(marks).values()].flatMap((mark) => draw(view, mark)),
});

export const guestSelections = [marks, overlay];
