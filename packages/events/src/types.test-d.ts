import { EventEmitter } from "node:events";
import { expectTypeOf, test } from "vitest";
import {
  forwardEvents,
  type IEventProvider,
  iterate,
  TypedEventEmitter,
  waitFor,
  type WaitForOptions,
} from "./index";

interface SocketEvents {
  ack: [id: number];
  op: (text: string, at: number) => void;
  closed: [];
}
const socket = new TypedEventEmitter<SocketEvents>();

test("waitFor checks its filter and the names in close", async () => {
  await waitFor(socket, "ack", { filter: (id) => expectTypeOf(id).toEqualTypeOf<number>() });
  expectTypeOf(await waitFor(socket, "ack", { close: ["closed"] })).toEqualTypeOf<[id: number]>();
  await waitFor(new EventEmitter(), "ack", { filter: (id) => id === 1, close: ["anything"] });
  const plain: WaitForOptions = { timeoutMs: 1 };
  await waitFor(socket, "ack", plain);
  await waitFor<SocketEvents, "ack">(socket, "ack");

  // @ts-expect-error Unknown name.
  await waitFor(socket, "ack", { close: ["clsed"] });
  // @ts-expect-error Wrong argument.
  await waitFor(socket, "ack", { filter: (id: string) => id === "1" });
  // @ts-expect-error A promise would always count as true.
  await waitFor(socket, "ack", { filter: async (id) => id === 1 });
});

test("an EventTarget's events have their own types", async () => {
  const webSocket = new WebSocket("");
  const [reply] = await waitFor(webSocket, "message", {
    filter: ({ data }) => data === 1,
    close: ["close"],
  });
  expectTypeOf(reply).toEqualTypeOf<MessageEvent>();
  expectTypeOf(await waitFor(webSocket, "close")).toEqualTypeOf<[event: CloseEvent]>();
  expectTypeOf(await waitFor(new EventTarget(), "custom")).toEqualTypeOf<[event: Event]>();
  for await (const [event] of iterate(new Worker(""), "message")) {
    expectTypeOf(event).toEqualTypeOf<MessageEvent>();
  }
});

test("a value of type any is taken for an emitter", async () => {
  const [first, second] = await waitFor(JSON.parse(""), "ack");
  expectTypeOf(first).toBeAny();
  for await (const args of iterate(second, "ack")) expectTypeOf(args[1]).toBeAny();
});

test("a generic function can wait on an EventTarget", () => {
  const opened = <Socket extends WebSocket>(socket: Socket) => waitFor(socket, "open");
  expectTypeOf(opened(new WebSocket(""))).toEqualTypeOf<Promise<[event: Event]>>();
});

test("forwardEvents checks the names and arguments on both sides", () => {
  const to = new TypedEventEmitter<{
    op: [text: string, at?: number];
    ack: [id: string];
    saved: [];
  }>();
  forwardEvents(socket, to, ["op"]);
  forwardEvents(socket as IEventProvider<SocketEvents>, to, ["op"]);
  forwardEvents(new EventEmitter(), to, ["op", "saved"]);
  forwardEvents(socket, new EventEmitter(), ["op", "closed"]);
  forwardEvents(new EventEmitter(), new TypedEventEmitter(), ["anything"]);

  // @ts-expect-error The target has no such event.
  forwardEvents(socket, to, ["closed"]);
  // @ts-expect-error The source has no such event.
  forwardEvents(socket, to, ["saved"]);
  // @ts-expect-error The arguments do not fit.
  forwardEvents(socket, to, ["ack"]);
  // @ts-expect-error An optional argument does not fit a required one.
  forwardEvents(to, socket, ["op"]);
  // @ts-expect-error The target has no such event.
  forwardEvents(new EventEmitter(), to, ["closed"]);
  // @ts-expect-error The source has no such event.
  forwardEvents(socket, new EventEmitter(), ["saved"]);
});

test("a generic class can wait for its own events, and forward to itself", () => {
  class Client<Events extends SocketEvents> extends TypedEventEmitter<Events> {
    attach() {
      forwardEvents(socket, this, ["op", "closed"]);
      // @ts-expect-error Unknown name.
      forwardEvents(socket, this, ["po"]);
      return waitFor(this, "ack", { close: ["closed"] });
    }
  }
  void new Client().attach();
});
