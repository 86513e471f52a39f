// What @isobase/rate-limit shares with this package. Applications import the package's root.

export { type Lifetime, Lifetimes } from "./timers/lifetimes";
export { startTimeout } from "./timers/long-timeout";
export { checkNotDisposed, Resource } from "./resource";
export { ownCopy } from "./own-copy";
export { type Limit, SlidingWindow } from "./limits/sliding-window";
export { steadyClock } from "./timers/clock";
export { readAcquireOptions } from "./limits/acquire-options";
export { WaitingLine } from "./limits/waiting-line";
export { realmWide } from "./scheduling/realm-wide";
