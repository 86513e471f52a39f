// The page that lists all notes. The server stores a note's edits and does not know its text, so this
// page opens each note to find its first line, and caches that line until the note changes.

import { byId, report, tag } from "./dom";
import { textOnServer } from "./server-copy";
import { titleOf } from "./title";

interface LastChange {
  id: string;
  changedAt: number;
}

const TIME_FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

async function firstLineOf({ id, changedAt }: LastChange): Promise<string> {
  const key = `title/${id}`;
  const known = JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<LastChange> & {
    title: string;
  };
  if (known.changedAt === changedAt) return known.title;
  const title = titleOf(await textOnServer(id));
  localStorage.setItem(key, JSON.stringify({ changedAt, title }));
  return title;
}

try {
  const changes = (await (await fetch("/notes.json")).json()) as LastChange[];
  const links = changes.map(({ id, changedAt }) => {
    const link = tag("a", { href: `/#${id}` }, "Reading…");
    const time = tag(
      "time",
      { dateTime: new Date(changedAt).toISOString() },
      TIME_FORMAT.format(changedAt),
    );
    byId("notes").append(tag("li", {}, link, time));
    return link;
  });
  byId("status").textContent = changes.length > 0 ? "" : "There are none yet";
  for (const [index, change] of changes.entries()) {
    const title = await firstLineOf(change).catch(() => "A note that cannot be read");
    links[index].textContent = title || "Untitled";
  }
} catch (error) {
  byId("status").textContent = "Cannot list the notes";
  report(error);
}
