import type { Bytes } from "@isobase/buffer";
import type { ByteStream } from "../reading/byte-stream";
import { streamFrom } from "../reading/stream-from";
import { chunksOfRange, type FileSnapshot, readRange } from "./read-range";

const range = Symbol("range");

/** Interprets a position as Blob's `slice` does: a negative position counts from the end. */
function resolvePosition(position: number, size: number): number {
  const whole = Math.trunc(position) || 0;
  return whole < 0 ? Math.max(size + whole, 0) : Math.min(whole, size);
}

/**
 * A range of a file on disk, with the members of a Blob. The range is read only when you ask for
 * its content, and each read throws a `NotReadableError` if the file has changed since it was
 * opened.
 *
 * This is not the platform's Blob, so `new Blob([value])` and `FormData` cannot see its content.
 * Pass them the result of `bytes()` instead.
 *
 * @example
 * ```ts
 * import { openFile, saveFile } from "@isobase/io";
 *
 * await saveFile("digits.txt", "0123456789");
 * const part = (await openFile("digits.txt")).slice(2, 5);
 * await part.text(); // => "234"
 * ```
 */
export class DiskBlob {
  /** The length of the range, in bytes. */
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

  /**
   * Returns a part of the range, without reading anything.
   *
   * @param start The offset of the first byte. A negative offset counts from the end. The default
   * is 0.
   * @param end The offset after the last byte. A negative offset counts from the end. The default
   * is `size`.
   * @param type The media type of the part. The default is `""`.
   */
  slice(start = 0, end: number = this.size, type = ""): DiskBlob {
    const from = resolvePosition(start, this.size);
    const size = Math.max(resolvePosition(end, this.size) - from, 0);
    return new DiskBlob(this[range].file, this[range].start + from, size, type);
  }

  /**
   * Returns the bytes as a web stream, which needs little memory for a file of any size. If you
   * stop reading early, cancel the stream, so that the file is closed.
   */
  stream(): ByteStream {
    const { file, start } = this[range];
    return streamFrom(() => chunksOfRange(file, start, start + this.size), undefined);
  }

  /** Reads the whole range into a Uint8Array. */
  async bytes(): Promise<Bytes> {
    const { file, start } = this[range];
    return readRange(file, start, start + this.size);
  }

  /** Reads the whole range into a new ArrayBuffer. */
  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.bytes()).buffer;
  }

  /** Reads the whole range as UTF-8 text. Malformed bytes become U+FFFD, as with a Blob. */
  async text(): Promise<string> {
    return new TextDecoder().decode(await this.bytes());
  }
}
