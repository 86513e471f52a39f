import type { EventEmitter } from "../emitter/base";
import { checkMethods } from "../checks";
import { tellErrorMonitors } from "../emitter/emit-fully";
import { stateOf } from "../emitter/emitter-state";
import { anyListenersOf } from "./on-any";
import type { AnyEvents, ArgumentsFor, IEventSource } from "../types";

/**
 * Calls the listeners at once and in order, as `emit` does, and waits for every one of them. It
 * resolves to whether there were any. If some fail, it rejects with the first one's error once all
 * have finished, unless the emitter has `onListenerError` to report them to.
 *
 * @example
 * ```ts
 * import { emitAsync, TypedEventEmitter } from "@isobase/events";
 *
 * const app = new TypedEventEmitter<{ closing: [reason: string] }>();
 * const saved: string[] = [];
 * app.on("closing", async (reason) => saved.push(await Promise.resolve(reason)));
 * await emitAsync(app, "closing", "update");
 * saved; // => ["update"]
 * ```
 */
export async function emitAsync<Events = AnyEvents, Name extends keyof Events = keyof Events>(
  emitter: IEventSource<Events>,
  name: Name,
  ...args: NoInfer<ArgumentsFor<Events[Name]>>
): Promise<boolean> {
  checkMethods("emitter", emitter, ["emit", "rawListeners", "listenerCount"]);
  const untyped = emitter as EventEmitter;
  const key = name as string | symbol;
  // Only `emit` knows what to throw for this.
  if (key === "error" && untyped.listenerCount(key) === 0) return untyped.emit(key, ...args);

  const onListenerError = stateOf(emitter)?.onListenerError;
  const errors: { error: unknown }[] = [];
  let started = 0;
  const call = async (listener: unknown, listenerArgs: readonly unknown[]): Promise<void> => {
    const position = started++;
    try {
      await Reflect.apply(listener as () => unknown, emitter, listenerArgs);
    } catch (error) {
      if (onListenerError) onListenerError(error, key);
      else errors[position] = { error };
    }
  };

  const calls = anyListenersOf(emitter, key).map((listener) => call(listener, [key, ...args]));
  if (key === "error") tellErrorMonitors(untyped, args);
  const listeners = untyped.rawListeners(key);
  await Promise.all([...calls, ...listeners.map((listener) => call(listener, args))]);

  const firstFailure = errors.find(Boolean);
  if (firstFailure) throw firstFailure.error;
  return listeners.length > 0;
}
