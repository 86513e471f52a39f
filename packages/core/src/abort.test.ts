import { expect, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { abortable } from "./index";

test.each([
  ["resolves at once", (resolve) => resolve("done")],
  ["resolves later, twice", (resolve) => setTimeout(() => [resolve("done"), resolve("again")])],
  ["rejects", (_, reject) => setTimeout(() => reject("done"))],
  ["is aborted", (_, __, controller) => setTimeout(() => controller.abort("done"))],
  ["is aborted as it starts", (_, __, controller) => controller.abort("done")],
])("cleans up once and leaves no listener when it %s", async (_, begin) => {
  const controller = countingController();
  const release = vi.fn();
  const wait = abortable(controller.signal, (resolve, reject) => {
    begin(resolve, reject, controller);
    return release;
  });
  expect(await wait.catch((reason) => reason)).toBe("done");
  expect(release).toHaveBeenCalledOnce();
  expect(controller.listeners.size).toBe(0);
});

test("does not start if the signal is already aborted", async () => {
  const start = vi.fn();
  await expect(abortable(AbortSignal.abort("early"), start)).rejects.toBe("early");
  expect(start).not.toHaveBeenCalled();
});

test("rejects with an AbortError if the signal has no reason, as in React Native", async () => {
  const signal = Object.assign(new EventTarget(), { aborted: false });
  const wait = abortable(signal, () => () => {});
  signal.aborted = true;
  signal.dispatchEvent(new Event("abort"));
  for (const aborted of [wait, abortable(signal, () => () => {})]) {
    await expect(aborted).rejects.toMatchObject({ name: "AbortError" });
  }
});
