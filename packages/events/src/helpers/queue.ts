/** A first-in, first-out queue with O(1) operations. An array's `shift` may move every element. */
export class Queue<T> {
  private readonly items = new Map<number, T>();
  private taken = 0;

  get size(): number {
    return this.items.size;
  }

  push(item: T): void {
    this.items.set(this.taken + this.items.size, item);
  }

  /** Removes and returns the oldest item. The queue must not be empty. */
  shift(): T {
    const item = this.items.get(this.taken) as T;
    this.items.delete(this.taken++);
    return item;
  }

  clear(): void {
    this.items.clear();
  }
}
