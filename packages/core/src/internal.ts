// Exports for the other isobase packages only. Applications import from the package's main entry.

export { addAbortListener, removeAbortListener } from "./abort-listeners";
export { abortReason, throwIfAborted } from "./abort-reason";
export { asyncIteratorKey } from "./async-iterator-key";
export { checkCount, checkFinite, checkFunction, checkNumber, checkSafeInteger } from "./checks";
export { namedError } from "./named-error";
export { MAX_TIMEOUT_MS } from "./max-timeout";
export { typeName } from "./type-name";
export { wellFormedJson } from "./well-formed-json";
