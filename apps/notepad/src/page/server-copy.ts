// Reads the server's copy of a note, independently of the copy in this page.

import { type TypedEventEmitter, waitFor } from "@isobase/events";
import { type Container, hasNote, openAsReader } from "./container";

/** How long `textOnServer` may take to read a note's log to its end. */
const READ_TIMEOUT_MS = 60_000;

/**
 * An entry of a note's log. A restored backup gives the same sequence numbers to different entries,
 * so the timestamp is compared too.
 */
interface Entry {
  sequenceNumber: number;
  timestamp: number;
}

interface Position extends Pick<TypedEventEmitter<{ op: [] }>, "on" | "off"> {
  lastSequenceNumber: number;
  lastMessage: Entry | undefined;
}

/** The server's copy is "complete" if its log has every entry that this page has seen. */
export type ServerCopy = "complete" | "older" | "missing";

/** Returns how much of the log a container has read. Fluid 2.111 has no public API for this. */
function positionOf({ initialObjects }: Container): Position {
  return (initialObjects.text as unknown as { deltaManager: Position }).deltaManager;
}

/** Fetches log entries. `range` is a query such as `from=4&to=6`, which excludes both ends. */
async function readLog(id: string, range: string, signal: AbortSignal): Promise<Entry[]> {
  const response = await fetch(`/deltas/tinylicious/${id}?${range}`, { signal });
  return (await response.json()) as Entry[];
}

/** Compares the server's log with what this page has seen. Rejects if the server does not answer. */
export async function checkServerCopy(
  id: string,
  container: Container,
  signal: AbortSignal,
): Promise<ServerCopy> {
  if (!(await hasNote(id, signal))) return "missing";
  const { lastSequenceNumber: number, lastMessage } = positionOf(container);
  if (number === 0) return "complete";
  const stored = (await readLog(id, `from=${number - 1}&to=${number + 1}`, signal)).at(0);
  return stored && stored.timestamp === (lastMessage ?? stored).timestamp ? "complete" : "older";
}

/** Returns the text that a newly opened page would show. */
export async function textOnServer(id: string): Promise<string> {
  const container = await openAsReader(id);
  try {
    // A read-only container reports that it is connected before it has read the whole log.
    const signal = AbortSignal.timeout(READ_TIMEOUT_MS);
    const position = positionOf(container);
    const unread = await readLog(id, `from=${position.lastSequenceNumber}`, signal);
    const end = unread.at(-1)?.sequenceNumber ?? 0;
    const isAtEnd = (): boolean => position.lastSequenceNumber >= end;
    if (!isAtEnd()) await waitFor(position, "op", { filter: isAtEnd, signal });
    return container.initialObjects.text.getText();
  } finally {
    container.dispose();
  }
}
