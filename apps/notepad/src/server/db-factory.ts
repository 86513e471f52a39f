// Adapts the store to the interface that Tinylicious needs: IDbFactory, which is modelled on MongoDB.
// Each collection has just the methods that Tinylicious calls on it.

import { TypedEventEmitter } from "@isobase/events";
import { atEndOfLog } from "./resume";
import type { NoteKey, NoteRecord, Operation, Store } from "./store";

interface Entry extends NoteKey {
  operation: Operation;
}

interface LogQuery extends NoteKey {
  "operation.sequenceNumber"?: { $gt?: number; $lt?: number };
}

const done = (): Promise<void> => Promise.resolve();

/**
 * If the server kept running, Tinylicious would tell the page that the edit is saved. When the server
 * stops instead, the page keeps the edit and sends it again later.
 */
function stopForFailedWrite(error: unknown): never {
  console.error(`Cannot save an edit, so the notepad stops: ${(error as Error).message}`);
  process.exit(1);
}

function collectionsOf(store: Store): Record<string, object> {
  const documents = {
    findOne(key: NoteKey): Promise<NoteRecord | null> {
      const note = store.note(key);
      return Promise.resolve(note ? atEndOfLog(store, note) : null);
    },
    findOrCreate(key: NoteKey, fresh: NoteRecord): Promise<object> {
      const known = store.note(key);
      if (!known) store.add(fresh);
      return Promise.resolve({ value: known ?? fresh, existing: Boolean(known) });
    },
    // Tinylicious calls this when a client connects to a note that was never created.
    insertOne: () => Promise.reject(new Error("There is no such note")),
    // Every update is a checkpoint, and checkpoints are not stored. resume.ts explains why.
    update: done,
  };

  const deltas = {
    find(query: LogQuery): Promise<Entry[]> {
      const { $gt = 0, $lt = Number.MAX_SAFE_INTEGER } = query["operation.sequenceNumber"] ?? {};
      const { tenantId, documentId } = query;
      const operations = store.between(query, $gt, $lt);
      return Promise.resolve(operations.map((operation) => ({ tenantId, documentId, operation })));
    },
    // Tinylicious does not await this call, and confirms the edits in the event loop's next phase. The
    // write must therefore be synchronous, or "Saved" would be untrue. All entries are of one note.
    insertMany(entries: Entry[]): Promise<void> {
      const operations = entries.map(({ operation }) => operation);
      try {
        store.append(entries[0], operations);
      } catch (error) {
        stopForFailedWrite(error);
      }
      return done();
    },
  };

  // Scribe, Fluid's snapshot service, expects its own copy of the log, and is given the main one. A
  // query with no range asks for the operations that were pending at a checkpoint: there are none.
  const scribeDeltas = {
    find: (query: LogQuery) =>
      query["operation.sequenceNumber"] ? deltas.find(query) : Promise.resolve([]),
    insertMany: done,
    deleteMany: done,
  };

  return { documents, deltas, scribeDeltas, checkpoints: {} };
}

export function dbFactoryOf(store: Store): object {
  const collections = collectionsOf(store);
  const database = Object.assign(new TypedEventEmitter(), {
    collection: (name: string) => collections[name],
    close: done,
  });
  return { connect: () => Promise.resolve(database) };
}
