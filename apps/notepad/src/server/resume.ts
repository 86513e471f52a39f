// Lets each note continue after a restart of the server.
//
// Two of Fluid's services keep checkpoints: deli, which numbers the operations, and scribe, which stores
// snapshots. After the server is killed, a checkpoint could be ahead of the log or behind it. In
// production Kafka replays the difference, but Tinylicious has no Kafka. So checkpoints are not stored,
// and each service's position is worked out from the log.

import type { NoteKey, NoteRecord, Operation, Store } from "./store";

const dataOf = <T>({ data }: Operation): T => JSON.parse(data!) as T;

/**
 * Appends a "leave" operation for each client that was still connected when the server stopped. A page
 * resends its unsaved edits only after it has seen the "leave" of its old connection, because only then
 * does it know which edits arrived.
 */
export function logMissingLeaves(store: Store, note: NoteKey): void {
  const latest = store.latest(note);
  if (!latest) return;
  const left = new Set(store.ofType(note, "leave").map(dataOf<string>));
  const stillJoined = store
    .ofType(note, "join")
    .map((join) => dataOf<{ clientId: string }>(join).clientId)
    .filter((clientId) => !left.has(clientId));
  const leaves = stillJoined.map((clientId, index) => ({
    type: "leave",
    data: JSON.stringify(clientId),
    sequenceNumber: latest.sequenceNumber + 1 + index,
    minimumSequenceNumber: latest.minimumSequenceNumber,
    referenceSequenceNumber: -1,
    clientSequenceNumber: -1,
    clientId: null,
    contents: null,
    timestamp: Date.now(),
  }));
  store.append(note, leaves);
}

/** Returns the record of a note that nobody has open, with deli and scribe at the end of its log. */
export function atEndOfLog(store: Store, note: NoteRecord): NoteRecord {
  const latest = store.latest(note);
  if (!latest) return note;
  const { sequenceNumber, minimumSequenceNumber } = latest;
  const position = { sequenceNumber, minimumSequenceNumber };
  const lastSnapshot = store.ofType(note, "summaryAck").at(-1);
  const deli = JSON.parse(note.deli) as object;
  const scribe = JSON.parse(note.scribe) as { protocolState: object };
  return {
    ...note,
    deli: JSON.stringify({ ...deli, sequenceNumber, lastSentMSN: minimumSequenceNumber }),
    scribe: JSON.stringify({
      ...scribe,
      ...position,
      protocolState: { ...scribe.protocolState, ...position },
      lastClientSummaryHead: lastSnapshot && dataOf<{ handle: string }>(lastSnapshot).handle,
    }),
  };
}
