import type * as Portable from "./turns";

export const onNextTurn: typeof Portable.onNextTurn = (run, id) => void setImmediate(run, id);

export const onSafeTurn: typeof Portable.onSafeTurn = onNextTurn;
