type PropertyValue = string | number | boolean | undefined;

/** An event's details. A tag marks a value that needs care, such as personal data. */
export interface ITelemetryProperties {
  [name: string]: PropertyValue | { value: PropertyValue; tag: string };
}

/** What reaches a host's `send`. */
export interface ITelemetryBaseEvent extends ITelemetryProperties {
  category: string;
  eventName: string;
}

/** Something that went wrong. */
export interface ITelemetryErrorEvent extends ITelemetryProperties {
  eventName: string;
}

/** Something that happened. */
export interface ITelemetryGenericEvent extends ITelemetryErrorEvent {
  category?: "generic" | "error" | "performance";
}

/** Something that took time. */
export interface ITelemetryPerformanceEvent extends ITelemetryGenericEvent {
  /** In milliseconds. */
  duration?: number;
}

/** Where telemetry ends up: the one method that a host has to supply. */
export interface ITelemetryBaseLogger {
  /** Takes one event. */
  send(event: ITelemetryBaseEvent): void;
}

/**
 * A caller may give an event or a name. A logger that leaves its parameter's type to be inferred
 * sees an event, as the compiler drops the `any` branch; with a plain union it would not compile.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- See above.
type EventOrName<Given, Event> = Given extends string ? any : Given & Event;

/**
 * What code that reports telemetry calls. Each method takes an event and an error, or a name and its
 * properties. The arguments reach the logger as they were given.
 */
export interface ITelemetryLogger extends ITelemetryBaseLogger {
  /** Reports something that happened. */
  sendTelemetryEvent<T>(event: EventOrName<T, ITelemetryGenericEvent>, details?: unknown): void;
  /** Reports something that went wrong. */
  sendErrorEvent<T>(event: EventOrName<T, ITelemetryErrorEvent>, details?: unknown): void;
  /** Reports something that took time. */
  sendPerformanceEvent<T>(
    event: EventOrName<T, ITelemetryPerformanceEvent>,
    details?: unknown,
  ): void;
}

/** Discards every event. */
export class BaseTelemetryNullLogger implements ITelemetryBaseLogger {
  send(_event: ITelemetryBaseEvent): void {}
}

/** Discards every event: the default for an optional logger. */
export class TelemetryNullLogger extends BaseTelemetryNullLogger implements ITelemetryLogger {
  sendTelemetryEvent(_event: ITelemetryGenericEvent | string, _details?: unknown): void {}
  sendErrorEvent(_event: ITelemetryErrorEvent | string, _details?: unknown): void {}
  sendPerformanceEvent(_event: ITelemetryPerformanceEvent | string, _details?: unknown): void {}
}
