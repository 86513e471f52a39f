import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { createFluidService } from "./fluid-service";
import { serve } from "./http-server";
import { readPageFiles } from "./page-files";
import { logMissingLeaves } from "./resume";
import { Store } from "./store";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 4174;

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function start(port: number, folder: string): Promise<void> {
  const store = new Store(folder);
  for (const note of store.notes()) logMissingLeaves(store, note);
  const pages = readPageFiles(beside("page"));

  // Idle connections are left for the client to close. If the server closed them, a busy client could
  // send a request on a connection that has just been closed.
  const server = createServer({ keepAliveTimeout: 0 });
  // If the port is taken, no other is tried, because open pages reconnect only to this port.
  await once(server.listen(port, HOST), "listening");
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}`;
  const fluid = createFluidService(store, folder, url);
  serve(server, { pages, store, fluid });
  await fluid;
  console.log(`Notepad: ${url}/ (notes are kept in ${folder})`);
}

// Exiting at once is safe, because every confirmed edit is on the disk already.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());

const { PORT = DEFAULT_PORT, NOTEPAD_STORAGE = beside("../.storage") } = process.env;
await start(Number(PORT), NOTEPAD_STORAGE).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
