export { abortable, type AbortOptions } from "./abort";
export type { AbortSignalLike } from "./abort-signal";
export { assert, unreachableCase } from "./assert";
export { at } from "./at";
export { disposeSymbol, doIfNotDisposed, type IDisposable } from "./disposal";
export { type Falsy, isFalsy, isNil, isTruthy } from "./guards";
export { Lazy } from "./lazy";
export {
  BaseTelemetryNullLogger,
  type ITelemetryBaseEvent,
  type ITelemetryBaseLogger,
  type ITelemetryErrorEvent,
  type ITelemetryGenericEvent,
  type ITelemetryLogger,
  type ITelemetryPerformanceEvent,
  type ITelemetryProperties,
  TelemetryNullLogger,
} from "./telemetry";
export { type ITraceEvent, performanceNow, Trace } from "./trace";
