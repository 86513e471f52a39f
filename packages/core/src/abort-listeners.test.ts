import { expect, onTestFinished, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { abortable } from "./index";

function start(signal, cleanUp = () => {}) {
  let finish;
  const promise = abortable(signal, (resolve) => ((finish = resolve), cleanUp));
  return { finish, outcome: promise.catch((reason) => reason) };
}

test("many calls share a listener, which goes with the last call and comes back with the next", async () => {
  const controller = countingController();
  for (const round of ["first", "second"]) {
    const calls = Array.from({ length: 20 }, () => start(controller.signal));
    for (const { finish } of calls.slice(0, -1)) finish();
    expect(controller.listeners.size).toBe(1);
    if (round === "first") calls[19].finish("done");
    else controller.abort("stop");
    expect(await calls[19].outcome).toBe(round === "first" ? "done" : "stop");
    expect(controller.listeners.size).toBe(0);
  }
});

test("a clean-up that throws is reported, and the other calls are still aborted in order", async () => {
  const report = vi.spyOn(globalThis, "queueMicrotask").mockImplementation(() => {});
  onTestFinished(() => report.mockRestore());
  const [controller, log] = [countingController(), []];
  const calls = [0, 1, 2, 3, 4, 5].map((index) => start(controller.signal, () => log.push(index)));
  start(controller.signal, () => JSON.parse("{"));
  calls[0].finish();
  start(controller.signal, () => log.push(6));
  controller.abort();
  expect([log, controller.listeners.size]).toEqual([[0, 1, 2, 3, 4, 5, 6], 0]);
  expect(report.mock.calls[0][0]).toThrow(SyntaxError);
});

test("five calls keep their places among the program's own listeners", () => {
  const [controller, log] = [new AbortController(), []];
  for (const index of [0, 2, 4, 6, 8]) {
    start(controller.signal, () => log.push(index));
    controller.signal.addEventListener("abort", () => log.push(index + 1));
  }
  controller.abort();
  expect(log).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});
