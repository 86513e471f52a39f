// What the other isobase packages share with this one. Applications import the package's root.
// Released packages import from here, so these names and the members of these classes cannot
// change.

export { type Lifetime, Lifetimes } from "./timers/lifetimes";
export { startTimeout } from "./timers/start-timeout";
export { checkNotDisposed, Resource } from "./resource";
export { ownCopy } from "./own-copy";
export { type Limit, SlidingWindow } from "./limits/sliding-window";
export { steadyClock } from "./timers/clock";
export { readAcquireOptions } from "./limits/acquire-options";
// @isobase/rate-limit 1.1 imports WaitQueue under the name WaitingLine.
export { WaitQueue, WaitQueue as WaitingLine } from "./limits/wait-queue";
export { realmWide } from "./scheduling/realm-wide";
