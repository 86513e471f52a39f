// After a lost connection, Fluid rebases the page's unsent edits onto other people's edits. Fluid 2.111
// can get that wrong (see "Patches" in the README), and does not notice that the page's text then
// differs from the server's. This file is a safety net in case the patch misses such a fault.

import { debounce } from "@isobase/async";
import type { Note } from "./note";
import { textOnServer } from "./server-copy";

/** How long the text must stay unchanged before it is compared. */
const QUIET_MS = 1500;

const keyOf = (id: string): string => `text before recovery/${id}`;

/** Returns the text that this tab had before it reloaded to recover, unless the user discarded it. */
export function keptText(id: string): string | undefined {
  return sessionStorage.getItem(keyOf(id)) ?? undefined;
}

export function forgetKeptText(id: string): void {
  sessionStorage.removeItem(keyOf(id));
}

/** Stores `text` across a reload, after any text that was kept earlier. Returns false on failure. */
function keep(id: string, text: string): boolean {
  try {
    sessionStorage.setItem(keyOf(id), [keptText(id), text].filter(Boolean).join("\n\n"));
    return true;
  } catch {
    return false;
  }
}

/**
 * After any edits have been rebased, compares the page's text with the server's whenever other people
 * pause their editing. If the texts differ, or if Fluid closes the note, this function keeps the
 * page's text for download and calls `reload`.
 */
export function watchForDivergence(note: Note, shownText: () => string, reload: () => void): void {
  const { id, container, saveState } = note;
  let hasRebased = false;
  /** Whether someone else has edited since the last comparison. If not, no comparison is needed. */
  let hasUncheckedEdits = false;
  let changes = 0;

  async function compare(): Promise<void> {
    if (!hasUncheckedEdits || saveState.status !== "saved") return;
    const changesBefore = changes;
    const isUnchanged = (): boolean => changes === changesBefore && saveState.status === "saved";
    const differs = async (): Promise<boolean> =>
      (await textOnServer(id)) !== note.text && isUnchanged();
    // Compare twice, because the first difference may be an edit that has not arrived here yet.
    if ((await differs()) && (await differs())) container.dispose();
    else if (isUnchanged()) hasUncheckedEdits = false;
  }

  const compareWhenQuiet = debounce(() => void compare().catch(onChange), QUIET_MS);
  function onChange(): void {
    changes++;
    hasRebased ||= container.isDirty && saveState.isOffline;
    if (hasRebased && !container.disposed) compareWhenQuiet();
  }
  note.on("text", onChange);
  container.initialObjects.text.on("op", (_, isOwn) => (hasUncheckedEdits ||= !isOwn));
  container.on("connected", onChange).on("disconnected", onChange).on("saved", onChange);

  container.on("disposed", () => {
    // If nothing was rebased, the note closed for another reason, and a reload would not help.
    const canRecover = hasRebased && saveState.status === "closed";
    if (canRecover && keep(id, shownText())) reload();
  });
}
