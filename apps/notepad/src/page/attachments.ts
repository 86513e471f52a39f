import { fromBase64, toBase64 } from "@isobase/buffer";
import { TypedEventEmitter } from "@isobase/events";
import { hashFile } from "@isobase/hash";
import type { ISharedMap } from "fluid-framework/legacy";

/** An attachment travels as a single operation. */
export const ATTACHMENT_LIMIT_KIB = 256;

interface StoredAttachment {
  name: string;
  type: string;
  base64: string;
}

export function checkAttachment({ name, size }: File): void {
  if (size > ATTACHMENT_LIMIT_KIB * 1024)
    throw new RangeError(`Cannot attach ${name}: the limit is ${ATTACHMENT_LIMIT_KIB} KiB`);
}

/** A note's files, each under a key made of its content's hash and its name. */
export class Attachments extends TypedEventEmitter<{ change: () => void }> {
  readonly #stored: ISharedMap;

  constructor(stored: ISharedMap) {
    super();
    this.#stored = stored;
    stored.on("valueChanged", () => this.emit("change"));
  }

  get files(): Map<string, File> {
    const entries = [...this.#stored.entries()] as [string, StoredAttachment][];
    return new Map(
      entries.map(([key, { name, type, base64 }]) => [
        key,
        new File([fromBase64(base64)], name, { type }),
      ]),
    );
  }

  /** Gives its key, or `undefined` if the same file was there already. */
  async add(file: File): Promise<string | undefined> {
    checkAttachment(file);
    const memory = await file.arrayBuffer().catch((cause: Error) => {
      throw new Error(`Cannot attach ${file.name}: ${cause.message}`, { cause });
    });
    const bytes = new Uint8Array(memory);
    const key = `${await hashFile(bytes, "SHA-256")}/${file.name}`;
    if (this.#stored.has(key)) return undefined;
    this.#stored.set(key, { name: file.name, type: file.type, base64: toBase64(bytes) });
    return key;
  }

  remove(key: string): void {
    this.#stored.delete(key);
  }
}
