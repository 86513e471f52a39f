// What the server has of a note, whatever this page has.

import { delay } from "@isobase/async";
import { type Container, hasNote, openAsReader } from "./container";

/** How long catching up may take before a reading is given up. */
const READ_TIMEOUT_MS = 60_000;
const CATCH_UP_CHECK_MS = 20;

/** An entry of a note's log. Its time tells it from the one that has its number in another history. */
interface Entry {
  sequenceNumber: number;
  timestamp: number;
}

interface Position {
  lastSequenceNumber: number;
  lastMessage: Entry | undefined;
}

/** Whether the server's log has all that this page has seen. */
export type Standing = "whole" | "older" | "missing";

/** Fluid's public container does not say how far it has read. */
function positionOf({ initialObjects }: Container): Position {
  return (initialObjects.text as unknown as { deltaManager: Position }).deltaManager;
}

/** The range leaves out both of its ends. */
async function readLog(id: string, range: string, signal: AbortSignal): Promise<Entry[]> {
  const response = await fetch(`/deltas/tinylicious/${id}?${range}`, { signal });
  return (await response.json()) as Entry[];
}

/** Rejects if the server does not answer. */
export async function standingOf(
  id: string,
  container: Container,
  signal: AbortSignal,
): Promise<Standing> {
  if (!(await hasNote(id, signal))) return "missing";
  const { lastSequenceNumber: number, lastMessage } = positionOf(container);
  if (number === 0) return "whole";
  const stored = (await readLog(id, `from=${number - 1}&to=${number + 1}`, signal)).at(0);
  return stored && stored.timestamp === (lastMessage ?? stored).timestamp ? "whole" : "older";
}

/** The text that a new page would get. */
export async function textOnServer(id: string): Promise<string> {
  const container = await openAsReader(id);
  try {
    // A reader calls itself connected before it has read the log to its end.
    const signal = AbortSignal.timeout(READ_TIMEOUT_MS);
    const position = positionOf(container);
    const unread = await readLog(id, `from=${position.lastSequenceNumber}`, signal);
    const end = unread.at(-1)?.sequenceNumber ?? 0;
    while (position.lastSequenceNumber < end) await delay(CATCH_UP_CHECK_MS, { signal });
    return container.initialObjects.text.getText();
  } finally {
    container.dispose();
  }
}
