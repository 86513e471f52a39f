import { disposeSymbol, type IDisposable } from "@isobase/core";

/** The disposal that everything holding a timer shares. */
export abstract class Resource implements IDisposable {
  #disposed = false;

  get disposed(): boolean {
    return this.#disposed;
  }

  /** Releases what it holds. Starting new work afterwards is an error. */
  dispose(): void {
    this.#disposed = true;
  }

  [disposeSymbol](): void {
    this.dispose();
  }
}

export function checkNotDisposed({ disposed }: IDisposable): void {
  if (disposed) throw new Error("Already disposed");
}
