import { expectTypeOf, test } from "vitest";
import {
  assert,
  at,
  doIfNotDisposed,
  type Falsy,
  type IDisposable,
  type ITelemetryGenericEvent,
  type ITelemetryLogger,
  isFalsy,
  isNil,
  isTruthy,
  TelemetryNullLogger,
  unreachableCase,
} from "./index";

declare const maybe: string | null | undefined;

test("doIfNotDisposed keeps types, also as a class field", () => {
  class Database implements IDisposable {
    disposed = false;
    query = doIfNotDisposed(this)((sql: string) => sql.length);
    name = doIfNotDisposed(this, (upper: boolean) => (upper ? "DB" : "db"));
    dispose() {}
  }
  expectTypeOf(new Database().query).toEqualTypeOf<(sql: string) => number>();
  expectTypeOf(new Database().name).toEqualTypeOf<(upper: boolean) => "DB" | "db">();
});

test("guards and assert narrow", () => {
  expectTypeOf([maybe].filter(isTruthy)).toEqualTypeOf<string[]>();
  expectTypeOf([maybe].filter(isNil)).toEqualTypeOf<(null | undefined)[]>();
  if (!isFalsy(maybe)) expectTypeOf(maybe).toEqualTypeOf<string>();
  assert(maybe !== undefined, 1);
  expectTypeOf(maybe).toEqualTypeOf<string | null>();
  // @ts-expect-error Not every case is handled.
  unreachableCase(maybe);
});

test("at returns an element for one index, and an array for several", () => {
  expectTypeOf(at(["a"], 0)).toEqualTypeOf<string | undefined>();
  expectTypeOf(at(["a"], [0])).toEqualTypeOf<(string | undefined)[]>();
});

test("isFalsy narrows a list, also a generic one", () => {
  const falsyOf = <T>(list: T[]): Array<T & Falsy> => list.filter(isFalsy);
  expectTypeOf(falsyOf([1])).toEqualTypeOf<0[]>();
  expectTypeOf(["a", "", 0, null].filter(isFalsy)).toEqualTypeOf<("" | 0 | null)[]>();
});

test("a logger takes an event, or a name and properties", () => {
  const logger: ITelemetryLogger = new TelemetryNullLogger();
  logger.sendTelemetryEvent("saved", { id: 1 });
  logger.sendErrorEvent("failed", { id: 1 });
  logger.sendPerformanceEvent("loaded", { duration: 1 });
  logger.sendTelemetryEvent({ eventName: "saved", category: "generic", id: 1 }, new Error());
  new TelemetryNullLogger().sendTelemetryEvent("saved", { id: 1 });
  // @ts-expect-error An event must have an `eventName`.
  logger.sendErrorEvent({ id: 1 });
  // @ts-expect-error A number is neither an event nor a name.
  logger.sendErrorEvent(1);
});

test("a logger that accepts only event objects implements the interface", () => {
  const events: ITelemetryGenericEvent[] = [];
  class Recorder extends TelemetryNullLogger implements ITelemetryLogger {
    override sendTelemetryEvent(event: ITelemetryGenericEvent, _error?: unknown) {
      events.push(event);
    }
  }
  const literal: ITelemetryLogger = {
    send() {},
    sendTelemetryEvent: (event) => events.push(event, { ...event, category: "generic" }),
    sendErrorEvent: ({ eventName }) => expectTypeOf(eventName.length).toBeNumber(),
    sendPerformanceEvent: (event) => event.duration?.toFixed(),
  };
  expectTypeOf([new Recorder(), literal]).toExtend<ITelemetryLogger[]>();
});
