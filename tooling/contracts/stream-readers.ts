// The contract: a function that takes a stream either produces the same bytes or error as Node's
// `pipeline`, or fails with a clear error of its own. It never crashes the process, and never
// reports success after reading only part of the stream. This file runs on every server runtime.

import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { gitHashFile, hashFile } from "@isobase/hash";
import { saveFile } from "@isobase/io";
import { readJsonLines, unpack, writeJsonLines } from "@isobase/json";
import { collect } from "../testing/chunks";
import { type AnyStream, CONTENT, type Opened, realSources, type Setting } from "./real-sources";

interface Call {
  folder: string;
  signal: AbortSignal | undefined;
  /** For a function that reads lazily, the test awaits this between the call and the first read. */
  later: () => Promise<unknown>;
}

/** Reads a stream with the function under test, and returns the SHA-1 of what was read. */
type Reader = (stream: AnyStream, call: Call) => Promise<string>;

const sha1 = (content: string | Uint8Array): string =>
  createHash("sha1").update(content).digest("hex");

const reference: Reader = async (stream) => {
  const chunks: Uint8Array[] = [];
  const sink = new Writable({ write: (chunk: Buffer, _, done) => done(void chunks.push(chunk)) });
  await pipeline(stream as Readable, sink);
  return sha1(Buffer.concat(chunks));
};

const readers: Record<string, Reader> = {
  async saveFile(stream, { folder, signal }) {
    const path = join(folder, "saved");
    writeFileSync(path, "old");
    await saveFile(path, stream, { signal }).catch((error: unknown) => {
      if (readFileSync(path, "utf8") === "old") throw error;
    });
    return sha1(readFileSync(path));
  },
  hashFile: (stream, { signal }) => hashFile(stream, { signal }),
  async readJsonLines(stream, { signal, later }) {
    const rows = readJsonLines(stream, { signal });
    await later();
    return sha1((await collect(rows)).map((row) => `${JSON.stringify(row)}\n`).join(""));
  },
  async writeJsonLines(stream, { signal, later }) {
    const lines = writeJsonLines(stream, { signal });
    await later();
    return sha1(Buffer.concat(await collect<Uint8Array>(readJsonLines(lines))));
  },
};

/** These functions need to know the size in advance, so they must reject every stream. */
const sizedReaders: Record<string, Reader> = {
  gitHashFile: (stream) => gitHashFile(stream as never),
  unpack: (stream) => unpack(stream as never),
};

const FIRST_LINE = Buffer.byteLength(CONTENT.slice(0, CONTENT.indexOf("\n") + 1));

interface State {
  /** Returns whether a stream can be in this state. By default every stream can. */
  suits?(stream: AnyStream): boolean;
  /**
   * Puts the stream into this state. It may return a check that other listeners received all the
   * data.
   */
  enter?(stream: AnyStream): Promise<void> | (() => boolean) | void;
  /** What a successful reader must have read. If it is undefined, every reader must fail. */
  content?: string;
}

const isNode = (stream: AnyStream): stream is Readable => stream instanceof Readable;
/** False for a generator, because a finished generator looks the same as an empty one. */
const exposesState = (stream: AnyStream): boolean => isNode(stream) || "getReader" in stream;

const states: Record<string, State> = {
  fresh: { content: CONTENT },
  flowing: {
    suits: isNode,
    enter(stream) {
      const seen: Uint8Array[] = [];
      (stream as Readable).on("data", (chunk: Buffer) => seen.push(chunk));
      return () => Buffer.concat(seen).toString() === CONTENT;
    },
    content: CONTENT,
  },
  paused: { suits: isNode, enter: (stream) => void (stream as Readable).pause(), content: CONTENT },
  "read past a header": {
    suits: isNode,
    async enter(stream) {
      while ((stream as Readable).read(FIRST_LINE) === null)
        await once(stream as Readable, "readable");
    },
    content: CONTENT.slice(CONTENT.indexOf("\n") + 1),
  },
  ended: {
    suits: exposesState,
    async enter(stream) {
      await (isNode(stream) ? once(stream.resume(), "end") : collect(stream));
    },
  },
  destroyed: {
    suits: exposesState,
    enter: (stream) =>
      isNode(stream) ? void stream.destroy() : (stream as ReadableStream).cancel(),
  },
  "about to fail": {},
};

