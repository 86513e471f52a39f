import { EventEmitter, once } from "node:events";
import { EventEmitter2 } from "eventemitter2";
import { EventEmitter as EventEmitter3 } from "eventemitter3";
import { expectTypeOf, test } from "vitest";
import {
  emitAsync,
  EventForwarder,
  type IEventProvider,
  iterate,
  type IterateOptions,
  onAny,
  TypedEventEmitter,
  type TypedEventTransform,
  waitFor,
  type WaitForOptions,
} from "./index";

declare const tick: unique symbol;
interface Events {
  data: (value: string, at: number) => void;
  [tick]: () => void;
  404: (path?: string) => void;
}
const emitter = new TypedEventEmitter<Events>();

test("names and arguments are checked", () => {
  emitter.on("data", (...args) => expectTypeOf(args).toEqualTypeOf<[string, number]>());
  emitter.once(tick, () => {}).on("newListener", (name) => String(name));
  emitter.emit(404);
  expectTypeOf(emitter.listeners("data")).toEqualTypeOf<Events["data"][]>();
  expectTypeOf(emitter.on).toExtend<TypedEventTransform<typeof emitter, Events>>();

  // @ts-expect-error Unknown name.
  emitter.on("dta", () => {});
  // @ts-expect-error Wrong listener.
  emitter.off("data", (value: number) => value);
  // @ts-expect-error Wrong listener.
  emitter.subscribe("data", (value: number) => value);
  // @ts-expect-error Unknown name.
  emitter.emit("dta");
  // @ts-expect-error Wrong argument.
  emitter.emit("data", 1, 2);
  // @ts-expect-error Missing argument.
  emitter.emit("data", "a");
  // @ts-expect-error Extra argument.
  emitter.emit(tick, 1);
  // @ts-expect-error Unknown name.
  emitter.removeAllListeners("dta");
  // @ts-expect-error Unknown name.
  emitter.listenerCount("dta");
});

interface BaseEvents {
  closed: (code: number) => void;
}

test("a generic base class uses its own events, and subclasses add more", () => {
  class Constrained<E extends BaseEvents> extends TypedEventEmitter<E> {
    close() {
      this.emit("closed", 1);
      this.on("closed", (code) => expectTypeOf(code).toEqualTypeOf<number>());
      // @ts-expect-error Wrong argument.
      this.emit("closed", "1");
      // @ts-expect-error The base does not know this name.
      this.emit("data", "a", 1);
    }
  }
  class Intersected<E> extends TypedEventEmitter<E & BaseEvents> {
    close() {
      this.emit("closed", 1);
      // @ts-expect-error Wrong argument.
      this.emit("closed", "1");
    }
  }
  class Socket extends Constrained<BaseEvents & Events> {}
  for (const socket of [new Socket(), new Intersected<Events>()] as const) {
    expectTypeOf(socket).toExtend<IEventProvider<BaseEvents>>();
  }
  new Socket().emit("data", "a", 1);
  new Intersected<Events>().emit("data", "a", 1);
  // @ts-expect-error Wrong argument.
  new Socket().emit("closed");
});

test("a plain subclass keeps its events", () => {
  class Reader extends TypedEventEmitter<Events> {}
  expectTypeOf(waitFor(new Reader(), tick)).toEqualTypeOf<Promise<[]>>();
});

test("a provider can only listen", () => {
  const provider: IEventProvider<Events> = emitter;
  provider.on("data", (value) => expectTypeOf(value).toEqualTypeOf<string>());
  expectTypeOf(provider).not.toHaveProperty("emit");
});

test("helpers infer the arguments", async () => {
  expectTypeOf(await waitFor(emitter, "data")).toEqualTypeOf<[value: string, at: number]>();
  for await (const [path] of iterate(emitter, 404))
    expectTypeOf(path).toEqualTypeOf<string | undefined>();
  new EventForwarder(emitter, new EventEmitter()).on("data", (value) =>
    expectTypeOf(value).toEqualTypeOf<string>(),
  );
  new EventForwarder<Events>(new EventEmitter(), emitter).dispose();
  await waitFor(new EventEmitter(), "anything");
  // @ts-expect-error Unknown name.
  await waitFor(emitter, "dta");
});

test("Node's helpers take it", async () => {
  expectTypeOf(await once(emitter, "data")).toBeArray();
});

test("a map of tuples does as well as a map of listeners", async () => {
  const tuples = new TypedEventEmitter<{ data: [text: string]; end: []; mixed: () => void }>();
  tuples.on("data", (...args) => expectTypeOf(args).toEqualTypeOf<[text: string]>());
  tuples.once("end", () => {}).on("mixed", () => {});
  tuples.emit("data", "a");
  expectTypeOf(tuples.listeners("data")).toEqualTypeOf<((text: string) => void)[]>();
  expectTypeOf(await waitFor(tuples, "data")).toEqualTypeOf<[text: string]>();
  // @ts-expect-error Wrong argument.
  tuples.emit("data", 1);
  // @ts-expect-error Wrong listener.
  tuples.on("data", (text: number) => text);

  class Connection<E extends { closed: [code: number] }> extends TypedEventEmitter<E> {
    close() {
      this.on("closed", (code) => expectTypeOf(code).toEqualTypeOf<number>());
      this.emit("closed", 1);
    }
  }
  new Connection().close();
});

