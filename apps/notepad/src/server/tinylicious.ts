import { createRequire } from "node:module";
import { delay } from "@isobase/async";
import { dbFactoryOf } from "./db-factory";
import { acceptLargeMessages } from "./large-messages";
import { confineToLoopback, findFreePort, HOST } from "./loopback";
import { dismissClients } from "./resume";
import { Store } from "./store";
import { writeFilesWhole } from "./whole-files";

const START_ATTEMPTS = 300;
const RETRY_MS = 100;

const load = createRequire(import.meta.url);

/** Starts Fluid's local server in this process, and gives its port once it answers. */
export async function startTinylicious(storage: string): Promise<number> {
  const store = new Store(storage);
  for (const note of store.notes()) dismissClients(store, note);

  confineToLoopback();
  writeFilesWhole();
  acceptLargeMessages();
  const port = await findFreePort();
  Object.assign(process.env, { PORT: String(port), storage, logger__level: "error" });
  // Its own databases are one in memory, and a LevelDB that fails with the `level` it installs.
  Object.assign(load("tinylicious/dist/services/dbFactory") as object, {
    getDbFactory: () => Promise.resolve(dbFactoryOf(store)),
  });
  load("tinylicious");

  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    if (await fetch(`http://${HOST}:${port}/`).then(Boolean, () => false)) return port;
    await delay(RETRY_MS);
  }
  throw new Error(`Cannot start Tinylicious: nothing answers on port ${port}`);
}
