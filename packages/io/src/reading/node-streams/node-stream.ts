import { asyncIteratorKey } from "@isobase/core/internal";

/** A stream of Node's, or of a library such as readable-stream, streamx or minipass. */
export interface NodeStream {
  pipe(destination: object): unknown;
  on(name: string, listener: (value: unknown) => void): unknown;
  unpipe?(destination: object): unknown;
  destroy?(): unknown;
  read?(): unknown;
  listenerCount?(name: string): number;
  readonly destroyed?: boolean;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
}

/** Checks whether `value` can be piped. A Writable inherits `pipe` too, but has nothing to read. */
export function isNodeStream(value: object): value is NodeStream {
  const { pipe, on, _readableState, _writableState } = value as Record<string, unknown>;
  const isOnlyWritable = !!_writableState && !_readableState;
  return typeof pipe === "function" && typeof on === "function" && !isOnlyWritable;
}

/**
 * Checks whether a stream has an async iterator other than the one from its library's base class,
 * which is the class that also defines `pipe` and `read`. Such an iterator may yield other values
 * than `pipe` writes.
 */
export function hasCustomIterator(stream: NodeStream): boolean {
  const definers: object[] = [];
  for (let each: object | null = stream; each; each = Reflect.getPrototypeOf(each)) {
    if (Object.hasOwn(each, asyncIteratorKey)) definers.push(each);
  }
  const isBaseClass = (definer: object): boolean =>
    Object.hasOwn(definer, "pipe") && Object.hasOwn(definer, "read");
  return definers.length > 1 || !definers.every(isBaseClass);
}

/**
 * Checks whether a `readable` listener keeps the stream from flowing into a pipe. An async iterator
 * that was left unfinished leaves such a listener behind.
 */
export function isHeldByReadableListener(stream: NodeStream): boolean {
  return stream.readableFlowing === false && !!stream.listenerCount?.("readable");
}
