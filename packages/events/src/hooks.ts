/**
 * A `removeListener` listener may carry a function under this key. TypedEventEmitter calls it when
 * `removeAllListeners` has finished, which is the first moment that the listener can return.
 */
export const AFTER_REMOVE_ALL = "onRemoveAll";

export interface RemoveAllHook {
  [AFTER_REMOVE_ALL]?: () => void;
}
