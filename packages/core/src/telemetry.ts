type PropertyValue = string | number | boolean | undefined;

/**
 * The properties of a telemetry event. Write a value as `{ value, tag }` to tell the logger that it
 * needs special handling, for example because it is personal data.
 */
export interface ITelemetryProperties {
  [name: string]: PropertyValue | { value: PropertyValue; tag: string };
}

/** An event as a logger's `send` method receives it. */
export interface ITelemetryBaseEvent extends ITelemetryProperties {
  /** The kind of event, such as `"error"`. */
  category: string;
  /** The name that identifies the event. */
  eventName: string;
}

/** An event that reports an error. */
export interface ITelemetryErrorEvent extends ITelemetryProperties {
  /** The name that identifies the event. */
  eventName: string;
}

/** An event that reports general information. */
export interface ITelemetryGenericEvent extends ITelemetryErrorEvent {
  /** The kind of event. */
  category?: "generic" | "error" | "performance";
}

/** An event that reports how long an operation took. */
export interface ITelemetryPerformanceEvent extends ITelemetryGenericEvent {
  /** How long the operation took, in milliseconds. */
  duration?: number;
}

/** The smallest logger. An application implements this to receive telemetry events. */
export interface ITelemetryBaseLogger {
  /** Records one event. */
  send(event: ITelemetryBaseEvent): void;
}

/**
 * The first parameter of a logger's methods, which accepts an event or an event name.
 *
 * A plain union, `Event | string`, would break existing loggers that read `event.eventName` and
 * leave the parameter's type to be inferred. With this conditional type, the compiler infers an
 * event for such a logger.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- See above.
type EventOrName<Given, Event> = Given extends string ? any : Given & Event;

/**
 * A logger with one method for each kind of event. Call each method either with an event and an
 * optional error, or with an event name and optional properties. isobase does not convert between
 * these two forms, so your implementation receives the arguments exactly as they were passed.
 */
export interface ITelemetryLogger extends ITelemetryBaseLogger {
  /**
   * Reports general information.
   *
   * @param details An error if `event` is an event, or the properties if `event` is a name.
   */
  sendTelemetryEvent<T>(event: EventOrName<T, ITelemetryGenericEvent>, details?: unknown): void;
  /**
   * Reports an error.
   *
   * @param details The error if `event` is an event, or the properties if `event` is a name.
   */
  sendErrorEvent<T>(event: EventOrName<T, ITelemetryErrorEvent>, details?: unknown): void;
  /**
   * Reports how long an operation took.
   *
   * @param details An error if `event` is an event, or the properties if `event` is a name.
   */
  sendPerformanceEvent<T>(
    event: EventOrName<T, ITelemetryPerformanceEvent>,
    details?: unknown,
  ): void;
}

/**
 * Discards every event. Use it where an {@link ITelemetryBaseLogger} is required but you want no
 * logs.
 *
 * @example
 * ```ts
 * import { BaseTelemetryNullLogger } from "@isobase/core";
 *
 * new BaseTelemetryNullLogger().send({ category: "generic", eventName: "saved" });
 * ```
 */
export class BaseTelemetryNullLogger implements ITelemetryBaseLogger {
  /** Discards the event. */
  send(_event: ITelemetryBaseEvent): void {}
}

/**
 * Discards every event. Use it as the default value of an optional {@link ITelemetryLogger}.
 *
 * @example
 * ```ts
 * import { type ITelemetryLogger, TelemetryNullLogger } from "@isobase/core";
 *
 * function save(logger: ITelemetryLogger = new TelemetryNullLogger()): void {
 *   logger.sendTelemetryEvent({ eventName: "saved" });
 * }
 * save();
 * ```
 */
export class TelemetryNullLogger extends BaseTelemetryNullLogger implements ITelemetryLogger {
  /** Discards the event. */
  sendTelemetryEvent(_event: ITelemetryGenericEvent | string, _details?: unknown): void {}
  /** Discards the error event. */
  sendErrorEvent(_event: ITelemetryErrorEvent | string, _details?: unknown): void {}
  /** Discards the performance event. */
  sendPerformanceEvent(_event: ITelemetryPerformanceEvent | string, _details?: unknown): void {}
}
