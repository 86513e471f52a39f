import type * as Portable from "./turns";

export const onNextTurn: typeof Portable.onNextTurn = (callback) => void setImmediate(callback);

export const onSafeTurn: typeof Portable.onSafeTurn = onNextTurn;
