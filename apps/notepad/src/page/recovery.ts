// Edits that are sent again after a lost connection are rebased, which Fluid has been known to get
// wrong: see the README. The page then differs from the server, and Fluid does not notice.

import { Timer } from "@isobase/async";
import type { Note } from "./note";
import { textOnServer } from "./server-copy";

/** How long the text must have been still before it is compared. */
const QUIET_MS = 1500;

const keyOf = (id: string): string => `text before recovery/${id}`;

/** The text that this tab had when it last gave up its copy of the note, until that is forgotten. */
export function keptText(id: string): string | undefined {
  return sessionStorage.getItem(keyOf(id)) ?? undefined;
}

export function forgetKeptText(id: string): void {
  sessionStorage.removeItem(keyOf(id));
}

/** Whether `text` is sure to be there after a reload. One that was kept before stays too. */
function keep(id: string, text: string): boolean {
  try {
    sessionStorage.setItem(keyOf(id), [keptText(id), text].filter(Boolean).join("\n\n"));
    return true;
  } catch {
    return false;
  }
}

/**
 * Once edits have been rebased, compares the page with the server when others' edits come to rest. If
 * they differ, or Fluid closes the note, this keeps the page's text and calls `reload`.
 */
export function watchForDivergence(note: Note, shownText: () => string, reload: () => void): void {
  const { id, container, saveState } = note;
  let hasRebased = false;
  /** Alone, nobody's edits cross, and there is no need to read the note again. */
  let hasUncheckedEdits = false;
  let changes = 0;

  async function compare(): Promise<void> {
    if (!hasUncheckedEdits || saveState.status !== "saved") return;
    const changesBefore = changes;
    const isStill = (): boolean => changes === changesBefore && saveState.status === "saved";
    const differs = async (): Promise<boolean> =>
      (await textOnServer(id)) !== note.text && isStill();
    // The first difference may be an edit that is on its way here.
    if ((await differs()) && (await differs())) container.dispose();
    else if (isStill()) hasUncheckedEdits = false;
  }

  const quiet = new Timer(QUIET_MS, () => void compare().catch(onChange));
  function onChange(): void {
    changes++;
    hasRebased ||= container.isDirty && saveState.isAway;
    if (hasRebased && !container.disposed) quiet.restart();
  }
  note.on("text", onChange);
  container.initialObjects.text.on("op", (_, isOwn) => (hasUncheckedEdits ||= !isOwn));
  container.on("connected", onChange).on("disconnected", onChange).on("saved", onChange);

  container.on("disposed", () => {
    // A page that has rebased nothing would only close again.
    const canRecover = hasRebased && saveState.status === "closed";
    if (canRecover && keep(id, shownText())) reload();
  });
}
