// What @isobase/rate-limit shares with this package. Applications import the package's root.

export { type Lifetime, Lifetimes } from "./lifetimes";
export { startTimeout } from "./long-timeout";
export { checkNotDisposed, Resource } from "./resource";
export { ownCopy } from "./own-copy";
export { type Grant, type Limit, SlidingWindow } from "./sliding-window";
export { steadyClock } from "./clock";
export { readAcquireOptions } from "./acquire-options";
export { WaitingLine } from "./waiting-line";