interface Outcome {
  digest?: string;
  error?: Error & { code?: unknown };
  /** Describes a problem other than a wrong digest or error. */
  fault?: string;
}

/**
 * Opens a stream, puts it into the named state, and passes it to `read` with no `await` in between.
 */
async function outcomeOf(
  source: string,
  stateName: string,
  read: Reader,
  signal?: AbortSignal,
): Promise<Outcome | undefined> {
  const state = states[stateName];
  const folder = mkdtempSync(join(tmpdir(), "isobase-holding-"));
  const cleanups: (() => unknown)[] = [];
  const fails = stateName === "about to fail";
  const setting: Setting = { folder, fails, afterwards: (cleanup) => cleanups.push(cleanup) };
  const opening = realSources[source](setting);
  const opened: Opened = opening instanceof Promise ? await opening : opening;
  try {
    if (state.suits && !state.suits(opened.stream)) return undefined;
    const entering = state.enter?.(opened.stream);
    if (entering instanceof Promise) await entering;
    const later = (): Promise<unknown> => Promise.all([opened.quiet, sleep(5)]);
    const reading = read(opened.stream, { folder, signal, later });
    if (fails) opened.fail?.();
    const outcome: Outcome = await reading.then(
      (digest) => ({ digest }),
      (error: Error) => ({ error }),
    );
    if (outcome.digest && typeof entering === "function" && !entering()) {
      outcome.fault = "its data listener missed chunks";
    }
    const mustAnswer = read !== reference && !fails && stateName !== "destroyed";
    if (mustAnswer && opened.answer && (await opened.answer()) !== 400) {
      outcome.fault = "it could not be answered";
    }
    return outcome;
  } finally {
    for (const cleanup of cleanups) cleanup();
    // An unread file stream would otherwise report an error when its folder is removed.
    if (isNode(opened.stream)) opened.stream.on("error", () => {}).destroy();
    rmSync(folder, { recursive: true });
  }
}

const isRefusal = ({ error }: Outcome): boolean => /^Cannot /.test(error?.message ?? "");

/**
 * Compares an outcome with `pipeline`'s. `pipeline` is run only when its result is needed, because
 * it never settles for some destroyed streams.
 */
async function agrees(ours: Outcome, source: string, stateName: string): Promise<boolean> {
  const { content } = states[stateName];
  if (content === undefined && (!ours.error || isRefusal(ours))) return !!ours.error;
  const expected = (await outcomeOf(source, stateName, reference))!;
  if (content !== undefined)
    return ours.digest === sha1(content) && ours.digest === expected.digest;
  return ours.error!.name === expected.error?.name && ours.error!.code === expected.error.code;
}

const describe = ({ digest, error, fault }: Outcome): string => fault ?? digest ?? String(error);

export const sourceNames: string[] = Object.keys(realSources);

/**
 * Tests every reader on this source in every state. Each result is `"agrees"`, or what happened
 * instead.
 */
export async function compareWithPipeline(source: string): Promise<Record<string, string>> {
  const results: Record<string, string> = {};
  const note = (name: string, ours: Outcome, isRight: boolean): void => {
    results[name] = isRight && !ours.fault ? "agrees" : describe(ours);
  };
  for (const state of Object.keys(states)) {
    for (const [name, read] of Object.entries(readers)) {
      const ours = await outcomeOf(source, state, read);
      if (!ours) continue;
      note(`${name}, ${state}`, ours, await agrees(ours, source, state));
      const aborted = (await outcomeOf(source, state, read, AbortSignal.abort("stop")))!;
      note(`${name}, ${state}, aborted`, aborted, Object.is(aborted.error, "stop"));
    }
    for (const [name, read] of Object.entries(sizedReaders)) {
      const ours = await outcomeOf(source, state, read);
      if (ours) note(`${name}, ${state}`, ours, /use openFile/.test(describe(ours)));
    }
  }
  return results;
}
