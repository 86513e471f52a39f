import type { Bytes } from "@isobase/buffer";
import type { ByteStream } from "../reading/byte-stream";
import { streamFrom } from "../reading/stream-from";
import { chunksOfRange, type FileSnapshot, readRange } from "./read-range";

const range = Symbol("range");

/** As Blob's `slice` takes a position: a negative one counts from the end. */
function resolvePosition(position: number, size: number): number {
  const whole = Math.trunc(position) || 0;
  return whole < 0 ? Math.max(size + whole, 0) : Math.min(whole, size);
}

/**
 * A range of a file on disk, with the members of a Blob. It is read only on demand, and fails with a
 * NotReadableError if the file has changed. It is not the platform's Blob, so `new Blob([this])` does
 * not have its bytes.
 */
export class DiskBlob {
  /** In bytes. */
  readonly size: number;
  /** The media type, or an empty string. */
  readonly type: string;
  private readonly [range]: { file: FileSnapshot; start: number };

  constructor(file: FileSnapshot, start: number, size: number, type: string) {
    this.size = size;
    this.type = type;
    this[range] = { file, start };
  }

  get [Symbol.toStringTag](): string {
    return "Blob";
  }

  /** A part of it, unread. */
  slice(start = 0, end: number = this.size, type = ""): DiskBlob {
    const from = resolvePosition(start, this.size);
    const size = Math.max(resolvePosition(end, this.size) - from, 0);
    return new DiskBlob(this[range].file, this[range].start + from, size, type);
  }

  /** Its bytes as a web stream, in constant memory. */
  stream(): ByteStream {
    const { file, start } = this[range];
    return streamFrom(() => chunksOfRange(file, start, start + this.size), undefined);
  }

  /** All of its bytes. */
  async bytes(): Promise<Bytes> {
    const { file, start } = this[range];
    return readRange(file, start, start + this.size);
  }

  /** All of its bytes, in a buffer of their own. */
  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.bytes()).buffer;
  }

  /** All of it, read as UTF-8. */
  async text(): Promise<string> {
    return new TextDecoder().decode(await this.bytes());
  }
}
