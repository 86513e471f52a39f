// Saves to one file are written side by side, and take its place in any order. So each has the number
// of its call, and one that finds that a later call has landed gives way.

import { realmWide } from "@isobase/async/internal";

interface Place {
  /** How many saves need it to be remembered. */
  saves: number;
  /** The number of the last call to have landed. */
  landed: number;
  /** Settles once no rename is under way. */
  idle: Promise<unknown>;
}

interface Order {
  calls: number;
  places: Map<string, Place>;
  /** Resolves once every call so far knows its place. */
  allPlaced: Promise<void>;
}

/** Runs `rename`, unless a later call has landed. */
type Land = (rename: () => Promise<void>) => Promise<void>;

const ignore = (): void => {};

function newOrder(): Order {
  return { calls: 0, places: new Map(), allPlaced: Promise.resolve() };
}

function enter({ places }: Order, target: string): Place {
  const place = places.get(target) ?? { saves: 0, landed: 0, idle: Promise.resolve() };
  places.set(target, place);
  place.saves++;
  return place;
}

function landing(place: Place, call: number): Land {
  return (rename) => {
    const outcome = place.idle.then(async () => {
      if (place.landed > call) return;
      await rename();
      place.landed = call;
    });
    place.idle = outcome.catch(ignore);
    return outcome;
  };
}

/** Takes the next number now, and runs `save` once `finding` has given the real path of its file. */
export async function inCallOrder(
  finding: Promise<string>,
  save: (target: string, land: Land) => Promise<void>,
): Promise<void> {
  const order = realmWide("saves", newOrder);
  const call = ++order.calls;
  const placing = finding.then((target) => ({ target, place: enter(order, target) }));
  const earlierPlaced = order.allPlaced;
  order.allPlaced = Promise.allSettled([earlierPlaced, placing]).then(ignore);

  const { target, place } = await placing;
  try {
    await save(target, landing(place, call));
  } finally {
    // An earlier call that is still following its links may turn out to be for this file too.
    void earlierPlaced.then(() => {
      if (--place.saves === 0) order.places.delete(target);
    });
  }
}
