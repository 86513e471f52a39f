import { mkdirSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";

/** One entry of a note's log, as Fluid's server numbered it. Only the fields that we read are listed. */
export interface Operation {
  type: string;
  sequenceNumber: number;
  minimumSequenceNumber: number;
  data?: string;
  [field: string]: unknown;
}

export interface NoteKey {
  tenantId: string;
  documentId: string;
}

/** Tinylicious's record of a note. `deli` and `scribe` hold the starting state of those services, in JSON. */
export interface NoteRecord extends NoteKey {
  deli: string;
  scribe: string;
}

const FORMAT_VERSION = 1;

const SCHEMA = `
  CREATE TABLE notes (
    tenant TEXT, id TEXT, record TEXT NOT NULL,
    PRIMARY KEY (tenant, id)
  );
  CREATE TABLE operations (
    tenant TEXT, id TEXT, number INTEGER, type TEXT NOT NULL, operation TEXT NOT NULL,
    PRIMARY KEY (tenant, id, number)
  );
  CREATE INDEX by_type ON operations (tenant, id, type, number);
  PRAGMA user_version = ${FORMAT_VERSION};`;

/**
 * An SQL condition for operations that change a note, as opposed to moving a caret. Such an operation
 * has a position in the text or an attachment's key, or is so large that it was compressed or split.
 */
const IS_CHANGE = ["pos1", "[0-9a-f]/", "packedContents", "chunkedOp"]
  .map((mark) => `operation GLOB '*${mark}*'`)
  .join(" OR ");

const OF_NOTE = "WHERE tenant = ? AND id = ?";

/** The notes and their logs, in SQLite. A write is on the disk when its call returns. */
export class Store {
  readonly #database: Database.Database;

  constructor(folder: string) {
    try {
      mkdirSync(folder, { recursive: true });
      this.#database = new Database(join(folder, "notes.sqlite"));
      this.#prepare();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const cause = code === "SQLITE_BUSY" ? "another notepad is using it" : message;
      throw new Error(`Cannot keep notes in ${folder}: ${cause}`, { cause: error });
    }
  }

  notes(): NoteRecord[] {
    return this.#select("record FROM notes");
  }

  note({ tenantId, documentId }: NoteKey): NoteRecord | undefined {
    return this.#select<NoteRecord>(`record FROM notes ${OF_NOTE}`, tenantId, documentId)[0];
  }

  add(note: NoteRecord): void {
    this.#database
      .prepare("INSERT INTO notes VALUES (?, ?, ?)")
      .run(note.tenantId, note.documentId, JSON.stringify(note));
  }

  append({ tenantId, documentId }: NoteKey, operations: Operation[]): void {
    const insert = this.#database.prepare("INSERT INTO operations VALUES (?, ?, ?, ?, ?)");
    // On a full disk, `transaction()` in libsql 0.5 throws its rollback's error and hides the real one.
    this.#database.exec("BEGIN");
    try {
      for (const operation of operations) {
        const { sequenceNumber, type } = operation;
        insert.run(tenantId, documentId, sequenceNumber, type, JSON.stringify(operation));
      }
      this.#database.exec("COMMIT");
    } finally {
      if (this.#database.inTransaction) this.#database.exec("ROLLBACK");
    }
  }

  /** The operations whose numbers lie strictly between the two, in order. */
  between({ tenantId, documentId }: NoteKey, after: number, before: number): Operation[] {
    const query = `operation FROM operations ${OF_NOTE} AND number > ? AND number < ? ORDER BY number`;
    return this.#select(query, tenantId, documentId, after, before);
  }

  ofType({ tenantId, documentId }: NoteKey, type: string): Operation[] {
    const query = `operation FROM operations ${OF_NOTE} AND type = ? ORDER BY number`;
    return this.#select(query, tenantId, documentId, type);
  }

  latest({ tenantId, documentId }: NoteKey): Operation | undefined {
    const query = `operation FROM operations ${OF_NOTE} ORDER BY number DESC LIMIT 1`;
    return this.#select<Operation>(query, tenantId, documentId)[0];
  }

  /** Returns the time of each note's last change, latest first. Notes that were never edited are left out. */
  lastChanges(): { id: string; changedAt: number }[] {
    const changedAt = `
      SELECT operation ->> 'timestamp' FROM operations
      WHERE tenant = notes.tenant AND id = notes.id AND type = 'op' AND (${IS_CHANGE})
      ORDER BY number DESC LIMIT 1`;
    return this.#select(`
      json_object('id', id, 'changedAt', changedAt)
      FROM (SELECT id, (${changedAt}) AS changedAt FROM notes WHERE tenant = 'tinylicious')
      WHERE changedAt IS NOT NULL ORDER BY changedAt DESC`);
  }

  #prepare(): void {
    // The exclusive lock keeps a second server out. It is released even if this process is killed.
    this.#database.exec(
      "PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL",
    );
    const [version] = this.#select<number>("user_version FROM pragma_user_version");
    if (version === 0) this.#database.exec(`BEGIN; ${SCHEMA} COMMIT;`);
    else if (version !== FORMAT_VERSION) {
      throw new Error(`its format is version ${version}, and this notepad reads ${FORMAT_VERSION}`);
    }
  }

  /** Runs a query for one column of JSON. */
  #select<T>(query: string, ...parameters: (string | number)[]): T[] {
    const rows = this.#database.prepare(`SELECT ${query}`).raw().all(parameters) as [string][];
    return rows.map(([json]) => JSON.parse(json) as T);
  }
}
