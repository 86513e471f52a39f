// Saves to one file write their temporary files at the same time, and may finish in any order. To
// make the last call win, each call gets a number, and a save skips its rename if a call with a
// higher number has already replaced the file. For example:
//
//   call 1 starts a slow save     call 2 starts a quick save
//                                 call 2 renames its file into place
//   call 1 finds 2 > 1, so it deletes its temporary file and resolves
//
// The result is the same as if call 1 had finished just before call 2. If call 2 had failed
// instead, call 1 would have renamed its file as usual.

import { realmWide } from "@isobase/async/internal";
import { foldCase, isSameEntry } from "./same-entry";

/** The saves whose paths differ at most in case, and so may be for the same file. */
interface Group {
  /** How many saves still need this group. */
  saveCount: number;
  /** For each spelling of the path, the number of the last call that has replaced the file. */
  lastCompleted: Map<string, number>;
  /** Resolves once none of the group's renames is in progress. */
  idle: Promise<unknown>;
}

interface Registry {
  callCount: number;
  groups: Map<string, Group>;
  /** Resolves once every call so far has found its real path and joined its group. */
  allJoined: Promise<void>;
}

/** Runs `rename`, unless a later call has already replaced the file. */
type Commit = (rename: () => Promise<void>) => Promise<void>;

const ignore = (): void => {};

function newRegistry(): Registry {
  return { callCount: 0, groups: new Map(), allJoined: Promise.resolve() };
}

function joinGroup({ groups }: Registry, target: string): Group {
  const key = foldCase(target);
  const group = groups.get(key) ?? {
    saveCount: 0,
    lastCompleted: new Map(),
    idle: Promise.resolve(),
  };
  groups.set(key, group);
  group.saveCount++;
  return group;
}

async function isSuperseded(group: Group, target: string, call: number): Promise<boolean> {
  for (const [spelling, completedCall] of group.lastCompleted) {
    if (completedCall > call && (await isSameEntry(spelling, target))) return true;
  }
  return false;
}

function committer(group: Group, target: string, call: number): Commit {
  return (rename) => {
    const outcome = group.idle.then(async () => {
      if (await isSuperseded(group, target, call)) return;
      await rename();
      group.lastCompleted.set(target, call);
    });
    group.idle = outcome.catch(ignore);
    return outcome;
  };
}

/** Numbers this call at once, and runs `save` when `realPath` has resolved. */
export async function inCallOrder(
  realPath: Promise<string>,
  save: (target: string, commit: Commit) => Promise<void>,
): Promise<void> {
  const registry = realmWide("saveOrder", newRegistry);
  const call = ++registry.callCount;
  const joining = realPath.then((target) => ({ target, group: joinGroup(registry, target) }));
  const earlierJoined = registry.allJoined;
  registry.allJoined = Promise.allSettled([earlierJoined, joining]).then(ignore);

  const { target, group } = await joining;
  try {
    await save(target, committer(group, target, call));
  } finally {
    // An earlier call that is still following symbolic links may turn out to be for this file too.
    // The group is kept until then, so that the earlier call finds out that it is superseded.
    void earlierJoined.then(() => {
      if (--group.saveCount === 0) registry.groups.delete(foldCase(target));
    });
  }
}
