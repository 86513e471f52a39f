type PropertyValue = string | number | boolean | undefined;

/** An event's details. A tag marks a value that needs care, such as personal data. */
export interface ITelemetryProperties {
  [name: string]: PropertyValue | { value: PropertyValue; tag: string };
}

export interface ITelemetryBaseEvent extends ITelemetryProperties {
  category: string;
  eventName: string;
}

export interface ITelemetryErrorEvent extends ITelemetryProperties {
  eventName: string;
}

export interface ITelemetryGenericEvent extends ITelemetryErrorEvent {
  category?: "generic" | "error" | "performance";
}

export interface ITelemetryPerformanceEvent extends ITelemetryGenericEvent {
  /** In milliseconds. */
  duration?: number;
}

/** Where telemetry ends up: the one method that a host has to supply. */
export interface ITelemetryBaseLogger {
  send(event: ITelemetryBaseEvent): void;
}

/** What code that reports telemetry calls. */
export interface ITelemetryLogger extends ITelemetryBaseLogger {
  sendTelemetryEvent(event: ITelemetryGenericEvent, error?: unknown): void;
  sendErrorEvent(event: ITelemetryErrorEvent, error?: unknown): void;
  sendPerformanceEvent(event: ITelemetryPerformanceEvent, error?: unknown): void;
}

/** Discards every event. */
export class BaseTelemetryNullLogger implements ITelemetryBaseLogger {
  send(_event: ITelemetryBaseEvent): void {}
}

/** Discards every event: the default for an optional logger. */
export class TelemetryNullLogger extends BaseTelemetryNullLogger implements ITelemetryLogger {
  sendTelemetryEvent(_event: ITelemetryGenericEvent, _error?: unknown): void {}
  sendErrorEvent(_event: ITelemetryErrorEvent, _error?: unknown): void {}
  sendPerformanceEvent(_event: ITelemetryPerformanceEvent, _error?: unknown): void {}
}
