import { EventEmitter } from "events";
import { TypedEventEmitter } from "@isobase/events";
import EventEmitter3 from "eventemitter3";
import { EventEmitter as Tseep } from "tseep";
import { type Case, type Job, OURS, ownCopy } from "../case";
import { type EditingTrace, generatedPatches, type Patch } from "../inputs";
import { replayer } from "./replayer";

const EMITTERS = {
  [OURS]: TypedEventEmitter,
  eventemitter3: EventEmitter3,
  events: EventEmitter,
  tseep: Tseep,
};

export function eventCases({ traces }: Job): Case[] {
  const sources: [string, () => Patch[]][] = [
    ["generated", generatedPatches],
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
