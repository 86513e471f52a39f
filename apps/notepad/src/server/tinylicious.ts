import { createRequire } from "node:module";
import { delay } from "@isobase/async";
import { confineToLoopback, findFreePort, HOST } from "./loopback";

const START_ATTEMPTS = 300;
const RETRY_MS = 100;

/** Starts Fluid's local server in this process, and gives its port once it answers. */
export async function startTinylicious(storage: string): Promise<number> {
  confineToLoopback();
  const port = await findFreePort();
  Object.assign(process.env, {
    PORT: String(port),
    // Only snapshots go here. Edits stay in memory, because Tinylicious 7's LevelDB mode fails with
    // the version of `level` that it installs.
    storage,
    logger__level: "error",
  });
  createRequire(import.meta.url)("tinylicious");

  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    if (await fetch(`http://${HOST}:${port}/`).then(Boolean, () => false)) return port;
    await delay(RETRY_MS);
  }
  throw new Error(`Cannot start Tinylicious: nothing answers on port ${port}`);
}
