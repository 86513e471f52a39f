/**
 * Creates an AbortController whose `listeners` set contains the current listeners of its signal.
 */
export function countingController(): AbortController & { listeners: Set<unknown> } {
  const controller = new AbortController();
  const { signal } = controller;
  const listeners = new Set<unknown>();
  signal.addEventListener = (type: string, listener: EventListener) => {
    listeners.add(listener);
    EventTarget.prototype.addEventListener.call(signal, type, listener);
  };
  signal.removeEventListener = (type: string, listener: EventListener) => {
    listeners.delete(listener);
    EventTarget.prototype.removeEventListener.call(signal, type, listener);
  };
  return Object.assign(controller, { listeners });
}
