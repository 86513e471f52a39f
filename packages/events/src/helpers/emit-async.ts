import type { EventEmitter } from "../emitter/base";
import { stateOf } from "../emitter/emitter-state";
import { adapterFor, type CallListener } from "./emitter-adapters";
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
        await Reflect.apply(listener, context, listenerArgs);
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
