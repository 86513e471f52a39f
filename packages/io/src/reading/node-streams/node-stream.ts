import { asyncIteratorKey } from "@isobase/core/internal";

export type Listener = (...values: unknown[]) => void;

/** A stream of Node's, or of a library such as readable-stream, streamx or minipass. */
export interface NodeStream {
  pipe(destination: object): unknown;
  on(name: string, listener: Listener): unknown;
  removeListener?(name: string, listener: Listener): unknown;
  listeners?(name: string): Listener[];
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

function prototypeChainOf(stream: NodeStream): NodeStream[] {
  const chain: NodeStream[] = [];
  for (let each: object | null = stream; each; each = Reflect.getPrototypeOf(each)) {
    chain.push(each as NodeStream);
  }
  return chain;
}

function isBaseClass(prototype: object): boolean {
  return Object.hasOwn(prototype, "pipe") && Object.hasOwn(prototype, "read");
}

/** Returns the prototype of the stream's library, which defines both `pipe` and `read`. */
export function baseClassOf(stream: NodeStream): NodeStream | undefined {
  return prototypeChainOf(stream).filter(isBaseClass).pop();
}

/**
 * Checks whether a stream has an async iterator other than the one from its library's base class.
 * Such an iterator may yield other values than `pipe` writes.
 */
export function hasCustomIterator(stream: NodeStream): boolean {
  const definers = prototypeChainOf(stream).filter((each) => Object.hasOwn(each, asyncIteratorKey));
  return definers.length > 1 || !definers.every(isBaseClass);
}
