import { EventEmitter, once } from "node:events";
import { expectTypeOf, test } from "vitest";
import {
  EventForwarder,
  type IEventProvider,
  iterate,
  TypedEventEmitter,
  type TypedEventTransform,
  waitFor,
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
