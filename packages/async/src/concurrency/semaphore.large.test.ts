import { expect, test } from "vitest";
import { countingController } from "#testing/signal";
import { Semaphore } from "../index";

const COUNT = 200_000;

test.for(["served", "aborted", "aborted after a release"])(
  "200,000 jobs behind one lock, on one signal, are all %s",
  async (ending) => {
    const [mutex, controller] = [new Semaphore(1), countingController()];
    const release = mutex.tryAcquire();
    if (ending === "aborted after a release") controller.signal.addEventListener("abort", release);
    let next = 0;
    const jobs = Array.from({ length: COUNT }, (_, index) =>
      mutex.run(() => index === next++, controller).catch(String),
    );
    if (ending !== "served") controller.abort("stop");
    controller.signal.removeEventListener("abort", release);
    release();
    expect(new Set(await Promise.all(jobs))).toEqual(new Set([ending === "served" || "stop"]));
    expect([mutex.running, mutex.queued, controller.listeners.size]).toEqual([0, 0, 0]);
  },
);
