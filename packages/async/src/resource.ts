import { disposeSymbol, type IDisposable } from "@isobase/core";

const disposal = Symbol("disposal");

/** The base class of objects that hold a timer. It provides `dispose` and supports `using`. */
export abstract class Resource implements IDisposable {
  private readonly [disposal] = { isDone: false };

  /** Whether `dispose` has been called. */
  get disposed(): boolean {
    return this[disposal].isDone;
  }

  /** Releases the object's timers and memory. Starting new work afterwards throws an Error. */
  dispose(): void {
    this[disposal].isDone = true;
  }

  /** Calls `dispose` at the end of a `using` block. */
  [disposeSymbol](): void {
    this.dispose();
  }
}

/** Throws an Error if the object has been disposed. */
export function checkNotDisposed({ disposed }: IDisposable): void {
  if (disposed) throw new Error("Already disposed");
}
