import type { TextToBytesStream } from "@isobase/buffer/internal";

/**
 * The union of Node's built-in modules, if the user's project has Node's types, and `never`
 * otherwise. Importing from `node:stream/web` instead would make those types a requirement.
 */
type NodeModule = typeof globalThis extends {
  process: { getBuiltinModule: { (id: never): infer Module; (id: string): unknown } };
}
  ? Module
  : never;

type StreamOf<Module> = Module extends { ReadableStream: { prototype: infer Stream } }
  ? Stream
  : never;

/**
 * Node's types declare their own ReadableStream, and `Readable.fromWeb` does not accept the DOM's.
 */
type NodeWebStream = [StreamOf<NodeModule>] extends [never] ? unknown : StreamOf<NodeModule>;

/** A ReadableStream of Uint8Arrays. */
export type ByteStream = TextToBytesStream["readable"] & NodeWebStream;
