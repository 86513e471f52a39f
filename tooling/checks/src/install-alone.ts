import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../testing/run";

export interface LoneProject {
  folder: string;
  remove(): void;
}

/** Makes a project that depends on one of the packed packages, and cannot import any other package. */
export async function installAlone(consumer: string, name: string): Promise<LoneProject> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "isobase-alone-")));
  const overrides: Record<string, string> = {};
  for (const file of readdirSync(consumer)) {
    const packed = /^isobase-([a-z-]+)-\d.*\.tgz$/.exec(file)?.[1];
    if (packed) overrides[`@isobase/${packed}`] = `file:${join(consumer, file)}`;
  }
  const manifest = { private: true, type: "module", dependencies: { [name]: overrides[name] } };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  writeFileSync(join(folder, "pnpm-workspace.yaml"), JSON.stringify({ overrides, hoist: false }));
  await run(folder, "pnpm", ["install", "--prefer-offline", "--no-frozen-lockfile"]);
  return { folder, remove: () => rmSync(folder, { recursive: true }) };
}
