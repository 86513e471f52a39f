import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { TestProject } from "vitest/node";
import { buildWithTurbo, isTurboTask } from "../../build/turbo";
import { type Tarball, writeTarballs } from "../../release/tarballs";
import { startEmptyRegistry } from "../../testing/empty-registry";
import { run } from "../../testing/run";

declare module "vitest" {
  interface ProvidedContext {
    /** The folder of a project outside the checkout. It contains the tarballs, and has installed them. */
    consumer: string;
  }
}

/** Libraries written for Node's Buffer or the `buffer` package. Tests bundle them with our Buffer. */
const OLD_LIBRARIES = [
  "safe-buffer@5.2.1",
  "safer-buffer@2.1.2",
  "iconv-lite@0.6.3",
  "readable-stream@4.7.0",
  "jszip@3.10.1",
  "@stellar/stellar-base@14.0.1",
  "avsc@5.7.9",
  "bson@6.10.4",
  "cbor-x@1.6.0",
  "msgpackr@1.11.5",
  "protobufjs@7.5.4",
  "util@0.12.5",
];

const USED_IN_EXAMPLES = [
  "lossless-json@4.3.0",
  "vue@3.5.48",
  "express@5.3.0",
  "hono@5.0.3",
  "@hono/node-server@2.1.13",
];

/** Without the overrides, npm looks up a package's dependencies on the registry before it uses ours. */
function manifestFor(tarballs: Tarball[]): object {
  const dependencies = Object.fromEntries(
    tarballs
      .filter(({ name }) => name !== "isobase")
      .map(({ name, path }) => [name, `file:${basename(path)}`]),
  );
  const overrides = Object.fromEntries(Object.keys(dependencies).map((name) => [name, `$${name}`]));
  return { private: true, type: "module", dependencies, overrides };
}

/** Our scope is not ours on the public registry, so npm gets an empty registry for it, and must not ask. */
async function install(consumer: string): Promise<void> {
  const { url, requests, stop } = await startEmptyRegistry();
  await run(consumer, "npm", [
    "install",
    "--no-audit",
    "--no-fund",
    "--ignore-scripts",
    "--omit=optional",
    "--prefer-offline",
    `--@isobase:registry=${url}`,
    ...OLD_LIBRARIES,
    ...USED_IN_EXAMPLES,
  ]).finally(stop);
  if (requests.length > 0) throw new Error(`npm asked a registry for ${requests.join(", ")}`);
}

export default async function installPacked(project: TestProject): Promise<() => void> {
  if (!isTurboTask) buildWithTurbo(["@isobase/*"]);
  const consumer = realpathSync.native(mkdtempSync(join(tmpdir(), "isobase-consumer-")));
  const tarballs = writeTarballs(consumer);
  writeFileSync(join(consumer, "package.json"), JSON.stringify(manifestFor(tarballs)));
  await install(consumer);
  project.provide("consumer", consumer);
  return () => rmSync(consumer, { recursive: true });
}
