import { spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, untilListening } from "../../testing/ports";
import { binary } from "./binaries";

export interface Registry {
  url: string;
  /** The line that `npm login` would add to a user's .npmrc. */
  login: string;
  stop(): void;
}

async function createUser(url: string): Promise<string> {
  const response = await fetch(`${url}-/user/org.couchdb.user:publisher`, {
    method: "PUT",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ name: "publisher", password: "only-for-this-test" }),
  });
  const { token } = (await response.json()) as { token: string };
  return token;
}

/** Starts Verdaccio on loopback. It has no upstream registry, and publishing to it needs a login. */
export async function startRegistry(folder: string): Promise<Registry> {
  const port = await freePort();
  const config = {
    storage: "./storage",
    listen: `127.0.0.1:${port}`,
    auth: { htpasswd: { file: "./htpasswd" } },
    packages: { "**": { access: "$all", publish: "$authenticated" } },
    uplinks: {},
    web: { enable: false },
  };
  mkdirSync(folder);
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  const server = spawn(process.execPath, [binary("Verdaccio"), "--config", "config.yaml"], {
    cwd: folder,
    stdio: "ignore",
  });
  const stop = (): void => void server.kill("SIGKILL");
  try {
    await untilListening(port);
    const url = `http://127.0.0.1:${port}/`;
    return { url, login: `//127.0.0.1:${port}/:_authToken=${await createUser(url)}\n`, stop };
  } catch (error) {
    stop();
    throw error;
  }
}
