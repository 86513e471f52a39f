// All that this package knows about zone.js, which Angular uses to track asynchronous work.
// zone.js patches `setTimeout` and other functions, so that a callback runs in the "zone" of the code
// that scheduled it. Without zone.js, the functions here change nothing.
// tooling/runtimes/test/zones.test.ts tests them with zone.js 0.15 and Angular 20.

interface Zone {
  run(action: () => void): void;
  /** Like `run`, but passes an exception to the zone's error handler. */
  runGuarded(action: () => void): void;
}

interface ZoneGlobal {
  readonly root: Zone;
  readonly current: Zone;
}

/** Returns the global that zone.js defines. An application may have another global named `Zone`. */
function findZoneJs(): ZoneGlobal | undefined {
  const { Zone } = globalThis as { Zone?: ZoneGlobal };
  return typeof Zone?.current?.runGuarded === "function" ? Zone : undefined;
}

/** Calls `action` now, in the root zone. Angular does not wait for a timer that is set there. */
export function runInRootZone(action: () => void): void {
  const zones = findZoneJs();
  if (zones) zones.root.run(action);
  else action();
}

/** Returns a function that calls `task` in the zone that is current now. */
export function bindToCurrentZone(task: () => void): () => void {
  const zones = findZoneJs();
  if (!zones) return task;
  const zone = zones.current;
  // A patched timer has entered the zone already. Entering twice would report an exception twice.
  return () => (zones.current === zone ? task() : zone.runGuarded(task));
}
