import type { TextToBytesStream } from "@isobase/buffer/internal";

/** Node's built-in modules, if your project has Node's types. Importing one would require them. */
type NodeModule = typeof globalThis extends {
  process: { getBuiltinModule: { (id: never): infer Module; (id: string): unknown } };
}
  ? Module
  : never;

type StreamOf<Module> = Module extends { ReadableStream: { prototype: infer Stream } }
  ? Stream
  : never;

/** Beside the DOM's types, Node's have a ReadableStream of their own, which `Readable.fromWeb` wants. */
type NodeWebStream = [StreamOf<NodeModule>] extends [never] ? unknown : StreamOf<NodeModule>;

/** A ReadableStream of Uint8Arrays. */
export type ByteStream = TextToBytesStream["readable"] & NodeWebStream;
