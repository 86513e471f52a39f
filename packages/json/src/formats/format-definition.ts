import type { Bytes } from "@isobase/buffer";

/** As base64, a little more than this is too long for a string. */
export const MAX_BASE64_BYTES = 400_000_000;

/** What a format's readers may be asked to do differently. */
export interface ReadStringOptions {
  /** In the data-url format, reads data URLs of every media type. Pass `dataUrlToBlob` for Blobs. */
  readDataUrl?: ((url: string) => unknown) | undefined;
}

/**
 * One convention for bytes in JSON. To add a format, write one of these in a file of its own, and
 * list it in formats.ts. Escaping, tags and the paths in errors then come from conventions.ts.
 */
export interface FormatDefinition {
  /** When strings that start with a colon are tags, so that a user's must be escaped. */
  readonly tags: "always" | "with rich" | "never";
  /** Absent from a format that holds no bytes. */
  readonly bytes?: {
    readonly maxLength: number;
    write(bytes: Uint8Array): unknown;
  };
  /** For a format that writes bytes as a string. */
  readonly strings?: {
    /** The character that such a string starts with, if it does not start with a colon. */
    readonly initial: string;
    /** Whether the string means something in this format. If it is a user's, it gets a colon. */
    claims(text: string): boolean;
    /** `text` itself if it is not one of the format's after all. */
    read(text: string, options: ReadStringOptions): unknown;
  };
  /** For a format that writes bytes as an object of exactly the keys `type` and `data`. */
  readonly wrappers?: {
    readonly type: string;
    claims(data: unknown): boolean;
    read(data: never): Bytes;
  };
}
