// The page that lists all notes. The server stores a note's edits and does not know its text, so this
// page opens each note to find its first line, and caches that line until the note changes.

import { askServer } from "./ask-server";
import { byId, report, tag } from "./dom";
import { textOnServer } from "./server-copy";
import { titleOf } from "./title";

interface LastChange {
  id: string;
  changedAt: number;
}

const TIME_FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

async function lastChanges(): Promise<LastChange[]> {
  const response = await fetch("/notes.json");
  return (await response.json()) as LastChange[];
}

async function firstLineOf({ id, changedAt }: LastChange): Promise<string> {
  const key = `title/${id}`;
  const known = JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<LastChange> & {
    title: string;
  };
  if (known.changedAt === changedAt) return known.title;
  const title = titleOf(await askServer(() => textOnServer(id)));
  localStorage.setItem(key, JSON.stringify({ changedAt, title }));
  return title;
}

function listItem({ id, changedAt }: LastChange): HTMLElement {
  const dateTime = new Date(changedAt).toISOString();
  const time = tag("time", { dateTime }, TIME_FORMAT.format(changedAt));
  return tag("li", {}, tag("a", { href: `/#${id}` }, "Reading…"), time);
}

async function listNotes(signal: AbortSignal): Promise<void> {
  const changes = await askServer(lastChanges);
  signal.throwIfAborted();
  const items = changes.map(listItem);
  byId("notes").replaceChildren(...items);
  byId("status").textContent = changes.length > 0 ? "" : "There are none yet";
  for (const [index, change] of changes.entries()) {
    const title = await firstLineOf(change).catch(() => "A note that cannot be read");
    signal.throwIfAborted();
    items[index].querySelector("a")!.textContent = title || "Untitled";
  }
}

let listing: AbortController | undefined;

function refresh(): void {
  listing?.abort();
  listing = new AbortController();
  const { signal } = listing;
  byId("status").textContent = "Reading…";
  byId("problem").replaceChildren();
  listNotes(signal).catch((error: unknown) => {
    if (signal.aborted) return;
    byId("status").textContent = "Cannot list the notes";
    report(error);
  });
}

// This event follows the first load, and also each time that Back or Forward restores the whole page.
addEventListener("pageshow", refresh);
