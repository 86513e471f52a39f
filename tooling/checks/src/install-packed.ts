import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { writeTarballs } from "../../release/tarballs";
import { run } from "./run";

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

export default async function installPacked(project: TestProject): Promise<() => void> {
  const consumer = realpathSync.native(mkdtempSync(join(tmpdir(), "isobase-consumer-")));
  writeTarballs(consumer);
  const isRootPackage = (name: string): boolean => /^isobase-\d/.test(name);
  const tarballs = readdirSync(consumer)
    .filter((name) => !isRootPackage(name))
    .map((name) => `./${name}`);
  writeFileSync(join(consumer, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(consumer, "npm", [
    "install",
    "--no-audit",
    "--no-fund",
    "--ignore-scripts",
    "--omit=optional",
    "--prefer-offline",
    ...tarballs,
    ...OLD_LIBRARIES,
    ...USED_IN_EXAMPLES,
  ]);
  project.provide("consumer", consumer);
  return () => rmSync(consumer, { recursive: true });
}
