// Fluid's services expect Kafka to replay what they missed, and Tinylicious has no Kafka. After a
// kill, their checkpoints could be ahead of the log or behind it. So no checkpoint is kept, and the log
// alone says where each note goes on.

import type { NoteKey, NoteRecord, Operation, Store } from "./store";

const dataOf = <T>({ data }: Operation): T => JSON.parse(data!) as T;

/**
 * Logs that the clients of the last run have left. A page sends its unsaved edits again only once it
 * has seen its old connection leave, because only then does it know which of them arrived.
 */
export function dismissClients(store: Store, note: NoteKey): void {
  const latest = store.latest(note);
  if (!latest) return;
  const left = new Set(store.ofType(note, "leave").map(dataOf<string>));
  const stranded = store
    .ofType(note, "join")
    .map((join) => dataOf<{ clientId: string }>(join).clientId)
    .filter((clientId) => !left.has(clientId));
  const leaves = stranded.map((clientId, index) => ({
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

/** The record of a note that nobody has open, with both services moved to the end of its log. */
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
