import { disposeSymbol, type IDisposable } from "@isobase/core";

const disposal = Symbol("disposal");

/** The disposal that everything holding a timer shares. */
export abstract class Resource implements IDisposable {
  private readonly [disposal] = { isDone: false };

  /** Whether `dispose` has been called. */
  get disposed(): boolean {
    return this[disposal].isDone;
  }

  /** Releases what it holds. Starting new work afterwards is an error. */
  dispose(): void {
    this[disposal].isDone = true;
  }

  [disposeSymbol](): void {
    this.dispose();
  }
}

/** Refuses new work after disposal. */
export function checkNotDisposed({ disposed }: IDisposable): void {
  if (disposed) throw new Error("Already disposed");
}
