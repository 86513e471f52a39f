import type { EventEmitter } from "../emitter/base";
import { stateOf } from "../emitter/emitter-state";
import { adapterFor, type CallListener } from "./emitter-adapters";
import { anyListenersOf } from "./on-any";
import type { AnyEvents, ArgumentsFor, IEventSource } from "../types";

/**
 * Emits an event and waits for the promises that its listeners return. As with `emit`, all
 * listeners are called immediately and in order, so asynchronous listeners run concurrently. A
 * listener that fails does not stop the others.
 *
 * @param emitter A TypedEventEmitter, an eventemitter3, an EventEmitter2, or any emitter that has
 *   Node's `rawListeners` method.
 * @returns What `emit` would return, which is whether the event had any listeners.
 * @throws The error of the first failing listener in call order, after all listeners have finished.
 *   If the emitter has `onListenerError`, the errors are passed to it instead.
 * @throws What `emit` throws for an `error` event that has no listener.
 * @throws TypeError if `emitter` is not one of the supported kinds.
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
  const key = name as string | symbol;
  const adapter = adapterFor(emitter, key);
  // Each library throws its own error for an unhandled `error` event, so let `emit` throw it.
  if (key === "error" && adapter.isErrorUnhandled()) {
    return (emitter as EventEmitter).emit(key, ...args);
  }

  const onListenerError = stateOf(emitter)?.onListenerError;
  const calls: Promise<void>[] = [];
  /** Indexed by the order of the calls, so the first listener's error wins even if it comes last. */
  const failures: { error: unknown }[] = [];
  const call: CallListener = (listener, context, listenerArgs) => {
    const position = calls.length;
    const run = async (): Promise<void> => {
      try {
        await Reflect.apply(listener as () => unknown, context, listenerArgs);
      } catch (error) {
        if (onListenerError) onListenerError(error, key);
        else failures[position] = { error };
      }
    };
    calls.push(run());
  };

  for (const listener of anyListenersOf(emitter, key)) call(listener, emitter, [key, ...args]);
  const hadListeners = adapter.emit(key, args, call);
  await Promise.all(calls);

  const firstFailure = failures.find(Boolean);
  if (firstFailure) throw firstFailure.error;
  return hadListeners;
}
