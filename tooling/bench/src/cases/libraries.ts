import { type Case, OURS } from "../case";
import type * as Work from "./library-work";

/** The two bundles of library-work.ts, which the page loads first. */
declare const librariesOnOurs: typeof Work;
declare const librariesOnPeer: typeof Work;

export function libraryCases(): Case[] {
  const [ours, theirs] = [librariesOnOurs.libraries(), librariesOnPeer.libraries()];
  return Object.keys(ours).flatMap((name): Case[] => {
    const comparisons: Case["comparisons"] = [
      { target: name.split(/[ -]/)[0] as "iconv", peers: ["buffer"] },
    ];
    return [
      {
        name: `library ${name} write`,
        comparisons,
        prepare: () => ({ [OURS]: () => ours[name].write(), buffer: () => theirs[name].write() }),
      },
      {
        name: `library ${name} read`,
        comparisons,
        prepare() {
          const [ourBytes, theirBytes] = [ours[name].write(), theirs[name].write()];
          return {
            [OURS]: () => ours[name].read(ourBytes),
            buffer: () => theirs[name].read(theirBytes),
          };
        },
      },
    ];
  });
}
