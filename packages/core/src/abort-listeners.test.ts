import { expect, onTestFinished, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { abortable } from "./index";

function start(signal, cleanUp = () => {}) {
  let finish;
  const promise = abortable(signal, (resolve) => ((finish = resolve), cleanUp));
  return { finish, outcome: promise.catch((reason) => reason) };
}

test("calls share one listener, which goes with the last call and comes back with the next", async () => {
  const controller = countingController();
  for (const round of ["first", "second"]) {
    const calls = Array.from({ length: 20 }, () => start(controller.signal));
    for (const { finish } of calls.slice(1)) finish();
    expect(controller.listeners.size).toBe(1);
    if (round === "first") calls[0].finish("done");
    else controller.abort("stop");
    expect(await calls[0].outcome).toBe(round === "first" ? "done" : "stop");
    expect(controller.listeners.size).toBe(0);
  }
});

test("a clean-up that throws is reported, and the other calls are still aborted in order", async () => {
  const report = vi.spyOn(globalThis, "queueMicrotask").mockImplementation(() => {});
  onTestFinished(() => report.mockRestore());
  const [controller, log] = [countingController(), []];
  start(controller.signal, () => log.push(1));
  start(controller.signal, () => JSON.parse("{"));
  start(controller.signal, () => log.push(3));
  controller.abort();
  expect([log, controller.listeners.size]).toEqual([[1, 3], 0]);
  expect(report.mock.calls[0][0]).toThrow(SyntaxError);
});
