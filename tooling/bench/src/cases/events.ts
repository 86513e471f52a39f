import { EventEmitter } from "events";
import { TypedEventEmitter } from "@isobase/events";
import EventEmitter3 from "eventemitter3";
import { EventEmitter as Tseep } from "tseep";
import { type Case, type Job, OURS, ownCopy } from "../case";
import { type EditingTrace, randomIntegers } from "../inputs";

type Patch = EditingTrace["txns"][number]["patches"][number];

const EMITTERS = {
  [OURS]: TypedEventEmitter,
  eventemitter3: EventEmitter3,
  events: EventEmitter,
  tseep: Tseep,
};

const replayer = (
  emitter: EventEmitter,
  listenerCount: number,
  patches: Patch[],
): (() => number) => {
  let total = 0;
  const listeners = [
    (position: number) => (total ^= position),
    (_: number, deleted: number) => (total += deleted),
    (_: number, __: number, inserted: string) => (total += inserted.length),
    () => total++,
    (position: number, deleted: number) => (total ^= position + deleted),
  ];
  for (const listener of listeners.slice(0, listenerCount)) emitter.on("edit", listener);
  return () => {
    total = 0;
    for (const patch of patches) emitter.emit("edit", patch[0], patch[1], patch[2]);
    return total;
  };
};

export function eventCases({ traces }: Job): Case[] {
  const sources: [string, () => Patch[]][] = [
    ["generated", () => randomIntegers(10_000).map((n) => [n & 0xffff, n & 1, "x"])],
    ...traces
      .slice(0, 1)
      .map(({ name, json }): [string, () => Patch[]] => [
        name,
        () => (JSON.parse(json) as EditingTrace).txns.flatMap(({ patches }) => patches),
      ]),
  ];
  return sources.flatMap(([label, makePatches]) =>
    [1, 2, 5].map((count): Case => ({
      name: `emit to ${count}, ${label}`,
      comparisons: [
        { target: "emit", peers: ["eventemitter3"] },
        { target: "emitEvents", peers: ["events"] },
        { target: "emitTseep", peers: ["tseep"] },
      ],
      prepare: () =>
        Object.fromEntries(
          Object.entries(EMITTERS).map(([name, Type]) => [
            name,
            ownCopy(replayer)(new (Type as typeof EventEmitter)(), count, makePatches()),
          ]),
        ),
    })),
  );
}
