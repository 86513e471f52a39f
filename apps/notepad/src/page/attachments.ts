import { fromBase64, toBase64 } from "@isobase/buffer";
import { TypedEventEmitter } from "@isobase/events";
import { hashFile } from "@isobase/hash";
import type { ISharedMap } from "fluid-framework/legacy";

/** Attachments are kept small, because each is sent to the server as a single Fluid operation. */
export const ATTACHMENT_LIMIT_KIB = 256;

const SHA_256_HEX_LENGTH = 64;

/** The locale is fixed, so that everyone sees the same order. */
const NAME_ORDER = new Intl.Collator("en", { numeric: true });

interface StoredFile {
  name: string;
  type: string;
  base64: string;
}

export interface Attachment {
  /** `<SHA-256>/<name>`. Files with the same content and name are the same attachment. */
  id: string;
  stored: StoredFile;
}

/** Reads a file so that it can be attached. Rejects if the file is too large or cannot be read. */
export async function readAttachment(file: File): Promise<Attachment> {
  const { name, type, size } = file;
  if (size > ATTACHMENT_LIMIT_KIB * 1024) {
    throw new RangeError(`Cannot attach ${name}: the limit is ${ATTACHMENT_LIMIT_KIB} KiB`);
  }
  const content = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`Cannot attach ${name}: it is a folder, or a file that cannot be read`, {
      cause,
    });
  });
  const bytes = new Uint8Array(content);
  const id = `${await hashFile(bytes, "SHA-256")}/${name}`;
  return { id, stored: { name, type, base64: toBase64(bytes) } };
}

/**
 * The files that are attached to a note.
 *
 * An attached file is stored under its id, and an imported file under `<id>/<import id>`. Undoing an
 * import deletes only that import's keys. So if someone else attaches the same file, their copy
 * stays, in whichever order the two changes reach the server. The copies are listed as one file.
 */
export class Attachments extends TypedEventEmitter<{ change: () => void }> {
  readonly #map: ISharedMap;

  constructor(map: ISharedMap) {
    super();
    this.#map = map;
    map.on("valueChanged", () => this.emit("change"));
  }

  /** The files by id, sorted by name. */
  get files(): Map<string, File> {
    const entries = this.#entries().sort(
      (a, b) => NAME_ORDER.compare(a.stored.name, b.stored.name) || (a.id < b.id ? -1 : 1),
    );
    return new Map(
      entries.map(({ id, stored: { name, type, base64 } }) => [
        id,
        new File([fromBase64(base64)], name, { type }),
      ]),
    );
  }

  get count(): number {
    return new Set(this.#entries().map(({ id }) => id)).size;
  }

  add({ id, stored }: Attachment): void {
    if (!this.#map.has(id)) this.#map.set(id, stored);
  }

  /** Removes every copy of an attachment, whoever added it. */
  remove(id: string): void {
    for (const entry of this.#entries()) if (entry.id === id) this.#map.delete(entry.key);
  }

  addImported(importId: string, attachments: Attachment[]): void {
    for (const { id, stored } of attachments) this.#map.set(`${id}/${importId}`, stored);
  }

  removeImported(importId: string): void {
    for (const { key } of this.#entries()) if (key.endsWith(`/${importId}`)) this.#map.delete(key);
  }

  #entries(): (Attachment & { key: string })[] {
    const entries = [...this.#map.entries()] as [string, StoredFile][];
    return entries.map(([key, stored]) => {
      const hash = key.slice(0, SHA_256_HEX_LENGTH);
      return { key, id: `${hash}/${stored.name}`, stored };
    });
  }
}
