import type { EventEmitter } from "node:events";
import type {
  IDisposable,
  IErrorEvent,
  IEvent,
  IEventProvider,
  IEventThisPlaceHolder,
  ITelemetryLogger,
} from "@fluidframework/common-definitions";
import type * as Version032 from "fluid-common-utils-0.32";
import type * as Published from "fluid-common-utils-original";
import { expectTypeOf, test } from "vitest";
import * as Ours from "./index";

/** Private members make classes nominal, so only the public ones are compared. */
type Public<T> = { [Key in keyof T]: T[Key] };
type Functions = {
  [
    Key in keyof typeof Published as (typeof Published)[Key] extends (...args: never) => unknown
      ? Key
      : never
  ]: (typeof Published)[Key];
};
type Classes = Exclude<
  keyof typeof Published,
  keyof Functions | "NumberComparer" | "performance" | "Trace" | "EventForwarder"
>;

test("every function, constant and constructor stands in for the published one", () => {
  const functions: Functions = Ours;
  const constants: Pick<typeof Published, "NumberComparer" | "performance"> = Ours;
  expectTypeOf([functions, constants]).toBeArray();
  type Constructors<Library extends Record<Classes, new (...args: never) => unknown>> = {
    [Key in Classes]: (...args: ConstructorParameters<Library[Key]>) => void;
  };
  expectTypeOf<Constructors<typeof Ours>>().toExtend<Constructors<typeof Published>>();
});

test("every instance stands in for the published one", () => {
  expectTypeOf<Ours.IsoBuffer>().toExtend<Published.IsoBuffer>();
  expectTypeOf<Published.Buffer>().toExtend<Ours.Buffer>();
  expectTypeOf<Ours.Deferred<1>>().toExtend<Public<Published.Deferred<1>>>();
  expectTypeOf<Ours.Heap<1>>().toExtend<Public<Published.Heap<1>>>();
  expectTypeOf<Ours.Lazy<1>>().toExtend<Public<Published.Lazy<1>>>();
  expectTypeOf<Ours.LazyPromise<1>>().toExtend<Promise<1>>();
  expectTypeOf<Ours.PromiseCache<1, 2>>().toExtend<Public<Published.PromiseCache<1, 2>>>();
  expectTypeOf<Ours.PromiseTimer>().toExtend<Public<Published.PromiseTimer>>();
  expectTypeOf<Ours.RangeTracker>().toExtend<Public<Published.RangeTracker>>();
  expectTypeOf<Ours.RateLimiter>().toExtend<Public<Published.RateLimiter>>();
  expectTypeOf<Ours.Timer>().toExtend<Public<Published.Timer>>();
  expectTypeOf<Ours.Trace>().toExtend<Public<Published.Trace>>();
  expectTypeOf<Ours.TelemetryNullLogger>().toExtend<ITelemetryLogger>();
  expectTypeOf<Ours.BaseTelemetryNullLogger>().toExtend<Published.BaseTelemetryNullLogger>();
});

test("what only 0.32 has stands in for it too", () => {
  expectTypeOf(Ours.extractLogSafeErrorProperties).toExtend<
    typeof Version032.extractLogSafeErrorProperties
  >();
  expectTypeOf<Public<Ours.BatchManager<1>>>().toEqualTypeOf<Public<Version032.BatchManager<1>>>();
  expectTypeOf<ConstructorParameters<typeof Ours.BatchManager<1>>>().toEqualTypeOf<
    ConstructorParameters<typeof Version032.BatchManager<1>>
  >();
});

test("every published type is there", () => {
  type Theirs = [
    Published.EventEmitterEventType,
    Published.IComparer<1>,
    Published.IHeapNode<1>,
    Published.IPromiseTimer,
    Published.IPromiseTimerResult,
    Published.IRange,
    Published.IRangeTrackerSnapshot,
    Published.IsomorphicPerformance,
    Published.ITimer,
    Published.ITraceEvent,
    Published.PromiseCacheExpiry,
    Published.TypedEventTransform<1, IErrorEvent>,
  ];
  type Mine = [
    Ours.EventEmitterEventType,
    Ours.IComparer<1>,
    Ours.IHeapNode<1>,
    Ours.IPromiseTimer,
    Ours.IPromiseTimerResult,
    Ours.IRange,
    Ours.IRangeTrackerSnapshot,
    Ours.IsomorphicPerformance,
    Ours.ITimer,
    Ours.ITraceEvent,
    Ours.PromiseCacheExpiry,
    Ours.TypedEventTransform<1, IErrorEvent>,
  ];
  expectTypeOf<Mine>().toExtend<Theirs>();
  expectTypeOf<Theirs>().toExtend<Mine>();
  expectTypeOf<Published.PromiseCacheOptions>().toExtend<Ours.PromiseCacheOptions>();
});

interface IDocumentEvents extends IErrorEvent {
  (event: "op", listener: (sequence: number, target: IEventThisPlaceHolder) => void): void;
}

test("classes written in Fluid's style compile", () => {
  class Shared<TEvent extends IEvent>
    extends Ours.TypedEventEmitter<TEvent>
    implements IEventProvider<TEvent & IEvent>
  {
    override emit(event: Ours.EventEmitterEventType, ...args: any[]) {
      return super.emit(event, ...args);
    }
  }
  class Document extends Shared<IDocumentEvents> implements IEventProvider<IDocumentEvents> {}
  class Proxy extends Ours.EventForwarder<IDocumentEvents> implements IDisposable {
    constructor(source: IEventProvider<IDocumentEvents>, other: EventEmitter) {
      super(source);
      this.forwardEvent(other, "op");
    }
  }
  const emitter: EventEmitter = new Document();
  new Proxy(new Document(), emitter).on("op", (sequence, target) => {
    expectTypeOf(sequence).toEqualTypeOf<number>();
    expectTypeOf(target).toEqualTypeOf<Proxy>();
  });
});
