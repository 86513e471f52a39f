import type * as Portable from "./event-loop";

export const requestFastMacrotask: typeof Portable.requestFastMacrotask = (run, id) =>
  void setImmediate(run, id);

export const requestSafeMacrotask: typeof Portable.requestSafeMacrotask = requestFastMacrotask;
