import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "./run";

/** Puts a tarball's files in `project/node_modules/<name>`, without installing its dependencies. */
export async function unpackInto(project: string, name: string, tarball: string): Promise<void> {
  const folder = join(project, "node_modules", name);
  mkdirSync(folder, { recursive: true });
  await run(folder, "tar", ["-xzf", tarball, "--strip-components=1"]);
}
