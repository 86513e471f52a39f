import type { Bytes } from "@isobase/buffer";

/** The largest binary to write as base64. A slightly larger one would be too long for a string. */
export const MAX_BASE64_BYTES = 400_000_000;

export const BASE64_CHARACTERS_PER_BYTE: number = 4 / 3;

/** The options that change how strings are decoded. */
export interface ReadStringOptions {
  /**
   * In the `"data-url"` format, this function is called for each data URL, and its result replaces
   * the URL. Pass `dataUrlToBlob` to get Blobs. By default, only base64 URLs of the type
   * `application/octet-stream` are decoded, to Uint8Arrays.
   */
  readDataUrl?: ((url: string) => unknown) | undefined;
}

/**
 * One way to write bytes in JSON. To add a format, define it in its own file, and list it in
 * formats.ts. conventions.ts then provides escaping and tags, and errors get their paths.
 */
export interface FormatDefinition {
  /**
   * When a string that starts with a colon is a tag, so that a user's such string must be escaped.
   */
  readonly tags: "always" | "with rich" | "never";
  /**
   * How bytes are written, and the most bytes in one binary. Missing if the format holds no bytes.
   */
  readonly bytes?: {
    readonly maxLength: number;
    /** The most characters that one byte takes. By default the bytes are written as base64. */
    readonly charactersPerByte?: number;
    write(bytes: Uint8Array): unknown;
  };
  /** How to read bytes, for a format that writes them as a string. */
  readonly strings?: {
    /** The first character of a string that encodes bytes. */
    readonly initial: string;
    /** Whether the string has a special meaning in this format. A user's such string is escaped. */
    matches(text: string): boolean;
    /** Decodes a string that `matches` accepted. Returns `text` if it does not encode bytes. */
    read(text: string, options: ReadStringOptions): unknown;
  };
  /** How to read bytes, for a format that writes them as an object with only `type` and `data`. */
  readonly wrappers?: {
    readonly type: string;
    matches(data: unknown): boolean;
    read(data: never): Bytes;
  };
}
