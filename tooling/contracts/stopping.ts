// The rule: however and whenever work is stopped, the call settles, its source is closed, and no
// listener, timer or descriptor is left.

import { yieldToEventLoop } from "@isobase/async";
import { describe, expect, test } from "vitest";
import { useFakeClock } from "../testing/clock";
import { countingController } from "../testing/signal";
import type { Probe } from "./probes";

export interface Call {
  /** Waits for one more result, and says whether it was the last. A promise has only one result. */
  read(): Promise<{ done?: boolean }>;
  /** The call's own way to stop: `cancel`, `return` or `dispose`. */
  leave?(): unknown;
}

export interface Subject {
  name: string;
  probe(): Probe;
  /**
   * The source's two chunks. After the first chunk, the work must be unfinished and waiting for
   * more.
   */
  chunks: [unknown, unknown];
  start(source: never, options: { signal: AbortSignal; callback: () => void }): Call;
  /** The ways in which this work can be stopped, besides an abort. */
  ways: Way[];
  /**
   * Returns anything else that must be the same afterwards, such as the count of open descriptors.
   */
  leftovers?(): unknown;
}

type Way = "leaving" | "an abort" | "an error in the source" | "an error in a callback";

const POINTS = ["before the first read", "while idle", "in mid-chunk", "after the end"] as const;

export function asCall(promise: Promise<unknown>): Call {
  promise.catch(() => {});
  return { read: () => promise.then(() => ({ done: true })) };
}

export function streamCall(stream: ReadableStream): Call {
  const reader = stream.getReader();
  return { read: () => reader.read(), leave: () => reader.cancel() };
}

export function iteratorCall(iterator: AsyncIterator<unknown>): Call {
  return { read: () => iterator.next(), leave: () => iterator.return!() };
}

async function outcomeOf(call: Call): Promise<unknown> {
  try {
    while (!(await call.read()).done);
    return "ends";
  } catch (error) {
    return error;
  }
}

async function untilQuiet(): Promise<void> {
  for (let turn = 0; turn < 5; turn++) await yieldToEventLoop();
}

async function stop(subject: Subject, way: Way, point: (typeof POINTS)[number]): Promise<void> {
  const before = subject.leftovers?.();
  const probe = subject.probe();
  const controller = countingController();
  const reason = new Error("stop");
  const [first, second] = subject.chunks;
  let isCallbackFailing = false;
  const callback = (): void => {
    if (isCallbackFailing) throw reason;
  };
  const call = subject.start(probe.source as never, { signal: controller.signal, callback });

  let outcome: Promise<unknown> | undefined;
  if (point === "in mid-chunk" || point === "after the end") probe.feed(first);
  if (point === "after the end") {
    probe.feed(second);
    probe.end();
    expect(await outcomeOf(call)).toBe("ends");
  } else if (point === "in mid-chunk") {
    call.read().catch(() => {});
    await untilQuiet();
  } else if (point === "while idle") {
    outcome = outcomeOf(call);
    await untilQuiet();
  }

  if (way === "leaving") await call.leave!();
  else if (way === "an abort") controller.abort(reason);
  else if (way === "an error in the source") probe.fail(reason);
  else if (point !== "after the end") {
    isCallbackFailing = true;
    if (point !== "in mid-chunk") probe.feed(first);
    probe.feed(second);
  }
  const needsNoRead = way === "leaving" || way === "an abort";
  if (needsNoRead) {
    await untilQuiet();
    expect(probe.isOpen(), "the source is open, with nobody reading").toBe(false);
  }

  const isFailure = way !== "leaving" && point !== "after the end";
  expect(await (outcome ?? outcomeOf(call))).toBe(isFailure ? reason : "ends");
  await untilQuiet();
  expect(probe.isOpen(), "the source is open").toBe(false);
  expect(controller.listeners.size, "listeners on the signal").toBe(0);
  expect(subject.leftovers?.()).toEqual(before);
}

export function testStoppingRule(subjects: Subject[]): void {
  useFakeClock();
  describe.each(subjects)("$name", (subject) => {
    const ways: Way[] = ["an abort", ...subject.ways];
    const cases = ways.flatMap((way) => POINTS.map((point) => [way, point] as const));
    test.each(cases)("is stopped by %s %s", (way, point) => stop(subject, way, point));
  });
}
