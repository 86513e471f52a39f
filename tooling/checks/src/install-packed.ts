import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { repositoryRoot } from "../../config/build/workspace";
import { run } from "./run";

declare module "vitest" {
  interface ProvidedContext {
    /** A project outside the checkout, with the tarballs in it and installed. */
    consumer: string;
  }
}

/** Written for Node's `buffer` or its old polyfill, and bundled on ours. */
const OLD_LIBRARIES = [
  "safe-buffer@5.2.1",
  "safer-buffer@2.1.2",
  "iconv-lite@0.6.3",
  "readable-stream@4.7.0",
  "jszip@3.10.1",
];

const USED_IN_EXAMPLES = ["lossless-json@4.3.0"];

export default async function installPacked(project: TestProject): Promise<() => void> {
  const consumer = realpathSync(mkdtempSync(join(tmpdir(), "isobase-consumer-")));
  await run(repositoryRoot, "pnpm", [
    "--filter",
    "@isobase/*",
    "pack",
    "--pack-destination",
    consumer,
  ]);
  const tarballs = readdirSync(consumer).map((name) => `./${name}`);
  writeFileSync(join(consumer, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(consumer, "npm", [
    "install",
    "--no-audit",
    "--no-fund",
    "--ignore-scripts",
    "--prefer-offline",
    ...tarballs,
    ...OLD_LIBRARIES,
    ...USED_IN_EXAMPLES,
  ]);
  project.provide("consumer", consumer);
  return () => rmSync(consumer, { recursive: true });
}
