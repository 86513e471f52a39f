import { EditorSelection, type SelectionRange, StateEffect, StateField } from "@codemirror/state";
import { type EditorView, layer, RectangleMarker } from "@codemirror/view";
import type { Guest, Selection } from "./presence";

interface Mark {
  colour: number;
  range: SelectionRange;
}

/** Who is here now. If one of them has `moved`, the others stay where the editor has kept them. */
export const showGuests = StateEffect.define<{ guests: Guest[]; moved: string | undefined }>();

function rangeWithin(length: number, { anchor, head }: Selection): SelectionRange {
  return EditorSelection.range(Math.min(anchor, length), Math.min(head, length));
}

/** Between a guest's updates, their selection moves with the text around it. */
const marks = StateField.define<Map<string, Mark>>({
  create: () => new Map(),
  update(before, { changes, effects, newDoc }) {
    const shown = effects.find((effect) => effect.is(showGuests));
    const after = new Map<string, Mark>();
    if (!shown) {
      for (const [id, mark] of before)
        after.set(id, { ...mark, range: mark.range.map(changes, 1) });
      return after;
    }
    for (const { id, colour, selection } of shown.value.guests) {
      const known = id === (shown.value.moved ?? id) ? undefined : before.get(id);
      if (selection)
        after.set(id, known ?? { colour, range: rangeWithin(newDoc.length, selection) });
    }
    return after;
  },
});

function draw(view: EditorView, { colour, range }: Mark): readonly RectangleMarker[] {
  const shape = (kind: string, where: SelectionRange): readonly RectangleMarker[] =>
    RectangleMarker.forRange(view, `guest-${kind} colour-${colour}`, where);
  const caret = shape("caret", EditorSelection.cursor(range.head));
  return range.empty ? caret : [...shape("selection", range), ...caret];
}

/** Drawn over the text and not in it, since a change to its elements would end a composition. */
const overlay = layer({
  above: true,
  class: "guests",
  update: ({ state, startState }) => state.field(marks) !== startState.field(marks),
  markers: (view) => [...view.state.field(marks).values()].flatMap((mark) => draw(view, mark)),
});

export const guestSelections = [marks, overlay];
