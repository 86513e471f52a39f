import type { EventEmitter } from "events";
import type { Patch } from "../inputs";

/** Gives a function that emits each patch to so many listeners. It uses nothing from its scope. */
export const replayer = (
  emitter: EventEmitter,
  listenerCount: number,
  patches: Patch[],
): (() => number) => {
  let total = 0;
  const listeners = [
    (position: number) => (total ^= position),
    (_: number, deleted: number) => (total += deleted),
    (_: number, __: number, inserted: string) => (total += inserted.length),
    () => total++,
    (position: number, deleted: number) => (total ^= position + deleted),
  ];
  for (const listener of listeners.slice(0, listenerCount)) emitter.on("edit", listener);
  return () => {
    total = 0;
    for (const patch of patches) emitter.emit("edit", patch[0], patch[1], patch[2]);
    return total;
  };
};