test("generic code passes on a listener of a generic name", () => {
  const listen = <K extends "data" | typeof tick>(name: K, listener: Events[K]) =>
    emitter.on(name, listener);
  expectTypeOf(listen(tick, () => {})).toEqualTypeOf(emitter);
});

test("TypedEventTransform takes the events, the emitter, or both", () => {
  const ofEvents: TypedEventTransform<Events> = emitter.on;
  const ofEmitter: TypedEventTransform<typeof emitter> = emitter.on;
  ofEvents("data", (value) => expectTypeOf(value).toEqualTypeOf<string>());
  expectTypeOf(ofEmitter("data", (value) => value.length)).toEqualTypeOf(emitter);
  // @ts-expect-error Unknown name.
  ofEvents("dta", () => {});

  class Wrapper<E> {
    on: TypedEventTransform<this, E> = () => this;
    chain(name: keyof E, listener: never): this {
      return this.on(name, listener);
    }
  }
  expectTypeOf(new Wrapper<Events>().on(tick, () => {})).toEqualTypeOf<Wrapper<Events>>();
});

test("a forwarder's target may be typed as a provider", () => {
  const forward = <E>(from: IEventProvider<E>, to: IEventProvider<E>) =>
    new EventForwarder(from, to);
  expectTypeOf(forward<Events>(emitter, emitter)).toEqualTypeOf<EventForwarder<Events>>();
  new EventForwarder(emitter, emitter as IEventProvider<Events>).dispose();
});

test("onAny and emitAsync are checked", async () => {
  onAny(emitter, (...event) => {
    if (event[0] === "data") expectTypeOf(event[1]).toEqualTypeOf<string>();
  });
  onAny(emitter, (name) => expectTypeOf(name).toEqualTypeOf<keyof Events>());
  onAny(emitter, (name, ...args) => [name, args.length]);
  onAny(new EventEmitter(), (name, first) => [name, first]);
  expectTypeOf(await emitAsync(emitter, "data", "a", 1)).toBeBoolean();
  await emitAsync(new EventEmitter(), "anything", 1);
  // @ts-expect-error Wrong argument.
  await emitAsync(emitter, "data", 1, 1);
  // @ts-expect-error Unknown name.
  await emitAsync(emitter, "dta");
});

test("generic code passes on a name with its arguments or its listener", () => {
  type Tuples = { data: [text: string]; end: [] };
  const tuples = new TypedEventEmitter<Tuples>();
  const send = <K extends keyof Tuples>(name: K, ...args: Tuples[K]) => tuples.emit(name, ...args);
  const call = <K extends keyof Events>(name: K, ...args: Parameters<Events[K]>) =>
    emitter.emit(name, ...args);
  const listen = <K extends keyof Tuples>(name: K, listener: (...args: Tuples[K]) => void) =>
    tuples.on(name, listener);
  expectTypeOf([send("data", "a"), call(404)]).toEqualTypeOf<boolean[]>();
  expectTypeOf(listen("end", () => {})).toEqualTypeOf(tuples);
  // @ts-expect-error An array is no listener.
  tuples.on("data", ["text"]);
});

test("the helpers accept an eventemitter3 and an EventEmitter2", async () => {
  const [second, third] = [new EventEmitter2(), new EventEmitter3<{ data: [text: string] }>()];
  expectTypeOf(await emitAsync(second, "data", "a")).toEqualTypeOf<boolean>();
  expectTypeOf(await emitAsync(third, "data", "a")).toEqualTypeOf<boolean>();
  for (const emitter of [second, third]) {
    await waitFor(emitter, "data");
    iterate(emitter, "data");
    onAny(emitter, () => {});
  }
});

test("waitFor accepts a variable of wider options, and still checks the names in a literal", () => {
  const link = new TypedEventEmitter<{ open: [port: number]; closed: [] }>();
  const forIterate: IterateOptions = { close: ["closed"] };
  const withStrings = { timeoutMs: 5, close: ["closed"] };
  const derived: Parameters<typeof waitFor>[2] = { timeoutMs: 5 };
  expectTypeOf([
    waitFor(link, "open", forIterate),
    waitFor(link, "open", withStrings),
    waitFor(link, "open", derived),
    waitFor(link, "open", { errorEvents: ["error", "closed"] }),
  ]).toEqualTypeOf<Promise<[port: number]>[]>();
  // @ts-expect-error Unknown name.
  void waitFor(link, "open", { timeoutMs: 5, close: ["clsoed"] });
});

test("options that are derived with Omit can still be completed with a filter", () => {
  const link = new TypedEventEmitter<{ open: [port: number]; closed: [] }>();
  const open = (options: Omit<WaitForOptions, "close" | "filter">) =>
    waitFor(link, "open", { ...options, filter: (port) => port > 1, close: ["closed"] });
  const openOnce = (options: Omit<IterateOptions, "close" | "maxBuffered">) =>
    waitFor(link, "open", { ...options, filter: (port) => port > 1 });
  expectTypeOf([open({}), openOnce({})]).toEqualTypeOf<Promise<[port: number]>[]>();
});
